"""Our end of the conversation. It always listens: it records, judges and answers whatever the script is doing."""

import asyncio
import random
import uuid
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

from octt.clock import Clock, seconds
from octt.engine.case_log import CaseLog
from octt.engine.ledger import Ledger
from octt.engine.messages import Message
from octt.engine.rules.referee import Referee, Ruling
from octt.link.base import Link
from octt.protocol.frames import Broken, Call, CallError, CallResult
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import ANYTHING
from octt.protocol.versions import other_side
from octt.record.results import Finding
from octt.script.events import CONNECTION, DISCONNECTION, EVENT_SHAPES

T = TypeVar("T")
_RULES_FOR_OURS = ("schema", "date-time", "identifier", "integer", "decimal")  # scripts break the others on purpose
_TICK = 1e-5


@dataclass
class Reply:
    """A payload, an error code, or neither for no answer at all."""

    payload: Any = None
    error_code: str | None = None


class Role(Protocol):
    """The side that the harness plays, where no script says what to do."""

    def begin_case(self) -> None: ...

    def default_reply(self, request: Message) -> Reply: ...

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None: ...


class Peer:
    def __init__(self, link: Link, schemas: Schemas, referee: Referee, ledger: Ledger, clock: Clock) -> None:
        self.link = link
        self.referee = referee
        self.ledger = ledger
        self.tested = other_side(link.side)
        self.log = CaseLog()
        self.role: Role
        self.scripted_reply: Callable[[Message], Reply | None] = lambda _: None
        self.say: Callable[[str], None] = lambda _: None
        self.last_refusal: str | None = None
        self.takes_invalid_events = False  # a station retries a refused TransactionEvent, and its queue waits
        self.last_activity = seconds()
        self._schemas = schemas
        self._clock = clock
        self._random = random.Random()
        self._answers: dict[str, Message | None] = {}
        self._calling = asyncio.Lock()
        self._connections = 0
        self._waiters: list[asyncio.Future[None]] = []
        self._held_action: str | None = None
        self._held: list[str] = []
        link.observer = self

    def begin_case(self, log: CaseLog) -> None:
        self.log = log
        self.ledger.begin_case()
        self.role.begin_case()

    async def until(self, found: Callable[[], T], timeout: float) -> T:
        """Waits for a true result, asking again after each frame and link event. Returns the last result."""
        loop = asyncio.get_running_loop()
        deadline = loop.time() + timeout
        while not (result := found()) and deadline - loop.time() > _TICK:
            self._waiters.append(waiter := loop.create_future())
            with suppress(TimeoutError):
                async with asyncio.timeout_at(deadline):
                    await waiter
        return result

    async def call(self, action: str, payload: Any, timeout: float) -> Message | None:
        """The answer; None when there is none in time, or the connection closes first."""
        async with self._calling:
            call = Call(str(uuid.UUID(int=self._random.getrandbits(128), version=4)), action, payload)
            connection = self._connections
            self._answers[call.id] = None
            self.link.send(call.text())
            try:
                await self.until(lambda: self._answers[call.id] or not self._is_still(connection), timeout)
                return self._answers[call.id]
            finally:
                del self._answers[call.id]

    def _is_still(self, connection: int) -> bool:
        return self.link.connected and self._connections == connection

    def hold(self, action: str) -> None:
        self._held_action = action

    @property
    def is_holding(self) -> bool:
        return self._held_action is not None

    def release(self) -> bool:
        """Sends the replies that were held back. Returns whether there were any."""
        held, self._held, self._held_action = self._held, [], None
        for text in held:
            self.link.send(text)
        return bool(held)

    def frame_sent(self, text: str) -> None:
        if self.log.over_limit:
            return
        line = self.log.note(self.link.side, frame=text)
        ruling = self.referee.frame(self.link.side, text, seconds(), line)
        for breach in ruling.breaches:
            # Where we repeat a value of theirs that was wrong, the fault is not ours.
            if breach.rule in _RULES_FOR_OURS and not self.log.has_failed:
                self.log.breach(breach, self.link.side, line, ours=True)
        if ruling.call and isinstance(ruling.frame, CallResult) and self.tested == "station":
            self.ledger.csms_answered(ruling.call.action, ruling.payload)
        self._wake()

    def frame_received(self, text: str, *, binary: bool) -> bool:
        if self.log.admits(text, self.tested):
            self._guarded(lambda: self._receive(text, binary))
        return any(self._answers.values())  # the script sees an answer before it must reply to what follows

    def link_changed(self, event: dict[str, Any]) -> None:
        if event["event"] == "open":
            self._connections += 1
            self.ledger.connection_opened()
        if self.log.admits("", self.tested):
            self._guarded(lambda: self._note_link(event))

    def _guarded(self, work: Callable[[], None]) -> None:
        """A bug of ours must not end the reading, nor look like the other side's silence."""
        try:
            work()
        except Exception as error:
            message = f"the harness could not handle a frame: {type(error).__name__}: {error}"
            self.log.findings.append(Finding(severity="error", message=message, line=self.log.line, **self.log.place))
        self._wake()

    def _wake(self) -> None:
        waiters, self._waiters = self._waiters, []
        for waiter in waiters:
            if not waiter.done():
                waiter.set_result(None)

    def _note_link(self, event: dict[str, Any]) -> None:
        line = self.log.note("link", **event)
        breaches = self.referee.link_changed(event)
        refused = event.get("refused")
        if refused and refused != "door":
            if self.tested == "station" and event["reason"] != self.last_refusal:
                self.say(f"A station was turned away: {event['reason']}")
            self.last_refusal = event["reason"]
        if refused and self.tested == "csms":
            breaches = []  # scripts present wrong credentials on purpose
        for breach in breaches:
            self.log.breach(breach, self.tested, line)
        if not refused:
            self._held.clear()
            self.last_activity = seconds()
            self.last_refusal = None
        action = CONNECTION if refused or event["event"] == "open" else DISCONNECTION
        shape = EVENT_SHAPES[action]
        details = {**event, "accepted": not refused}
        fields = {name: details[name] for name in shape.fields if details.get(name) is not None}
        self.log.inbox[action].append(Message(action, fields, shape, line, seconds(), self._clock.now()))

    def _receive(self, text: str, binary: bool) -> None:
        line = self.log.note(self.tested, frame=text, **({"binary": True} if binary else {}))
        at = seconds()
        ruling = self.referee.frame(self.tested, text, at, line, binary=binary)
        findings = [self.log.breach(breach, self.tested, line) for breach in ruling.breaches]
        frame = ruling.frame
        call = frame if isinstance(frame, Call) else ruling.call
        is_invalid_event = isinstance(frame, Call) and frame.action == "TransactionEvent" and not ruling.is_valid
        if is_invalid_event and self.takes_invalid_events:
            ruling.refusal = None
        if ruling.refusal:
            self.link.send(ruling.refusal.text())
        if call is None or call.action not in self._schemas.actions:
            return
        schema = self._schemas.request if frame is call else self._schemas.response
        message = Message(
            call.action, ruling.payload, schema(call.action).shape, line, at, self._clock.now(), call.id, text
        )
        message.breaches = findings
        if frame is not call:
            self._take_answer(message, ruling, call)
        elif self._schemas.version.may_send(self.tested, call.action):
            self._take_request(message, ruling)

    def _take_answer(self, message: Message, ruling: Ruling, call: Call) -> None:
        message.is_answer = True
        if isinstance(ruling.frame, CallError):
            message.error, message.shape = ruling.frame, ANYTHING
        elif isinstance(ruling.frame, Broken):
            message.shape = ANYTHING
        elif ruling.is_valid and self.tested == "station":
            self.ledger.station_answered(call.action, call.payload, ruling.payload)
        if call.id in self._answers:
            self._answers[call.id] = message

    def _take_request(self, message: Message, ruling: Ruling) -> None:
        message.is_refused = ruling.refusal is not None
        if self.tested == "station":
            self.log.statuses += self.ledger.station_called(message, ruling.is_valid)
        self.log.inbox[message.action].append(message)
        if not message.is_background:
            self.last_activity = message.at
        if message.is_refused:
            return
        scripted = self.scripted_reply(message)
        reply = scripted or self.role.default_reply(message)
        if reply.error_code:
            self._answer(message, CallError(message.id, reply.error_code).text())
        elif reply.payload is not None:
            message.is_acknowledged = True
            self._answer(message, CallResult(message.id, reply.payload).text())
        self.role.replied(message, reply, scripted=scripted is not None)

    def _answer(self, request: Message, text: str) -> None:
        if request.action == self._held_action:
            self._held.append(text)
        else:
            self.link.send(text)
