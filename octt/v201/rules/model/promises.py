"""The messages that a station has promised by accepting a request. The case that asked for them waits for them."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.protocol.sides import Side
from octt.v201.rules.registration import TRIGGERED

_REPORTS = {
    "GetBaseReport": "NotifyReport",
    "GetReport": "NotifyReport",
    "GetMonitoringReport": "NotifyMonitoringReport",
    "GetChargingProfiles": "ReportChargingProfiles",
    "GetDisplayMessages": "NotifyDisplayMessages",
    "CustomerInformation": "NotifyCustomerInformation",
}


class Promises(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._due: list[tuple[str, ...]] = []  # for each promise, the actions that keep it
        self._completed_at: dict[str, int] = {}  # a message may overtake the answer that promises it

    def any_response(self, response: Response) -> None:
        request = response.request
        if request.sender != "csms" or response.status != "Accepted":
            return
        actions: tuple[str, ...] = ()
        if request.action == "TriggerMessage":
            requested = request.payload["requestedMessage"]
            actions = TRIGGERED.get(requested, (requested,))
        elif request.action in _REPORTS:
            actions = (_REPORTS[request.action],)
        if actions and all(self._completed_at.get(each, 0) < request.line for each in actions):
            self._due = [*self._due[-9:], actions]

    def any_request(self, request: Request) -> None:
        if request.sender == "station" and not request.payload.get("tbc"):
            self._kept(request.action)

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._kept(action)

    def _kept(self, action: str) -> None:
        self._completed_at[action] = self.model.line
        self._due = [each for each in self._due if action not in each]

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._due = []

    def is_awaiting(self) -> bool:
        return bool(self._due)

    def conclude(self) -> None:
        self._due, self._completed_at = [], {}
