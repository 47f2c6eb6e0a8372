"""A socket's lock that cannot hold the plug (Part 2, G05)."""

from octt.simulator.faults import fault
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.hardware import Socket
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.store import flag

_COMPONENT = "ConnectorPlugRetentionLock"

CHARGES_UNLOCKED = fault("charges-without-lock", "It reports that the lock has failed, and charges all the same.")


class Lock(Part):
    variables = {f"{_COMPONENT}.Problem": flag(False, "ReadOnly")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._failed: set[Socket] = set()

    def started(self) -> None:
        self.store.live[f"{_COMPONENT}.Problem"] = lambda *at: str(self.hardware.socket(*at) in self._failed).lower()
        self.part(Availability).before_report.append(self._forget_unplugged)

    def holds(self, socket: Socket) -> bool:
        """Tries to lock the plug. Without that, no energy may flow (G05.FR.01)."""
        if socket.has_fixed_cable or not socket.is_halfway:
            return True
        if socket not in self._failed:
            self._failed.add(socket)
            self._notify(socket, "true")
        return self.has(CHARGES_UNLOCKED)

    def _forget_unplugged(self) -> None:
        for socket in [each for each in self._failed if not each.has_cable]:
            self._failed.discard(socket)
            self._notify(socket, "false")

    def _notify(self, socket: Socket, value: str) -> None:
        self.part(Availability).notify({"name": _COMPONENT, "evse": socket.evse}, "Problem", value)
