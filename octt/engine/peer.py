"""Our end of the conversation. It always listens: it records, judges and answers whatever the script is doing."""

import asyncio
import random
import uuid
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from octt.engine.case_log import CaseLog
from octt.engine.general_rules import Breach, GeneralRules, JudgedFrame
from octt.engine.messages import Message
from octt.engine.played_side import PlayedSide, Reply
from octt.link.base import Link
from octt.protocol.frames import Broken, Call, CallError, CallResult
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import ANYTHING
from octt.protocol.sides import other_side
from octt.record.results import Finding
from octt.script.events import CONNECTION, DISCONNECTION, EVENT_SHAPES
from octt.support.clock import Clock, seconds

T = TypeVar("T")
_RULES_FOR_OURS = ("schema", "date-time", "identifier", "integer", "decimal")  # scripts break the others on purpose
_TICK = 1e-5


class Peer:
    def __init__(self, link: Link, schemas: Schemas, rules: GeneralRules, clock: Clock) -> None:
        self.link = link
        self.rules = rules
        self.tested = other_side(link.side)
        self.log = CaseLog(rules)
        self.played: PlayedSide
        self.scripted_reply: Callable[[Message], Reply | None] = lambda _: None
        self.last_refusal: str | None = None
        self.last_activity = self.last_heard = self.last_answer = self.last_opened = seconds()
        self.on_wait: Callable[[float | None], None] = lambda _: None
        self.on_unanswered: Callable[[], None] = lambda: None
        self._schemas = schemas
        self._clock = clock
        self._random = random.Random()
        self._answers: dict[str, Message | None] = {}
        self._calling = asyncio.Lock()
        self._connections = 0
        self._waiters: list[asyncio.Future[None]] = []
        self._held_action: str | None = None
        self._held: list[str] = []
        self._invalid_on_purpose: str | None = None
        link.observer = self

    def begin_case(self, log: CaseLog) -> None:
        self.log = log
        self.played.begin_case()

    async def until(self, found: Callable[[], T], timeout: float) -> T:
        """Waits for a true result, asking again after each frame and link event. Returns the last result."""
        loop = asyncio.get_running_loop()
        deadline = loop.time() + timeout
        self.on_wait(timeout)
        while not (result := found()) and deadline - loop.time() > _TICK:
            self._waiters.append(waiter := loop.create_future())
            with suppress(TimeoutError):
                async with asyncio.timeout_at(deadline):
                    await waiter
        self.on_wait(None)
        return result

    async def call(self, action: str, payload: Any, timeout: float, *, breaks_schema: bool = False) -> Message | None:
        """The answer; None when there is none in time, or the connection closes first."""
        async with self._calling:
            call = Call(str(uuid.UUID(int=self._random.getrandbits(128), version=4)), action, payload)
            connection = self._connections
            self._answers[call.id] = None
            self._invalid_on_purpose = call.text() if breaks_schema else None
            self.log.harness_acts()
            self.link.send(call.text())
            try:
                await self.until(lambda: self._answers[call.id] or not self._is_still(connection), timeout)
                if self._answers[call.id] is None and self._is_still(connection):
                    self.on_unanswered()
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
        if not self.log.over_limit:
            self._guarded(lambda: self._note_sent(text))

    def _note_sent(self, text: str) -> None:
        line = self.log.note(self.link.side, frame=text)
        judged = self.rules.frame(self.link.side, text, seconds(), line)
        for breach in judged.breaches:
            # Where we repeat a value of theirs that was wrong, the fault is not ours.
            if (
                breach.rule in _RULES_FOR_OURS
                and text != self._invalid_on_purpose
                and not self._has_sent_wrong_values()
            ):
                self.log.breach(breach, self.link.side, line, ours=True)
        self._blame([breach for breach in judged.breaches if breach.sender], line)
        if judged.call and isinstance(judged.frame, CallResult):
            self.played.result_sent(judged.call.action, judged.payload)

    def _has_sent_wrong_values(self) -> bool:
        found = (*self.log.findings, *self.log.run_findings)
        return self.log.has_failed or any(each.rule in _RULES_FOR_OURS for each in found)

    def frame_received(self, text: str, *, binary: bool) -> bool:
        self.last_heard = seconds()
        if self.log.admits(text, self.tested):
            self._guarded(lambda: self._receive(text, binary))
        return any(self._answers.values())  # the script sees an answer before it must reply to what follows

    def link_changed(self, event: dict[str, Any]) -> None:
        if event["event"] == "open":
            self._connections += 1
            self.last_heard = self.last_opened = seconds()
            self.played.connection_opened()
        if self.log.admits("", self.tested):
            self._guarded(lambda: self._note_link(event))

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        action = {"name": name, "args": dict(args)}
        self.log.harness_acts()
        line = self.log.note("operator", action=action)
        self._blame(self.rules.operator_acted(action, seconds(), line), line)

    def _blame(self, breaches: Iterable[Breach], line: int) -> list[Finding]:
        """Only the side under test: scripts break rules on purpose."""
        return [self.log.breach(each, self.tested, line) for each in breaches if each.sender in (None, self.tested)]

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
        self._blame(self.rules.link_changed(event, seconds(), line), line)
        refused = event.get("refused")
        if refused and refused != "door":
            if event["reason"] != self.last_refusal:
                self.played.attempt_refused(event["reason"])
            self.last_refusal = event["reason"]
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
        judged = self.rules.frame(self.tested, text, at, line, binary=binary)
        findings = self._blame(judged.breaches, line)
        frame = judged.frame
        call = frame if isinstance(frame, Call) else judged.call
        if (
            isinstance(frame, Call)
            and not judged.is_valid
            and self.played.overlooks(frame, is_waived=all(each.severity == "warning" for each in findings))
        ):
            judged.refusal = None
        if judged.refusal:
            self.link.send(judged.refusal.text())
        if call is None or call.action not in self._schemas.actions:
            return
        schema = self._schemas.request if frame is call else self._schemas.response
        message = Message(
            call.action, judged.payload, schema(call.action).shape, line, at, self._clock.now(), call.id, text
        )
        message.breaches = findings
        if frame is not call:
            self._take_answer(message, judged, call)
        elif self._schemas.messages.may_send(self.tested, call.action):
            self._take_request(message, judged)

    def _take_answer(self, message: Message, judged: JudgedFrame, call: Call) -> None:
        message.is_answer, self.last_answer = True, message.at
        if isinstance(judged.frame, CallError):
            message.error, message.shape = judged.frame, ANYTHING
        elif isinstance(judged.frame, Broken):
            message.shape = ANYTHING
        elif judged.is_valid:
            self.played.result_came(call.action, call.payload, judged.payload)
        if call.id in self._answers:
            self._answers[call.id] = message

    def _take_request(self, message: Message, judged: JudgedFrame) -> None:
        message.is_refused = judged.refusal is not None
        self.log.statuses += self.played.request_came(message, is_valid=judged.is_valid)
        self.log.inbox[message.action].append(message)
        if not message.is_background:
            self.last_activity = message.at
        if message.is_refused:
            return
        scripted = self.scripted_reply(message)
        reply = self.played.amended(message, scripted) if scripted else self.played.default_reply(message)
        if reply.error_code:
            self._answer(message, CallError(message.id, reply.error_code).text())
        elif reply.payload is not None:
            message.is_acknowledged = True
            self._answer(message, CallResult(message.id, reply.payload).text())
        self.played.replied(message, reply, scripted=scripted is not None)

    def _answer(self, request: Message, text: str) -> None:
        if request.action == self._held_action:
            self._held.append(text)
        else:
            self.link.send(text)
