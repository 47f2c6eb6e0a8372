"""Which of a station's messages a step takes (Part 6, General tool rules)."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from octt.engine.checking import Node
from octt.engine.exchanges import ask
from octt.engine.matching import Matching, Mismatch
from octt.engine.messages import Message
from octt.engine.scope import Execution, Scope
from octt.engine.selection import after
from octt.protocol.shapes import dig, parse_date_time
from octt.script import steps as s
from octt.script.checks import Checks
from octt.v201.as_csms.extra_events import is_extra
from octt.v201.as_csms.message_limits import exceeded_limit
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.upcoming import apply_upcoming
from octt.v201.messages import PERIODIC, is_periodic, seq_no_of, transaction_id_of

INCLUDABLE = (*PERIODIC, "retries", "all_evses")
EXTRA_EVENT = "TransactionEventRequest: Part 2 allows this extra event, and a lab's tool may take it for the next one"
_EVENT = "TransactionEvent"
_TRIGGER = "triggerReason"
_STATE = "transactionInfo.chargingState"
_OF_ANY_EVENT = ("eventType", "triggerReason", "transactionInfo.transactionId", "evse", "offline", "meterValue")
_REFUSALS = ("Rejected", "InvalidCertificate", "RevokedCertificate", "NotImplemented", "NotSupported")


def _sees_periodic(step: s.Expect | s.Absent) -> bool:
    """A watch for a token or a state sees it in any event. One for an event as such is not about meter values."""
    if isinstance(step, s.Absent):
        return any(not path.startswith(_OF_ANY_EVENT) for path in step.where)
    return step.queue


class StationMatching(Matching):
    def __init__(self, run: RunAsCsms) -> None:
        self._run = run

    def may_overtake(self, action: str) -> bool:
        return action in (_EVENT, "StatusNotification", "NotifyEvent")

    def _owner_of(self, event: Message) -> int | None:
        name = transaction_id_of(event)
        known = self._run.station.transactions.get(name)
        return self._run.transactions.owners.get(name, known.evse_id if known else None)

    def passed_over_as(self, message: Message, step: s.Expect | s.Absent, scope: Scope) -> Mismatch | None:
        if message.action != _EVENT:
            return None
        reason = message.get("triggerReason")
        if message.is_retry and "retries" not in step.include:
            return Mismatch("seqNo", "a new event", seq_no_of(message))
        if is_periodic(message) and reason not in step.include and not _sees_periodic(step):
            return Mismatch("triggerReason", "more than meter values", reason)
        evse_id, owner = scope.connector.evse_id, self._owner_of(message)
        if owner not in (None, evse_id) and "all_evses" not in step.include:
            return Mismatch("evse.id", evse_id, owner)
        return self._unwanted(message, step, scope) if is_extra(message, self._run.log.inbox[_EVENT]) else None

    def _unwanted(self, extra: Message, step: s.Expect | s.Absent, scope: Scope) -> Mismatch | None:
        """A step sees an event that tells nothing new only if it asks for just such a one."""
        unasked = Mismatch(_TRIGGER, "an event that tells something new", extra.get(_TRIGGER))
        if isinstance(step, s.Absent):
            names_trigger = any(each.is_ or each.one_of for each in step.where.get(_TRIGGER, ()))
            return None if names_trigger or set(step.where) - {"eventType", _TRIGGER, _STATE} else unasked
        if step.queue or _TRIGGER in step.where or "retries" in step.include:
            return None
        if _TRIGGER not in step.check:
            return unasked
        own = {path: step.check[path] for path in (_TRIGGER, _STATE) if path in step.check}
        miss = next((each for each in self._run.checker(scope).outcomes(own, Node.of(extra)) if not each.ok), None)
        return Mismatch(miss.node.path, miss.expected, miss.node.value) if miss else None

    def _warn_of_extras(self, execution: Execution, taken: Message) -> None:
        run, events = self._run, self._run.log.inbox[_EVENT]
        for each in after(events, run.position.stimulus)[-50:]:
            is_before = transaction_id_of(each) == transaction_id_of(taken) and seq_no_of(each) < seq_no_of(taken)
            if is_before and not (each.taken or each.is_retry) and is_extra(each, events):
                run.judge.claim(execution, each)
                run.transactions.follow(each, self._owner_of(each) or execution.scope.connector.evse_id)
                run.judge.report(execution, f"{EXTRA_EVENT} ({each.get(_TRIGGER)})", severity="warning", about=each)

    def order_of(self, message: Message) -> int:
        return seq_no_of(message) if message.action == _EVENT else message.line

    def next_of(self, candidates: list[Message], *, despite_gap: bool) -> Message | None:
        if candidates[0].action != _EVENT:
            return candidates[0]
        name = transaction_id_of(candidates[0])
        event = min(
            (each for each in candidates[:50] if not each.taken and transaction_id_of(each) == name), key=seq_no_of
        )
        return event if despite_gap or not self._follows_gap(event) else None

    def _follows_gap(self, event: Message) -> bool:
        known = self._run.station.transactions.get(transaction_id_of(event))
        if known is None or event.get("eventType") == "Started" or seq_no_of(event) < 1:
            return False
        return seq_no_of(event) - 1 not in known.seq_nos

    @contextmanager
    def taking(self, execution: Execution, message: Message, checks: Checks) -> Iterator[Checks]:
        if message.action != _EVENT:
            yield checks
            return
        self._warn_of_extras(execution, message)
        evse_id = self._owner_of(message) or execution.scope.connector.evse_id
        yield apply_upcoming(self._run, execution, message, evse_id, checks)
        self._run.transactions.follow(message, evse_id)

    def pass_by(self) -> None:
        """The script follows the events all the same."""
        run = self._run
        events = [each for each in after(run.log.inbox[_EVENT], run.position.stimulus) if not each.taken]
        order = {name: index for index, name in reversed(list(enumerate(map(transaction_id_of, events))))}
        for event in sorted(events, key=lambda each: (order[transaction_id_of(each)], seq_no_of(each))):
            if not event.is_retry:
                evse_id = self._owner_of(event) or run.session.connector.evse_id
                apply_upcoming(run, None, event, evse_id, {})
                run.transactions.follow(event, evse_id)

    def is_refusal(self, answer: Message) -> bool:
        return answer.get("status") in _REFUSALS

    def exceeded_limit(self, request: Any, answer: Message) -> str | None:
        return exceeded_limit(self._run, request, answer)

    def says_offline(self, message: Message) -> bool:
        return message.get("offline") is True

    def made_at(self, message: Message) -> float:
        made = parse_date_time(message.get("timestamp"))
        return made.timestamp() - self._run.station.clock_lead if made else 0

    async def has_queued(self) -> bool:
        return dig(await ask(self._run, "GetTransactionStatus", {}), "messagesInQueue") is True
