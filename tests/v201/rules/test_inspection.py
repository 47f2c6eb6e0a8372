import json
from pathlib import Path

import pytest

from octt.engine.inspection import inspect_trace
from octt.protocol.schemas import load_schemas
from octt.record.trace import read_trace
from octt.v201.message_set import MESSAGES
from octt.v201.rules.general import Rules201

TRACES = Path(__file__).parents[4] / "shared" / "traces"
recorded = pytest.mark.skipif(not TRACES.is_dir(), reason="the recorded traces of other implementations are not here")


def failures(*frames):
    entries = [
        {"t": index * 2, "from": sender, "frame": json.dumps(frame)} for index, (sender, frame) in enumerate(frames)
    ]
    return [
        (each.line, each.rule)
        for each in inspect_trace(enumerate(entries, 1), Rules201(load_schemas(MESSAGES), 4))
        if each.severity == "fail"
    ]


def profile(*periods):
    schedule = {"id": 1, "chargingRateUnit": "A", "chargingSchedulePeriod": list(periods)}
    fixed = {"id": 1, "stackLevel": 0, "chargingProfilePurpose": "TxDefaultProfile", "chargingProfileKind": "Relative"}
    return "csms", [
        2,
        "a",
        "SetChargingProfile",
        {"evseId": 1, "chargingProfile": {**fixed, "chargingSchedule": [schedule]}},
    ]


@pytest.mark.parametrize(
    ("periods", "rules"),
    [
        ([{"startPeriod": 0, "limit": 8.1}, {"startPeriod": 9, "limit": 6, "numberPhases": 1, "phaseToUse": 2}], []),
        ([{"startPeriod": 0, "limit": 8.15}], ["decimal"]),
        ([{"startPeriod": 9, "limit": 6}, {"startPeriod": 0, "limit": 6}], ["schedule"]),
        ([{"startPeriod": 0, "limit": 6, "phaseToUse": 1}], ["schedule"]),
    ],
)
def test_charging_schedules(periods, rules):
    assert [rule for _, rule in failures(profile(*periods))] == rules


def test_a_firmware_status_must_name_its_request():
    update = {
        "requestId": 5,
        "firmware": {"location": "http://127.0.0.1/f", "retrieveDateTime": "2026-01-01T00:00:00Z"},
    }
    assert failures(
        ("csms", [2, "a", "UpdateFirmware", update]),
        ("station", [2, "b", "FirmwareStatusNotification", {"status": "Downloading", "requestId": 5}]),
        ("station", [2, "c", "FirmwareStatusNotification", {"status": "Downloaded", "requestId": 6}]),
    ) == [(3, "firmware-request-id")]


def test_a_csms_asks_nothing_of_a_station_that_it_rejected():
    assert failures(
        (
            "station",
            [2, "a", "BootNotification", {"reason": "PowerUp", "chargingStation": {"model": "m", "vendorName": "v"}}],
        ),
        ("csms", [3, "a", {"status": "Rejected", "interval": 60, "currentTime": "2026-01-01T00:00:00Z"}]),
        ("csms", [2, "b", "ClearCache", {}]),
    ) == [(3, "registration")]


def test_events_may_come_out_of_order_and_a_trace_may_begin_in_a_transaction():
    def event(number):
        fixed = {"eventType": "Updated", "timestamp": "2026-01-01T00:00:00Z", "triggerReason": "ChargingRateChanged"}
        return "station", [
            2,
            str(number),
            "TransactionEvent",
            {**fixed, "seqNo": number, "transactionInfo": {"transactionId": "t"}},
        ]

    assert failures(event(5), event(4), event(6)) == []
    assert failures(event(4), event(6)) == [(2, "seq-no")]


def failures_in(path):
    return {
        (each.line, each.rule)
        for each in inspect_trace(read_trace(path), Rules201(load_schemas(MESSAGES), 4))
        if each.severity == "fail"
    }


@recorded
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("microocpp/trigger_message", {(21, "action"), (25, "action"), (29, "action")}),
        ("sap/full_inventory_nonstrict", {(9, "schema")}),
        ("sap/slow_csms_nonstrict", {(9, "schema")}),
        ("sap/full_inventory", {(9, "report-seq-no")}),
        ("citrineos/TC_F_24_CSMS.rejected-microseconds", {(3, "date-time")}),
    ],
)
def test_known_faults_of_real_implementations_are_found(name, expected):
    assert expected <= failures_in(TRACES / f"{name}.jsonl")


@recorded
def test_libocpp_breaks_no_rule():
    found = {path.name: failures_in(path) for path in (TRACES / "libocpp").glob("*.jsonl")}
    assert found
    assert not any(found.values()), found
