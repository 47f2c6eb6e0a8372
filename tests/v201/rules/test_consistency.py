"""Reports, events, certificates and languages are held to what came before them, and to their fields' descriptions."""

import json

import pytest
from simulated import explained, run_case
from wires import Rewriting, on

from octt.campaign.inspecting import inspect_file


def found(result, rule):
    return [(each.severity, each.reference) for each in result.findings if each.rule == rule]


@pytest.mark.parametrize(
    ("name", "fault", "rule"),
    [
        ("TC_B_12_CS", "settings-report-lacks-optional", "report-complete"),
        ("TC_B_21_CS", "delivers-events-twice", "delivered-twice"),
        ("TC_E_43_CS", "stamps-events-at-delivery", "queued-event-time"),
        ("TC_A_11_CSMS", "delivers-foreign-certificate", "csms-certificate"),
        ("TC_C_06_CSMS", "second-language-only", "csms-language"),
    ],
)
def test_the_fault_fails_a_case_that_passes_without_it(name, fault, rule):
    control, result = run_case(name), run_case(name, faults=(fault,))
    assert (control.verdict, control.findings, control.run_findings) == ("pass", [], []), explained(control)
    assert result.verdict == "fail", explained(result)
    assert {each.rule for each in result.findings} == {rule}, explained(result)


def test_a_full_inventory_keeps_what_the_one_before_had():
    request_ids = []

    def drop(frame):
        request_ids.append(frame[3]["requestId"])
        if request_ids[-1] != request_ids[0]:
            frame[3]["reportData"] = [each for each in frame[3]["reportData"] if each["variable"]["name"] != "LifeTime"]

    result = run_case("TC_B_13_CS", wire=on("NotifyReport", drop))
    assert found(result, "report-complete") == [("fail", "B07.FR.08")], explained(result)


@pytest.mark.parametrize(
    ("fields", "references"),
    [
        ({"language1": "en-US", "language2": "nl"}, []),
        ({"language1": "zh-Hant", "personalMessage": {"format": "UTF8", "content": "Hi", "language": "EN"}}, []),
        ({"language1": "en", "language2": "EN"}, ["C01.FR.11"]),
        ({"language1": "en_US"}, ["C01.FR.17"]),
        ({"personalMessage": {"format": "UTF8", "content": "Hi", "language": "1033"}}, ["C01.FR.17"]),
    ],
)
def test_languages_of_a_token(fields, references):
    def add(name, frame):
        frame[-1].get("idTokenInfo", {}).update(fields)

    result = run_case("TC_E_16_CSMS", wire=Rewriting(add))
    assert found(result, "csms-language") == [("fail", each) for each in references], explained(result)


@pytest.fixture
def inspected(tmp_path):
    """Takes link events, and calls as (sender, action, request, result or None). Returns one rule's severities."""

    def inspect(rule, *items):
        entries = []
        for number, item in enumerate(("open", *items)):
            if isinstance(item, str):
                entries.append({"t": number, "from": "link", "event": item, "subprotocol": "ocpp2.0.1"})
                continue
            sender, action, request, result = item
            entries.append({"t": number, "from": sender, "frame": json.dumps([2, str(number), action, request])})
            if result is not None:
                other = "csms" if sender == "station" else "station"
                entries.append({"t": number, "from": other, "frame": json.dumps([3, str(number), result])})
        path = tmp_path / "trace.jsonl"
        path.write_text("".join(f"{json.dumps(each)}\n" for each in entries))
        findings = inspect_file(path, None, None, is_lenient=False).findings
        return [each.severity for each in findings if each.rule == rule]

    return inspect


NOW = "2026-01-01T00:00:00Z"
ENDED = {
    "eventType": "Ended",
    "timestamp": NOW,
    "triggerReason": "EVCommunicationLost",
    "seqNo": 5,
    "transactionInfo": {"transactionId": "t"},
}
EVENT, UNANSWERED = (("station", "TransactionEvent", ENDED, result) for result in ({}, None))
HEARTBEAT = ("station", "Heartbeat", {}, {"currentTime": NOW})
TAMPERED = ("station", "SecurityEventNotification", {"type": "TamperDetectionActivated", "timestamp": NOW}, {})


def reboot(reason):
    request = {"reason": reason, "chargingStation": {"model": "m", "vendorName": "v"}}
    result = {"status": "Accepted", "interval": 60, "currentTime": NOW}
    return "close", "open", ("station", "BootNotification", request, result)


@pytest.mark.parametrize(
    ("items", "severities"),
    [
        ((EVENT, EVENT), ["fail"]),
        ((EVENT, HEARTBEAT, "close", "open", EVENT), ["fail"]),
        ((EVENT, HEARTBEAT, *reboot("ScheduledReset"), EVENT), ["fail"]),
        ((EVENT, HEARTBEAT, *reboot("PowerUp"), EVENT), ["warning"]),
        ((EVENT, *reboot("ScheduledReset"), EVENT), ["warning"]),
        ((EVENT, "close", "open", HEARTBEAT, EVENT), []),
        ((UNANSWERED, *reboot("RemoteReset"), EVENT), []),
        ((TAMPERED, TAMPERED), []),
        ((TAMPERED, *[HEARTBEAT] * 9, TAMPERED), ["warning"]),
    ],
)
def test_an_event_comes_again_only_if_its_answer_may_be_lost(inspected, items, severities):
    assert inspected("delivered-twice", *items) == severities


def variable(component, name):
    return {
        "component": {"name": component},
        "variable": {"name": name},
        "variableAttribute": [{"value": "1"}],
        "variableCharacteristics": {"dataType": "integer", "supportsMonitoring": False},
    }


def report(request_id, asked, *variables):
    action = "GetBaseReport" if "reportBase" in asked else "GetReport"
    yield "csms", action, {"requestId": request_id, **asked}, {"status": "Accepted" if variables else "EmptyResultSet"}
    if variables:
        part = {"requestId": request_id, "generatedAt": NOW, "seqNo": 0, "reportData": variables}
        yield "station", "NotifyReport", part, {}


LIFETIME, TIMEOUT = variable("AuthCacheCtrlr", "LifeTime"), variable("TxCtrlr", "EVConnectionTimeOut")
VENDORS = variable("Modem", "Band")
FULL, CACHE = {"reportBase": "FullInventory"}, {"componentVariable": [{"component": {"name": "authcachectrlr"}}]}
INSTALLED = ("station", "FirmwareStatusNotification", {"status": "Installed", "requestId": 1}, {})


@pytest.mark.parametrize(
    ("items", "severities"),
    [
        ([*report(2, CACHE, LIFETIME)], []),
        ([*report(2, CACHE)], ["fail"]),
        ([*report(2, CACHE | {"componentCriteria": ["Problem"]})], []),
        ([*report(2, {"reportBase": "SummaryInventory"}, TIMEOUT)], []),
        ([*report(2, FULL, LIFETIME, TIMEOUT)], ["warning"]),
        ([INSTALLED, *report(2, FULL, TIMEOUT)], []),
    ],
)
def test_a_report_has_what_it_is_to_cover(inspected, items, severities):
    assert inspected("report-complete", *report(1, FULL, LIFETIME, TIMEOUT, VENDORS), *items) == severities
