import logging

import pytest


@pytest.fixture(autouse=True)
def no_swallowed_exception(caplog):
    """A task of the simulator or of the loop that dies is only logged, so the log is checked."""
    yield
    errors = [record for record in caplog.get_records("call") if record.levelno >= logging.WARNING]
    assert not errors, "\n".join(caplog.handler.format(record) for record in errors[:3])
