"""Blocks E, F and G: transactions, triggers and availability."""

from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.as_station.block import Block, OwedRequest, Payload

_TRIGGERED_READING = {"meterValue": [{"sampledValue": [{"context": "Trigger"}]}]}


class RemoteControl(Block):
    statuses = {"RequestStartTransaction": "Rejected", "RequestStopTransaction": "Rejected"}

    subjects = {
        "ChangeAvailability": ("evse", "operationalStatus"),
        "GetTransactionStatus": ("transactionId",),
        "TriggerMessage": ("evse",),
    }

    def refuse_RequestStartTransaction(self, request: Payload) -> str | None:
        is_for_transaction = dig(request, "chargingProfile", "chargingProfilePurpose") in (None, "TxProfile")
        can_start = self.station.registration() != "Pending" and self.station.has_place(request.get("evseId"))
        return None if can_start and is_for_transaction else "Rejected"

    def refuse_RequestStopTransaction(self, request: Payload) -> str | None:
        return None if self.station.is_ongoing(request["transactionId"]) else "Rejected"

    def refuse_ChangeAvailability(self, request: Payload) -> str | None:
        place = dig(request, "evse", "id") or None, dig(request, "evse", "connectorId")
        return None if self.station.has_place(*place) else "Rejected"

    def on_ChangeAvailability(self, request: Payload) -> Payload:
        return {"status": "Accepted" if request["operationalStatus"] == "Operative" else "Rejected"}

    def refuse_UnlockConnector(self, request: Payload) -> str | None:
        return None if self.station.has_place(request["evseId"], request["connectorId"]) else "UnknownConnector"

    def on_UnlockConnector(self, request: Payload) -> Payload:
        is_in_use = Connector(request["evseId"], request["connectorId"]) in self.station.transactions
        return {"status": "OngoingAuthorizedTransaction" if is_in_use else "Unlocked"}

    def on_GetTransactionStatus(self, request: Payload) -> Payload:
        if "transactionId" not in request:
            return {"messagesInQueue": False}
        return {"messagesInQueue": False, "ongoingIndicator": self.station.is_ongoing(request["transactionId"])}

    def on_TriggerMessage(self, request: Payload) -> Payload:
        triggered = self._triggered(request)
        return {"status": "NotImplemented" if triggered is None else "Accepted" if triggered else "Rejected"}

    def after_TriggerMessage(self, request: Payload, answer: Payload) -> list[OwedRequest] | None:
        return self._triggered(request) if answer["status"] == "Accepted" else None

    def _triggered(self, trigger: Payload) -> list[OwedRequest] | None:
        """What a TriggerMessage asks for (F06). None for a message that the station never sends unscripted."""
        station, action, anywhere = self.station, trigger["requestedMessage"], self.anywhere
        evse_id, connector_id = dig(trigger, "evse", "id"), dig(trigger, "evse", "connectorId")
        named = [
            each
            for each in station.statuses
            if evse_id in (None, each.evse_id) and connector_id in (None, each.connector_id)
        ]
        match action:
            case "BootNotification":
                return [] if station.registration() == "Accepted" else [(action, {"reason": "Triggered"}, anywhere)]
            case "Heartbeat":
                return [(action, {}, anywhere)]
            case "LogStatusNotification" | "FirmwareStatusNotification":
                return [(action, {"status": "Idle"}, anywhere)]
            case "StatusNotification":
                return [(action, {}, each) for each in named]
            case "MeterValues":
                evse_ids = [0] if evse_id == 0 else sorted({each.evse_id for each in named})
                return [(action, {"evseId": each} | _TRIGGERED_READING, anywhere) for each in evse_ids]
            case "TransactionEvent":
                event = {"eventType": "Updated", "triggerReason": "Trigger"} | _TRIGGERED_READING
                return [(action, event, each) for each in named if each in station.transactions]
        return None
