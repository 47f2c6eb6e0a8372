"""Rules about several messages together: a transaction's events, a report's parts, a firmware update's statuses."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from octt.engine.general_rules import Breach

REPORTS = ("NotifyReport", "NotifyMonitoringReport", "NotifyCustomerInformation")
_MAX_REMEMBERED = 1000  # transactions, and reports


@dataclass
class _Event:
    kind: str
    digest: int
    line: int


@dataclass
class _Transaction:
    began_unseen: bool
    events: dict[int, _Event] = field(default_factory=dict)
    judged_up_to: int | None = None


class Sequences:
    """Every payload given to it is valid against its schema."""

    def __init__(self) -> None:
        self.knows_history = False  # no transaction that began before we listened can still be running
        self._transactions: dict[str, _Transaction] = {}
        self._next_part: dict[tuple[str, int], int] = {}
        self._firmware_requests: list[int] = []

    def csms_called(self, action: str, payload: dict[str, Any]) -> None:
        if action == "UpdateFirmware":
            self._firmware_requests = [*self._firmware_requests[-9:], payload["requestId"]]
        for report in REPORTS if "requestId" in payload else ():
            self._next_part.pop((report, payload["requestId"]), None)

    def station_called(self, action: str, payload: dict[str, Any], line: int) -> Breach | None:
        if action in REPORTS:
            return self._report_part(action, payload)
        if action == "FirmwareStatusNotification":
            return self._firmware_status(payload)
        return self._transaction_event(payload, line) if action == "TransactionEvent" else None

    def lost_count(self) -> None:
        """An unreadable event leaves a gap that is no second fault."""
        for transaction in self._transactions.values():
            transaction.judged_up_to = None
            transaction.began_unseen = True
            transaction.events.clear()
        self.knows_history = False

    def _report_part(self, action: str, payload: dict[str, Any]) -> Breach | None:
        key = (action, payload["requestId"])
        due = self._next_part.pop(key, 0)
        self._next_part[key] = payload["seqNo"] + 1
        _forget_oldest(self._next_part)
        if payload["seqNo"] == due:
            return None
        return Breach("report-seq-no", f"{action}Request: the part is misnumbered", "seqNo", due, payload["seqNo"])

    def _firmware_status(self, payload: dict[str, Any]) -> Breach | None:
        known, given = self._firmware_requests, payload.get("requestId")
        if not known or payload["status"] == "Idle" or given in known:
            return None
        message = "FirmwareStatusNotificationRequest: it does not name the update that was requested"
        return Breach("firmware-request-id", message, "requestId", known[-1], given)

    def _transaction_event(self, payload: dict[str, Any], line: int) -> Breach | None:
        name = payload["transactionInfo"]["transactionId"].casefold()
        transaction = self._transactions.setdefault(name, _Transaction(began_unseen=not self.knows_history))
        _forget_oldest(self._transactions)
        content = (payload["eventType"], payload["triggerReason"], payload["timestamp"])
        event = _Event(payload["eventType"], hash(content), line)
        if transaction.events.setdefault(int(payload["seqNo"]), event).digest == event.digest:
            return None
        message = "TransactionEventRequest: another event of this transaction has the same seqNo"
        return Breach("seq-no", message, "seqNo", "a number not yet used", payload["seqNo"])

    def conclude(self) -> Iterator[Breach]:
        """Events may arrive in any order, so gaps show only once all are in. Each fault is reported once."""
        for transaction in self._transactions.values():
            events, judged = sorted(transaction.events.items()), transaction.judged_up_to
            if not events:
                continue
            first = events[0][1]
            if judged is None and first.kind != "Started" and not transaction.began_unseen:
                yield _misplaced("a transaction's first event is not Started", "Started", first)
            for (before, earlier), (number, event) in pairwise(events):
                if judged is not None and number <= judged:
                    continue
                if number != before + 1:
                    message = "TransactionEventRequest: the event before this one never came"
                    yield Breach("seq-no", message, "seqNo", before + 1, number, line=event.line)
                if event.kind == "Started":
                    yield _misplaced("a transaction starts twice", "Updated or Ended", event)
                elif earlier.kind == "Ended":
                    yield _misplaced("a transaction goes on after it has ended", "no further event", event)
            transaction.judged_up_to = events[-1][0]


def _misplaced(problem: str, expected: str, event: _Event) -> Breach:
    message = f"TransactionEventRequest: {problem}"
    return Breach("transaction-order", message, "eventType", expected, event.kind, line=event.line)


def _forget_oldest(remembered: dict[Any, Any]) -> None:
    if len(remembered) > _MAX_REMEMBERED:
        del remembered[next(iter(remembered))]
