"""The features of Part 5 that a station has shown in this case, whether or not they are declared."""

from octt.common.model import ConversationModel, Part, Request, Response
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.occupancy import statuses_in
from octt.v201.rules.model.tokens import Tokens

_TRIGGERING = {
    "MeterValues": "C-29.1",
    "TransactionEvent": "C-29.2",
    "LogStatusNotification": "C-29.3",
    "FirmwareStatusNotification": "C-29.4",
    "StatusNotification": "C-29.5",
    "BootNotification": "C-29.6",
}


class ShownFeatures(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.shown: dict[str, bool] = {}

    def any_request(self, request: Request) -> None:
        for connector, status, _ in statuses_in(request):
            is_plugged = status == "Occupied" and self.part(Driver).cable(connector) == "plug_in"
            if is_plugged and not self.part(Tokens).offers:
                self.shown["AQ-2"] = False

    def on_TransactionEvent(self, request: Request) -> None:
        if request.payload.get("offline") and request.payload["triggerReason"] == "Authorized":
            self.shown["C-01"] = True

    def on_TriggerMessageResponse(self, response: Response) -> None:
        if response.status == "Accepted" and (name := _TRIGGERING.get(response.request.payload["requestedMessage"])):
            self.shown[name] = True

    def on_UnlockConnectorResponse(self, response: Response) -> None:
        if response.status == "Unlocked":
            self.shown["AQ-18"] = True

    def conclude(self) -> None:
        self.shown.clear()
