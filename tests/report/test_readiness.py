import pytest

from octt.record.results import CaseResult, Device, Finding, Required, RunResult
from octt.report.readiness import readiness


def run_of(*verdicts, simulator=None, unwritten=False, **more):
    required = [Required(id=f"TC_X_0{number}_CS", system="CS", profiles=["core"]) for number in (1, 2)]
    required += [Required(id="TC_X_99_CS", system="CS", profiles=["core"], has_script=False)] * unwritten
    cases = [CaseResult(id=each.id, verdict=verdict) for each, verdict in zip(required, verdicts, strict=False)]
    return RunResult(
        required=required, cases=cases, devices=[Device(system="CS", identity="A", simulator=simulator)], **more
    )


def test_ready_when_every_required_case_passed_on_a_real_device():
    [core] = readiness(run_of("pass", "not_applicable"))
    assert core.is_ready


@pytest.mark.parametrize(
    ("run", "words"),
    [
        (run_of("pass", "inconclusive"), "1 required case did not pass"),
        (run_of("pass"), "partial"),
        (run_of("pass", "pass", simulator="ac"), "simulator"),
        (run_of("pass", "pass", unwritten=True), "no script yet for TC_X_99_CS"),
        (run_of("pass", "pass", mixed=["the firmware was 1 and is 2"]), "mix"),
        (run_of("not_applicable", "not_applicable"), "No case was judged"),
    ],
)
def test_not_ready_and_why(run, words):
    [core] = readiness(run)
    assert not core.is_ready
    assert words in str(core)


def test_a_known_failure_does_not_make_it_ready():
    run = run_of("pass", "fail")
    run.cases[1].known_failure = "accepted"
    assert (run.exit_code, readiness(run)[0].is_ready) == (0, False)


@pytest.mark.parametrize(("basis", "is_ready"), [("specification", True), ("general", False)])
def test_waiving_what_the_lab_checks_is_not_ready(basis, is_ready):
    run = run_of("pass", "pass")
    run.cases[0].findings = [Finding(severity="warning", message="", rule="any", basis=basis, waived=True)]
    assert (run.exit_code, readiness(run)[0].is_ready) == (0, is_ready)


def test_a_finding_of_the_run_is_not_ready():
    run = run_of("pass", "pass", findings=[Finding(severity="fail", message="")])
    assert (run.exit_code, readiness(run)[0].is_ready) == (1, False)


@pytest.mark.parametrize(("core", "is_ready"), [("pass", True), ("fail", False)])
def test_another_profile_is_ready_only_together_with_core(core, is_ready):
    run = run_of(core, "pass")
    run.required[1].profiles = ["advanced-security"]
    assert [each.is_ready for each in readiness(run)] == [is_ready, is_ready]


def test_cases_whose_screen_nobody_confirmed_are_listed():
    run = run_of("pass", "pass")
    run.cases[1].findings = [Finding(severity="warning", message="", rule="unconfirmed")]
    [core] = readiness(run)
    assert core.is_ready
    assert str(core).endswith("Nobody confirmed what the screen showed in TC_X_02_CS.")
