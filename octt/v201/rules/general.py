"""Applies the general rules of OCPP 2.0.1 to a conversation."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from octt.common.model import ConversationModel, Part
from octt.common.rpc_rules import RpcRules
from octt.engine.general_rules import Breach, JudgedFrame
from octt.operator.actions import REQUEST, STATION_ACTIONS
from octt.protocol.frames import Call, CallError
from octt.protocol.schemas import Schemas
from octt.protocol.sides import Side
from octt.support.discovery import subclasses_in
from octt.v201.rules import model
from octt.v201.rules.clock import ClockRule
from octt.v201.rules.registration import Registration
from octt.v201.rules.sequences import Sequences
from octt.v201.rules.table import RULES

_PARTS = subclasses_in(model, Part)


class Rules201(RpcRules):
    table = RULES | {name: rule for kind in _PARTS for name, rule in kind.rules.items()}

    def __init__(self, schemas: Schemas, tolerance: float) -> None:
        super().__init__(schemas, tolerance)
        self.registration = Registration(tolerance)
        self.sequences = Sequences()
        self.clock = ClockRule(tolerance)
        self.model = ConversationModel(_PARTS, schemas, tolerance)
        self._has_booted = False

    def link_changed(self, event: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        if not event.get("refused"):
            self.registration.reconnected()
        return super().link_changed(event, at, line) + self.model.link_changed(event, at, line)

    def operator_acted(self, action: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        name = str(action.get("name"))
        is_ours = name in (*STATION_ACTIONS, REQUEST) or name.startswith("observe ")
        if name == "reboot" or not is_ours:  # other tools have names of their own for a reboot
            self.registration.expect_reboot()
        return self.model.operator_acted(action, at, line)

    def is_awaiting(self) -> bool:
        return self.model.is_awaiting()

    def conclude(self, at: float) -> Iterable[Breach]:
        return [*(replace(breach, sender="station") for breach in self.sequences.conclude()), *self.model.conclude(at)]

    def recorded_frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool) -> JudgedFrame:
        self.model.is_recorded = True
        # A trace may begin in the middle of a transaction, and a queue may hold events from before the boot.
        self.sequences.knows_history = self._has_booted and '"offline"' not in text
        judged = self.frame(sender, text, at, line, binary=binary)
        self._has_booted |= isinstance(judged.frame, Call) and judged.frame.action == "BootNotification"
        return judged

    def judge_request(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        found = [self.registration.judge(sender, call.action, judged.payload, at)]
        if found[0] and found[0].rule == "registration":
            judged.refusal = CallError(call.id, "SecurityError", "The station is not accepted")  # B01.FR.10
        if not judged.is_valid:
            if call.action == "TransactionEvent":
                self.sequences.lost_count()
        elif sender == "csms":
            self.sequences.csms_called(call.action, judged.payload)
        else:
            found.append(self.sequences.station_called(call.action, judged.payload, line))
            found.append(self.clock.judge(call.action, judged.payload, at))
        judged.breaches += filter(None, found)
        judged.breaches += self.model.request(judged, call, sender, at, line)

    def judge_answer(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> None:
        judged.breaches += self.model.answer(judged, call, sender, at, line)
        if isinstance(judged.frame, CallError):
            return
        if sender == "csms" and call.action in ("BootNotification", "Heartbeat"):
            self.clock.csms_answered(judged.payload, at)
        if sender == "csms" and call.action == "BootNotification":
            self.registration.boot_answered(judged.payload, at)
