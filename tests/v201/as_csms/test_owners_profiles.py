"""The owner's charging profiles are off the station during a case, and there again after it."""

import pytest
from simulated import explained, run_case
from wires import setting

from octt.simulator.station.parts.charging_profiles import ChargingProfiles, Slot
from octt.simulator.station.station import SimulatedStation


def owners(number, purpose, limit):
    periods = [{"startPeriod": 0, "limit": limit}, {"startPeriod": 600, "limit": 0}]
    schedule = {"id": 9, "startSchedule": "2020-01-01T00:00:00Z", "chargingRateUnit": "A"}
    return {
        "id": number,
        "stackLevel": 0,
        "chargingProfilePurpose": purpose,
        "chargingProfileKind": "Recurring",
        "recurrencyKind": "Daily",
        "chargingSchedule": [schedule | {"chargingSchedulePeriod": periods}],
    }


OWNED = [(0, owners(1, "ChargingStationMaxProfile", 5)), (2, owners(77, "TxDefaultProfile", 3.5))]


@pytest.fixture
def owned(monkeypatch):
    """Runs a case on a station that has an owner. Returns the result, and the profiles that are left."""
    power_up, stations = SimulatedStation.start, []

    def start(station, reason="PowerUp"):
        power_up(station, reason)
        if not stations:
            stations.append(station)
            station.firmware.part(ChargingProfiles).slots.extend(Slot(*each) for each in OWNED)

    monkeypatch.setattr(SimulatedStation, "start", start)

    def run(case, **simulation):
        result = run_case(case, **simulation)
        return result, [(each.evse_id, each.profile) for each in stations[0].firmware.part(ChargingProfiles).slots]

    return run


@pytest.mark.parametrize("case", ["TC_K_08_CS", "TC_K_09_CS", "TC_K_13_CS", "TC_K_37_CS", "TC_K_41_CS", "TC_K_52_CS"])
def test_they_do_not_disturb_a_case_and_are_put_back(owned, case):
    result, left = owned(case)
    assert (result.verdict, result.findings, result.run_findings) == ("pass", [], []), explained(result)
    assert left == OWNED


def test_they_are_put_back_after_a_failure(owned):
    result, left = owned("TC_K_14_CS", faults=("keeps-rejected-profile",))
    assert (result.verdict, left) == ("fail", OWNED)


def test_nothing_is_touched_if_their_report_breaks_off(owned):
    result, left = owned("TC_K_09_CS", wire=setting("ReportChargingProfiles", nth=2, tbc=True))
    assert (result.verdict, left) == ("inconclusive", OWNED)


def test_one_that_is_refused_is_named_in_full(owned):
    result, _ = owned("TC_K_08_CS", wire=setting("SetChargingProfileResponse", nth=2, status="Rejected"))
    assert [(each.severity, each.expected) for each in result.findings] == [
        ("warning", {"evseId": 2, "chargingProfile": OWNED[1][1]})
    ]
