"""Runs through the driver, on virtual time."""

import errno
import os
import random
import threading
from pathlib import Path

import pytest
from processes import results, verdicts

from octt.campaign.driver import Driver, Options
from octt.campaign.observer import Observer
from octt.record.results import RunResult
from octt.report import folder as report_folder
from octt.report.folder import ReportFolder
from octt.support import files

CASES = ("TC_B_09_CS", "TC_G_03_CS", "TC_E_03_CS", "TC_B_45_CS", "TC_B_06_CS")


class Recorder(Observer):
    """Calls `act` on another thread at the nth entry of the traces."""

    wants_frames = True

    def __init__(self, nth=None):
        self.events, self.entries, self.nth, self.act = [], 0, nth, None

    def case_started(self, name):
        self.events.append(("started", name))

    def step(self, place, title):
        self.events.append(("step", str(place)))

    def awaiting(self, seconds):
        self.events.append(("awaiting", seconds))

    def case_finished(self, result):
        self.events.append(("finished", result.id))

    def frame(self, entry):
        self.entries += 1
        if self.entries == self.nth:
            (thread := threading.Thread(target=self.act)).start()
            thread.join()


def driver(folder, observer=None, cases=CASES, **options):
    return Driver(Options(cases=cases, report_dir=folder, fast=True, **options), observer)


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    seen, folder = Recorder(), tmp_path_factory.mktemp("undisturbed")
    assert driver(folder, seen).run() == 0
    return seen, verdicts(folder)


def test_the_observer_follows_each_case(undisturbed):
    events = undisturbed[0].events
    wanted = [("started", CASES[0]), ("step", f"{CASES[0]}, step 2"), ("step", f"{CASES[0]}, clean-up")]
    places = [events.index(each) for each in [*wanted, ("finished", CASES[0]), ("started", CASES[1])]]
    assert places == sorted(places) and ("awaiting", 10) in events


@pytest.mark.parametrize("seed", range(8))
def test_stopped_anywhere_it_resumes_to_the_same_verdicts(tmp_path, undisturbed, seed):
    seen = Recorder(random.Random(seed).randrange(1, undisturbed[0].entries - 20))
    run = driver(tmp_path, seen)
    seen.act = run.stop
    assert run.run() == 3 and run.record.missing
    assert {each.message for case in run.record.cases for each in case.findings} <= {"The run was interrupted."}
    assert driver(tmp_path, cases=(), resume=True).run() == 0
    assert verdicts(tmp_path) == undisturbed[1]


def test_a_skipped_case_is_cleaned_up_and_the_run_goes_on(tmp_path):
    seen = Recorder()
    run = driver(tmp_path, seen, ("TC_E_03_CS", "TC_G_03_CS"))
    seen.frame = lambda entry: '"Authorize"' in entry.get("frame", "") and run.skip()
    assert run.run() == 3
    assert verdicts(tmp_path) == {"TC_E_03_CS": "inconclusive", "TC_G_03_CS": "pass"}
    assert [each.message for each in run.record.cases[0].findings] == ["The case was skipped."]


def fast(octt, *arguments):
    return octt("run", "--fast", "--report-dir", "out", *arguments)


def test_x_stops_at_the_first_failure_and_says_what_is_left(octt, tmp_path):
    done = fast(octt, "-x", "TC_B_02_CS", "TC_G_03_CS", "--fault", "remote-start-while-pending")
    assert done.exit_code == 1 and "TC_G_03_CS" not in verdicts(tmp_path / "out")
    assert "Still to run, with --resume: TC_G_03_CS." in done.output


def test_v_prints_frames_without_their_secrets(octt):
    assert '"GetBaseReport"' not in fast(octt, "TC_A_09_CS").output
    [line, *_] = [each for each in fast(octt, "-v", "TC_A_09_CS").output.splitlines() if '"SetVariables"' in each]
    assert "BasicAuthPassword" in line and "redacted" in line.lower()


def test_unattended_cases_never_call_the_operator_and_come_first(octt, tmp_path):
    def operated():
        ran = verdicts(tmp_path / "out")
        return {name: '"operator"' in (tmp_path / f"out/traces/{name}.jsonl").read_text() for name in ran}

    fast(octt, "TC_G_0*_CS")
    every = operated()
    assert list(every.values()) == sorted(every.values()) and len(set(every.values())) == 2
    assert fast(octt, "TC_G_0*_CS", "--unattended").exit_code == 0
    assert operated() == {name: False for name, was in every.items() if not was}
    assert fast(octt, "TC_E_03_CS", "--unattended").exit_code == 2


def test_one_broken_rule_is_shown_once_and_named_as_the_cause(octt):
    printed = fast(octt, "TC_E_0*_CS", "--fault", "event-times-go-back").output
    assert printed.count("last frames:") <= 3 and printed.count("as in TC_E_") >= 3
    assert "The commonest causes:" in printed


def test_a_folder_that_another_run_holds_is_refused(octt, tmp_path):
    other = ReportFolder(tmp_path / "out", RunResult(virtual_time=True, selected=["TC_B_06_CS"]), {})
    done = fast(octt, "TC_B_09_CS")
    other.release()
    assert (done.exit_code, results(tmp_path / "out")["selected"]) == (2, ["TC_B_06_CS"])
    assert "another run is writing its report there" in done.output


@pytest.mark.parametrize(("code", "writes", "exit_code"), [(errno.EROFS, 0, 2), (errno.ENOSPC, 3, 3)])
def test_a_folder_that_cannot_be_written_stops_the_run(octt, tmp_path, monkeypatch, code, writes, exit_code):
    allowed = iter(range(writes))

    def write(*arguments, **options):
        if next(allowed, None) is None:
            raise OSError(code, os.strerror(code))
        files.write_atomically(*arguments, **options)

    with monkeypatch.context() as patch:
        patch.setattr(report_folder, "write_atomically", write)
        done = fast(octt, *CASES[:3])
    assert done.exit_code == exit_code and done.output.count(os.strerror(code)) == 1
    if writes:
        assert verdicts(tmp_path / "out") == {CASES[0]: "pass"}
        assert fast(octt, "--resume").exit_code == 0 and len(verdicts(tmp_path / "out")) == 3


def test_a_replace_that_another_program_blocks_is_tried_again(tmp_path, monkeypatch):
    replace, refusals = Path.replace, [PermissionError(), PermissionError()]

    def blocked(source, target):
        if refusals:
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", blocked)
    files.write_atomically(tmp_path / "file", "whole")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["whole"]
