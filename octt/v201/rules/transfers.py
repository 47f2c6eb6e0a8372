"""What firmware updates and log uploads share: a request with an id, its answer, and the statuses that follow."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

from octt.common.model import ConversationModel, Part, Request, Response
from octt.protocol.sides import Side
from octt.v201.rules.model.known_time import KnownTime

ACCEPTED = ("Accepted", "AcceptedCanceled")
_MAX_REMEMBERED = 50


@dataclass
class Transfer:
    request: Request | None  # None: it began before the frames did
    answer: str | None = None
    status: str | None = None
    status_at: float = 0
    is_cancelled: bool = False
    has_gap: bool = False  # a status may have been lost
    first_attempt_at: float = 0
    attempt_count: int = 0

    @property
    def asked(self) -> Any:
        return self.request.payload if self.request else {}

    @property
    def is_refused(self) -> bool:
        return self.answer not in (None, *ACCEPTED)


TransferT = TypeVar("TransferT", bound=Transfer)


class TransferPart(Part, ABC, Generic[TransferT]):
    """A subclass calls `requested`, `answered` and `reported` from its methods for the actions."""

    notification: ClassVar[str]
    rule: ClassVar[str]
    noun: ClassVar[str]
    ends: ClassVar[tuple[str, ...]]  # the statuses after which it may be over
    idle_reference: ClassVar[str]
    id_reference: ClassVar[str]
    kind: type[TransferT]

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.transfers: dict[int, TransferT] = {}
        self.has_been_asked = False
        self._has_lost_request = False
        self._triggers = 0
        self._was_idle = False  # the last status
        self._may_resend = False  # the answer to the last status may not have reached the station

    @abstractmethod
    def judge_status(self, transfer: TransferT, status: str) -> None:
        """The transfer was not refused, and the status is no copy of the last."""

    def never_requested(self, request_id: int | None) -> None:
        problem = f"it names no {self.noun} that was requested"
        self.wrong(problem, self.id_reference, path="requestId", actual=request_id)

    def wrong(self, problem: str, reference: str, rule: str | None = None, **details: Any) -> None:
        message = f"{self.notification}Request: {problem}"
        self.breach("station", rule or self.rule, message, reference=reference, **details)

    def running(self) -> list[TransferT]:
        return [
            each
            for each in self.transfers.values()
            if not (each.is_refused or each.is_cancelled or each.status in self.ends) and (each.answer or each.status)
        ]

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._has_lost_request |= sender == "csms" and action in ("UpdateFirmware", "GetLog")
        if action == self.notification:
            for each in self.running():
                each.has_gap = True

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._may_resend = True
        for each in self.running():
            each.has_gap = True  # only transaction events and security events must be queued

    def on_TriggerMessage(self, request: Request) -> None:
        self._triggers += request.payload["requestedMessage"] == self.notification

    def on_TriggerMessageResponse(self, response: Response) -> None:
        if response.request.payload["requestedMessage"] == self.notification and response.status != "Accepted":
            self._triggers = max(self._triggers - 1, 0)

    def any_response(self, response: Response) -> None:
        if response.request.action == self.notification and response.error is None:
            self._may_resend = False

    def requested(self, request: Request) -> None:
        self.has_been_asked = True
        self._remember(request.payload["requestId"], self.kind(request))

    def _remember(self, request_id: int, transfer: TransferT) -> TransferT:
        self.transfers.pop(request_id, None)
        self.transfers[request_id] = transfer
        if len(self.transfers) > _MAX_REMEMBERED:
            del self.transfers[next(iter(self.transfers))]
        return transfer

    def answered(self, response: Response, cancel_reference: str) -> None:
        transfer = self.transfers.get(response.request.payload["requestId"])
        if transfer is None:
            return
        others = [each for each in self.transfers.values() if each is not transfer]
        transfer.answer = response.error or response.status
        name = f"{response.request.action}Response"
        if transfer.is_refused and transfer.status and transfer.status not in self.ends:
            message = f"{name}: it refuses the {self.noun} that it has reported as {transfer.status}"
            self.breach("station", self.rule, message, path="status", actual=transfer.answer)
        if transfer.answer != "AcceptedCanceled":
            return
        live = [each for each in others if self.may_be_running(each, response.request.at)]
        if not live and self.part(KnownTime).knows_history and not self._has_lost_request:
            message = f"{name}: it has cancelled a {self.noun}, and none was running"
            details = {"path": "status", "expected": "Accepted", "actual": transfer.answer}
            self.breach("station", self.rule, message, reference=cancel_reference, **details)
        for each in live:
            each.is_cancelled = True

    def may_be_running(self, transfer: TransferT, at: float) -> bool:
        """A station may still be tidying up just after its last status."""
        if transfer.status in self.ends:
            return at - transfer.status_at <= self.model.tolerance
        return not (transfer.is_refused or transfer.is_cancelled)

    def reported(self, request: Request) -> None:
        status, request_id = request.payload["status"], request.payload.get("requestId")
        may_resend, self._may_resend = self._may_resend, True
        if status == "Idle":
            is_resent, self._was_idle = may_resend and self._was_idle, True
            if not self._is_triggered() and not is_resent:
                self.wrong("it is Idle, and no TriggerMessage asked", self.idle_reference, path="status", actual=status)
            return
        self._was_idle = False
        transfer = self.transfers.get(request_id)
        if transfer is None:
            if request_id is None or (self.part(KnownTime).knows_history and not self._has_lost_request):
                self.never_requested(request_id)
            if request_id is None:
                return
            transfer = self._remember(request_id, self.kind(None, has_gap=True))
        elif status == transfer.status and (may_resend or self._is_triggered()):
            return
        if not transfer.is_refused:
            self.judge_status(transfer, status)
        else:
            # Reporting only the failure contradicts nothing, though no status is due.
            is_harmless = status in self.ends and status not in ("Installed", "Uploaded")
            problem = f"it reports {status} for the {self.noun} that it answered with {transfer.answer}"
            self.wrong(problem, self.rules[self.rule].reference, path="status", actual=status, warn=is_harmless)
        transfer.status, transfer.status_at, transfer.has_gap = status, request.at, False

    def _is_triggered(self) -> bool:
        is_triggered, self._triggers = self._triggers > 0, max(self._triggers - 1, 0)
        return is_triggered

    def count_attempt(self, transfer: TransferT, status: str, rule: str) -> None:
        """The status may come once for each attempt."""
        transfer.attempt_count += 1
        retries, interval = transfer.asked.get("retries"), transfer.asked.get("retryInterval")
        if transfer.attempt_count == 1:
            transfer.first_attempt_at = self.model.at
        reference = self.rules[rule].reference
        if retries is not None and transfer.attempt_count == max(retries, 0) + 2:
            problem = f"{status} comes more often than `retries` allows attempts"
            self.wrong(problem, reference, rule, expected=f"at most {retries + 1} times", actual=transfer.attempt_count)
        waited = self.model.at - transfer.first_attempt_at
        due = (interval or 0) * (transfer.attempt_count - 1)
        if transfer.status in self.ends and not transfer.has_gap and waited < due - self.model.tolerance:
            problem = f"attempt {transfer.attempt_count} comes sooner than `retryInterval` allows"
            self.wrong(problem, reference, rule, expected=f"{due} s after the first", actual=f"{waited:.1f} s")
