"""Planted faults of booting, variables, resets and availability fail their case at the step that is about them."""

import pytest
from simulated import explained, failures, run_case
from wires import setting

from octt.simulator.habits import STATUS_CHANNELS, Habits
from octt.simulator.personality import personality
from octt.simulator.station import firmware

ENDS_WITH_TOKEN = {"TxCtrlr.TxStopPoint": "Authorized"}


def first_failure(case, fault, **simulation):
    result = run_case(case, faults=(fault,), **simulation)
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
        ("TC_G_11_CS", {"TxCtrlr.TxStopPoint": "ParkingBayOccupancy"}, "10"),
    ],
)
def test_available_for_a_moment_before_a_scheduled_unavailable(case, variables, step, channels):
    habits = Habits(status_channels=channels)
    result = run_case(case, faults=("available-before-unavailable",), variables=variables, habits=habits)
    finding = next(each for each in result.findings if each.severity == "fail" and each.rule is None)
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
        ("TC_B_52_CS", "reports-all-after-any-outage", "4", None),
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


@pytest.mark.parametrize("case", ["TC_B_13_CS", "TC_B_53_CS"])
def test_a_variable_that_an_erratum_requires_must_be_reported(case):
    assert "ActiveNetworkProfile" in str(first_failure(case, "report-lacks-newer-variables").actual)


def test_a_scheduled_reset_waits_for_the_last_transaction():
    assert first_failure("TC_B_41_CS", "reset-after-first-transaction").rule == "reset"


def test_an_order_that_changes_nothing_needs_no_status(monkeypatch):
    monkeypatch.setitem(personality("ac").traits, "repeats_statuses", False)
    result = run_case("TC_G_13_CS")
    assert (result.verdict, result.findings) == ("pass", [])


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:3], ids="+".join)
@pytest.mark.parametrize(
    "number", ["B_01", "B_02", "B_03", "B_20", "B_21", "B_22", "B_23", "B_24", "B_41", "G_18", "G_19", "G_21"]
)
def test_a_station_may_report_unavailable_first_after_a_boot(monkeypatch, number, channels):
    monkeypatch.setitem(personality("ac").traits, "unavailable_at_boot", True)
    result = run_case(f"TC_{number}_CS", habits=Habits(status_channels=channels))
    assert result.verdict == "pass", explained(result)


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:2], ids="+".join)
@pytest.mark.parametrize(("number", "step"), [("B_23", "5"), ("G_18", "5"), ("G_19", "4"), ("G_21", "4")])
def test_a_first_unavailable_does_not_hide_a_forgotten_order(monkeypatch, number, step, channels):
    monkeypatch.setitem(personality("ac").traits, "unavailable_at_boot", True)
    habits = Habits(status_channels=channels)
    assert first_failure(f"TC_{number}_CS", "availability-lost-at-boot", habits=habits).step == step


@pytest.mark.parametrize("case", ["TC_G_03_CS", "TC_G_07_CS", "TC_G_11_CS", "TC_G_17_CS"])
def test_an_order_for_one_part_leaves_the_others_alone(case):
    assert "must not be sent" in first_failure(case, "inoperative-evse-stops-station").message


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:3], ids="+".join)
@pytest.mark.parametrize("stop_point", ["Authorized", "EVConnected", "ParkingBayOccupancy"])
@pytest.mark.parametrize(("case", "warned_at"), [("TC_B_21_CS", []), ("TC_B_26_CS", []), ("TC_B_41_CS", ["5"])])
def test_free_connectors_may_be_unavailable_while_a_reset_waits(case, warned_at, stop_point, channels):
    result = run_case(
        case,
        faults=("unavailable-until-reset",),
        variables={"TxCtrlr.TxStopPoint": stop_point},
        habits=Habits(status_channels=channels),
    )
    assert result.verdict == "pass", explained(result)
    assert [each.step for each in result.findings] == warned_at, explained(result)


@pytest.mark.parametrize(("declared", "verdict"), [({}, "inconclusive"), ({"SC": True}, "not_applicable")])
def test_smart_charging_without_its_optional_available_is_unknown(monkeypatch, declared, verdict):
    features = firmware.features_of(personality("minimal")) | declared
    monkeypatch.setattr(firmware, "features_of", lambda _: features)
    variables = {"SmartChargingCtrlr.LimitChangeSignificance": "5"}
    # A station with smart charging may reject a profile, which one without it must ignore.
    wire = setting("RequestStartTransactionResponse", status="Rejected")
    result = run_case("TC_K_38_CS", simulator="minimal", variables=variables, wire=wire)
    of_steps = [each.severity for each in result.findings if each.rule is None]
    assert (of_steps or [result.verdict])[0] == verdict, explained(result)
    assert "SC" in f"{result.reason} {result.findings}"
