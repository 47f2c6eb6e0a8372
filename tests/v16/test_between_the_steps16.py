"""What a charge point or a central system of OCPP 1.6 may and may not do between and after the steps."""

import json
from datetime import datetime, timedelta

import pytest
from simulated import explained, run_case
from wires import Rewriting, on

from octt.v16.version import OCPP_16


def status(name, connector_id=1):
    payload = {"connectorId": connector_id, "errorCode": "NoError", "status": name}
    return [2, f"extra-{name}", "StatusNotification", payload]


def broken_rules(*entries):
    """An entry is a sender and its frame, the name of a manual action, or `open`."""
    rules, found = OCPP_16.general_rules(OCPP_16.schemas(), 4), []
    for line, entry in enumerate(entries, 1):
        if entry == "open":
            found += rules.link_changed({"event": "open", "subprotocol": "ocpp1.6"}, line, line)
        elif isinstance(entry, str):
            found += rules.operator_acted({"name": entry, "args": {}}, line, line)
        else:
            found += rules.frame(entry[0], json.dumps(entry[1]), line, line).breaches
    return [each.rule for each in found]


NOW = "2026-01-01T00:00:00Z"
BOOT = [("station", [2, "b", "BootNotification", {"chargePointVendor": "v", "chargePointModel": "m"}])]
HEARTBEAT = [("station", [2, "h", "Heartbeat", {}]), ("csms", [3, "h", {"currentTime": NOW}])]
TRIGGER = ("csms", [2, "t", "TriggerMessage", {"requestedMessage": "FirmwareStatusNotification"}])
ACCEPTED = ("station", [3, "t", {"status": "Accepted"}])
IDLE = ("station", [2, "i", "FirmwareStatusNotification", {"status": "Idle"}])


def reading(second, value, **fields):
    entry = {"timestamp": f"2026-01-01T00:00:{second:02}Z", "sampledValue": [{"value": value} | fields]}
    payload = {"connectorId": 1, "transactionId": 1, "meterValue": [entry]}
    return [("station", [2, f"m{second}", "MeterValues", payload]), ("csms", [3, f"m{second}", {}])]


@pytest.mark.parametrize(
    ("entries", "broken"),
    [
        (["cut_power", "open", *HEARTBEAT, *BOOT], ["boot-first"]),
        (["open", "reboot", *HEARTBEAT, "open", *BOOT], []),
        (["reboot", "open", *HEARTBEAT, "open", *BOOT], []),
        ([TRIGGER, IDLE, ACCEPTED], ["trigger-answer"]),
        ([TRIGGER, ACCEPTED, IDLE], []),
        ([*reading(1, "20"), *reading(2, "10")], ["meter-register"]),
        ([*reading(2, "20"), *reading(1, "10")], []),
        ([*reading(1, "20", phase="L1"), *reading(2, "10", phase="L2")], []),
        ([*reading(1, "20", measurand="Voltage"), *reading(2, "10", measurand="Voltage")], []),
        (reading(1, "NaN"), ["sampled-value"]),
        (reading(1, "c0ffee", format="SignedData"), []),
    ],
)
def test_rules(entries, broken):
    assert broken_rules(*entries) == broken


def verdict_of(case, **simulation):
    result = run_case(case, **simulation)
    return result.verdict, explained(result)


def test_a_reservation_that_lapses_and_returns_fails():
    wire = on("CancelReservationResponse", lambda frame: [frame, status("Available"), status("Reserved")], nth=1)
    assert verdict_of("TC_052_CS", wire=wire)[0] == "fail"


def test_a_refused_value_that_changes_the_key_fails():
    was_refused = []

    def rewrite(name, frame):
        if name == "ChangeConfigurationResponse":
            was_refused.append(frame[2]["status"] == "Rejected")
        elif name == "GetConfigurationResponse" and any(was_refused):
            frame[2]["configurationKey"][0]["value"] = "4294967295"

    assert verdict_of("TC_040_2_CS", wire=Rewriting(rewrite))[0] == "fail"


@pytest.mark.parametrize(("earlier", "verdict"), [(0, "pass"), (25, "fail")])
def test_samples_within_one_message_are_judged(earlier, verdict):
    def add_sample(frame):
        first = frame[3]["meterValue"][0]
        moment = datetime.fromisoformat(first["timestamp"]) - timedelta(seconds=earlier)
        frame[3]["meterValue"].insert(0, first | {"timestamp": moment.isoformat(timespec="milliseconds")})

    found, why = verdict_of("TC_070_CS", wire=on("MeterValues", add_sample, nth=1))
    assert found == verdict, why


def test_a_resumed_transaction_may_be_preparing_first():
    boots = []

    def rewrite(name, frame):
        boots.extend([frame] * (name == "BootNotification"))
        if name == "StatusNotification" and frame[3]["status"] == "Charging" and len(boots) == 2:
            boots.append(None)
            return [status("Preparing"), frame]
        return None

    found, why = verdict_of("TC_032_2_CS", simulator="tethered", wire=Rewriting(rewrite))
    assert found == "pass", why
