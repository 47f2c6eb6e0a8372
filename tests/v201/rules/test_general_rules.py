"""Each rule, broken by a station or a CSMS in a case that otherwise passes."""

import json

import pytest
from simulated import explained, run_case
from wires import Rewriting, on, setting

from octt.v201.rules.table import RULES

BOOT, SESSION, TRIGGER = "TC_B_02_CS", "TC_E_11_CS", "TC_F_24_CSMS"


def breaches(result):
    return {(each.rule, each.path) for each in result.findings if each.rule and each.severity == "fail"}


def before(name, *extra, nth=1):
    return on(name, lambda frame: [*extra, frame], nth)


def without(name, field, nth=None):
    return on(name, lambda frame: frame[-1].pop(field) and None, nth)


def renumbered(change):
    return on("TransactionEvent", lambda frame: frame[-1].update(seqNo=change(frame[-1]["seqNo"])))


def with_id(message_id):
    return before("GetVariablesResponse", [2, message_id, "Heartbeat", {}])


def id_reused():
    ids = []

    def rewrite(name, frame):
        ids.extend([frame[1]] if name == "BootNotification" else [])
        return [[2, ids[0], "Heartbeat", {}], frame] if name == "SetVariablesResponse" else None

    return Rewriting(rewrite)


def again(name, before_next):
    sent = []

    def rewrite(each, frame):
        if each == name:
            sent.append(frame)
        return [sent.pop(), frame] if each == before_next and sent else None

    return Rewriting(rewrite)


BROKEN = {
    "null for an optional field": (
        SESSION,
        setting("TransactionEvent", 2, numberOfPhasesUsed=None),
        "schema",
        "numberOfPhasesUsed",
    ),
    "null in an answer": (BOOT, setting("TriggerMessageResponse", statusInfo=None), "schema", "statusInfo"),
    "a number for a string": (
        BOOT,
        setting("BootNotification", 2, chargingStation={"model": 7, "vendorName": "v"}),
        "schema",
        "chargingStation.model",
    ),
    "an object for an array": (
        BOOT,
        setting("GetVariablesResponse", getVariableResult={}),
        "schema",
        "getVariableResult",
    ),
    "an overlong string": (
        BOOT,
        setting("TriggerMessageResponse", statusInfo={"reasonCode": "x" * 21}),
        "schema",
        "statusInfo.reasonCode",
    ),
    "no triggerReason": (SESSION, without("TransactionEvent", "triggerReason", 2), "schema", "triggerReason"),
    "a time with no zone": (
        SESSION,
        setting("StatusNotification", timestamp="2026-01-01T10:00:00"),
        "date-time",
        "timestamp",
    ),
    "a time with 7 decimals": (
        SESSION,
        setting("StatusNotification", timestamp="2026-01-01T10:00:00.1234567Z"),
        "date-time",
        "timestamp",
    ),
    "a space in an identifier": (
        SESSION,
        setting("Authorize", idToken={"idToken": "a b", "type": "Central"}),
        "identifier",
        "idToken.idToken",
    ),
    "an integer of 33 bits": (
        SESSION,
        setting("TransactionEvent", 2, cableMaxCurrent=2**31),
        "integer",
        "cableMaxCurrent",
    ),
    "a gap in seqNo": (SESSION, renumbered(lambda number: number * 2), "seq-no", "seqNo"),
    "the same seqNo twice": (SESSION, renumbered(lambda number: 0), "seq-no", "seqNo"),
    "no Started": (SESSION, setting("TransactionEvent", 1, eventType="Updated"), "transaction-order", "eventType"),
    "Started twice": (SESSION, setting("TransactionEvent", 2, eventType="Started"), "transaction-order", "eventType"),
    "a report from 1": (
        BOOT,
        on("NotifyReport", lambda frame: frame[-1].update(seqNo=frame[-1]["seqNo"] + 1)),
        "report-seq-no",
        "seqNo",
    ),
    "a clock far off": (SESSION, setting("TransactionEvent", timestamp="2020-01-01T00:00:00Z"), "clock", "timestamp"),
    "an id of 37 characters": (BOOT, with_id("x" * 37), "message-id", None),
    "an id used before": ("TC_B_09_CS", id_reused(), "message-id", None),
    "an answered call again": (SESSION, again("Authorize", "TransactionEvent"), "message-id", None),
    "a reply to nothing": (BOOT, before("GetVariablesResponse", [3, "nobody-asked", {}]), "reply-to-nothing", None),
    "two calls at once": (SESSION, before("Authorize", [2, "early", "Heartbeat", {}]), "one-call", None),
    "an unknown action": (SESSION, before("SetVariablesResponse", [2, "a", "Dance", {}]), "action", None),
    "a CSMS's action": (SESSION, before("SetVariablesResponse", [2, "a", "ClearCache", {}]), "action", None),
    "an unknown error code": (
        BOOT,
        on("TriggerMessageResponse", lambda frame: [[4, frame[1], "Oops", "", {}]]),
        "error-code",
        None,
    ),
    "a binary frame": (BOOT, on("TriggerMessageResponse", lambda frame: [json.dumps(frame).encode()]), "frame", None),
    "a heartbeat while Pending": (
        BOOT,
        before("SetVariablesResponse", [2, "a", "Heartbeat", {}]),
        "registration",
        None,
    ),
    "a CSMS's time with no zone": (
        "TC_B_01_CSMS",
        setting("BootNotificationResponse", currentTime="2026-01-01T10:00:00"),
        "date-time",
        "currentTime",
    ),
    "a CSMS's null": (TRIGGER, setting("TriggerMessage", customData=None), "schema", "customData"),
}


@pytest.mark.parametrize(("case", "wire", "rule", "path"), BROKEN.values(), ids=BROKEN)
def test_a_broken_rule_fails_the_case_and_names_rule_field_and_section(case, wire, rule, path):
    result = run_case(case, wire=wire)
    assert result.verdict == "fail", explained(result)
    assert (rule, path) in breaches(result), explained(result)
    assert all(each.reference == RULES[rule].reference for each in result.findings if each.rule == rule)


@pytest.mark.parametrize("text", ['[2,"a","Heartbeat",{', "pong", "", '{"a":1}', '[7,"a",{}]', '[2,"a","Heartbeat"]'])
@pytest.mark.parametrize(("case", "name"), [(SESSION, "SetVariablesResponse"), (TRIGGER, "NotifyEventResponse")])
def test_a_broken_frame_is_shown_raw_and_answered_and_the_connection_stays(case, name, text):
    result = run_case(case, wire=before(name, text))
    [finding] = result.findings
    assert (finding.rule, finding.severity, finding.actual) == ("frame", "fail", text)
    answers = [
        json.loads(each["frame"]) for each in result.entries[finding.line :] if each.get("frame", "").startswith("[4,")
    ]
    assert [each[2] for each in answers] == ([] if text.startswith("[7") else ["RpcFrameworkError"])
    assert [each["event"] for each in result.entries if each["from"] == "link"] == ["open"]
    assert not [step for step in result.steps if step.outcome == "failed"]


def test_a_rule_broken_in_a_frame_belongs_to_the_step_that_takes_it():
    result = run_case(SESSION, wire=setting("TransactionEvent", 2, cableMaxCurrent=2**31))
    assert [each.step for each in result.findings] == ["5"]


def test_an_unrequested_call_while_pending_gets_a_security_error():
    result = run_case(BOOT, faults=("heartbeat-while-pending",))
    assert any('"SecurityError"' in each.get("frame", "") for each in result.entries)
    assert result.verdict == "fail"


def test_a_boot_before_its_interval_is_over_fails():
    early = [
        2,
        "again",
        "BootNotification",
        {"reason": "PowerUp", "chargingStation": {"model": "m", "vendorName": "v"}},
    ]
    wire = on("RequestStartTransactionResponse", lambda frame: [early, frame])
    assert ("boot-interval", None) in breaches(run_case(BOOT, wire=wire))


def test_a_zone_offset_passes():
    result = run_case(SESSION, wire=setting("StatusNotification", timestamp="2026-01-01T10:00:00+02:00"))
    assert (result.verdict, result.findings) == ("pass", [])


def test_an_empty_optional_object_is_only_a_warning():
    result = run_case(
        SESSION,
        wire=on(
            "TransactionEvent", lambda frame: frame[-1]["meterValue"][0]["sampledValue"][0].update(unitOfMeasure={}), 1
        ),
    )
    assert result.verdict == "pass"
    assert [each.rule for each in result.findings] == ["empty-payload"]


def test_an_invalid_frame_of_ours_is_an_error_and_no_failure(own_case):
    result = own_case("""
        main:
          - send: RequestStopTransaction
            with: {transactionId: "{{ 'no spaces' }}"}
        """)
    assert result.verdict == "error"
    assert [(each.rule, each.sender) for each in result.findings] == [("identifier", "csms")]
