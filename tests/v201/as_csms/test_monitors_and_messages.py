"""The owner's monitors, base, level and display messages are there again after a case."""

import copy

import pytest
from simulated import explained, run_case
from wires import setting

from octt.simulator.station.parts.monitors import BASE, LEVEL, Monitor, Monitors
from octt.simulator.station.station import SimulatedStation

STATE = ("ChargingStation.AvailabilityState", None, None)
ADVERT = {"id": 7, "priority": "AlwaysFront", "message": {"format": "UTF8", "content": "Café", "language": "fr"}}


def give_owners(station, base="All"):
    monitors = station.firmware.part(Monitors)
    monitors.on_SetMonitoringBase({"monitoringBase": base})
    monitors.on_SetMonitoringLevel({"severity": 3})
    monitors.active[50] = Monitor(50, STATE, "Delta", 1, 4)
    monitors.active[51] = Monitor(51, ("EVSE.Power", 2, None), "UpperThreshold", 20_000.5, 2, transaction=True)
    station.firmware.hardware.flash["display_messages"][7] = copy.deepcopy(ADVERT)


def owners(station):
    firmware = station.firmware
    monitors = firmware.part(Monitors).active.values()
    return (
        sorted(
            (each.origin, each.address, each.type, each.value, each.severity, each.transaction) for each in monitors
        ),
        firmware.store.get(BASE),
        firmware.store.get(LEVEL),
        copy.deepcopy(firmware.hardware.flash["display_messages"]),
    )


@pytest.fixture
def owned(monkeypatch):
    """Runs a case on a station that has an owner. Returns the result, and what the owner had before and after."""
    power_up = SimulatedStation.start

    def run(case, base="All", **simulation):
        seen = []

        def start(station, reason="PowerUp"):
            power_up(station, reason)
            if not seen:
                give_owners(station, base)
                seen.extend([station, owners(station)])

        monkeypatch.setattr(SimulatedStation, "start", start)
        result = run_case(case, **simulation)
        return result, seen[1], owners(seen[0])

    return run


@pytest.mark.parametrize("base", ["All", "FactoryDefault", "HardWiredOnly"])
@pytest.mark.parametrize("case", ["TC_N_05_CS", "TC_N_06_CS", "TC_N_18_CS", "TC_N_41_CS", "TC_N_53_CS"])
def test_monitors_base_and_level(owned, case, base):
    result, before, after = owned(case, base)
    assert result.verdict == "pass" and after == before, explained(result)
    assert all("has given it the id" in each.message for each in result.findings)


def test_monitors_that_are_not_in_the_way_keep_their_ids(owned):
    for case in ("TC_N_45_CS", "TC_N_07_CS", "TC_N_20_CS"):
        result, before, after = owned(case)
        assert after == before and not result.findings, explained(result)


def test_a_preconfigured_monitor_is_preconfigured_again(owned):
    result, before, after = owned("TC_N_18_CS", simulator="dc")
    assert result.verdict == "pass" and after == before


@pytest.mark.parametrize("case", ["TC_O_03_CS", "TC_O_20_CS", "TC_O_24_CS", "TC_O_28_CS"])
def test_display_messages(owned, case):
    result, before, after = owned(case)
    assert result.verdict == "pass" and not result.findings and after == before, explained(result)


def test_a_case_that_fails_puts_them_back_too(owned):
    result, before, after = owned("TC_N_06_CS", wire=setting("SetMonitoringBaseResponse", 1, status="Rejected"))
    assert result.verdict == "fail" and after == before


@pytest.mark.parametrize("case", ["TC_N_05_CS", "TC_N_06_CS", "TC_N_41_CS", "TC_N_44_CS"])
def test_monitors_that_cannot_be_read_are_not_deleted(owned, case):
    result, before, after = owned(case, wire=setting("GetMonitoringReportResponse", status="Rejected"))
    assert result.verdict != "pass" and after == before
    assert not any('"SetMonitoringBase"' in each.get("frame", "") for each in result.entries)
