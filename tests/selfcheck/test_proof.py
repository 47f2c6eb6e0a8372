"""Selfcheck must notice a check that cannot fail, in a script or in the engine."""

import pytest

from octt.engine.checking import Checker
from octt.engine.judge import Judge
from octt.selfcheck.proof import prove

FIVE = ["TC_B_02_CS", "TC_B_45_CS", "TC_E_11_CS", "TC_E_29_CS", "TC_F_24_CSMS"]


def test_breaking_any_validation_of_the_first_five_cases_fails_at_its_step():
    proof = prove(FIVE)
    assert proof.survived == []
    assert proof.caught == proof.checks > 70


@pytest.mark.parametrize("case", ["TC_B_29_CS", "TC_E_03_CS", "TC_E_33_CSMS"])
def test_a_check_of_a_state_is_proved_in_another_case_where_the_selected_one_cannot(case):
    assert prove([case]).survived == []


def survivors():
    return {each.check for each in prove(["TC_B_06_CS"]).survived}


def test_an_engine_that_compares_nothing(monkeypatch):
    monkeypatch.setattr(Checker, "_accepts", lambda *_: True)
    assert "getVariableResult[0].attributeValue" in survivors()


def test_an_engine_that_compares_and_does_not_report(monkeypatch):
    verdict = Judge.verdict
    monkeypatch.setattr(
        Judge, "verdict", lambda self, execution, ok, *rest, **more: verdict(self, execution, True, *rest, **more)
    )
    assert {"answer", "getVariableResult[0].attributeValue"} <= survivors()


@pytest.mark.parametrize(
    ("step", "reason"),
    [
        (
            "{send: GetTransactionStatus, check: {messagesInQueue: {one_of: [true, false], or_absent: true}}}",
            "no corruption",
        ),
        ("{send: GetTransactionStatus, check: {messagesInQueue: {is: true, when: false}}}", "no personality"),
        ("{assert: 1 == 1, says: one is one}", "proved_by"),
        ("{assert: 1 == 1, says: one is one, proved_by: no-offline-flag}", "is pass"),
    ],
)
def test_a_check_that_cannot_fail_survives(tmp_path, step, reason):
    (tmp_path / "TC_X_01_CS.yaml").write_text(f"id: TC_X_01_CS\nname: Own\npurpose: Own.\nmain: [{step}]")
    [survivor] = prove(["TC_X_01_CS"], (tmp_path,)).survived
    assert reason in survivor.reason
