"""Reservations of one EVSE, of a connector type, or of any EVSE (Part 2, block H)."""

import asyncio
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.hardware import Socket
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.known_tokens import is_same_token
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag

DOUBLE_BOOKS = fault("reserves-twice", "It accepts a reservation for an EVSE that is reserved already.")
ADMITS_ANYONE = fault("reservation-admits-anyone", "Any accepted token can charge at a reserved EVSE.")
OMITS_ID = fault("no-reservation-id", "The transaction that uses a reservation does not name it.")
EXPIRES_EARLY = fault("early-reservation-expiry", "A reservation expires after half of its time.")
DROPS = fault("reservation-dropped", "A reservation ends after two seconds, and the CSMS is not told.")
RETURNS = fault("reserved-again-after-cancel", "A cancelled reservation's connectors go back to Reserved.")
CANCELS_ANYTHING = fault("cancels-unknown-reservation", "CancelReservation is accepted for any id.")
NEVER_CANCELS = fault("refuses-to-cancel", "CancelReservation is rejected for a reservation that stands.")
CABLE_WINS = fault("cable-ends-reserved-status", "A reserved connector becomes Occupied for any cable.")
FORGETS_CABLE = fault("available-with-strangers-cable", "A reserved connector with a cable is reported Available.")


@dataclass(frozen=True, eq=False)
class Reservation:
    id: int
    token: Payload
    group: Payload | None
    expiry: datetime
    sockets: list[Socket]  # any one of them will do

    def is_for(self, token: Payload, group: Payload | None) -> bool:
        return is_same_token(self.token, token) or is_same_token(self.group, group)


class Reservations(Part):
    variables = {
        "ReservationCtrlr.Available": flag(True, "ReadOnly"),
        "ReservationCtrlr.Enabled": flag(True),
        "ReservationCtrlr.NonEvseSpecific": flag(True, "ReadOnly"),
    }
    features = {"R-1": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._stored: dict[int, Reservation] = self.hardware.flash.setdefault("reservations", {})
        self._held: set[int] = set()  # the EVSEs without which some reservation could not be honoured

    def started(self) -> None:
        self.part(Availability).is_reserved = self._is_reserved
        self.part(Availability).before_report.append(self._review)
        self.part(Transactions).admits = self._admit
        for reservation in self._stored.values():
            self.spawn(self._expire(reservation))
        self._review()

    def variable_changed(self, name: str) -> None:
        if name == "ReservationCtrlr.Enabled":
            self.part(Availability).report_changes()

    @property
    def _is_enabled(self) -> bool:
        return self.store.is_on("ReservationCtrlr.Enabled", self.store.is_on("ReservationCtrlr.Available"))

    @property
    def _active(self) -> list[Reservation]:
        """Those of a disabled controller are kept, and not used."""
        return list(self._stored.values()) if self._is_enabled else []

    def _is_reserved(self, socket: Socket) -> bool:
        return socket.evse_id in self._held and not (self.has(CABLE_WINS) and socket.has_ev)  # G01.FR.09

    def _works(self, socket: Socket) -> bool:
        return self.part(Availability).is_operative(socket) and not socket.is_faulted

    def _free_evses(self) -> set[int]:
        """A stranger's cable does not take an EVSE that is held."""
        return {
            evse_id
            for evse_id, session in self.part(Transactions).sessions.items()
            if session.token is None
            and (evse_id in self._held or not any(each.has_cable or each.has_ev for each in session.evse.sockets))
        }

    def _can_honour(self, reservations: list[Reservation], free: Collection[int]) -> bool:
        """Whether each can have an EVSE of its own."""
        if not reservations:
            return True
        choices = {each.evse_id for each in reservations[0].sockets if each.evse_id in free and self._works(each)}
        return any(self._can_honour(reservations[1:], set(free) - {choice}) for choice in choices)

    def _review(self) -> None:
        free, kept = self._free_evses(), list[Reservation]()
        for reservation in self._active:
            if self._can_honour([*kept, reservation], free):
                kept.append(reservation)
            else:
                del self._stored[reservation.id]
                self._tell(reservation, "Removed")  # H01.FR.16, 17
        self._held = {evse_id for evse_id in free if not self._can_honour(kept, free - {evse_id})}

    def _tell(self, reservation: Reservation, status: str) -> None:
        update = {"reservationId": reservation.id, "reservationUpdateStatus": status}
        self.part(Outbox).post("ReservationStatusUpdate", update, kept=True)

    def on_ReserveNow(self, request: Payload) -> Payload | Answer:
        if not self.store.is_on("ReservationCtrlr.Available"):
            raise RpcError("NotSupported", "ReserveNow is not supported")
        evse_id, kind = request.get("evseId"), request.get("connectorType")
        sockets = [
            each for each in self.hardware.sockets if evse_id in (None, each.evse_id) and kind in (None, each.type)
        ]
        expiry = datetime.fromisoformat(request["expiryDateTime"])
        is_placed = evse_id is not None or self.store.is_on("ReservationCtrlr.NonEvseSpecific")  # H01.FR.19
        if not (self._is_enabled and sockets and is_placed and expiry > self.now()) or (
            kind and not self.feature("R-1")
        ):
            return {"status": "Rejected"}
        if not any(map(self._works, sockets)):
            return {"status": "Faulted" if all(each.is_faulted for each in sockets) else "Unavailable"}
        new = Reservation(request["id"], request["idToken"], request.get("groupIdToken"), expiry, sockets)
        others = [each for each in self._active if each.id != new.id]  # H01.FR.02
        if not self._can_honour([*others, new], self._free_evses()):
            return {"status": "Accepted" if self.has(DOUBLE_BOOKS) else "Occupied"}
        self._stored[new.id] = new
        self.spawn(self._expire(new))
        return Answer({"status": "Accepted"}, self.part(Availability).report_changes)

    async def _expire(self, reservation: Reservation) -> None:
        left = (reservation.expiry - self.now()).total_seconds()
        await asyncio.sleep(2 if self.has(DROPS) else left / 2 if self.has(EXPIRES_EARLY) else left)
        if self._stored.get(reservation.id) is not reservation:
            return
        del self._stored[reservation.id]
        if not self.habits.event_before_status:
            self.part(Availability).report_changes()
        if not self.has(DROPS):
            self._tell(reservation, "Expired")
        self.part(Availability).report_changes()

    def on_CancelReservation(self, request: Payload) -> Payload | Answer:
        cancelled = None if self.has(NEVER_CANCELS) else self._stored.pop(request["reservationId"], None)
        if cancelled is None:
            return {"status": "Accepted" if self.has(CANCELS_ANYTHING) else "Rejected"}

        def announce() -> None:
            self.part(Availability).report_changes()
            if self.has(RETURNS):
                self.part(Availability).report(cancelled.sockets[0], "Reserved")

        return Answer({"status": "Accepted"}, announce)

    def _claimed_by(self, evse_id: int, token: Payload, group: Payload | None) -> Reservation | None:
        """The reservation that this token would use here, without taking the EVSE from another."""
        rest = self._free_evses() - {evse_id}
        for each in self._active:
            is_here = each.is_for(token, group) and any(socket.evse_id == evse_id for socket in each.sockets)
            if is_here and self._can_honour([other for other in self._active if other is not each], rest):
                return each
        return None

    def lets_in(self, evse_id: int, token: Payload, group: Payload | None) -> bool:
        """F01.FR.21 and F01.FR.22."""
        return evse_id not in self._held or self.has(ADMITS_ANYONE) or bool(self._claimed_by(evse_id, token, group))

    def _admit(self, session: Session, token: Payload, info: Payload) -> bool:
        reservation = self._claimed_by(session.evse.id, token, info.get("groupIdToken"))
        if reservation is None:
            if self.has(FORGETS_CABLE) and session.socket and session.evse.id in self._held:
                self.part(Availability).report(session.socket, "Available")
            return self.lets_in(session.evse.id, token, None)
        del self._stored[reservation.id]  # H03.FR.09
        session.token, session.reservation_id = token, None if self.has(OMITS_ID) else reservation.id
        if self.habits.event_before_status:
            asyncio.get_running_loop().call_soon(self.part(Availability).report_changes)
        else:
            self.part(Availability).report_changes()
        return True
