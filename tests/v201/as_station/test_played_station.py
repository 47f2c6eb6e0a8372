"""The station that the harness plays serves a CSMS's own requests, and keeps its promises."""

import json

import pytest
from simulated import explained, run_cases

from octt.config.model import Config

INTERVAL = {"component": {"name": "ocppcommctrlr"}, "variable": {"name": "HEARTBEATINTERVAL"}}
PASSWORD = {"component": {"name": "SecurityCtrlr"}, "variable": {"name": "BasicAuthPassword"}}
PHASES = {"component": {"name": "EVSE", "evse": {"id": 2}}, "variable": {"name": "SupplyPhases"}}


@pytest.fixture
def unscripted(tmp_path):
    """The played station's answers to these requests, and the requests that it sends after the first."""

    def run(*requests, before=(), wait=1):
        main = [{"request": action, "with": payload} for action, payload in requests]
        main += [{"wait": wait}, {"send": "DataTransfer", "with": {"vendorId": "end"}}]
        script = {"id": "TC_X_01_CSMS", "name": "x", "purpose": "x", "before": list(before), "main": main}
        (tmp_path / "TC_X_01_CSMS.yaml").write_text(json.dumps(script))
        result = run_cases(["TC_X_01_CSMS"], scripts=tmp_path)["TC_X_01_CSMS"]
        assert (result.verdict, result.findings) == ("pass", []), explained(result)
        start = next(index for index, each in enumerate(result.entries) if each["from"] == "operator")
        ours = [json.loads(each["frame"]) for each in result.entries[start:] if each["from"] == "station"]
        ours = ours[: [frame[2] for frame in ours].index("DataTransfer")]
        return [frame[2] for frame in ours if frame[0] != 2], [frame[2:] for frame in ours if frame[0] == 2]

    return run


def test_variables_are_set_and_read_without_case(unscripted):
    settings = [INTERVAL | {"attributeValue": "77"}, INTERVAL | {"attributeValue": "soon"}]
    settings += [PHASES | {"attributeValue": "1"}, PASSWORD | {"attributeValue": "0123456789abcdefg"}]
    unknown = [INTERVAL | {"variable": {"name": "X"}}, INTERVAL | {"component": {"name": "X"}}]
    asked = [INTERVAL, PHASES, PASSWORD, *unknown, INTERVAL | {"attributeType": "MaxSet"}]
    answers, _ = unscripted(
        ("SetVariables", {"setVariableData": settings}), ("GetVariables", {"getVariableData": asked})
    )
    assert [each["attributeStatus"] for each in answers[0]["setVariableResult"]] == ["Accepted", *["Rejected"] * 3]
    assert [each.get("attributeValue", each["attributeStatus"]) for each in answers[1]["getVariableResult"]] == [
        *("77", "3", "Rejected", "UnknownVariable", "UnknownComponent", "NotSupportedAttributeType")
    ]


def test_a_report_comes_in_numbered_parts(unscripted):
    answers, sent = unscripted(("GetBaseReport", {"requestId": 9, "reportBase": "FullInventory"}))
    assert answers == [{"status": "Accepted"}]
    assert len(sent) > 1
    assert [(part["requestId"], part["seqNo"], part["tbc"]) for _, part in sent] == [
        (9, index, index < len(sent) - 1) for index in range(len(sent))
    ]


@pytest.mark.parametrize("base", ["FullInventory", "ConfigurationInventory"])
def test_no_report_names_the_password(unscripted, base):
    _, sent = unscripted(("GetBaseReport", {"requestId": 9, "reportBase": base}))
    names = [each["variable"]["name"] for _, part in sent for each in part["reportData"]]
    assert "OrganizationName" in names
    assert "BasicAuthPassword" not in names


def test_a_custom_report_has_what_was_asked_for(unscripted):
    nothing = {"requestId": 2, "componentVariable": [{"component": {"name": "X"}}]}
    answers, sent = unscripted(("GetReport", {"requestId": 1, "componentVariable": [PHASES]}), ("GetReport", nothing))
    assert [each["status"] for each in answers] == ["Accepted", "EmptyResultSet"]
    assert [each["component"] for _, part in sent for each in part["reportData"]] == [PHASES["component"]]


@pytest.mark.parametrize(
    ("message", "status", "count"),
    [
        ("StatusNotification", "Accepted", 2),
        ("MeterValues", "Accepted", 2),
        ("TransactionEvent", "Accepted", 1),
        ("Heartbeat", "Accepted", 1),
        ("FirmwareStatusNotification", "Accepted", 1),
        ("BootNotification", "Rejected", 0),
        ("SignV2GCertificate", "NotImplemented", 0),
    ],
)
def test_triggers(unscripted, message, status, count):
    answers, sent = unscripted(
        ("TriggerMessage", {"requestedMessage": message}), before=[{"use": "EnergyTransferStarted"}]
    )
    assert answers == [{"status": status}]
    assert [action for action, _ in sent] == [message] * count


def test_heartbeats_come_at_the_interval_of_the_boot(unscripted):
    _, sent = unscripted(("ClearCache", {}), wait=700)
    assert [action for action, _ in sent] == ["Heartbeat"] * 2


def test_tls_profiles_need_a_secure_url():
    other = {"station_id": "B", "security_profile": 2}
    with pytest.raises(ValueError, match="B has security profile 2"):
        Config.model_validate({"csms": {"url": "ws://127.0.0.1:1", "station_id": "A", "other_stations": [other]}})
