"""Blocks I and O: costs, and the messages of a display that nobody sees."""

from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_station import PlayedStation

_MAX_MESSAGES = 100


class Display(Block):
    subjects = {
        "ClearDisplayMessage": ("id",),
        "GetDisplayMessages": ("id", "priority", "state"),
        "SetDisplayMessage": ("message",),
    }
    variables = {
        "DisplayMessageCtrlr.Available": "true",
        "DisplayMessageCtrlr.DisplayMessages": "0",
        "DisplayMessageCtrlr.SupportedFormats": "ASCII,HTML,URI,UTF8",
        "DisplayMessageCtrlr.SupportedPriorities": "AlwaysFront,InFront,NormalCycle",
        "TariffCostCtrlr.Available[Cost]": "true",
        "TariffCostCtrlr.Enabled[Cost]": "true",
        "TariffCostCtrlr.Currency": "EUR",
        "TariffCostCtrlr.TariffFallbackMessage": "The tariff is not known.",
        "TariffCostCtrlr.TotalCostFallbackMessage": "The cost is not known.",
    }

    def __init__(self, station: PlayedStation) -> None:
        super().__init__(station)
        self._messages: dict[int, Payload] = {}

    def on_CostUpdated(self, request: Payload) -> Payload:
        return {}

    def on_SetDisplayMessage(self, request: Payload) -> Payload:
        return {"status": "Accepted" if len(self._messages) < _MAX_MESSAGES else "Rejected"}

    def refuse_SetDisplayMessage(self, request: Payload) -> str | None:
        transaction_id = request["message"].get("transactionId")
        return None if transaction_id is None or self.station.is_ongoing(transaction_id) else "UnknownTransaction"

    def after_SetDisplayMessage(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._messages[request["message"]["id"]] = request["message"]
        self._count()

    def report(self, request: Payload) -> list[Payload]:
        """The NotifyDisplayMessages payloads for a GetDisplayMessages."""
        found = [
            each
            for each in self._messages.values()
            if each["id"] in request.get("id", self._messages)
            and all(request[name] == each.get(name) for name in ("priority", "state") if name in request)
        ]
        return [
            {"requestId": request["requestId"], "tbc": each is not found[-1], "messageInfo": [each]} for each in found
        ]

    def on_GetDisplayMessages(self, request: Payload) -> Payload:
        return {"status": "Accepted" if self.report(request) else "Unknown"}

    def after_GetDisplayMessages(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        parts = self.report(request) if answer["status"] == "Accepted" else []
        return [("NotifyDisplayMessages", part, self.anywhere) for part in parts]

    def on_ClearDisplayMessage(self, request: Payload) -> Payload:
        return {"status": "Accepted" if request["id"] in self._messages else "Unknown"}

    def after_ClearDisplayMessage(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._messages.pop(request["id"], None)
        self._count()

    def _count(self) -> None:
        self.station.device.put("DisplayMessageCtrlr.DisplayMessages", len(self._messages))

    def end_case(self) -> list[OwedRequest]:
        self._messages.clear()
        self._count()
        return []
