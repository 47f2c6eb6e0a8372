"""The status of each connector, and its availability (4.9 and 5.2)."""

import asyncio

from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.network import Network
from octt.simulator.v16.charge_point.parts.outbox import Outbox, Transaction
from octt.simulator.v16.faults import fault

OMITS_ZERO = fault("omits-connector-zero", "It reports no status for connector 0 after a boot.")
FORGETFUL = fault("forgets-inoperative", "After a restart, every connector is operative again.")


class Connectors(Part):
    keys = {"MinimumStatusDuration": Key("0")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.transactions: dict[int, Transaction] = self.flash.setdefault("transactions", {})
        self.inoperative: set[int] = set() if self.has(FORGETFUL) else self.flash.setdefault("inoperative", set())
        self.authorized: dict[int, tuple[str, str | None]] = {}  # the tag and its parent, waiting for the cable
        self.finishing: set[int] = set()
        self.reserved: set[int] = set()
        self.is_updating = False
        self._reported: dict[int, Payload] = {}

    def state(self, number: int) -> Payload:
        socket, transaction = self.sockets.get(number), self.transactions.get(number)
        if self.flash.get("is_faulted") or (socket and (socket.is_faulted or socket.is_halfway)):
            return {
                "status": "Faulted",
                "errorCode": "ConnectorLockFailure" if socket and socket.is_halfway else "OtherError",
            }
        info = None
        if socket and transaction:
            draws = socket.has_ev and socket.ev_is_ready and not socket.ev_is_full
            status = "SuspendedEVSE" if transaction.is_refused else "Charging" if draws else "SuspendedEV"
            info = None if socket.has_ev else "EV side disconnected"
        elif socket and socket.has_cable and number in self.finishing:
            status = "Finishing"
        elif number in self.inoperative or self.is_updating:
            status = "Unavailable"
        elif number in self.reserved and number not in self.authorized:
            status = "Reserved"
        else:
            status = "Preparing" if socket and (socket.has_cable or number in self.authorized) else "Available"
        return {"status": status, "errorCode": "NoError", "info": info}

    def status(self, number: int) -> str:
        return str(self.state(number)["status"])

    def report(self, number: int, **instead: str) -> None:
        if self.part(Network).is_online:
            state = self._reported[number] = self.state(number)
            stamped = None if self.habits.omits_defaults else self.now()
            self.part(Outbox).post(
                "StatusNotification", {"connectorId": number, "timestamp": stamped} | state | instead
            )

    def refresh(self) -> None:
        """Reports what has changed."""
        if delay := self.number("MinimumStatusDuration"):
            self.spawn(self._report_after(delay))
        else:
            self._report_changes()

    async def _report_after(self, delay: float) -> None:
        await asyncio.sleep(delay)
        self._report_changes()

    def _report_changes(self) -> None:
        for number in (0, *self.sockets)[self.has(OMITS_ZERO) :]:
            if self.state(number) != self._reported.get(number):
                for _ in range(1 + self.habits.chatters):
                    self.report(number)

    def connected(self) -> None:
        if self.trait("reports_all_on_reconnect"):
            self._reported.clear()
        self._report_changes()

    def on_ChangeAvailability(self, request: Payload) -> Payload | Answer:
        number = request["connectorId"]
        if number and number not in self.sockets:
            return {"status": "Rejected"}
        meant = {number} if number else {0, *self.sockets}
        if request["type"] == "Operative":
            self.inoperative -= meant
            return Answer({"status": "Accepted"}, self.refresh)
        self.inoperative |= meant
        return Answer({"status": "Scheduled" if meant & self.transactions.keys() else "Accepted"}, self.refresh)
