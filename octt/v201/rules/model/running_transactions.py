"""Where transactions run, as far as their events have arrived."""

from dataclasses import dataclass

from octt.common.model import ConversationModel, Part, Request
from octt.protocol.shapes import dig

_MAX_REMEMBERED = 200


@dataclass
class Running:
    first_seen: float
    has_begun_in_sight: bool
    evse_id: int | None = None
    connector_id: int | None = None
    is_charging: bool = False
    has_ended: bool = False


class RunningTransactions(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._known: dict[str, Running] = {}

    def at(self, evse_id: int | None = None) -> list[Running]:
        """Those of an EVSE, or of all. One that has named no EVSE may be at any."""
        running = (each for each in self._known.values() if not each.has_ended)
        return [each for each in running if evse_id is None or each.evse_id in (None, evse_id)]

    def of(self, event: Request) -> Running:
        return self._known[event.payload["transactionInfo"]["transactionId"]]

    def any_request(self, request: Request) -> None:
        if request.action != "TransactionEvent":
            return
        event, info = request.payload, request.payload["transactionInfo"]
        known = self._known.setdefault(info["transactionId"], Running(request.at, event["eventType"] == "Started"))
        known.evse_id = dig(event, "evse", "id") or known.evse_id
        known.connector_id = dig(event, "evse", "connectorId") or known.connector_id
        known.is_charging = info["chargingState"] == "Charging" if "chargingState" in info else known.is_charging
        known.has_ended |= event["eventType"] == "Ended"
        if len(self._known) > _MAX_REMEMBERED:
            del self._known[next(iter(self._known))]

    def on_BootNotificationResponse(self, _: object) -> None:
        """A transaction may outlast a reboot, or be lost in it."""
        for each in self.at():
            each.has_begun_in_sight = each.is_charging = False
