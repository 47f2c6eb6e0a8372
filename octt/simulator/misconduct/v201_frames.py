"""OCPP 2.0.1: frames that are wrong whatever the state."""

import json
from collections.abc import Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises

_BOOT = {"reason": "PowerUp", "chargingStation": {"model": "m", "vendorName": "v"}}


@devises("2.0.1", "CS", "CSMS")
def repeated_call(pause: Pause) -> Iterator[Misconduct]:
    """Part 4, 4.1.4: only a retry may repeat an id."""
    connection = pause.since(pause.last("open"))
    calls = [each for each in connection if each.sender == pause.side and each.id]
    if (
        pause.is_last
        and calls
        and any(each.name == f"{calls[-1].name}Response" and each.request is calls[-1].payload for each in connection)
    ):
        yield Misconduct("an answered call again", [[2, calls[-1].id, calls[-1].name, calls[-1].payload]])


@devises("2.0.1", "CS")
def malformed(pause: Pause) -> Iterator[Misconduct]:
    def event(**fields: Any) -> list[Any]:
        return call("SecurityEventNotification", {"type": "MemoryExhaustion", "timestamp": pause.now} | fields)

    def schedule(*periods: tuple[int, float]) -> list[Any]:
        listed = [{"startPeriod": start, "limit": limit} for start, limit in periods]
        wanted = {"id": 1, "chargingRateUnit": "A", "chargingSchedulePeriod": listed}
        return call("NotifyEVChargingSchedule", {"timeBase": pause.now, "evseId": 1, "chargingSchedule": wanted})

    report = {"requestId": 1, "generatedAt": pause.now, "seqNo": 0}
    frames: dict[str, list[Any]] = {
        "frame": ["pong"],
        "message-id": [[2, "x" * 37, "Heartbeat", {}]],
        "reply-to-nothing": [[3, "unasked", {}]],
        "one-call": [json.dumps(call("Heartbeat", {})) for _ in range(2)],
        "action": [call("Dance", {})],
        "error-code": [[4, "-1", "Oops", "", {}]],
        "empty-payload": [call("Heartbeat", None)],
        "repeated-field": ['[2,"twice","DataTransfer",{"vendorId":"a","vendorId":"b"}]'],
        "schema": [event(colour="red")],
        "date-time": [event(timestamp=pause.now.removesuffix("Z"))],
        "identifier": [call("Authorize", {"idToken": {"idToken": "no spaces", "type": "Local"}})],
        "integer": [call("NotifyReport", report | {"requestId": 2**31})],
        "decimal": [schedule((0, 6.25))],
        "schedule": [schedule((10, 6), (0, 6))],
        "report-seq-no": [call("NotifyReport", report | {"seqNo": 1})],
        "clock": [call("NotifyReport", report | {"generatedAt": "2100-01-01T00:00:00Z"})],
        "limit": ["[" * 100],
    }
    if pause.is_last:
        yield from (Misconduct(rule, each, proves=rule) for rule, each in frames.items())


@devises("2.0.1", "CS")
def before_acceptance(pause: Pause) -> Iterator[Misconduct]:
    """B02.FR.02, B02.FR.04, B03.FR.02 and B03.FR.06."""
    answer = pause.last("BootNotificationResponse")
    if answer and answer.payload["status"] != "Accepted" and not pause.since(answer):
        yield Misconduct("a heartbeat before it is accepted", [call("Heartbeat", {})])
        if answer.payload["interval"] > 10 and not pause.future[0].name.startswith("Boot"):
            yield Misconduct("a boot before the interval is over", [call("BootNotification", _BOOT)])
