import pytest
from simulated import run_cases

from octt.campaign.embedded import Simulation
from octt.record.results import CaseResult, Finding, RunResult, verdict_of
from octt.report.causes import causes
from octt.v201.device_model import unknown


def case(name, *findings):
    return CaseResult(id=name, verdict=verdict_of(findings), findings=list(findings))


def failure(message, **more):
    return Finding(severity="fail", message=message, **more)


def undecided(message, **more):
    return Finding(severity="inconclusive", message=message, **more)


def grouped(*cases):
    found = causes(RunResult(cases=list(cases))).by_owner
    return {owner: [[each.id for each in cause.cases] for cause in some] for owner, some in found.items() if some}


def test_every_finding_counts_and_a_case_counts_once_for_a_cause():
    first, second = (failure(f"eventData[{index}].trigger") for index in (0, 1))
    assert grouped(case("A", failure("status"), first, second), case("B", second)) == {"device": [["A", "B"], ["A"]]}


def test_different_wrong_values_of_a_field_are_different_causes():
    cases = [case(value, failure("status", path="status", actual=value)) for value in ("Rejected", "Scheduled")]
    assert grouped(*cases) == {"device": [["Rejected"], ["Scheduled"]]}


def test_the_devices_faults_stand_apart_from_the_bench():
    assert grouped(
        case("A", undecided("The bench is not set up for this case.", step="before")),
        case("B", undecided("AuthorizeRequest did not come within 5 s. Nothing else came.", step="before")),
        case("C", failure("status"), undecided("It cannot go on.")),
        case("D", Finding(severity="warning", message="odd")),
        case("E", Finding(severity="error", message="bug")),
    ) == {"device": [["C"], ["B"]], "bench": [["A"]], "warning": [["D"]], "harness": [["E"]]}


def test_a_cause_rests_on_the_specification_alone_only_if_all_its_findings_do():
    cases = [case(basis, failure("status", basis=basis)) for basis in ("specification", "case")]
    [cause] = causes(RunResult(cases=cases)).by_owner["device"]
    assert cause.finding.basis == "case"


@pytest.mark.parametrize(
    "message",
    [
        f"The step cannot be judged: {unknown('whether it has TxCtrlr.TxStopPoint', 'TxCtrlr.TxStopPoint')}",
        "the preparation was refused: setting TxCtrlr.TxStopPoint to Authorized got UnknownVariable",
        "The step cannot be carried out: no number. The station gives no value for TxCtrlr.TxStopPoint",
    ],
)
def test_a_missing_variable_is_listed_and_is_no_further_cause(message):
    cases = [case(name, undecided(message)) for name in "AB"]
    assert causes(RunResult(cases=cases)).variables == {"TxCtrlr.TxStopPoint": cases}
    assert grouped(*cases) == {}


def test_a_real_runs_unreported_variables_and_the_case_that_they_hold_up():
    results = run_cases(["TC_B_02_CS"], Simulation(faults=("report-lacks-variables",)), prerequisites=True)
    found = causes(RunResult(cases=list(results.values())))
    assert "ClockCtrlr.DateTime" in found.variables
    assert [each.id for each in found.by_owner["device"][0].held_up] == ["TC_B_02_CS"]
    assert found.by_owner["bench"] == []
