"""The EVSEs that a station keeps Unavailable while a firmware update waits for transactions (Part 2, L01.FR.07)."""

from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.v201.rules.model.firmware_updates import FirmwareUpdates
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.settings import KnownSettings

_ALLOWS_SESSIONS = "ChargingStation.AllowNewSessionsPendingFirmwareUpdate"
_MAX_CONNECTORS = 1000


class FirmwareBlocking(Part):
    rules = {
        "firmware-blocking": Rule(
            "Part 2, L01.FR.07",
            "A connector that is Unavailable for a waiting update stays so, unless new sessions are allowed.",
            requirements=("L01.FR.07",),
            proved_by="firmware-unblocks-early",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._blocked: set[tuple[Any, Any]] = set()

    def on_UpdateFirmware(self, request: Request) -> None:
        self._blocked.clear()

    on_ChangeAvailability = on_Reset = on_BootNotification = on_UpdateFirmware

    def on_StatusNotification(self, request: Request) -> None:
        report = request.payload
        self._status(request, (report["evseId"], report["connectorId"]), report["connectorStatus"])

    def on_NotifyEvent(self, request: Request) -> None:
        for event in request.payload["eventData"]:
            if event["component"]["name"] == "Connector" and event["variable"]["name"] == "AvailabilityState":
                evse = dig(event, "component", "evse")
                self._status(request, (dig(evse, "id"), dig(evse, "connectorId")), event["actualValue"])

    def _status(self, request: Request, connector: tuple[Any, Any], status: str) -> None:
        was_blocked = connector in self._blocked
        self._blocked.discard(connector)
        if status == "Unavailable" and len(self._blocked) < _MAX_CONNECTORS:
            self._blocked.add(connector)
        elif status == "Available" and was_blocked and self._must_block():
            message = f"{request.action}Request: EVSE {connector[0]} is Available again while an update still waits"
            self.breach("station", "firmware-blocking", message, expected="Unavailable", actual=status)

    def _must_block(self) -> bool:
        allows = self.part(KnownSettings).value(_ALLOWS_SESSIONS)
        forbids_sessions = allows is False or (allows is None and self.part(KnownTime).knows_history)
        return forbids_sessions and any(each.waits_since is not None for each in self.part(FirmwareUpdates).running())
