"""What the EV and its driver do at an EVSE: parking, plugging, and no longer drawing power (Part 2, E02 to E10)."""

from collections.abc import Callable

from octt.simulator.faults import fault
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.hardware import Socket
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag

BLAMES_DRIVER = fault(
    "stop-authorized-for-ev-suspend", "An EV that stops drawing power is reported with triggerReason StopAuthorized."
)
IGNORES_UNLOCK_SETTING = fault("always-unlocks", "An EV-side disconnect unlocks the cable, whatever the setting.")
CHARGES_ANYONE = fault("charges-without-authorization", "Every EV that is connected gets energy.")
FREES_EARLY = fault("available-while-charging", "A connector is reported Available again while its cable is in.")


class Vehicle(Part):
    variables = {
        "TxCtrlr.StopTxOnEVSideDisconnect": flag(True),
        "OCPPCommCtrlr.UnlockOnEVSideDisconnect": flag(True),
    }
    features = {"AQ-2": False, "AQ-9": True, "AQ-18": True, "ISO": False}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.arrivals: list[Callable[[Session, Socket], None]] = []  # told when an EV is connected

    def route_plugin(self, query: Query) -> None:
        socket = self.socket_in(query)
        if socket.has_ev:
            return
        socket.has_ev, socket.has_cable = True, not socket.has_fixed_cable
        socket.is_halfway, socket.ev_is_full = query.get("halfway") == "true", False
        if not self.habits.event_before_status:
            self.part(Availability).report_changes()
        self._gain_ev(self.part(Transactions).sessions[socket.evse_id], socket)
        self.part(Availability).report_changes()
        if self.has(FREES_EARLY):
            self.part(Availability).report(socket, "Available")

    def _gain_ev(self, session: Session, socket: Socket) -> None:
        transactions = self.part(Transactions)
        if session.has_ev and session.socket is not socket:
            return
        if not session.transaction and not self.part(Availability).is_operative(socket):
            return
        session.socket = socket
        if session.waiting_for_ev:
            session.waiting_for_ev.cancel()
        transactions.enter(session, "EVConnected")
        transactions.event(session, "CablePluggedIn", starts=["EVConnected"])
        if self.habits.reports_each_trigger:  # E02.FR.17
            transactions.event(session, "ChargingStateChanged", repeats_state=True)
        if session.token or self.has(CHARGES_ANYONE):
            transactions.offer_energy(session)
        for watcher in self.arrivals:
            watcher(session, socket)

    def route_plugout(self, query: Query) -> None:
        socket = self.socket_in(query)
        session = self.part(Transactions).sessions[socket.evse_id]
        had_ev, socket.has_ev = socket.has_ev, False
        socket.has_cable &= query.get("side") == "ev"
        unlocks = self.store.is_on("OCPPCommCtrlr.UnlockOnEVSideDisconnect") or self.has(IGNORES_UNLOCK_SETTING)
        socket.is_locked &= socket.has_cable and not unlocks  # E09.FR.02, 03
        if had_ev and session.socket is socket:
            self._lose_ev(session, socket)
        self.part(Availability).report_changes()

    def _lose_ev(self, session: Session, socket: Socket) -> None:
        transactions = self.part(Transactions)
        stops = ["EVConnected", "PowerPathClosed", "EnergyTransfer"]
        if not self.habits.event_before_status and self.part(Availability).is_operative(socket):
            self.part(Availability).report_changes()
        if self.store.is_on("TxCtrlr.StopTxOnEVSideDisconnect") or not session.transaction:  # E09.FR.01
            stops.append("Authorized")
            transactions.withdraw(session)
        transactions.enter(session, "Idle")
        previous, session.stop_reason = session.stop_reason, session.stop_reason or "EVDisconnected"
        transactions.event(session, "EVCommunicationLost", stops=stops)
        session.stop_reason = previous if session.transaction else None
        session.socket = None
        if session.token and not socket.has_cable:
            transactions.expect_ev(session)

    def route_end(self, query: Query) -> None:
        socket = self.socket_in(query)
        session = self.part(Transactions).sessions[socket.evse_id]
        socket.ev_is_full = True
        if session.state == "Charging":
            trigger = "StopAuthorized" if self.has(BLAMES_DRIVER) else "ChargingStateChanged"
            self.part(Transactions).suspend(session, "SuspendedEV", "StoppedByEV", trigger)

    def route_parkingbay(self, query: Query) -> None:
        transactions = self.part(Transactions)
        session = transactions.sessions[int(query.get("evse_id", 1))]
        was_occupied, session.evse.bay_is_occupied = session.evse.bay_is_occupied, query.get("occupied") == "true"
        if session.evse.bay_is_occupied and not was_occupied:
            transactions.event(session, "EVDetected", starts=["ParkingBayOccupancy"])
        elif was_occupied and not session.evse.bay_is_occupied:
            session.stop_reason = session.stop_reason or "Local"
            # Without an EV, no other stop point can come.
            transactions.event(session, "EVDeparted", stops=["ParkingBayOccupancy"], ends=not session.has_ev)

    def question_connector_locked(self, query: Query) -> bool:
        return self.socket_in(query).is_locked

    def question_energy_flowing(self, query: Query) -> bool:
        return self.part(Transactions).sessions[self.socket_in(query).evse_id].state == "Charging"
