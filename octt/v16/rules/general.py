"""Applies the general rules of OCPP 1.6 to a conversation. docs/ocpp16-reference.md lists them."""

from collections.abc import Iterable, Mapping
from typing import Any

from octt.common.model import ConversationModel, Part
from octt.common.rpc_rules import RpcRules
from octt.engine.general_rules import LIMIT, Breach, JudgedFrame, Rule
from octt.protocol.frames import Call
from octt.protocol.schemas import Schemas
from octt.protocol.sides import Side
from octt.support.discovery import subclasses_in
from octt.v16.rules import model

_PARTS = subclasses_in(model, Part)
_OF_FRAMES = {
    "frame": Rule("OCPP-J 1.6, 4.2", "A frame is UTF-8 JSON text, in the shape of a CALL, CALLRESULT or CALLERROR."),
    "repeated-field": Rule("RFC 8259, 4", "Warning: an object has the same field twice."),
    "message-id": Rule("OCPP-J 1.6, 4.1.4", "A CALL's id has 1 to 36 characters, and only a retry repeats one."),
    "reply-to-nothing": Rule("OCPP-J 1.6, 4.1.4", "An answer carries the id of a CALL that is still unanswered."),
    "one-call": Rule("OCPP-J 1.6, 4.1.1", "Warning: a CALL before the last one is answered or has timed out."),
    "action": Rule("OCPP-J 1.6, 4.2.1", "The action exists, and is one that this side may send."),
    "error-code": Rule("OCPP-J 1.6, 4.2.3", "A CALLERROR has a code of table 7, as it is spelt there."),
    "empty-payload": Rule("OCPP-J 1.6, 4.2.1", "Warning: `null` for an empty payload, or `{}` for an optional field."),
    "handshake": Rule(
        "OCPP-J 1.6, 3.1",
        "Warning: an attempt with a wrong identity, password or subprotocol.",
        proved_by="forgets-password-after-reset",
    ),
    "schema": Rule("Test cases, 1.2", "The payload is valid against the official JSON Schema.", "general"),
    "date-time": Rule("OCPP 1.6, 3.15, and the schemas", "A date-time is RFC 3339, with a zone."),
    "integer": Rule("a custom among implementations", "Warning: an integer that does not fit in 32 bits."),
    "decimal": Rule("OCPP 1.6, 7.13 and 7.14", "A charging limit has at most one decimal."),
    "schedule": Rule("OCPP 1.6, 7.14", "Warning: periods that are not in order of startPeriod."),
    LIMIT: Rule("a limit of this tool", "The other side stays within the limits that keep a run's memory bounded."),
}
_WITHOUT_A_SHALL = ("one-call", "integer", "schedule")


class Rules16(RpcRules):
    table = _OF_FRAMES | {name: rule for kind in _PARTS for name, rule in kind.rules.items()}

    def __init__(self, schemas: Schemas, tolerance: float) -> None:
        super().__init__(schemas, tolerance)
        self.model = ConversationModel(_PARTS, schemas, tolerance)

    def frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool = False) -> JudgedFrame:
        judged = super().frame(sender, text, at, line, binary=binary)
        for breach in judged.breaches:
            breach.warn |= breach.rule in _WITHOUT_A_SHALL
        return judged

    def judge_request(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        judged.breaches += self.model.request(judged, call, sender, at, line)

    def judge_answer(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        judged.breaches += self.model.answer(judged, call, sender, at, line)

    def link_changed(self, event: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        return super().link_changed(event, at, line) + self.model.link_changed(event, at, line)

    def operator_acted(self, action: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        return self.model.operator_acted(action, at, line)

    def is_awaiting(self) -> bool:
        return self.model.is_awaiting()

    def conclude(self, at: float) -> Iterable[Breach]:
        return self.model.conclude(at)
