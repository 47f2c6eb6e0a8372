"""`tx` in scripts: an EVSE's transaction as far as the script has followed it, which the wire may be ahead of."""

from dataclasses import dataclass, field
from typing import Any

from octt.engine.messages import Message
from octt.script.expressions import HasFields


@dataclass
class TransactionView(HasFields):
    events: list[Message] = field(default_factory=list)
    charging_state: Any = None
    ended: bool = False

    def add(self, event: Message) -> None:
        self.events.append(event)
        self.charging_state = event.get("transactionInfo", "chargingState") or self.charging_state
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
