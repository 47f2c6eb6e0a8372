"""The CSMS's requests that can have an effect on a session, as far as the station has not refused them."""

from collections import deque
from math import inf

from octt.common.model import ConversationModel, Part, Request, Response

_KEPT = ("RequestStopTransaction", "Reset", "UnlockConnector", "ChangeAvailability", "SetVariables")
_REFUSALS = ("Rejected", "NotImplemented")


class Orders(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._standing: deque[Request] = deque(maxlen=200)

    def station_is_idle(self) -> None:
        self._standing.clear()

    def any_request(self, request: Request) -> None:
        if request.action in _KEPT:
            self._standing.append(request)

    def any_response(self, response: Response) -> None:
        if response.request.action in _KEPT and (response.error or response.status in _REFUSALS):
            self._standing = deque((each for each in self._standing if each is not response.request), maxlen=200)

    def given(self, action: str, since: float = -inf) -> list[Request]:
        return [each for each in self._standing if each.action == action and each.at >= since]

    def has_set(self, variable: str, since: float) -> bool:
        """Whether a variable, named without its component, may have had another value since then."""
        return any(
            data["variable"]["name"] == variable
            for each in self.given("SetVariables")
            if each.at > since
            for data in each.payload["setVariableData"]
        )
