"""A device that keeps its connection open and answers nothing."""

import pytest
from live_bench import Tap
from simulated import run_cases
from wires import on

from octt.campaign.embedded import Simulation

TIMEOUT = 10  # of a run against a simulator


class Hanging(Tap):
    def __init__(self, at, recovers=False):
        super().__init__()
        self._at, self._recovers = at, recovers
        self.on_text = self._hang

    def _hang(self, text):
        if self._at and self._at in text:
            self._at, self.is_hung = None, True

    def wrap(self, connection):
        self.is_hung &= not self._recovers
        return super().wrap(connection)


def seconds_to_drop(result, at):
    began = next(each["t"] for each in result.entries if at in each.get("frame", ""))
    return next(each["t"] for each in result.entries if each.get("event") == "close" and each["t"] > began) - began


@pytest.mark.parametrize(
    ("case", "at"),
    [("TC_G_03_CS", "ChangeAvailability"), ("TC_E_03_CS", "idTokenInfo"), ("TC_B_09_CS", "GetBaseReport")],
)
def test_it_is_dropped_after_two_timeouts_and_the_rest_is_left_for_later(case, at):
    ran = run_cases([case, "TC_B_06_CS", "TC_B_13_CS"], Simulation(wire=Hanging(at)))
    assert seconds_to_drop(ran[case], at) <= 2 * TIMEOUT + 2
    assert [each.cut_short for each in ran.values()] == [True] * 3 and not ran["TC_B_06_CS"].entries


def test_one_that_recovers_with_a_new_connection_gets_the_next_case():
    ran = run_cases(["TC_G_03_CS", "TC_B_06_CS"], Simulation(wire=Hanging("ChangeAvailability", recovers=True)))
    assert [(each.verdict, each.cut_short) for each in ran.values()] == [("fail", False), ("pass", False)]


def test_a_csms_that_hangs_stops_the_run_too():
    names = ["TC_F_24_CSMS", "TC_F_20_CSMS", "TC_B_06_CSMS", "TC_B_09_CSMS"]
    ran = run_cases(names, Simulation(wire=Hanging("Occupied")))
    assert seconds_to_drop(ran[names[0]], "Occupied") <= 2 * TIMEOUT + 2 and not ran[names[-1]].entries


def test_one_lost_answer_is_no_hang():
    wire = on("ChangeAvailabilityResponse", lambda _: [], nth=1)
    [result] = run_cases(["TC_G_03_CS"], Simulation(wire=wire)).values()
    assert (result.verdict, result.cut_short) == ("fail", False)
    assert "close" not in [each.get("event") for each in result.entries]
