import logging
import textwrap

import pytest
from click.testing import CliRunner
from processes import StationBench
from simulated import run_cases

from octt.campaign.embedded import Simulation
from octt.cli.main import main

collect_ignore = ["formats/released"]  # the plug-in would take its script for a case


@pytest.fixture(autouse=True)
def no_swallowed_exception(caplog):
    """A task of the simulator or of the loop that dies is only logged, so the log is checked."""
    yield
    errors = [record for record in caplog.get_records("call") if record.levelno >= logging.WARNING]
    assert not errors, "\n".join(caplog.handler.format(record) for record in errors[:3])


@pytest.fixture
def own_case(tmp_path):
    """Runs a script's body, as a station case, against the simulator."""

    def run(body, system="CS", **simulation):
        name = f"TC_X_01_{system}"
        (tmp_path / f"{name}.yaml").write_text(f"id: {name}\nname: Own\npurpose: Own.\n{textwrap.dedent(body)}")
        return run_cases([name], Simulation(**simulation), tmp_path)[name]

    return run


@pytest.fixture
def octt(tmp_path, monkeypatch):
    """Calls the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def bench(tmp_path):
    return StationBench(tmp_path)
