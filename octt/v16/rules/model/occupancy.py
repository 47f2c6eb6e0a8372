"""A connector's status and its transaction tell the same story, whichever comes first (4.8 to 4.10)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v16.keys import AUTHORIZATION_KEY, SECURITY_PROFILE
from octt.v16.rules.model.configuration import Configuration
from octt.v16.rules.model.statuses import GRACE, Statuses
from octt.v16.rules.model.transactions import Transactions


class Occupancy(Part):
    rules = {
        "status-and-transaction": Rule(
            "OCPP 1.6, 4.8 to 4.10",
            "A connector that begins Charging gets a StartTransaction, and one that is released a StopTransaction.",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._due: dict[int, tuple[str, Request]] = {}  # by connector: the action, and the status that calls for it

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._due.clear()

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._due.clear()

    def on_StatusNotification(self, request: Request) -> None:
        """It is called before Statuses has noted the new status."""
        number, status = request.payload["connectorId"], request.payload["status"]
        before, last = self.part(Statuses).last.get(number), self.part(Transactions).last_on(number)
        if before is None or before == status or not number:
            return  # the first of a connection may be about what is still in the queue
        if last and last.stop is None:
            if status in ("Available", "Finishing", "Reserved") and not last.may_be_lost:
                self._due.setdefault(number, ("StopTransaction", request))
        elif status == "Charging" and before in ("Available", "Preparing", "Finishing", "Reserved"):
            self._due.setdefault(number, ("StartTransaction", request))

    def on_StartTransaction(self, request: Request) -> None:
        self._due.pop(request.payload["connectorId"], None)

    def on_StopTransaction(self, request: Request) -> None:
        stopped = self.part(Transactions).with_id(request.payload["transactionId"])
        self._due = {number: due for number, due in self._due.items() if stopped and number != stopped.connector_id}

    def is_awaiting(self) -> bool:
        return bool(self._due)

    # A slow charge point is not at fault, so it is judged only when somebody has stopped waiting for it.
    def on_RemoteStopTransaction(self, request: Request) -> None:
        self.conclude()

    def on_ChangeConfiguration(self, request: Request) -> None:
        if request.payload["key"] in (AUTHORIZATION_KEY, SECURITY_PROFILE):  # it hangs up for these
            self.conclude()

    def on_Reset(self, request: Request) -> None:
        self.conclude()

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        self.conclude()

    def conclude(self) -> None:
        patience = GRACE + (self.part(Configuration).number("MinimumStatusDuration") or 0)
        for number, (action, report) in list(self._due.items()):
            if self.model.at - report.at > patience:
                del self._due[number]
                message = f"Connector {number} is reported {report.payload['status']}, and no {action}Request has come"
                self.breach("station", "status-and-transaction", message, line=report.line)
