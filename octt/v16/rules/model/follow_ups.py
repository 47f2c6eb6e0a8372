"""A central system's requests beside the one that its operator was asked for, and the transactions that it knows."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.operator.actions import REQUEST
from octt.v16.rules.model.transactions import Transactions

# By action: the field that says what it is about, if any, and the one that says what it wants.
_FIELDS = {
    "CancelReservation": ("", "reservationId"),
    "ChangeAvailability": ("connectorId", "type"),
    "ChangeConfiguration": ("key", "value"),
    "RemoteStartTransaction": ("", "idTag"),
    "RemoteStopTransaction": ("", "transactionId"),
    "Reset": ("", "type"),
    "UnlockConnector": ("", "connectorId"),
}


def _gist(action: str, payload: Any) -> tuple[str, ...]:
    return tuple(str(payload.get(field)).casefold() for field in _FIELDS[action])


class FollowUps(Part):
    rules = {
        "csms-contradiction": Rule(
            "Test cases, the manual actions",
            "A central system that has sent what its operator asked for does not follow it, unasked, with another.",
            "case",
        ),
        "csms-transaction-id": Rule(
            "OCPP 1.6, 5.12",
            "A remote stop names a transaction that exists. A warning while none is running.",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._asked: tuple[str, tuple[str, ...]] | None = None
        self._is_done = False

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        if name == REQUEST:
            action, payload = str(args.get("action")), args.get("payload")
            is_known = action in _FIELDS and isinstance(payload, dict)
            self._asked, self._is_done = (action, _gist(action, payload)) if is_known else None, False

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if self._asked and self._asked[0] != "Reset":  # it may set a charge point up again when it connects
            self._asked = None

    def conclude(self) -> None:
        self._asked = None

    def any_response(self, response: Response) -> None:
        action = response.request.action
        if action in _FIELDS and self._asked == (action, _gist(action, response.request.payload)):
            self._is_done |= response.status in ("Accepted", "Scheduled", "Unlocked")

    def any_request(self, request: Request) -> None:
        if not (self._is_done and self._asked and self._asked[0] == request.action):
            return
        (subject, wish), (new_subject, new_wish) = self._asked[1], _gist(request.action, request.payload)
        if subject == new_subject and wish != new_wish:
            message = f"{request.action}Request contradicts the one that the operator asked for"
            self.breach("csms", "csms-contradiction", message, path=_FIELDS[request.action][1])

    def on_RemoteStopTransaction(self, request: Request) -> None:
        transactions, number = self.part(Transactions), request.payload["transactionId"]
        running = [each.id for each in transactions.ongoing()]
        is_asked_for = self._asked == (request.action, _gist(request.action, request.payload))
        # A recording may have begun after the start.
        if not (transactions.with_id(number) or None in running or is_asked_for or self.model.is_recorded):
            message = "RemoteStopTransactionRequest names a transaction that it has not given this charge point"
            details = {"path": "transactionId", "expected": next(iter(running), None), "actual": number}
            self.breach("csms", "csms-transaction-id", message, warn=not running, **details)
