"""The model of boots, availability, variables, reports and meters: each rule is broken, and has a control."""

import copy
from functools import cache

import pytest
from simulated import explained, run_case
from wires import on, setting

from octt.simulator.habits import STATUS_CHANNELS, Habits
from octt.simulator.personality import personality

BY_EVENT = Habits(status_channels=("NotifyEvent",))
BOOT = {"reason": "PowerUp", "chargingStation": {"model": "m", "vendorName": "v"}}


@cache
def control(case, simulator=None):
    result = run_case(case, simulator=simulator)
    return result.verdict, result.findings, result.run_findings


def rules_of(result):
    return {(each.rule, each.severity) for each in result.findings}


@pytest.mark.parametrize(
    ("number", "fault", "rule", "severity"),
    [
        ("B_01", "power-up-says-remote-reset", "boot-reason", "fail"),
        ("B_20", "heartbeat-before-boot", "boot-first", "fail"),
        ("B_02", "hangs-up-when-pending", "pending-connection", "fail"),
        ("B_09", "crashes-on-new-threshold", "uncaused-boot", "inconclusive"),
        ("B_41", "reset-after-first-transaction", "reset", "fail"),
        ("B_25", "evse-reset-reboots-station", "reset", "fail"),
        ("G_18", "inoperative-wears-off", "inoperative", "fail"),
        ("G_11", "scheduled-order-at-once", "inoperative", "fail"),
        ("G_09", "faulted-after-order", "uncaused-status", "inconclusive"),
        ("G_09", "status-for-missing-evse", "connector-status", "fail"),
        ("B_07", "answers-first-variable-only", "variable-results", "fail"),
        ("B_33", "value-for-unknown-variable", "variable-read", "fail"),
        ("B_11", "accepts-malformed-values", "variable-set", "fail"),
        ("B_09", "forgets-accepted-threshold", "variable-kept", "fail"),
        ("B_18", "report-after-refusal", "report-asked", "fail"),
        ("B_55", "custom-report-has-everything", "report-content", "fail"),
        ("B_53", "password-reported-read-write", "report-secret", "fail"),
        ("J_01", "aligned-values-off-the-clock", "meter-clock", "fail"),
        ("J_09", "register-runs-backwards", "meter-register", "fail"),
        ("J_02", "aligned-values-called-periodic", "meter-context", "fail"),
        ("J_01", "samples-unconfigured-measurand", "meter-settings", "warning"),
        ("J_09", "energy-in-watts", "meter-settings", "warning"),
        ("B_22", "dials-before-reboot", "dial-before-reboot", "warning"),
        # Judged by a step.
        ("B_14", "summary-lacks-evses", None, "fail"),
        ("B_16", "custom-report-has-first-match", None, "fail"),
        ("B_54", "custom-report-has-first-match", None, "fail"),
        ("B_56", "custom-report-has-first-match", None, "fail"),
        ("B_25", "evse-stays-down-after-reset", None, "fail"),
        ("B_39", "stores-refused-value", None, "fail"),
        ("B_53", "lists-reported-as-strings", None, "fail"),
        ("B_53", "seconds-reported-as-minutes", None, "warning"),
        ("G_03", "inoperative-spreads", None, "fail"),
        ("G_04", "operative-does-not-last", None, "fail"),
        ("G_20", "charges-without-lock", None, "fail"),
        ("J_01", "aligned-values-skip-last-evse", None, "fail"),
        ("J_03", "ended-samples-stamped-early", None, "fail"),
    ],
)
def test_a_planted_fault_is_found(number, fault, rule, severity):
    case = f"TC_{number}_CS"
    result = run_case(case, faults=(fault,))
    assert (rule, severity) in rules_of(result), explained(result)
    assert (result.verdict == "pass") == (severity == "warning"), explained(result)
    assert control(case) == ("pass", [], [])


def test_a_reboot_after_a_rejected_reset():
    result = run_case("TC_B_28_CS", simulator="dc", faults=("evse-reset-reboots-station",))
    assert ("reset", "fail") in rules_of(result), explained(result)
    assert control("TC_B_28_CS", "dc") == ("pass", [], [])


@pytest.mark.parametrize(
    ("action", "payload"),
    [
        ("BootNotification", BOOT),
        (
            "StatusNotification",
            {"timestamp": "2020-01-01T00:00:00Z", "connectorStatus": "Faulted", "evseId": 1, "connectorId": 1},
        ),
    ],
)
def test_what_nobody_caused_in_mid_case_is_inconclusive(action, payload):
    def after_charging(frame):
        is_charging = frame[3]["transactionInfo"].get("chargingState") == "Charging"
        return [frame, [2, "extra", action, payload]] if is_charging else None

    result = run_case("TC_F_01_CS", wire=on("TransactionEvent", after_charging))
    named = [each.message for each in result.findings if each.severity == "inconclusive"]
    assert any("nobody caused" in each for each in named), explained(result)
    # Only the wire's extra CALL, which overtakes an answer, may fail it.
    assert {each.rule for each in result.findings if each.severity == "fail"} <= {"one-call"}, explained(result)
    assert control("TC_F_01_CS") == ("pass", [], [])


def test_another_evse_as_the_second_entry_of_an_event():
    def add_entry(frame):
        first = frame[3]["eventData"][0]
        if first["actualValue"] == "Unavailable" and first["component"]["name"] == "Connector":
            second = copy.deepcopy(first)
            second["eventId"] += 1000
            second["component"]["evse"]["id"] = 2
            frame[3]["eventData"].append(second)

    result = run_case("TC_G_03_CS", habits=BY_EVENT, wire=on("NotifyEvent", add_entry))
    assert (None, "fail") in rules_of(result), explained(result)
    assert run_case("TC_G_03_CS", habits=BY_EVENT).findings == []


def test_clock_aligned_values_two_seconds_off_are_a_warning():
    def delay(frame):
        for value in frame[3]["meterValue"]:
            value["timestamp"] = value["timestamp"].replace("0.000Z", "2.000Z")

    result = run_case("TC_J_01_CS", wire=on("MeterValues", delay))
    assert (result.verdict, rules_of(result)) == ("pass", {("meter-clock", "warning")}), explained(result)


@pytest.mark.parametrize(("reason", "severity"), [("PowerUp", "fail"), ("Unknown", "warning")])
def test_the_reason_after_a_reset(reason, severity):
    result = run_case("TC_B_20_CS", wire=setting("BootNotification", nth=2, reason=reason))
    assert rules_of(result) == {("boot-reason", severity)}, explained(result)


@pytest.mark.parametrize("number", ["B_21", "B_26", "B_41"])
def test_a_scheduled_reset_may_wait_for_the_unplugging(monkeypatch, number):
    monkeypatch.setitem(personality("ac").traits, "waits_for_unplugging", True)
    result = run_case(f"TC_{number}_CS", variables={"TxCtrlr.TxStopPoint": "Authorized"})
    assert (result.verdict, result.findings) == ("pass", []), explained(result)


@pytest.mark.parametrize("channels", STATUS_CHANNELS[:3], ids="+".join)
@pytest.mark.parametrize("number", ["B_21", "B_22", "B_41", "B_51", "B_52", "G_11", "G_14", "G_17"])
def test_the_other_connectors_of_an_evse_in_use_may_be_unavailable(monkeypatch, number, channels):
    monkeypatch.setitem(personality("dc").traits, "closes_siblings", True)
    result = run_case(f"TC_{number}_CS", simulator="dc", habits=Habits(status_channels=channels))
    assert result.verdict == "pass", explained(result)
