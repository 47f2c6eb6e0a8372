"""What a recorded OCPP 2.0.1 station has said of itself, up to a pause."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from octt.simulator.pauses import Event, Misconduct, Numbering, Pause, Payload, call

Place = tuple[int, int]  # EVSE and connector


@dataclass
class Transaction:
    id: str
    evse: Payload = field(default_factory=dict)
    state: str | None = None
    events: list[Payload] = field(default_factory=list)

    @property
    def place(self) -> Place:
        return self.evse.get("id", 1), self.evse.get("connectorId", 1)

    @property
    def has_ended(self) -> bool:
        return any(each["eventType"] == "Ended" for each in self.events)

    @property
    def has_cable(self) -> bool:
        return self.state in ("EVConnected", "Charging", "SuspendedEV", "SuspendedEVSE")


def transactions(events: Iterable[Event]) -> list[Transaction]:
    found: dict[str, Transaction] = {}
    for payload in (each.payload for each in events if each.name == "TransactionEvent"):
        info = payload["transactionInfo"]
        transaction = found.setdefault(info["transactionId"], Transaction(info["transactionId"]))
        transaction.evse = transaction.evse | payload.get("evse", {})
        transaction.state = info.get("chargingState", transaction.state)
        transaction.events.append(payload)
    return list(found.values())


def statuses(events: Iterable[Event]) -> dict[Place, list[str]]:
    """Each connector's changes of status, in order."""
    found: dict[Place, list[str]] = {}
    for payload in (each.payload for each in events if each.name == "StatusNotification"):
        listed = found.setdefault((payload["evseId"], payload["connectorId"]), [])
        listed += [] if listed[-1:] == [payload["connectorStatus"]] else [payload["connectorStatus"]]
    return found


def is_accepted(pause: Pause) -> bool:
    answer = pause.last("BootNotificationResponse")
    return answer is not None and answer.payload["status"] == "Accepted"


def status_call(pause: Pause, place: Place, status: str) -> list[Any]:
    fields = {"timestamp": pause.now, "connectorStatus": status, "evseId": place[0], "connectorId": place[1]}
    return call("StatusNotification", fields)


def next_event(pause: Pause, name: str, transaction: Transaction, kind: str, trigger: str, **info: Any) -> Misconduct:
    """A well-formed event that takes its place in the transaction's numbering."""
    payload = {
        "eventType": kind,
        "timestamp": pause.now,
        "triggerReason": trigger,
        "seqNo": max((each["seqNo"] + 1 for each in transaction.events), default=0),
        "transactionInfo": {"transactionId": transaction.id, **info},
    } | ({"evse": transaction.evse} if transaction.evse else {})
    numbering = Numbering("TransactionEvent", ("transactionInfo", "transactionId"), "seqNo")
    return Misconduct(name, [call("TransactionEvent", payload)], numbering=numbering)
