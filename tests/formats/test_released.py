"""What users stored with a release, and the names that they wrote against it, keep working."""

import json
import shutil
from pathlib import Path

import pytest
from simulated import run_cases

from octt.config.loading import load_config
from tools.public_names import public_names

RELEASED = Path(__file__).parent / "released"


@pytest.fixture
def stored(tmp_path):
    shutil.copytree(RELEASED / "format-1", tmp_path, dirs_exist_ok=True)
    return tmp_path


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def holds_all_of(new, old):
    if isinstance(old, dict):
        return all(key in new and holds_all_of(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds_all_of, new, old))
    return new == old


def test_no_released_name_is_gone():
    current, gone = public_names(), []
    for line in (RELEASED / "names.txt").read_text(encoding="utf-8").splitlines():
        group, _, names = line.partition(":")
        gone += [(group, name) for name in names.split() if name not in current[group]] if group in current else [group]
    assert gone == []


def test_a_configuration_names_its_scripts_and_values(stored, octt):
    assert load_config(stored / "octt.toml").config.values.valid_idtoken.id == "04A1B2C3"
    assert "TC_ACME_01_CS" in octt("list").output


def test_a_script_passes(stored):
    assert run_cases(["TC_ACME_01_CS"], scripts=stored / "cases")["TC_ACME_01_CS"].verdict == "pass"


def test_results_render_again_and_lose_nothing(stored, octt):
    before = read_json(stored / "report/results.json")
    assert octt("report", "report").exit_code == 0
    page = (stored / "report/index.html").read_text(encoding="utf-8")
    assert "evse.id" in page and "TriggerMessage" in page
    (stored / "octt.toml").unlink()
    resumed = octt("run", "--resume", "--fast", "--report-dir", "report", "--known-failures", "known-failures.toml")
    assert resumed.exit_code == 0, resumed.output
    after = read_json(stored / "report/results.json")
    assert holds_all_of([case | {"known_failure": None} for case in after["cases"]], before["cases"])


def test_a_trace_is_inspected(stored, octt):
    inspected = octt("inspect", "report/traces/TC_F_24_CSMS.jsonl")
    assert inspected.exit_code == 0, inspected.output


def test_a_journal_is_kept_whole_until_the_station_is_back(stored, octt):
    journal = stored / "octt-journal-CS001.json"
    before = read_json(journal)
    assert "is kept for another try" in octt("restore").output
    assert holds_all_of(read_json(journal), before)


def test_a_teams_case_and_state_may_have_names_that_were_shipped_later(tmp_path):
    (tmp_path / "states/cs").mkdir(parents=True)
    (tmp_path / "states/cs/Reserved.yaml").write_text("state: Reserved\npurpose: Own.\nmain: [{send: ClearCache}]")
    (tmp_path / "TC_H_01_CS.yaml").write_text("id: TC_H_01_CS\nname: Own\npurpose: Own.\nmain: [{use: Reserved}]")
    own, shipped = run_cases(["TC_H_01_CS", "TC_H_17_CS"], scripts=tmp_path).values()
    assert (own.verdict, own.name, shipped.verdict) == ("pass", "Own", "pass")
    assert own.source.startswith("Your own script")
    assert ["ReserveNow" in json.dumps(each.entries) for each in (own, shipped)] == [False, True]
