"""A station whose lock takes no cable before authorization (AQ-2)."""

import pytest
from simulated import explained, run_case

from octt.simulator.station.parts.vehicle import Vehicle

LATE_START = {"TxCtrlr.TxStartPoint": "PowerPathClosed", "TxCtrlr.TxStopPoint": "PowerPathClosed"}
REFUSED = ["TC_C_22_CS", "TC_C_25_CS", "TC_C_28_CS", "TC_C_58_CS"]


@pytest.fixture(autouse=True)
def cable_lock(monkeypatch):
    monkeypatch.setitem(Vehicle.features, "AQ-2", True)


def statuses(result):
    frames = (str(each) for each in result.entries)
    return [each for each in frames if "StatusNotification" in each and "Occupied" in each]


@pytest.mark.parametrize("case", ["TC_C_22_CS", "TC_C_28_CS", "TC_C_58_CS"])
def test_no_cable_is_asked_for_after_a_refusal(case):
    result = run_case(case, variables=LATE_START)
    assert result.verdict == "pass", explained(result)
    assert not statuses(result)


@pytest.mark.parametrize("case", REFUSED)
def test_a_token_that_is_wrongly_taken_shows_without_a_cable(case):
    assert run_case(case, variables=LATE_START, faults=("list-status-ignored",)).verdict == "fail"


@pytest.mark.parametrize("variables", [{}, LATE_START], ids=["usual start", "late start"])
@pytest.mark.parametrize("case", ["TC_C_25_CS", "TC_C_40_CS", "TC_C_43_CS", "TC_K_37_CS", "TC_N_16_CS"])
def test_the_token_comes_first(case, variables):
    result = run_case(case, variables=variables)
    assert result.verdict == "pass", explained(result)
