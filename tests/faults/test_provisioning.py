"""Planted faults of booting, variables, resets and availability fail their case at the step that is about them."""

import pytest
from simulated import explained, failures, run_case

from octt.simulator.habits import STATUS_CHANNELS, Habits

ENDS_WITH_TOKEN = {"TxCtrlr.TxStopPoint": "Authorized"}


def first_failure(case, fault, **rig):
    result = run_case(case, faults=(fault,), **rig)
    assert result.verdict == "fail", explained(result)
    return next(each for each in result.findings if each.severity == "fail")


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:3], ids="+".join)
@pytest.mark.parametrize(
    ("case", "variables", "step"),
    [
        ("TC_G_11_CS", {}, "10"),
        ("TC_G_14_CS", {}, "12"),
        ("TC_G_17_CS", {}, "10"),
        ("TC_G_11_CS", ENDS_WITH_TOKEN, "4"),
        ("TC_G_14_CS", ENDS_WITH_TOKEN, "6"),
        ("TC_G_17_CS", ENDS_WITH_TOKEN, "4"),
    ],
)
def test_available_for_a_moment_before_a_scheduled_unavailable(case, variables, step, channels):
    habits = Habits(status_channels=channels)
    finding = first_failure(case, "available-before-unavailable", variables=variables, habits=habits)
    assert (finding.step, finding.expected, finding.actual) == (step, "Unavailable", "Available")


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:2], ids="+".join)
def test_unplugging_does_not_make_an_inoperative_connector_available(channels):
    habits = Habits(status_channels=channels)
    assert first_failure("TC_G_11_CS", "unplug-makes-available", variables=ENDS_WITH_TOKEN, habits=habits).step == "10"


def test_the_ended_event_is_lost_in_a_reset():
    finding = first_failure("TC_B_22_CS", "reset-loses-ended-event")
    assert finding.step == "3"
    assert "TransactionEventRequest did not come" in finding.message


@pytest.mark.parametrize(
    ("case", "fault", "step", "path"),
    [
        ("TC_B_01_CS", "boot-skips-a-connector", "1", None),
        ("TC_B_01_CS", "status-for-evse-zero", "1", "evseId"),
        ("TC_B_02_CS", "remote-start-while-pending", "12", "status"),
        ("TC_B_02_CS", "triggered-boot-says-powerup", "15", "reason"),
        ("TC_B_11_CS", "accepts-malformed-values", "6", "setVariableResult[0].attributeStatus"),
        ("TC_B_23_CS", "availability-lost-at-boot", "5", "connectorStatus"),
        ("TC_B_51_CS", "ignores-offline-threshold", "4", None),
        ("TC_G_18_CS", "availability-lost-at-boot", "5", "connectorStatus"),
        ("TC_G_18_CS", "inoperative-evse-stops-station", "3", None),
        ("TC_G_19_CS", "availability-lost-at-boot", "4", "connectorStatus"),
        ("TC_G_21_CS", "availability-lost-at-boot", "4", "connectorStatus"),
        ("TC_P_03_CS", "refuses-custom-data", "2", None),
    ],
)
def test_a_fault_fails_its_step(case, fault, step, path):
    result = run_case(case, faults=(fault,))
    assert failures(result)[:1] == [(step, path)], explained(result)


@pytest.mark.parametrize(
    ("case", "fault", "rule"),
    [
        ("TC_B_02_CS", "heartbeat-while-pending", "registration"),
        ("TC_B_03_CS", "heartbeat-while-rejected", "registration"),
        ("TC_B_03_CS", "ignores-boot-interval", "boot-interval"),
    ],
)
def test_a_station_that_is_not_accepted_keeps_quiet(case, fault, rule):
    assert first_failure(case, fault).rule == rule


def test_a_scheduled_reset_waits_for_the_last_transaction():
    assert first_failure("TC_B_41_CS", "reset-after-first-transaction").step in ("5", "7")


def test_not_repeating_unchanged_statuses_is_only_a_warning():
    result = run_case("TC_G_13_CS", faults=("reports-only-changed-connectors",))
    assert (result.verdict, [each.severity for each in result.findings]) == ("pass", ["warning"])
