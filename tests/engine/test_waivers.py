"""What a finding rests on, and seeing past a known fault."""

import pytest
from simulated import explained, run_case, run_cases
from wires import on, setting

from octt.campaign.embedded import Embedded, Simulation

SESSION = "TC_F_01_CS"


def six_decimals():
    return on("TransactionEvent", lambda frame: frame[3].update(timestamp=frame[3]["timestamp"][:-1] + "456Z"))


def bases(result):
    return {(each.basis, each.severity, each.waived) for each in result.findings}


@pytest.fixture
def waive(monkeypatch):
    def configure(*names):
        usual = Embedded.configuration

        async def with_waivers(self):
            return (await usual(self)).model_copy(update={"waive": list(names)})

        monkeypatch.setattr(Embedded, "configuration", with_waivers)

    return configure


def test_each_finding_names_its_basis():
    assert bases(run_case(SESSION, wire=six_decimals())) == {("specification", "fail", False)}
    assert ("general", "fail", False) in bases(run_case(SESSION, wire=setting("TransactionEvent", colour="red")))
    assert ("case", "fail", False) in bases(run_case("TC_B_02_CS", faults=("remote-start-while-pending",)))


def test_lenient_makes_a_warning_only_of_what_rests_on_the_specification():
    result = run_cases([SESSION], Simulation(wire=six_decimals()), lenient=True)[SESSION]
    assert (result.verdict, bases(result)) == ("pass", {("specification", "warning", True)})
    faulty = Simulation(faults=("remote-start-while-pending",))
    assert run_cases(["TC_B_02_CS"], faulty, lenient=True)["TC_B_02_CS"].verdict == "fail"


def test_with_a_waived_schema_the_messages_are_answered_and_still_judged(waive):
    waive("schema")
    result = run_case(SESSION, wire=setting("TransactionEvent", colour="red"))
    assert (result.verdict, bases(result)) == ("pass", {("general", "warning", True)}), explained(result)
    assert not any(each.get("frame", "").startswith("[4,") for each in result.entries)
    assert run_case(SESSION, wire=setting("TransactionEvent", colour="red", seqNo=0)).verdict == "fail"


@pytest.mark.parametrize(
    "step",
    [
        "{send: ClearCache, check: {status: {is: Rejected, requirement: C11.FR.04}}}",
        "{requirement: C11.FR.04, steps: [{send: ClearCache, check: {status: Rejected}}]}",
    ],
)
def test_a_step_can_rest_on_a_requirement(step, own_case, waive):
    [finding] = own_case(f"main: [{step}]").findings
    assert (finding.severity, finding.basis, finding.reference) == ("fail", "specification", "C11.FR.04")
    waive("C11.FR.04")
    assert own_case(f"main: [{step}]").verdict == "pass"


def test_an_unknown_name_to_waive_is_refused(octt, tmp_path):
    (tmp_path / "octt.toml").write_text('waive = ["datetime"]\n[station]\nid = "A"')
    result = octt("run", "--dry-run")
    assert result.exit_code == 2
    assert "Did you mean date-time?" in result.output
