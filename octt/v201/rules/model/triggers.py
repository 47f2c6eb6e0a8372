"""A station sends what it accepts a trigger for, after its answer, and nothing triggered otherwise (Part 2, F06)."""

from collections import deque
from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.registration import TRIGGERED

_PATIENCE = 10.0  # seconds
_SLOW = "Sign"  # making a key can take minutes


def _says_triggered(request: Request) -> bool:
    payload = request.payload
    if request.action == "MeterValues":
        return any(each["context"] == "Trigger" for value in payload["meterValue"] for each in value["sampledValue"])
    if request.action == "TransactionEvent":
        return bool(payload["triggerReason"] == "Trigger")
    return request.action == "BootNotification" and payload["reason"] == "Triggered"


def _is_only_for_triggers(request: Request) -> bool:
    is_status = request.action in ("FirmwareStatusNotification", "LogStatusNotification")
    return (is_status and request.payload["status"] == "Idle") or _says_triggered(request)


class Triggers(Part):
    rules = {
        "trigger-served": Rule(
            "Part 2, F06.FR.07 and 10",
            "A message whose trigger is accepted is sent. A triggered TransactionEvent names the charging state.",
            requirements=("F06.FR.07", "F06.FR.10"),
            proved_by="trigger-never-served",
        ),
        "trigger-answer": Rule(
            "Part 2, F06.FR.04, 05 and 17",
            "A triggered message comes only after its trigger is accepted, and an accepted station's boot never is.",
            requirements=("F06.FR.04", "F06.FR.05", "F06.FR.17"),
            proved_by="triggered-message-before-answer",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._asked: Request | None = None  # until it is answered
        self._has_crossed = False  # its message came before the answer
        self._owed: deque[Response] = deque(maxlen=100)
        self._accepted: set[str] = set()
        self._refused: set[str] = set()
        self._is_registered = False

    def station_is_idle(self) -> None:
        self._accepted.clear()
        self._refused.clear()

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if not event.get("refused"):
            self._owed.clear()
            self._asked, self._is_registered = None, False

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._owed.clear()
        if self._asked:
            self._accepted.add(self._asked.payload["requestedMessage"])

    def on_BootNotification(self, request: Request) -> None:
        self._is_registered = False

    def on_BootNotificationResponse(self, response: Response) -> None:
        self._is_registered = response.status == "Accepted"

    def on_TriggerMessage(self, request: Request) -> None:
        self._asked, self._has_crossed = request, False

    def on_TriggerMessageError(self, response: Response) -> None:
        self._asked = None

    def on_TriggerMessageResponse(self, response: Response) -> None:
        wanted, self._asked = response.request.payload["requestedMessage"], None
        if response.status != "Accepted":
            self._refused.add(wanted)
            return
        self._accepted.add(wanted)
        if not wanted.startswith(_SLOW) and not self._has_crossed:
            self._owed.append(response)
        if wanted == "BootNotification" and self._is_registered:
            message = "TriggerMessageResponse: the station's boot is accepted already"
            details = {"path": "status", "expected": "Rejected", "actual": "Accepted", "reference": "F06.FR.17"}
            self.breach("station", "trigger-answer", message, **details)

    def any_request(self, request: Request) -> None:
        if request.sender != "station":
            return
        for each in [each for each in self._owed if self._serves(request, each.request)]:
            self._owed.remove(each)
        is_early = self._asked is not None and self._serves(request, self._asked)
        self._has_crossed |= is_early
        if not _is_only_for_triggers(request):
            return
        name = f"{request.action}Request"
        if request.action == "TransactionEvent" and not dig(request.payload, "transactionInfo", "chargingState"):
            message, path = f"{name}: it does not name the charging state", "transactionInfo.chargingState"
            self.breach("station", "trigger-served", message, path=path, expected="present", reference="F06.FR.07")
        if request.action in self._accepted:
            return
        is_known = self.part(Driver).covers(self.part(Backlog).earliest(request)) and _says_triggered(request)
        if is_early:
            message = f"{name}: it comes before the answer to its trigger"
            self.breach("station", "trigger-answer", message, reference="F06.FR.04")
        elif request.action in self._refused or is_known:
            self.breach("station", "trigger-answer", f"{name}: no trigger for it was accepted", reference="F06.FR.05")

    @staticmethod
    def _serves(request: Request, trigger: Request) -> bool:
        wanted = trigger.payload["requestedMessage"]
        return request.action in TRIGGERED.get(wanted, (wanted,))

    def conclude(self) -> None:
        for each in self._owed:
            if self.model.at >= each.at + _PATIENCE and self.part(Backlog).failed_at < each.at:
                message = (
                    f"TriggerMessageResponse: it is accepted, and no {each.request.payload['requestedMessage']} came"
                )
                self.breach("station", "trigger-served", message, line=each.line, reference="F06.FR.10")
        self._owed.clear()
