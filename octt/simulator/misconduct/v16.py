"""OCPP 1.6: what a charge point or a central system must not send, by the state that the conversation is in."""

import json
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from octt.simulator.pauses import Event, Misconduct, Pause, call, devises

_BOOT = {"chargePointVendor": "v", "chargePointModel": "m"}
_LONG_AGO = "2020-01-01T00:00:00Z"


def _status(status: str, connector_id: int = 1) -> list[Any]:
    return call("StatusNotification", {"connectorId": connector_id, "errorCode": "NoError", "status": status})


def _start(pause: Pause, tag: str = "STRANGER", connector_id: int = 1) -> list[Any]:
    return call(
        "StartTransaction", {"connectorId": connector_id, "idTag": tag, "meterStart": 0, "timestamp": pause.now}
    )


def _stop(pause: Pause, number: int, **fields: Any) -> list[Any]:
    return call("StopTransaction", {"transactionId": number, "meterStop": 10**6, "timestamp": pause.now} | fields)


def _reading(number: int, at: str) -> list[Any]:
    values = [{"timestamp": at, "sampledValue": [{"value": "1"}]}]
    return call("MeterValues", {"connectorId": 1, "transactionId": number, "meterValue": values})


def _is_steady(pause: Pause) -> bool:
    """It is accepted, has reported on this connection, and no restart is under way."""
    boot, reset = pause.last("BootNotificationResponse"), pause.last("Reset", "cut_power", "reboot")
    has_restarted = reset is None or any(each is boot for each in pause.since(reset))
    return bool(boot and boot.payload["status"] == "Accepted" and has_restarted and _last_status(pause))


def _last_status(pause: Pause) -> str | None:
    reports = (each for each in reversed(pause.since(pause.last("open"))) if each.name == "StatusNotification")
    return next((each.payload["status"] for each in reports if each.payload["connectorId"] == 1), None)


def _last_transaction(pause: Pause) -> tuple[Event | None, bool]:
    """The answer to its start, and whether it is ongoing."""
    started = pause.last("StartTransactionResponse")
    return started, started is not None and not any(each.name == "StopTransaction" for each in pause.since(started))


@devises("1.6", "CS")
def malformed(pause: Pause) -> Iterator[Misconduct]:
    frames: dict[str, list[Any]] = {
        "frame": ["pong"],
        "repeated-field": ['[2,"twice","DataTransfer",{"vendorId":"a","vendorId":"b"}]'],
        "message-id": [[2, "x" * 37, "Heartbeat", {}]],
        "reply-to-nothing": [[3, "unasked", {}]],
        "one-call": [json.dumps(call("Heartbeat", {})) for _ in range(2)],
        "action": [call("TransactionEvent", {})],
        "error-code": [[4, "-1", "FormatViolation", "", {}]],
        "empty-payload": [call("Heartbeat", None)],
        "schema": [call("Heartbeat", {"colour": "red"})],
        "date-time": [call("SecurityEventNotification", {"type": "x", "timestamp": pause.now.removesuffix("Z")})],
        "integer": [_stop(pause, 2**31)],
        "limit": ["[" * 100],
        "unasked-boot": [call("BootNotification", _BOOT) for _ in range(2)],
        "connector-id": [_status("Available", 9)],
        "status-content": [_status("Charging", 0)],
        "idle-unasked": [call("FirmwareStatusNotification", {"status": "Idle"})],
    }
    if pause.is_last and _is_steady(pause):
        yield from (Misconduct(rule, each, proves=rule) for rule, each in frames.items())


@devises("1.6", "CSMS")
def wrong_orders(pause: Pause) -> Iterator[Misconduct]:
    def remote_start(*periods: tuple[int, float]) -> list[Any]:
        listed = [{"startPeriod": start, "limit": limit} for start, limit in periods]
        profile = {"chargingProfileId": 1, "stackLevel": 0, "chargingProfilePurpose": "TxProfile"}
        profile |= {"chargingProfileKind": "Relative"}
        schedule = {"chargingSchedule": {"chargingRateUnit": "A", "chargingSchedulePeriod": listed}}
        return call("RemoteStartTransaction", {"idTag": "A", "chargingProfile": profile | schedule})

    if pause.is_last:
        yield Misconduct("an unlock of connector 0", [call("UnlockConnector", {"connectorId": 0})])
        yield Misconduct("decimal", [remote_start((0, 6.25))], proves="decimal")
        yield Misconduct("schedule", [remote_start((10, 6), (0, 6))], proves="schedule")


@devises("1.6", "CS")
def before_acceptance(pause: Pause) -> Iterator[Misconduct]:
    """4.2."""
    answer = pause.last("BootNotificationResponse")
    if answer and answer.payload["status"] != "Accepted" and not pause.since(answer):
        yield Misconduct("a heartbeat before it is accepted", [call("Heartbeat", {})])


@devises("1.6", "CS")
def against_the_transaction(pause: Pause) -> Iterator[Misconduct]:
    """3.7, 4.7, 4.8 and 4.10."""
    started, is_ongoing = _last_transaction(pause)
    if started is None or not _is_steady(pause):
        return
    number = started.payload["transactionId"]
    if not is_ongoing:
        later = (datetime.fromisoformat(pause.now) + timedelta(seconds=30)).isoformat()
        yield Misconduct("a second stop", [_stop(pause, number)])
        yield Misconduct("a reading after the stop", [_reading(number, later)])
        return
    if not any(each.name == "BootNotification" for each in pause.since(started)):  # a restart may lose a transaction
        yield Misconduct("a second start", [_start(pause)])
        yield Misconduct("a reading of a transaction that nobody started", [_reading(number + 77, pause.now)])
    if pause.is_last and _last_status(pause) == "Charging":
        yield Misconduct("Available in mid-transaction", [_status("Available")])
        yield Misconduct("transaction-end", [_stop(pause, number, timestamp=_LONG_AGO)], proves="transaction-end")
        yield Misconduct("stop-reason", [_stop(pause, number, reason="HardReset")], proves="stop-reason")


@devises("1.6", "CS")
def against_the_status(pause: Pause) -> Iterator[Misconduct]:
    """4.1, 4.9 and 5.2."""
    status, verdict, order = _last_status(pause), pause.last("AuthorizeResponse"), pause.last("ChangeAvailability")
    if not _is_steady(pause):
        return
    if status == "Available" and pause.is_last:
        yield Misconduct("Charging without a transaction", [_status("Charging")])
        if not pause.last("Reset", "reboot", "restore_power"):  # it may be Available while it starts up
            yield Misconduct("Finishing out of Available", [_status("Finishing")])
    if status == "Unavailable" and order and order.payload["type"] == "Inoperative":
        yield Misconduct("Available although inoperative", [_status("Available")])
        yield Misconduct("a start although inoperative", [_start(pause)])
    if verdict and verdict.payload["idTagInfo"]["status"] == "Invalid":
        yield Misconduct("a start for a refused tag", [_start(pause, verdict.request["idTag"])])
