"""A command is about OCPP 1.6 by its option, its configuration, a case id or a trace."""

import json
import re

import pytest
from click.testing import CliRunner
from processes import finished, free_port, started
from simulated import run_cases

from octt.cli.main import main


def octt(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments])


def listed(*arguments):
    return {each["id"]: each for each in json.loads(octt("list", "--json", *arguments).output)}


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_option_the_configuration_or_an_id_chooses(tmp_path):
    assert "TC_003_CS" not in listed("TC_*3_CS")
    assert listed("--ocpp", "1.6", "--profile", "core")["TC_003_CS"]["block"] == "Core"
    assert list(listed("TC_004_1_CSMS")) == ["TC_004_1_CSMS"]
    (tmp_path / "octt.toml").write_text('ocpp = "1.6"\n[station]\nid = "A"\n[features]\nFixedCable = true\n')
    assert all(re.match(r"TC_\d{3}_", name) for name in listed())
    assert "not applicable" in octt("run", "--dry-run", "TC_017_1_CS").output


@pytest.mark.parametrize("arguments", [("TC_003_CS", "TC_B_01_CS"), ("--ocpp", "2.0.1", "TC_003_CS")])
def test_a_run_is_about_one_version(arguments):
    result = octt("run", "--fast", *arguments)
    assert result.exit_code == 2
    assert "OCPP" in result.output


def test_the_report_names_the_version_and_promises_no_certificate(tmp_path):
    result = octt("run", "--fast", "TC_003_CS", "--profile", "core", "--report-dir", "r")
    assert "OCPP 1.6 Core, station: 1 pass" in result.output
    assert json.loads((tmp_path / "r/results.json").read_text())["ocpp"] == "1.6"
    page = (tmp_path / "r/index.html").read_text()
    assert "revision 2026-02" in page
    assert "ready for the lab" not in page + result.output
    assert octt("run", "--fast", "--resume", "--report-dir", "r").exit_code == 0


@pytest.mark.parametrize("has_link_events", [True, False])
def test_inspect_tells_the_version_of_a_trace(tmp_path, has_link_events):
    entries = run_cases(["TC_012_CS"])["TC_012_CS"].entries
    kept = (each for each in entries if has_link_events or "frame" in each)
    (tmp_path / "t.jsonl").write_text("".join(json.dumps(each) + "\n" for each in kept))
    assert json.loads(octt("inspect", "t.jsonl", "--json").output)["findings"] == []
    assert octt("inspect", "t.jsonl", "--ocpp", "2.0.1").exit_code == 1


def test_a_full_id_needs_no_flag_under_pytest():
    assert " 1 passed" in finished("pytest", "-k", "TC_003_CS", "--octt-fast", cwd=".").stdout


def test_init_writes_the_version_that_a_charge_point_offers(tmp_path):
    port, operator = free_port(), free_port()
    station = ("station", "--ocpp", "1.6", "--url", f"ws://127.0.0.1:{port}/ocpp", "--operator", operator)
    with started("octt", "simulate", *station, cwd=tmp_path):
        bench = f"http://127.0.0.1:{operator}/api/v1"
        assert finished("octt", "init", "--listen", port, "--operator-url", bench, cwd=tmp_path).returncode == 0
        assert 'ocpp = "1.6"' in (tmp_path / "octt.toml").read_text()
        result = finished("octt", "run", "TC_018_1_CS", "TC_019_CS", cwd=tmp_path)
    assert "2 cases: 2 pass" in result.stdout
    assert not list(tmp_path.glob("octt-journal-*"))
