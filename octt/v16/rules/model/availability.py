"""Connectors that the central system has made inoperative (5.2)."""

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v16.rules.model.statuses import MAX_CONNECTORS


class Availability(Part):
    rules = {
        "inoperative": Rule(
            "OCPP 1.6, 4.9 and 5.2",
            "A connector that has become Unavailable on request stays so, also across a reboot, and starts nothing.",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._asked: set[int] = set()  # 0 stands for all
        self._out_of_use: set[int] = set()

    def on_ChangeAvailability(self, request: Request) -> None:
        number = request.payload["connectorId"]
        if request.payload["type"] == "Inoperative":
            self._asked.update([number] * (0 <= number <= MAX_CONNECTORS))
        elif number == 0 or 0 in self._asked:  # the standard does not say which of the two levels prevails
            self._asked, self._out_of_use = set(), set()
        else:
            self._asked.discard(number)
            self._out_of_use.discard(number)

    def on_ChangeAvailabilityResponse(self, response: Response) -> None:
        if response.status == "Rejected":
            self.on_ChangeAvailabilityError(response)

    def on_ChangeAvailabilityError(self, response: Response) -> None:
        self._asked.discard(response.request.payload["connectorId"])

    def on_StatusNotification(self, request: Request) -> None:
        number, status = request.payload["connectorId"], request.payload["status"]
        if status == "Unavailable" and self._asked & {0, number} and 0 <= number <= MAX_CONNECTORS:
            self._out_of_use.add(number)
        elif status not in ("Unavailable", "Faulted") and number in self._out_of_use:
            self._out_of_use.discard(number)
            message = f"StatusNotificationRequest: connector {number} is {status}, and was made inoperative"
            self.breach("station", "inoperative", message, path="status", expected="Unavailable", actual=status)

    def on_StartTransaction(self, request: Request) -> None:
        if (number := request.payload["connectorId"]) in self._out_of_use:
            message = f"StartTransactionRequest: connector {number} was made inoperative"
            self.breach("station", "inoperative", message, path="connectorId", actual=number)
