"""A run that is killed between two writes of results.json."""

import json

import pytest

from octt.record.loading import LATER_CASES, RESULTS, load_results, results_version
from octt.record.results import CaseResult, Device, Finding, Finished, RunResult
from octt.report.folder import ReportFolder
from octt.support.budget import Budget
from octt.support.errors import UsageError

NAMES = ["TC_A_01_CS", "TC_A_02_CS", "TC_A_03_CS"]


def finished(name, verdict="pass", device=None, **more):
    return Finished(CaseResult(id=name, verdict=verdict), "", device, **more)


def loaded(folder):
    return [case.id for case in load_results(folder).cases]


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.setattr(Budget, "is_due", False)
    report = ReportFolder(tmp_path, RunResult(selected=NAMES), {})
    for name in NAMES[:2]:
        report.add(finished(name))
    yield report
    report.release()


def test_no_finished_case_is_lost(report):
    assert json.loads((report.path / RESULTS).read_text())["cases"] == []
    assert loaded(report.path) == loaded(report.path / RESULTS) == NAMES[:2]
    before = results_version(report.path)
    report.add(finished(NAMES[2]))
    assert results_version(report.path) != before


def test_half_a_line_is_no_case_and_a_resumed_run_goes_on_after_it(report):
    with (report.path / LATER_CASES).open("a") as file:
        file.write('{"id": "TC_A_03')
    report.release()
    resumed = ReportFolder(report.path, load_results(report.path), {})
    resumed.add(finished(NAMES[2]))
    assert loaded(report.path) == NAMES
    resumed.finish()
    assert not (report.path / LATER_CASES).exists()
    assert loaded(report.path) == NAMES


def test_a_case_in_both_files_counts_as_results_json_has_it(report):
    later = (report.path / LATER_CASES).read_bytes()
    report.add(finished(NAMES[0], "fail"))
    (report.path / LATER_CASES).write_bytes(later)
    assert [case.verdict for case in load_results(report.path).cases] == ["fail", "pass"]


def test_what_a_case_tells_of_the_run_is_not_lost_either(report):
    report.add(finished(NAMES[2], device=Device(system="CS", identity="CS001")))
    assert len(load_results(report.path).devices) == 1
    report.add(finished("TC_A_04_CS", run_findings=[Finding(severity="fail", message="wrong")]))
    assert len(load_results(report.path).findings) == 1


def test_a_new_run_sets_both_files_aside(report):
    report.release()
    ReportFolder(report.path, RunResult(), {}).release()
    assert (loaded(report.path), loaded(report.path / "earlier/1")) == ([], NAMES[:2])


def test_a_damaged_line_is_named(report):
    (report.path / LATER_CASES).write_text("[]\n")
    with pytest.raises(UsageError, match=r"later\.jsonl:1: is no result"):
        load_results(report.path)
