import logging
import textwrap

import pytest
from simulated import run_cases

from octt.campaign.embedded import Rig


@pytest.fixture(autouse=True)
def no_swallowed_exception(caplog):
    """A task of the simulator or of the loop that dies is only logged, so the log is checked."""
    yield
    errors = [record for record in caplog.get_records("call") if record.levelno >= logging.WARNING]
    assert not errors, "\n".join(caplog.handler.format(record) for record in errors[:3])


@pytest.fixture
def own_case(tmp_path):
    """Runs a script's body, as a station case, against the simulator."""

    def run(body, system="CS", **rig):
        name = f"TC_X_01_{system}"
        (tmp_path / f"{name}.yaml").write_text(f"id: {name}\nname: Own\npurpose: Own.\n{textwrap.dedent(body)}")
        return run_cases([name], Rig(**rig), tmp_path)[name]

    return run
