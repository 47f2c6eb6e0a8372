"""The station that the harness plays: its routine fields, and its answers where no script gives one."""

import asyncio
import uuid
from dataclasses import dataclass
from typing import Any

from octt.clock import Clock, stamp
from octt.config.model import Config
from octt.engine.messages import Connector, Message
from octt.engine.peer import Peer, Reply

# By action: the paths that `complete` fills in. Lint does not ask scripts for them.
ROUTINE_FIELDS = {
    "BootNotification": ("reason", "chargingStation.model", "chargingStation.vendorName"),
    "StatusNotification": ("timestamp", "evseId", "connectorId"),
    "TransactionEvent": ("timestamp", "seqNo", "transactionInfo.transactionId", "meterValue.timestamp"),
    "MeterValues": ("evseId", "meterValue.timestamp"),
    "NotifyEvent": (
        "generatedAt",
        "seqNo",
        *(f"eventData.{name}" for name in ("eventId", "timestamp", "eventNotificationType")),
    ),
    "NotifyReport": ("generatedAt", "seqNo"),
    "NotifyCustomerInformation": ("generatedAt", "seqNo"),
    "SecurityEventNotification": ("timestamp",),
}


@dataclass
class OwnTransaction:
    id: str
    next_seq_no: int = 0


class PlayedStation:
    def __init__(self, config: Config, peer: Peer, clock: Clock, connectors: list[Connector]) -> None:
        self._config = config
        self._peer = peer
        self._clock = clock
        self._last_event_id = 0
        self._errands: set[asyncio.Task[Any]] = set()
        self.statuses = dict.fromkeys(connectors, "Available")
        self.transactions: dict[Connector, OwnTransaction] = {}

    def begin_case(self) -> None:
        """Nothing that a script decided outlasts its case."""

    def complete(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any]:
        """The payload with its routine fields filled in. It is about to be sent."""
        now = stamp(self._clock.now())
        fresh: dict[str, Any] = {"timestamp": now, "generatedAt": now, "seqNo": 0, "reason": "PowerUp"}
        fresh |= {"evseId": connector.evse_id, "connectorId": connector.connector_id}
        if action == "TransactionEvent":
            payload = self._in_transaction(payload, connector)
        payload = {name: fresh[name] for name in ROUTINE_FIELDS.get(action, ()) if name in fresh} | payload
        if action == "BootNotification":
            identity = {"model": self._config.values.model, "vendorName": self._config.values.vendor_name}
            payload["chargingStation"] = identity | payload.get("chargingStation", {})
        if "meterValue" in payload:
            payload["meterValue"] = [{"timestamp": now} | each for each in payload["meterValue"]]
        if "eventData" in payload:
            routine = {"timestamp": now, "eventNotificationType": "HardWiredNotification"}
            payload["eventData"] = [{"eventId": self._event_id()} | routine | each for each in payload["eventData"]]
        if action == "StatusNotification":
            self.statuses[Connector(payload["evseId"], payload["connectorId"])] = payload["connectorStatus"]
        return payload

    def _in_transaction(self, payload: dict[str, Any], connector: Connector) -> dict[str, Any]:
        if payload["eventType"] == "Started" or connector not in self.transactions:
            self.transactions[connector] = OwnTransaction(str(uuid.uuid4()))
        transaction = self.transactions[connector]
        info = {"transactionId": transaction.id} | payload.get("transactionInfo", {})
        payload = {"seqNo": transaction.next_seq_no} | payload | {"transactionInfo": info}
        transaction.next_seq_no = payload["seqNo"] + 1
        if payload["eventType"] == "Ended":
            del self.transactions[connector]
        return payload

    def _event_id(self) -> int:
        """From the clock, as a CSMS may refuse an id that an earlier run has used."""
        self._last_event_id = max(self._last_event_id + 1, int(self._clock.now().timestamp() * 100) % 2**31)
        return self._last_event_id % 2**31

    def status_requests(self, connector: Connector, status: str) -> dict[str, dict[str, Any]]:
        evse = {"id": connector.evse_id, "connectorId": connector.connector_id}
        event = {"trigger": "Delta", "actualValue": status, "variable": {"name": "AvailabilityState"}}
        return {
            "StatusNotification": {"connectorStatus": status},
            "NotifyEvent": {"eventData": [event | {"component": {"name": "Connector", "evse": evse}}]},
        }

    def default_reply(self, request: Message) -> Reply:
        match request.action:
            case "GetVariables":
                results = [_about(each, "UnknownVariable") for each in request.get("getVariableData")]
                return Reply({"getVariableResult": results})
            case "SetVariables":
                results = [_about(each, "Accepted") for each in request.get("setVariableData")]
                return Reply({"setVariableResult": results})
            case "GetBaseReport" | "GetReport":
                return Reply({"status": "NotSupported"})
            case "TriggerMessage":
                is_possible = request.get("requestedMessage") in ("BootNotification", "Heartbeat")
                return Reply({"status": "Accepted" if is_possible else "NotImplemented"})
        return Reply(error_code="NotSupported")

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """What an unscripted answer promised is also done."""
        if not scripted and request.action == "TriggerMessage" and reply.payload["status"] == "Accepted":
            action = request.get("requestedMessage")
            payload = {"reason": "Triggered"} if action == "BootNotification" else {}
            payload = self.complete(action, payload, next(iter(self.statuses)))
            errand = asyncio.create_task(self._peer.call(action, payload, self._config.timeouts.message))
            self._errands.add(errand)
            errand.add_done_callback(self._errands.discard)


def _about(element: dict[str, Any], status: str) -> dict[str, Any]:
    named = {key: element[key] for key in ("component", "variable", "attributeType") if key in element}
    return named | {"attributeStatus": status}
