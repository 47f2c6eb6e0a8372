"""Transactions, with every start and stop point (Part 2, block E)."""

import asyncio
import uuid
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.hardware import Evse, Socket
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Var, flag

_STOP_POINTS = "ParkingBayOccupancy,EVConnected,Authorized,PowerPathClosed,EnergyTransfer"

DENIES_QUEUE = fault(
    "denies-queued-messages", "GetTransactionStatus says that nothing is queued, even when something is."
)


@dataclass
class Transaction:
    id: str
    seq_no: int = 0
    has_named_connector: bool = False
    reported_state: str | None = None


@dataclass(eq=False)
class Session:
    """What goes on at one EVSE, inside a transaction or not."""

    evse: Evse
    socket: Socket | None = None
    transaction: Transaction | None = None
    state: str = "Idle"
    token: Payload | None = None  # set while authorized
    token_info: Payload | None = None
    unreported_token: Payload | None = None
    remote_start_id: int | None = None  # until it is reported
    stop_reason: str | None = None
    waiting_for_ev: asyncio.Task[Any] | None = None

    @property
    def has_ev(self) -> bool:
        return self.socket is not None and self.socket.has_ev


class Transactions(Part):
    variables = {
        "TxCtrlr.TxStartPoint": Var("EVConnected,Authorized", "MemberList", allowed=f"{_STOP_POINTS},DataSigned"),
        "TxCtrlr.TxStopPoint": Var("EVConnected", "MemberList", allowed=_STOP_POINTS),
        "TxCtrlr.EVConnectionTimeOut": Var("120", min=1, unit="s"),
        "TxCtrlr.StopTxOnEVSideDisconnect": flag(True),
        "TxCtrlr.StopTxOnInvalidId": flag(True),
        "OCPPCommCtrlr.UnlockOnEVSideDisconnect": flag(True),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.sessions = {evse.id: Session(evse) for evse in self.hardware.evses.values()}
        self.watchers: list[Callable[[Session], None]] = []  # told when a transaction has started or ended
        self.token_watchers: list[Callable[[Session, Payload, Payload], None]] = []  # told the CSMS's idTokenInfo

    def started(self) -> None:
        for interrupted in self.hardware.flash.get("sessions", {}).values():
            self.end(interrupted, "AbnormalCondition", "PowerLoss")
        self.hardware.flash["sessions"] = self.sessions
        for session in self.sessions.values():
            session.socket = next((each for each in session.evse.sockets if each.has_ev), None)
            session.state = "EVConnected" if session.socket else "Idle"

    def running(self) -> list[Session]:
        return [session for session in self.sessions.values() if session.transaction]

    def session_of(self, transaction_id: str) -> Session | None:
        return next(
            (each for each in self.running() if each.transaction and each.transaction.id == transaction_id.lower()),
            None,
        )

    def event(
        self,
        session: Session,
        trigger: str,
        *,
        starts: Collection[str] = (),
        stops: Collection[str] = (),
        ends: bool = False,
        meter_values: list[Payload] | None = None,
    ) -> None:
        """Reports what happened, if a transaction runs or this is its start point. `stops` are the points it closes."""
        kind = "Updated"
        if session.transaction is None:
            if not set(starts) & set(self.store.members("TxCtrlr.TxStartPoint")):
                return
            session.transaction, kind = Transaction(str(uuid.uuid4())), "Started"
        elif ends or set(stops) & set(self.store.members("TxCtrlr.TxStopPoint")):
            kind = "Ended"
        payload = self._payload(session, session.transaction, kind, trigger, meter_values or [])

        def answered(answer: Payload | None) -> None:
            if answer and answer.get("idTokenInfo") and payload["idToken"]:
                for watcher in self.token_watchers:
                    watcher(session, payload["idToken"], answer["idTokenInfo"])

        self.part(Outbox).post("TransactionEvent", payload, on_answer=answered)
        in_use = self.part(Availability).in_use
        if kind == "Ended":
            session.transaction = session.stop_reason = None
            in_use.difference_update(session.evse.sockets)
            self._withdraw(session)
        else:
            in_use.update([session.socket] if session.socket else session.evse.sockets)
        if kind != "Updated":
            self.part(Availability).report_changes()
            for watcher in list(self.watchers):
                watcher(session)

    def _payload(
        self, session: Session, transaction: Transaction, kind: str, trigger: str, values: list[Payload]
    ) -> Payload:
        meter = self.part(Meter)
        evse = {"id": session.evse.id} if kind == "Started" else None
        if kind == "Started":
            values = meter.transaction_began(session.evse) + values
        if kind == "Ended":
            values = values + meter.transaction_ended(session.evse)
        if session.socket and not transaction.has_named_connector:
            evse, transaction.has_named_connector = session.socket.evse, True  # E01.FR.16
        is_news = session.state != (transaction.reported_state or "Idle") or trigger == "Trigger"
        payload = {
            "eventType": kind,
            "timestamp": self.now(),
            "triggerReason": trigger if session.remote_start_id is None else "RemoteStart",
            "seqNo": transaction.seq_no,
            "transactionInfo": {
                "transactionId": transaction.id,
                "chargingState": session.state if is_news else None,
                "remoteStartId": session.remote_start_id,
                "stoppedReason": session.stop_reason if kind == "Ended" else None,
            },
            "evse": evse,
            "idToken": session.unreported_token,
            "meterValue": values or None,
        }
        transaction.seq_no += 1
        transaction.reported_state = session.state
        session.unreported_token = session.remote_start_id = None
        return payload

    def _enter(self, session: Session, state: str) -> None:
        session.state = state
        self.part(Meter).set_flow(session.evse, state == "Charging")

    def _withdraw(self, session: Session) -> None:
        """Ends the authorization, and with it the flow of energy."""
        session.token = session.token_info = None
        if session.waiting_for_ev:
            session.waiting_for_ev.cancel()
        if session.socket:
            session.socket.is_locked &= session.socket.lock_is_jammed
        self._enter(session, "EVConnected" if session.has_ev else "Idle")

    def authorize(self, session: Session, token: Payload, info: Payload, remote_start_id: int | None = None) -> None:
        session.token = session.unreported_token = token
        session.token_info, session.remote_start_id, session.stop_reason = info, remote_start_id, None
        self.event(session, "Authorized", starts=["Authorized", *(["PowerPathClosed"] if session.has_ev else [])])
        if session.has_ev:
            self._offer_energy(session)
        else:
            session.waiting_for_ev = self.spawn(self._wait_for_ev(session))

    async def _wait_for_ev(self, session: Session) -> None:
        await asyncio.sleep(self.store.number("TxCtrlr.EVConnectionTimeOut"))
        session.waiting_for_ev = session.unreported_token = session.remote_start_id = None
        self._withdraw(session)
        session.stop_reason = "Timeout"
        self.event(
            session, "EVConnectTimeout", ends=not session.evse.bay_is_occupied, stops=["Authorized"]
        )  # E03.FR.05

    def _offer_energy(self, session: Session) -> None:
        socket = session.socket
        assert socket
        socket.is_locked = not socket.has_fixed_cable
        if not session.transaction and self.store.is_on("SampledDataCtrlr.SignReadings"):
            self.event(session, "SignedDataReceived", starts=["DataSigned"])
        if not session.transaction:
            self._enter(session, "SuspendedEVSE")
            self.event(session, "ChargingStateChanged", starts=["PowerPathClosed"])
        draws = socket.ev_is_ready and not socket.ev_is_full
        self._enter(session, "Charging" if draws else "SuspendedEV")
        self.event(session, "ChargingStateChanged", starts=["EnergyTransfer"] if draws else [])

    def stop(self, session: Session, trigger: str, reason: str, token: Payload | None = None) -> None:
        """The authorization ends; the stop points decide whether the transaction does."""
        session.stop_reason, session.unreported_token = reason, token
        state = session.state
        if set(self.store.members("TxCtrlr.TxStopPoint")) & {"Authorized", "PowerPathClosed"}:
            self._withdraw(session)
        self.event(session, trigger, stops=["Authorized", "PowerPathClosed"])
        self._withdraw(session)
        session.unreported_token = session.remote_start_id = None
        if session.state != state:
            self.event(session, "ChargingStateChanged", stops=["EnergyTransfer"])

    def end(self, session: Session, trigger: str, reason: str) -> None:
        """Ends the transaction, whatever the stop points."""
        self._withdraw(session)
        session.stop_reason = reason
        self.event(session, trigger, ends=True)

    @contextmanager
    def _with_status(self) -> Iterator[None]:
        if not self.habits.event_before_status:
            self.part(Availability).report_changes()
        yield
        self.part(Availability).report_changes()

    def route_plugin(self, query: Query) -> None:
        socket = self.socket_in(query)
        session = self.sessions[socket.evse_id]
        if socket.has_ev:
            return
        socket.has_ev, socket.has_cable = True, not socket.has_fixed_cable
        socket.is_halfway, socket.ev_is_full = query.get("halfway") == "true", False
        with self._with_status():
            if session.has_ev and session.socket is not socket:
                return
            if not session.transaction and not self.part(Availability).is_operative(socket):
                return
            session.socket = socket
            if session.waiting_for_ev:
                session.waiting_for_ev.cancel()
            self._enter(session, "EVConnected")
            self.event(session, "CablePluggedIn", starts=["EVConnected"])
            if session.token:
                self._offer_energy(session)

    def route_plugout(self, query: Query) -> None:
        socket = self.socket_in(query)
        session = self.sessions[socket.evse_id]
        had_ev, socket.has_ev = socket.has_ev, False
        socket.has_cable &= query.get("side") == "ev"
        if had_ev and session.socket is socket:
            self._lose_ev(session, socket)
        self.part(Availability).report_changes()

    def _lose_ev(self, session: Session, socket: Socket) -> None:
        stops = ["EVConnected", "PowerPathClosed", "EnergyTransfer"]
        if not self.habits.event_before_status and self.part(Availability).is_operative(socket):
            self.part(Availability).report_changes()
        if self.store.is_on("TxCtrlr.StopTxOnEVSideDisconnect") or not session.transaction:
            stops.append("Authorized")
            self._withdraw(session)
        socket.is_locked &= socket.has_cable and not self.store.is_on("OCPPCommCtrlr.UnlockOnEVSideDisconnect")
        self._enter(session, "Idle")
        previous, session.stop_reason = session.stop_reason, session.stop_reason or "EVDisconnected"
        self.event(session, "EVCommunicationLost", stops=stops)
        session.stop_reason = previous if session.transaction else None
        session.socket = None

    def route_end(self, query: Query) -> None:
        socket = self.socket_in(query)
        session = self.sessions[socket.evse_id]
        socket.ev_is_full = True
        if session.state == "Charging":
            self._enter(session, "SuspendedEV")
            session.stop_reason = "StoppedByEV"
            self.event(session, "ChargingStateChanged", stops=["EnergyTransfer"])
            session.stop_reason = None

    def route_parkingbay(self, query: Query) -> None:
        session = self.sessions[int(query.get("evse_id", 1))]
        was_occupied, session.evse.bay_is_occupied = session.evse.bay_is_occupied, query.get("occupied") == "true"
        if session.evse.bay_is_occupied and not was_occupied:
            self.event(session, "EVDetected", starts=["ParkingBayOccupancy"])
        elif was_occupied and not session.evse.bay_is_occupied:
            session.stop_reason = session.stop_reason or "Local"
            self.event(session, "EVDeparted", ends=True)

    def question_connector_locked(self, query: Query) -> bool:
        return self.socket_in(query).is_locked

    def question_energy_flowing(self, query: Query) -> bool:
        return self.sessions[self.socket_in(query).evse_id].state == "Charging"

    def on_GetTransactionStatus(self, request: Payload) -> Payload:
        transaction_id = request.get("transactionId")
        return {
            "ongoingIndicator": None if transaction_id is None else self.session_of(transaction_id) is not None,
            "messagesInQueue": self.part(Outbox).holds_events(transaction_id) and not self.has(DENIES_QUEUE),
        }
