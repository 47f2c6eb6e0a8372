"""`tx` in scripts: an EVSE's transaction as far as the script has followed it, which the wire may be ahead of."""

import math
from bisect import insort
from dataclasses import dataclass, field
from typing import Any

from octt.engine.messages import Message
from octt.script.expressions import HasFields
from octt.v201.messages import seq_no_of, transaction_id_of


@dataclass
class TransactionView(HasFields):
    events: list[Message] = field(default_factory=list)
    charging_state: Any = None
    ended: bool = False
    _state_seq_no: float = -math.inf

    def add(self, event: Message) -> None:
        """An event that the steps passed over is followed later than those behind it."""
        insort(self.events, event, key=seq_no_of)
        if (state := event.get("transactionInfo", "chargingState")) and seq_no_of(event) >= self._state_seq_no:
            self.charging_state, self._state_seq_no = state, seq_no_of(event)
        self.ended |= event.get("eventType") == "Ended"

    @property
    def fields(self) -> dict[str, Any]:
        last = self.events[-1] if self.events else None
        return {
            "id": last and last.get("transactionInfo", "transactionId"),
            "started": last is not None,
            "ended": self.ended,
            "ongoing": last is not None and not self.ended,
            "charging_state": self.charging_state,
            "events": self.events,
            "last": last,
        }


class FollowedTransactions:
    def __init__(self) -> None:
        self.owners: dict[str, int] = {}  # the EVSE of each
        self._by_evse: dict[int, TransactionView] = {}
        self._lines: set[int] = set()

    def at(self, evse_id: int) -> TransactionView:
        return self._by_evse.setdefault(evse_id, TransactionView())

    def begin_scenario(self) -> None:
        self._by_evse.clear()

    def follow(self, event: Message, evse_id: int) -> None:
        """Brings `tx` up to this event."""
        if event.line not in self._lines:
            self._lines.add(event.line)
            name = transaction_id_of(event)
            if name not in self.owners:
                self.owners[name] = evse_id
                self._by_evse[evse_id] = TransactionView()
            view = self.at(self.owners[name])
            if not view.events or transaction_id_of(view.events[0]) == name:
                view.add(event)
