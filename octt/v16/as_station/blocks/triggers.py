"""The messages that a central system's housekeeping asks for."""

from typing import Any

from octt.v16.as_station.block import Block, OwedRequest
from octt.v16.connectors import CHARGE_POINT, numbered

_PAYLOADS: dict[str, dict[str, Any]] = {
    "BootNotification": {},
    "DiagnosticsStatusNotification": {"status": "Idle"},
    "FirmwareStatusNotification": {"status": "Idle"},
    "Heartbeat": {},
    "StatusNotification": {},
}


class Triggers(Block):
    def on_TriggerMessage(self, request: Any) -> dict[str, Any]:
        action = request["requestedMessage"]
        if action not in _PAYLOADS:
            return {"status": "NotImplemented"}
        is_unknown = action == "StatusNotification" and not self.after_TriggerMessage(request, {"status": "Accepted"})
        is_needless = action == "BootNotification" and self.session.is_accepted  # errata 3.35
        return {"status": "Rejected" if is_unknown or is_needless else "Accepted"}

    def after_TriggerMessage(self, request: Any, answer: Any) -> list[OwedRequest]:
        action, number = request["requestedMessage"], request.get("connectorId")
        if answer["status"] != "Accepted" or action not in _PAYLOADS:
            return []
        if action != "StatusNotification":
            return [(action, _PAYLOADS[action], CHARGE_POINT)]
        return [(action, {}, each) for each in self.charge_point.statuses if number is None or each == numbered(number)]
