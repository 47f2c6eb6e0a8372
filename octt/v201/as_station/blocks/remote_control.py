"""Blocks E, F and G: transactions, triggers and availability."""

from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.as_station.block import Block, OwedRequest, Payload

_TRIGGERED_READING = {"meterValue": [{"sampledValue": [{"context": "Trigger"}]}]}


class RemoteControl(Block):
    statuses = {"RequestStartTransaction": "Rejected", "RequestStopTransaction": "Rejected"}

    def on_ChangeAvailability(self, request: Payload) -> Payload:
        return {"status": "Accepted" if request["operationalStatus"] == "Operative" else "Rejected"}

    def on_UnlockConnector(self, request: Payload) -> Payload:
        connector = Connector(request["evseId"], request["connectorId"])
        if connector not in self.station.statuses:
            return {"status": "UnknownConnector"}
        return {"status": "OngoingAuthorizedTransaction" if connector in self.station.transactions else "Unlocked"}

    def on_GetTransactionStatus(self, request: Payload) -> Payload:
        if "transactionId" not in request:
            return {"messagesInQueue": False}
        return {"messagesInQueue": False, "ongoingIndicator": self.station.is_ongoing(request["transactionId"])}

    def on_CostUpdated(self, request: Payload) -> Payload:
        return {}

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
                return [(action, {}, each) for each in named] if connector_id else []  # F06.FR.12
            case "MeterValues":
                evse_ids = [0] if evse_id == 0 else sorted({each.evse_id for each in named})
                return [(action, {"evseId": each} | _TRIGGERED_READING, anywhere) for each in evse_ids]
            case "TransactionEvent":
                event = {"eventType": "Updated", "triggerReason": "Trigger"} | _TRIGGERED_READING
                return [(action, event, each) for each in named if each in station.transactions]
        return None
