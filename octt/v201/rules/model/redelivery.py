"""A station does not deliver again an event that the CSMS has answered (Part 2, E13)."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule

_QUEUED = ("TransactionEvent", "NotifyEvent", "SecurityEventNotification")
_PROMPT = 1.0  # seconds; a later answer may have crossed the station's timeout
_MAX_REMEMBERED = 500


@dataclass
class _Delivery:
    at: float
    is_received: bool = False  # the station has gone on, on the connection that brought the answer
    is_before_boot: bool = False
    is_before_power_cut: bool = False


def _identity(request: Request) -> tuple[Any, ...]:
    payload = request.payload
    if request.action == "TransactionEvent":
        name = payload["transactionInfo"]["transactionId"].casefold()
        return name, payload["seqNo"], payload["eventType"], payload["triggerReason"], payload["timestamp"]
    return request.action, hash(json.dumps(payload.get("eventData", payload), sort_keys=True))


class Redelivery(Part):
    rules = {
        "delivered-twice": Rule(
            "Part 2, E13.FR.02",
            "A TransactionEvent whose answer has reached the station does not come again. A warning where a reboot "
            "may have lost the answer, and for a monitor's event or a security event that comes again.",
            requirements=("E13.FR.02",),
            proved_by="delivers-events-twice",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._delivered: dict[tuple[Any, ...], _Delivery] = {}
        self._last: _Delivery | None = None

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if not event.get("refused"):
            self._last = None

    def on_BootNotification(self, request: Request) -> None:
        reason = request.payload["reason"]
        for each in self._delivered.values() if reason != "Triggered" else ():
            each.is_before_boot = True
            each.is_before_power_cut |= reason in ("PowerUp", "Watchdog", "Unknown")

    def any_response(self, response: Response) -> None:
        request = response.request
        if request.action in _QUEUED and not response.error and response.at - request.at <= _PROMPT:
            self._last = self._delivered[_identity(request)] = _Delivery(response.at)
            if len(self._delivered) > _MAX_REMEMBERED:
                del self._delivered[next(iter(self._delivered))]

    def any_request(self, request: Request) -> None:
        if request.sender != "station":
            return
        if self._last:
            self._last.is_received = True
        before = self._delivered.pop(_identity(request), None) if request.action in _QUEUED else None
        if before is None:
            return
        if request.action != "TransactionEvent":
            # They have no number of their own, and two that are alike may happen in one second.
            if before.is_received and request.at - before.at > self.model.tolerance:
                self._again(request, warn=True)
        elif before.is_received or before.is_before_boot:
            self._again(request, warn=before.is_before_power_cut or not before.is_received)

    def _again(self, request: Request, *, warn: bool) -> None:
        message = f"{request.action}Request: this event has been delivered and answered before"
        self.breach("station", "delivered-twice", message, warn=warn)
