"""What a transaction's events must say, whatever has caused them (Part 2, E01 and E02)."""

from collections import deque

from octt.common.model import ConversationModel
from octt.engine.general_rules import Rule
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.transactions import WITH_EV, Event, EventJudge, Transaction, Transactions

_RULED_OUT = {
    "CablePluggedIn": ("Idle",),
    "EVCommunicationLost": ("Charging",),
    "EVConnectTimeout": ("Charging",),
    "EVDeparted": ("Charging",),
}


class TransactionFields(EventJudge):
    rules = {
        "one-transaction": Rule(
            "Part 2, E01.FR.14",
            "No transaction starts on an EVSE until the one before has ended.",
            requirements=("E01.FR.14",),
            proved_by="second-transaction-on-authorization",
        ),
        "transaction-evse": Rule(
            "Part 6, 2.1",
            "The first event with an EV connected names the EVSE and connector, and no later event names others.",
            "general",
            ("E01.FR.16",),
            "connector-never-named",
        ),
        "charging-state": Rule(
            "Part 2, E01.FR.18",
            "A change of the charging state names the new one, and no state contradicts its event's trigger.",
            requirements=("E01.FR.18", "E02.FR.13"),
            proved_by="state-change-without-state",
        ),
        "event-time": Rule(
            "Part 6, 2.1",
            "The numbers of a transaction's events are in the order of their timestamps.",
            "general",
            ("E01.FR.07", "E02.FR.07", "E03.FR.06", "E08.FR.08", "E09.FR.04", "E10.FR.03"),
            "event-times-go-back",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        # Events need not come in the order of their making, so the earlier transaction's last one decides.
        self._overlaps: deque[tuple[Transaction, Event]] = deque(maxlen=100)
        self._placed: deque[Transaction] = deque(maxlen=100)

    def judge(self, event: Event) -> None:
        self._judge_place(event)
        self._judge_overlap(event)
        path = "transactionInfo.chargingState"
        if event.trigger == "ChargingStateChanged" and event.state is None:
            self.fault(event, "charging-state", "the state has changed, and it does not say to what", path, "present")
        if event.state in _RULED_OUT.get(event.trigger, ()):
            self.fault(event, "charging-state", f"the state contradicts {event.trigger}", path, f"not {event.state}")
        before, after = event.before.made, event.after.made
        if before is not None and after is not None and after < before - self.model.tolerance:
            self.fault(event, "event-time", "it is older than the event before it", "timestamp", "no earlier time")

    def _judge_place(self, event: Event) -> None:
        transaction = event.transaction
        for path, known in (("evse.id", transaction.evse_id), ("evse.connectorId", transaction.connector_id)):
            given = event.get(*path.split("."))
            if given is not None and (given < 1 or given != known):
                self.fault(event, "transaction-evse", "the transaction is not there", path, known or "at least 1")
        if event.enters(*WITH_EV) and not event.after.has_connector:
            self.fault(event, "transaction-evse", "it does not say where the EV is", "evse.connectorId", "present")

    def _judge_overlap(self, event: Event) -> None:
        transaction, transactions = event.transaction, self.part(Transactions)
        for earlier, start in [each for each in self._overlaps if each[0] is transaction]:
            is_later = (event.after.made or 0) > (start.after.made or 0)
            if is_later or event.kind == "Ended":
                self._overlaps.remove((earlier, start))
            if is_later:
                self._overlapped(earlier, start)
        if transaction.evse_id and transaction not in self._placed:
            self._placed.append(transaction)
            for each in transactions.running(transaction.evse_id):
                if each is transaction or not each.is_whole:
                    continue
                if self._has_no_cause_to_end(each):
                    self._overlapped(each, event)
                else:
                    self._overlaps.append((each, event))

    def _has_no_cause_to_end(self, transaction: Transaction) -> bool:
        causes = Causes(self, transaction, transaction.progress)
        may_end = causes.deauthorized or causes.interrupted or causes.did("drive_out")
        return self.part(Transactions).is_explained(transaction) and self.part(Backlog).since is None and not may_end

    def conclude(self) -> None:
        while self._overlaps:
            earlier, start = self._overlaps.popleft()
            if earlier.is_whole:
                self._overlapped(earlier, start)

    def _overlapped(self, earlier: Transaction, start: Event) -> None:
        problem = f"a second transaction starts on EVSE {earlier.evse_id}"
        self.fault(start, "one-transaction", problem, "transactionInfo.transactionId", earlier.id)
