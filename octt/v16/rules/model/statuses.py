"""The statuses of the connectors, and the ways from one to another (4.9)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v16.rules.model.configuration import Configuration
from octt.v16.rules.model.registration import Registration

IN_TRANSACTION = ("Charging", "SuspendedEV", "SuspendedEVSE")
GRACE = 8.0  # seconds that a message which is due gets, before its absence counts
MAX_CONNECTORS = 1000
_ENDS = ("Available", "Finishing", "Unavailable")
# Beside Faulted, which may follow and be followed by any.
_TRANSITIONS = {
    "Available": ("Preparing", *IN_TRANSACTION, "Reserved", "Unavailable"),
    "Preparing": ("Available", *IN_TRANSACTION, "Finishing"),
    **dict.fromkeys(IN_TRANSACTION, (*IN_TRANSACTION, *_ENDS)),
    "Finishing": ("Available", "Preparing", "Unavailable"),
    "Reserved": ("Available", "Preparing", "Unavailable"),
    "Unavailable": ("Available", "Preparing", *IN_TRANSACTION),
}
# A status that lasts only a moment may go unreported. Nothing so short leads from these to Finishing.
_IDLE = ("Available", "Reserved", "Unavailable")
_OF_THE_WHOLE = ("Available", "Unavailable", "Faulted")
_WITH_AN_EV = ("Preparing", "SuspendedEV", "SuspendedEVSE", "Finishing")


class Statuses(Part):
    rules = {
        "status-transition": Rule(
            "OCPP 1.6, 4.9",
            "A status follows the last by the table. A warning where an unreported short status would explain it.",
        ),
        "status-content": Rule(
            "OCPP 1.6, 4.9",
            "Connector 0 is Available, Unavailable or Faulted, and EVCommunicationError goes with an EV's statuses.",
        ),
        "connector-id": Rule(
            "OCPP 1.6, 3.8 and 6.45", "A charge point names only connectors that it has, and starts nothing on 0."
        ),
        "statuses-after-boot": Rule(
            "OCPP 1.6 errata, 3.22",
            "An accepted boot is followed by the status of connector 0 and of every connector.",
            proved_by="omits-connector-zero",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.last: dict[int, str] = {}  # on this connection and since this boot
        self._seen: set[int] = set()
        self._starting_up: set[int] = set()  # they have shown nothing but an idle status since the boot
        self._in_use: set[int] = set()  # by their last status, whatever the connection
        self._interrupted: set[int] = set()  # by the boot
        self._unreported: set[int] = set()
        self._accepted: Response | None = None

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._judge_unreported()
        self.last, self._unreported = {}, set()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "StatusNotification":
            self.last, self._unreported = {}, set()

    def on_BootNotificationResponse(self, response: Response) -> None:
        if response.status == "Accepted" and not self.part(Registration).was_triggered:
            count = min(self.part(Configuration).number("NumberOfConnectors") or 1, MAX_CONNECTORS)
            self._interrupted = set(self._in_use)
            self._unreported = {*range(count + 1), *self._seen}
            self.last, self._starting_up, self._accepted = {}, set(self._unreported), response

    def _has(self, number: int) -> bool:
        return 0 <= number <= (self.part(Configuration).number("NumberOfConnectors") or MAX_CONNECTORS)

    def any_request(self, request: Request) -> None:
        number = request.payload.get("connectorId")
        if request.sender == "csms" and not self._unreported:
            self._starting_up &= self._interrupted
        if request.sender == "csms" or number is None:
            return
        if not self._has(number) or (number == 0 and request.action == "StartTransaction"):
            message = f"{request.action}Request is about connector {number}"
            self.breach(
                "station", "connector-id", message, path="connectorId", expected="one that it has", actual=number
            )

    def on_StatusNotification(self, request: Request) -> None:
        number, status = request.payload["connectorId"], request.payload["status"]
        allowed: tuple[str, ...] | None = _OF_THE_WHOLE if number == 0 else None
        allowed = _WITH_AN_EV if request.payload["errorCode"] == "EVCommunicationError" else allowed
        if allowed and status not in allowed:
            message = (
                f"StatusNotificationRequest: connector {number} cannot be {status} with {request.payload['errorCode']}"
            )
            self.breach(
                "station", "status-content", message, path="status", expected=" or ".join(allowed), actual=status
            )
        if not 0 <= number <= MAX_CONNECTORS:
            return
        if number:
            self._judge_transition(number, self.last.get(number, "Faulted"), status)
        self.last[number] = status
        self._in_use = self._in_use - {number} if status in _IDLE else self._in_use | {number}
        self._unreported.discard(number)
        self._seen.update([number] * self._has(number))
        if status not in _IDLE or request.at - (self._accepted.at if self._accepted else 0) > 60:
            self._starting_up.discard(number)

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        self._starting_up.clear()

    def _judge_transition(self, number: int, before: str, status: str) -> None:
        if status == before or "Faulted" in (before, status) or status in _TRANSITIONS[before]:
            return
        if number in self._starting_up or self.part(Configuration).number("MinimumStatusDuration"):
            return
        self.breach(
            "station",
            "status-transition",
            f"StatusNotificationRequest: connector {number} goes from {before} to {status}",
            path="status",
            expected=" or ".join(each for each in _TRANSITIONS[before] if each != before),
            actual=status,
            warn=not (
                (before in _IDLE and status == "Finishing") or (before in IN_TRANSACTION and status == "Reserved")
            ),
        )

    def is_awaiting(self) -> bool:
        return bool(self._unreported)

    def conclude(self) -> None:
        self._judge_unreported()

    def _judge_unreported(self) -> None:
        patience = GRACE + (self.part(Configuration).number("MinimumStatusDuration") or 0)
        if self._unreported and self._accepted and self.model.at - self._accepted.at > patience:
            numbers, self._unreported = ", ".join(map(str, sorted(self._unreported))), set()
            message = f"No StatusNotificationRequest has followed the accepted boot for connector {numbers}"
            self.breach("station", "statuses-after-boot", message, line=self._accepted.line)
