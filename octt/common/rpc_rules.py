"""The general rules of OCPP-J and of the schemas. A version adds those about what its messages mean."""

import marshal
from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from octt.common.field_rules import field_breaches
from octt.common.model import MAX_UNANSWERED
from octt.engine.general_rules import Breach, GeneralRules, JudgedFrame
from octt.protocol import frames
from octt.protocol.frames import Broken, Call, CallError, CallResult
from octt.protocol.schemas import MessageSchema, Schemas
from octt.protocol.shapes import path_text
from octt.protocol.sides import SIDE_NAMES, Side, other_side

_MAX_REMEMBERED = 50_000  # message ids of one side
_SHORTEST_TIMEOUT = 1.0  # assumed for a side whose own is unknown


@dataclass
class _Calls:
    used: dict[str, int] = field(default_factory=dict)  # id: a digest of the content
    unanswered: dict[str, Call] = field(default_factory=dict)
    outstanding: tuple[Call, float] | None = None
    timeout: float = _SHORTEST_TIMEOUT
    acknowledged: set[str] = field(default_factory=set)  # in time and on this connection, so a repeat is no retry


class RpcRules(GeneralRules):
    def __init__(self, schemas: Schemas, tolerance: float) -> None:
        super().__init__(schemas, tolerance)
        self._calls: dict[Side, _Calls] = {"station": _Calls(), "csms": _Calls()}

    @abstractmethod
    def judge_request(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        """Adds to `judged`. The action is one that this side may send; the payload may be invalid."""

    @abstractmethod
    def judge_answer(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        """`judged` is a CALLERROR or a CALLRESULT, perhaps an invalid one, for `call`."""

    def learn_timeout(self, side: Side, seconds: float) -> None:
        self._calls[side].timeout = max(seconds, _SHORTEST_TIMEOUT)

    def link_changed(self, event: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        cause = event.get("refused")
        if cause:
            turned_away = cause in ("identity", "password", "subprotocol", "http")
            message = f"a connection was turned away: {event.get('reason')}"
            return [Breach("handshake", message, warn=True, sender="station")] if turned_away else []
        for calls in self._calls.values():
            calls.outstanding = None
            calls.acknowledged.clear()
        if event.get("unreadable") == "oversized":
            return [Breach("limit", "a frame is larger than the limit of 4 MiB")]
        return [Breach("frame", f"a frame is {event['unreadable']}")] if event.get("unreadable") else []

    def frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool = False) -> JudgedFrame:
        judged = JudgedFrame(frames.parse(text))
        if binary:
            judged.breaches.append(Breach("frame", "a frame is binary", expected="a text frame", actual=text))
        for key in getattr(judged.frame, "repeated_keys", ())[:1]:
            message = "a field is given twice, and parsers differ in which value they take"
            judged.breaches.append(Breach("repeated-field", message, key, "once", text, warn=True))
        match judged.frame:
            case Call() as call:
                self._call(judged, call, sender, at, line)
            case CallResult() | CallError() as answer:
                self._answer(judged, answer, sender, at, line)
            case Broken() as broken:
                self._broken(judged, broken, sender, text)
        if judged.refusal and (code := self._schemas.messages.error_spellings.get(judged.refusal.code)):
            judged.refusal = replace(judged.refusal, code=code)
        return judged

    def _broken(self, judged: JudgedFrame, broken: Broken, sender: Side, text: str) -> None:
        rule = "limit" if broken.too_deep else "frame"
        judged.breaches.append(Breach(rule, f"a frame is broken: {broken.problem}", None, "an OCPP-J frame", text))
        if broken.is_answer:
            judged.call = self._answered(other_side(sender), broken.id or "")
        elif not broken.is_ignored:
            judged.refusal = CallError(_echoed(broken.id), "RpcFrameworkError", broken.problem)

    def _call(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        self._identify(judged, call, self._calls[sender], at)
        if call.action not in self._schemas.actions:
            message = "a CALL names an action that OCPP does not have"
            judged.breaches.append(Breach("action", message, None, "an action of OCPP", call.action))
            judged.refusal = CallError(call.id, "NotImplemented", "The action is not known")
            return
        if not self._schemas.messages.may_send(sender, call.action):
            judged.breaches.append(Breach("action", f"{call.action}Request is not sent by a {SIDE_NAMES[sender]}"))
            judged.refusal = CallError(call.id, "NotSupported", "The action goes the other way")
            return
        if code := self._payload(judged, f"{call.action}Request", call.payload, self._schemas.request(call.action)):
            judged.refusal = CallError(call.id, code, "The payload is not valid against its schema")
        self.judge_request(judged, call, sender, at, line)

    def _identify(self, judged: JudgedFrame, call: Call, calls: _Calls, at: float) -> None:
        name = f"{call.action}Request"
        if not 0 < len(call.id) <= frames.MAX_ID_LENGTH:
            judged.breaches.append(Breach("message-id", f"{name}: a bad id", None, "1 to 36 characters", call.id))
        # Version 2 depends on the values alone, and is much quicker than any text.
        key, digest = call.id[:100], hash((call.action, marshal.dumps(call.payload, 2)))
        if calls.used.get(key, digest) != digest:
            judged.breaches.append(Breach("message-id", f"{name}: its id was used before", None, "a new id", call.id))
        elif key in calls.acknowledged:
            message = f"{name}: it comes again under its id, after it was answered"
            judged.breaches.append(Breach("message-id", message, None, "a new id", call.id))
        if calls.outstanding and at - calls.outstanding[1] < calls.timeout:
            waiting = calls.outstanding[0].action
            judged.breaches.append(Breach("one-call", f"{name} is sent while {waiting}Request is still unanswered"))
        calls.used[key] = digest
        calls.unanswered[call.id] = call
        calls.outstanding = (call, at)
        if len(calls.used) > _MAX_REMEMBERED:
            calls.used = dict(list(calls.used.items())[_MAX_REMEMBERED // 2 :])
            calls.acknowledged &= calls.used.keys()
        if len(calls.unanswered) > MAX_UNANSWERED:
            del calls.unanswered[next(iter(calls.unanswered))]

    def _answered(self, caller: Side, message_id: str) -> Call | None:
        calls = self._calls[caller]
        if calls.outstanding and calls.outstanding[0].id == message_id:
            calls.outstanding = None
        return calls.unanswered.pop(message_id, None)

    def _answer(self, judged: JudgedFrame, answer: CallResult | CallError, sender: Side, at: float, line: int) -> None:
        calls = self._calls[other_side(sender)]
        if isinstance(answer, CallResult) and (latest := calls.outstanding):
            is_in_time = latest[0].id == answer.id and at - latest[1] < calls.timeout
            calls.acknowledged.update([answer.id[:100]] * is_in_time)
        call = judged.call = self._answered(other_side(sender), answer.id)
        if isinstance(answer, CallError):
            if answer.code not in self._schemas.messages.error_codes:
                message = "a CALLERROR has a code that does not exist"
                judged.breaches.append(Breach("error-code", message, None, "a code of OCPP-J", answer.code))
            if len(answer.description) > frames.MAX_ERROR_DESCRIPTION and self._schemas.messages.limits_error_text:
                message = "a CALLERROR's description is too long"
                judged.breaches.append(Breach("error-code", message, None, "255 characters", answer.description))
            if answer.id == frames.UNREADABLE_ID:
                return
        if call is None:
            message = "an answer belongs to no unanswered CALL"
            judged.breaches.append(Breach("reply-to-nothing", message, None, "the id of a CALL", answer.id))
        elif call.action in self._schemas.actions:
            if isinstance(answer, CallResult):
                self._payload(judged, f"{call.action}Response", answer.payload, self._schemas.response(call.action))
            self.judge_answer(judged, call, sender, at, line)

    def _payload(self, judged: JudgedFrame, name: str, payload: Any, schema: MessageSchema) -> str | None:
        """Returns the error code that the first schema violation calls for."""
        if payload is None and not schema.shape.required:
            judged.breaches.append(Breach("empty-payload", f"{name}: the payload is null", None, {}, warn=True))
            payload = {}
        violations = schema.violations(payload)
        for each in violations:
            path = path_text(each.location)
            message = f"{name}: {path or 'the payload'} {each.problem}"
            judged.breaches.append(Breach("schema", message, path or None, each.expected, each.actual))
        judged.breaches += field_breaches(name, payload, schema.shape)
        if "schema" in self.waivers.names:  # the rest of the message is still to be judged
            violations = [each for each in violations if not each.is_readable]
        judged.payload, judged.is_valid = payload, not violations
        if not violations:
            return None
        return violations[0].error_code if isinstance(payload, dict) else "FormatViolation"


def _echoed(message_id: str | None) -> str:
    return message_id if message_id and len(message_id) <= frames.MAX_ID_LENGTH else frames.UNREADABLE_ID
