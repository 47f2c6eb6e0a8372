"""What exists physically, and so outlasts a reboot."""

from dataclasses import dataclass, field
from typing import Any

from octt.simulator.personality import Personality


@dataclass(eq=False)
class Socket:
    """A connector."""

    evse_id: int
    id: int
    type: str
    has_cable: bool = False  # a loose cable is in the socket
    has_ev: bool = False
    is_halfway: bool = False
    ev_is_ready: bool = True
    ev_is_full: bool = False
    ev_mode: str | None = None  # how the EV uses ISO 15118, if it does
    is_faulted: bool = False
    is_locked: bool = False
    lock_is_jammed: bool = False

    @property
    def has_fixed_cable(self) -> bool:
        return self.type.startswith("c")

    @property
    def evse(self) -> dict[str, int]:
        return {"id": self.evse_id, "connectorId": self.id}


@dataclass(eq=False)
class Evse:
    id: int
    sockets: list[Socket]
    bay_is_occupied: bool = False
    energy_wh: float = 1000.0
    flowing_since: float | None = None


@dataclass
class Hardware:
    evses: dict[int, Evse]
    flash: dict[str, Any] = field(default_factory=dict)  # what the firmware stores

    @classmethod
    def of(cls, personality: Personality) -> "Hardware":
        evses = [
            Evse(evse_id, [Socket(evse_id, number, kind) for number, kind in enumerate(kinds, 1)])
            for evse_id, kinds in enumerate(personality.evses, 1)
        ]
        return cls({evse.id: evse for evse in evses})

    @property
    def sockets(self) -> list[Socket]:
        return [socket for evse in self.evses.values() for socket in evse.sockets]

    def socket(self, evse_id: int, connector_id: int) -> Socket | None:
        return next((each for each in self.sockets if (each.evse_id, each.id) == (evse_id, connector_id)), None)
