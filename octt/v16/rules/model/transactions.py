"""Transactions, whose ids the central system gives (4.7, 4.8, 4.10 and 5.12)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.protocol.sides import Side
from octt.v16.rules.model.registration import Registration
from octt.v16.rules.model.statuses import MAX_CONNECTORS

_REMEMBERED = 200
_UNKNOWN_ID = -1  # for a transaction whose start was never answered (errata 3.18)
# By a stop's reason: the request that must have come.
_CAUSES = {
    "Remote": "RemoteStopTransaction",
    "UnlockCommand": "UnlockConnector",
    "HardReset": "Reset",
    "SoftReset": "Reset",
}


@dataclass(eq=False)
class Transaction:
    start: Any  # the payload
    id: int | None = None
    stop: Any = None
    may_be_resent: bool = True  # its last message is unanswered, or the answer may have been lost with the connection
    may_be_lost: bool = False  # in a restart (5.14)
    causes: set[str] = field(default_factory=set)

    @property
    def connector_id(self) -> int:
        return int(self.start["connectorId"])


class Transactions(Part):
    rules = {
        "transaction-id": Rule(
            "OCPP 1.6, 4.7 and 4.10",
            "Meter values and a stop carry the id that was given for that connector, and no id is given twice.",
        ),
        "transaction-order": Rule(
            "OCPP 1.6, 3.7",
            "A connector has one transaction at a time. It starts once and stops once, and nothing follows its stop.",
        ),
        "transaction-end": Rule("OCPP 1.6, 6.49", "A transaction's time and meter do not run backwards."),
        "stop-reason": Rule(
            "OCPP 1.6, 4.10", "Warning: a stop's reason names a request that was not sent or accepted."
        ),
        "remote-stop": Rule(
            "OCPP 1.6, 5.12",
            "A remote stop is accepted only for a transaction that is ongoing.",
            proved_by="accepts-any-remote-stop",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.known: list[Transaction] = []
        self._has_seen_idle: dict[int, bool] = {}  # by connector; until then it may hold an older transaction
        self._has_lost_track = False

    def ongoing(self) -> list[Transaction]:
        return [each for each in self.known if each.stop is None]

    def last_on(self, connector_id: int) -> Transaction | None:
        return next((each for each in reversed(self.known) if each.connector_id == connector_id), None)

    def with_id(self, number: int) -> Transaction | None:
        wanted = None if number == _UNKNOWN_ID else number
        return next((each for each in reversed(self.known) if each.id in (wanted, number)), None)

    def forget(self) -> None:
        self.known, self._has_lost_track = [], True

    @property
    def _knows_all(self) -> bool:
        """A queue is in order, so what is older than a start that we saw is over, or else shows in a status."""
        has_booted = self.part(Registration).boots > 0 and not self._has_lost_track
        return has_booted and bool(self.known) and all(self._has_seen_idle.values())

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in ("StartTransaction", "StopTransaction"):
            self.forget()

    def link_changed(self, event: Mapping[str, Any]) -> None:
        for each in self.known[-2:]:
            each.may_be_resent = True

    def on_BootNotification(self, request: Request) -> None:
        for each in self.ongoing():
            each.may_be_lost = True

    def on_StatusNotification(self, request: Request) -> None:
        if 0 < (number := request.payload["connectorId"]) <= MAX_CONNECTORS:
            is_idle = request.payload["status"] == "Available"
            self._has_seen_idle[number] = self._has_seen_idle.get(number, False) or is_idle

    def on_StartTransaction(self, request: Request) -> None:
        start, last = request.payload, self.last_on(request.payload["connectorId"])
        if last and last.start == start and last.may_be_resent:
            return
        if last and last.stop is None:
            if not last.may_be_lost:
                message = f"StartTransactionRequest: connector {last.connector_id} has a transaction already"
                self.breach("station", "transaction-order", message, path="connectorId", actual=last.connector_id)
            self.known.remove(last)
        self.known = [*self.known[-_REMEMBERED:], Transaction(start)]

    def on_StartTransactionResponse(self, response: Response) -> None:
        started, number = self.last_on(response.request.payload["connectorId"]), response.payload["transactionId"]
        if (other := self.with_id(number)) and other is not started and other.id == number:
            message = "StartTransactionResponse gives the id of another transaction"
            self.breach("csms", "transaction-id", message, path="transactionId", actual=number, warn=bool(other.stop))
        if started:
            started.id, started.may_be_resent = number, False

    def _named_by(self, request: Request) -> Transaction | None:
        number = request.payload["transactionId"]
        found = self.with_id(number)
        if found is None and self._knows_all:
            given = " or ".join(str(each.id) for each in self.ongoing()) or "no such message"
            message = f"{request.action}Request names a transaction that nobody has started"
            self.breach("station", "transaction-id", message, path="transactionId", expected=given, actual=number)
        return found

    def on_MeterValues(self, request: Request) -> None:
        number = request.payload["connectorId"]
        if "transactionId" not in request.payload or not (found := self._named_by(request)):
            return
        if number not in (0, found.connector_id):
            message = f"MeterValuesRequest: transaction {found.id} is on another connector"
            wanted = found.connector_id
            self.breach("station", "transaction-id", message, path="connectorId", expected=wanted, actual=number)
        elif found.stop and self._lead(dig(request.payload, "meterValue", -1), found.stop) > self.model.tolerance:
            self.breach("station", "transaction-order", f"MeterValuesRequest: transaction {found.id} was over by then")

    @staticmethod
    def _lead(later: Any, earlier: Any) -> float:
        one, other = (parse_date_time(dig(each, "timestamp")) for each in (later, earlier))
        return (one - other).total_seconds() if one and other else 0

    def on_StopTransaction(self, request: Request) -> None:
        stop, found = request.payload, self._named_by(request)
        if found is None:
            return
        if found.stop:
            if not (found.may_be_resent and found.stop == stop):
                self.breach("station", "transaction-order", f"StopTransactionRequest: transaction {found.id} was over")
            return
        found.stop, found.may_be_resent = stop, True
        is_early = self._lead(stop, found.start) < -self.model.tolerance and not found.may_be_lost
        for path, first, is_wrong in (
            ("meterStop", "meterStart", stop["meterStop"] < found.start["meterStart"]),
            ("timestamp", "timestamp", is_early),
        ):
            if is_wrong:
                message = f"StopTransactionRequest: {path} lies before the start's"
                expected = f"at least {found.start[first]}"
                self.breach("station", "transaction-end", message, path=path, expected=expected, actual=stop[path])
        if (cause := _CAUSES.get(stop["reason"])) and cause not in found.causes:
            message = f"StopTransactionRequest gives the reason {stop['reason']}, and no {cause} has caused it"
            self.breach("station", "stop-reason", message, path="reason", actual=stop["reason"], warn=True)

    def on_StopTransactionResponse(self, response: Response) -> None:
        if found := self.with_id(response.request.payload["transactionId"]):
            found.may_be_resent = False

    def any_request(self, request: Request) -> None:
        if request.action in _CAUSES.values():
            for each in self.ongoing():
                each.causes.add(request.action)

    def on_RemoteStopTransactionResponse(self, response: Response) -> None:
        number = response.request.payload["transactionId"]
        found = self.with_id(number)
        was_over = "RemoteStopTransaction" not in found.causes if found else self._knows_all
        if response.status == "Accepted" and was_over:
            message = f"RemoteStopTransactionResponse is Accepted, and transaction {number} is not ongoing"
            self.breach("station", "remote-stop", message, path="status", expected="Rejected", actual="Accepted")
