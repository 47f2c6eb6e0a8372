"""OCPP 2.0.1: events that the station's monitors give no ground for."""

from collections.abc import Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, Payload, call, devises

_TRIGGERS = {"UpperThreshold": "Alerting", "LowerThreshold": "Alerting", "Delta": "Delta"}
_NEVER_GIVEN = 987_654


def _event(pause: Pause, monitor: Payload, **fields: Any) -> list[Any]:
    event = {key: monitor[key] for key in ("component", "variable")} | {
        "eventId": _NEVER_GIVEN,
        "timestamp": pause.now,
        "trigger": _TRIGGERS.get(monitor["type"], "Periodic"),
        "actualValue": "",
        "eventNotificationType": "CustomMonitor",
        "variableMonitoringId": monitor["id"],
    }
    return [call("NotifyEvent", {"generatedAt": pause.now, "seqNo": 0, "eventData": [event | fields]})]


def _monitors(pause: Pause) -> tuple[dict[int, Payload], dict[int, Payload]]:
    """Those that were added since the boot and are active, and those that have been removed again."""
    active: dict[int, Payload] = {}
    removed: dict[int, Payload] = {}
    for each in pause.since(pause.last("BootNotification")):
        gone: list[int] = []
        if each.name == "SetVariableMonitoringResponse":
            for data, result in zip(
                each.request["setMonitoringData"], each.payload["setMonitoringResult"], strict=True
            ):
                if result["status"] == "Accepted" and ("id" not in data or data["id"] in active):
                    active[result["id"]] = data | {"id": result["id"]}
        elif each.name == "ClearVariableMonitoringResponse":
            gone = [result["id"] for result in each.payload["clearMonitoringResult"] if result["status"] == "Accepted"]
        elif each.name == "SetMonitoringBaseResponse" and each.payload["status"] == "Accepted":
            gone = [] if each.request["monitoringBase"] == "All" else list(active)
        removed |= {number: active.pop(number) for number in gone if number in active}
    return active, removed


@devises("2.0.1", "CS")
def monitor_events(pause: Pause) -> Iterator[Misconduct]:
    """N07.FR.06, N07.FR.12, N07.FR.15, N07.FR.16 and N07.FR.17."""
    if not pause.is_last:
        return
    active, removed = _monitors(pause)
    for monitor in list(removed.values())[-1:]:
        # Just after the removal, it may be of an earlier change.
        yield Misconduct("an event of a monitor that was removed", _event(pause, monitor), warns=True)
        if monitor["type"].endswith("Threshold"):
            yield Misconduct("cleared by the removal of its monitor", _event(pause, monitor, cleared=True))
    level = pause.last("SetMonitoringLevelResponse")
    for monitor in list(active.values())[-1:]:
        # Only a whole report since the last base tells which monitors there are.
        recent = pause.since(pause.last("SetMonitoringBase", "BootNotification"))
        if any(each.name == "GetMonitoringReportResponse" and len(each.request) == 1 for each in recent):
            yield Misconduct("an event of a monitor that was never set", _event(pause, monitor | {"id": _NEVER_GIVEN}))
        if level and level.payload["status"] == "Accepted" and monitor["severity"] > level.request["severity"]:
            yield Misconduct("an event above the monitoring level", _event(pause, monitor))
        if monitor["type"].endswith("Threshold"):
            past = 2 if monitor["type"] == "UpperThreshold" else -2
            within, beyond = (f"{monitor['value'] + each:g}" for each in (-past, past))
            yield Misconduct("an alert within the threshold", _event(pause, monitor, actualValue=within))
            yield Misconduct("cleared past the threshold", _event(pause, monitor, actualValue=beyond, cleared=True))
