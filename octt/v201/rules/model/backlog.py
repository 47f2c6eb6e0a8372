"""Whether a station's requests may be older than their arrival: it was offline, or one of them got no result."""

from collections.abc import Mapping
from math import inf
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.protocol.sides import Side


class Backlog(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.since: float | None = None
        self.booted_at: float | None = None
        self.closed_at = -inf
        self.failed_at = -inf  # the last request that got no result
        self.outage: tuple[float, float] | None = None  # the last one that is over
        self._unanswered: Request | None = None
        self._is_closed = False

    def station_is_idle(self) -> None:
        self.since = self.outage = None

    def earliest(self, request: Request) -> float:
        """The earliest time at which the station may have made this request."""
        if self.since is not None:
            return self.since
        return -inf if request.payload.get("offline") else request.at

    def _begin(self, at: float) -> None:
        self.since = at if self.since is None else self.since

    def _failed(self, at: float) -> None:
        self.failed_at = self.model.at
        self._begin(at)

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if event.get("refused"):
            return
        if event.get("event") == "close":
            self._begin(self._unanswered.at if self._unanswered else self.model.at)
            self.closed_at, self._unanswered, self._is_closed = self.model.at, None, True
        elif self._is_closed:
            self.outage, self._is_closed = (self.closed_at, self.model.at), False

    def any_request(self, request: Request) -> None:
        if request.sender == "station":
            if self._unanswered:
                self._failed(self._unanswered.at)
            self._unanswered = request

    def any_response(self, response: Response) -> None:
        if response.request is self._unanswered:
            self._unanswered = None
            if response.error or response.at - response.request.at > self.model.tolerance:
                self._failed(response.request.at)

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._failed(self.model.at)

    def on_BootNotification(self, request: Request) -> None:
        self.booted_at = request.at
        self._begin(request.at)
