"""Transactions, with every start and stop point (Part 2, block E)."""

import asyncio
import uuid
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.hardware import Evse, Socket
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.lock import Lock
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Var
from octt.support.clock import seconds

_STOP_POINTS = "ParkingBayOccupancy,EVConnected,Authorized,PowerPathClosed,EnergyTransfer"

SKIPS_SEQ_NO = fault("skips-seq-no", "It numbers a transaction's events 0, 2, 4 and so on.")
DENIES_QUEUE = fault(
    "denies-queued-messages", "GetTransactionStatus says that nothing is queued, even when something is."
)
VAGUE_TIMEOUT = fault(
    "generic-reason-for-ev-timeout", "A cable that never comes is reported with a generic reason, not EVConnectTimeout."
)
HASTY_TIMEOUT = fault("early-ev-timeout", "It gives up on the EV after a third of EVConnectionTimeOut.")
STARTS_TWICE = fault(
    "second-transaction-on-authorization", "A token starts a new transaction beside the one that the cable started."
)
HIDES_CONNECTOR = fault("connector-never-named", "Events name the EVSE, and never the connector.")
HIDES_STATE = fault("state-change-without-state", "A ChargingStateChanged event lacks the chargingState.")
HIDES_TOKEN = fault("token-never-named", "No event names the token.")
HIDES_REMOTE_START = fault("remote-start-id-dropped", "No event has the remoteStartId.")
BACKDATES = fault("event-times-go-back", "Each event of a transaction is dated a minute before the one before it.")
IMAGINES_EV = fault("connected-without-ev", "An authorization makes the state EVConnected, with no EV there.")
ALWAYS_LOCAL = fault("every-stop-is-local", "Every transaction ends with the stoppedReason Local.")
STARTS_EARLY = fault("starts-at-any-point", "A transaction starts at the first point, whatever TxStartPoint says.")
ENDS_EARLY = fault("ends-at-any-point", "A transaction ends at the first point, whatever TxStopPoint says.")


@dataclass
class Transaction:
    id: str
    first_reading: float  # Wh
    seq_no: int = 0
    has_named_evse: bool = False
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
    last_token: Payload | None = None  # its holder may still unlock the cable
    is_withheld: bool = False  # authorized, but the CSMS has refused the token, so no energy is offered
    unreported_token: Payload | None = None
    remote_start_id: int | None = None  # until it is reported
    reservation_id: int | None = None  # until it is reported
    stop_reason: str | None = None
    waiting_for_ev: asyncio.Task[Any] | None = None
    free_at: float = 0  # on the loop's clock

    @property
    def has_ev(self) -> bool:
        return self.socket is not None and self.socket.has_ev


class Transactions(Part):
    variables = {
        "TxCtrlr.TxStartPoint": Var("EVConnected,Authorized", "MemberList", allowed=f"{_STOP_POINTS},DataSigned"),
        "TxCtrlr.TxStopPoint": Var("EVConnected", "MemberList", allowed=_STOP_POINTS),
        "TxCtrlr.EVConnectionTimeOut": Var("120", min=1, unit="s"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.sessions = {evse.id: Session(evse) for evse in self.hardware.evses.values()}
        self.watchers: list[Callable[[Session], None]] = []  # told when a transaction has started or ended
        self.token_watchers: list[Callable[[Session, Payload, Payload], None]] = []  # told the CSMS's idTokenInfo
        self.admits: Callable[[Session, Payload, Payload], bool] = lambda session, token, info: True
        self.holds_energy: Callable[[Session], bool] = lambda session: False  # it calls `offer_energy` again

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
        repeats_state: bool = False,
        meter_values: list[Payload] | None = None,
    ) -> None:
        """Reports what happened, if a transaction runs or this is its start point. `stops` are the points it closes."""
        kind = "Updated"
        if session.transaction is None:
            points = starts if self.has(STARTS_EARLY) else self.store.members("TxCtrlr.TxStartPoint")
            if set(starts).isdisjoint(points):
                return
            session.transaction = Transaction(str(uuid.uuid4()), self.part(Meter).energy(session.evse))
            kind = "Started"
        elif ends or self.stops_at(*stops):
            kind = "Ended"
        if repeats_state:
            session.transaction.reported_state = None
        payload = self._payload(session, session.transaction, kind, trigger, meter_values or [])

        def answered(answer: Payload | None) -> None:
            if answer and answer.get("idTokenInfo") and payload["idToken"]:
                for watcher in self.token_watchers:
                    watcher(session, payload["idToken"], answer["idTokenInfo"])

        self.part(Outbox).post("TransactionEvent", payload, on_answer=answered)
        in_use = self.part(Availability).in_use
        if kind == "Ended":
            session.transaction = session.stop_reason = None
            session.free_at = seconds() + self.habits.frees_evse_after
            in_use.difference_update(session.evse.sockets)
            self.withdraw(session)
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
        # A reader that serves several EVSEs cannot tell which one is meant until a cable shows it (E01.FR.17).
        is_placed = session.socket or session.evse.bay_is_occupied or session.remote_start_id is not None
        evse = None
        if not transaction.has_named_evse and (is_placed or not self.trait("shared_reader")):
            evse, transaction.has_named_evse = {"id": session.evse.id}, True
            values = meter.transaction_began(session.evse) + values
        if kind == "Ended":
            values = values + meter.transaction_ended(session.evse)
        if session.socket and (not transaction.has_named_connector or trigger == "Trigger"):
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
            "reservationId": session.reservation_id if session.unreported_token else None,
            "meterValue": values or None,
        }
        transaction.seq_no += 2 if self.has(SKIPS_SEQ_NO) else 1
        session.reservation_id = None
        transaction.reported_state = session.state
        session.unreported_token = session.remote_start_id = None
        self._plant_faults(payload)
        return payload

    def _plant_faults(self, event: Payload) -> None:
        info = event["transactionInfo"]
        if self.has(HIDES_CONNECTOR) and event["evse"]:
            event["evse"] = {"id": event["evse"]["id"]}
        if self.has(HIDES_STATE) and event["triggerReason"] == "ChargingStateChanged":
            info["chargingState"] = None
        if self.has(HIDES_TOKEN):
            event["idToken"] = None
        if self.has(HIDES_REMOTE_START):
            info["remoteStartId"] = None
        if self.has(BACKDATES):
            event["timestamp"] -= timedelta(minutes=event["seqNo"])
        if self.has(ALWAYS_LOCAL) and info["stoppedReason"]:
            info["stoppedReason"] = "Local"

    def stops_at(self, *points: str) -> bool:
        configured = points if self.has(ENDS_EARLY) else self.store.members("TxCtrlr.TxStopPoint")
        return not set(points).isdisjoint(configured)

    def enter(self, session: Session, state: str) -> None:
        session.state = state
        self.part(Meter).set_flow(session.evse, state == "Charging")

    def withdraw(self, session: Session) -> None:
        """Ends the authorization, and with it the flow of energy."""
        session.token = session.token_info = None
        session.is_withheld = False
        if session.waiting_for_ev:
            session.waiting_for_ev.cancel()
        self.enter(session, "EVConnected" if session.has_ev else "Idle")

    @staticmethod
    def unlock(session: Session) -> None:
        for socket in session.evse.sockets:
            socket.is_locked &= socket.lock_is_jammed

    def authorize(self, session: Session, token: Payload, info: Payload, remote_start_id: int | None = None) -> None:
        session.reservation_id = None
        if not self.admits(session, token, info):
            return
        session.token = session.last_token = session.unreported_token = token
        session.token_info, session.remote_start_id, session.stop_reason = info, remote_start_id, None
        if self.has(STARTS_TWICE):
            session.transaction = None
        if self.has(IMAGINES_EV):
            session.state = "EVConnected"
        self.event(session, "Authorized", starts=["Authorized", *(["PowerPathClosed"] if session.has_ev else [])])
        if session.has_ev:
            self.offer_energy(session)
        else:
            self.expect_ev(session)

    def expect_ev(self, session: Session) -> None:
        """The authorization lapses unless an EV is connected in time (C01.FR.26, E10.FR.02)."""
        session.waiting_for_ev = self.spawn(self._wait_for_ev(session))

    async def _wait_for_ev(self, session: Session) -> None:
        await asyncio.sleep(self.store.number("TxCtrlr.EVConnectionTimeOut") / (3 if self.has(HASTY_TIMEOUT) else 1))
        session.waiting_for_ev = session.unreported_token = session.remote_start_id = None
        self.withdraw(session)
        trigger, session.stop_reason = (
            ("AbnormalCondition", "Other") if self.has(VAGUE_TIMEOUT) else ("EVConnectTimeout", "Timeout")
        )
        self.event(session, trigger, ends=not session.evse.bay_is_occupied, stops=["Authorized"])  # E03.FR.05, 15

    def offer_energy(self, session: Session) -> None:
        socket = session.socket
        assert socket
        if not self.part(Lock).holds(socket):
            return
        socket.is_locked = not socket.has_fixed_cable
        if self.holds_energy(session):
            return
        if not session.transaction and self.store.is_on("SampledDataCtrlr.SignReadings"):
            self.event(session, "SignedDataReceived", starts=["DataSigned"])
        if not session.transaction or session.is_withheld:
            self.enter(session, "SuspendedEVSE")
            self.event(session, "ChargingStateChanged", starts=["PowerPathClosed"])
        if not session.is_withheld:
            draws = socket.ev_is_ready and not socket.ev_is_full
            self.enter(session, "Charging" if draws else "SuspendedEV")
            self.event(session, "ChargingStateChanged", starts=["EnergyTransfer"] if draws else [])
            if draws and self.habits.reports_rate:
                self.event(session, "ChargingRateChanged")

    def suspend(self, session: Session, state: str, reason: str, trigger: str = "ChargingStateChanged") -> None:
        """Energy stops while the authorization stands. `reason` is given if that ends the transaction."""
        is_over = state == "SuspendedEV" and self.stops_at("EnergyTransfer")  # E01.FR.20
        self.enter(session, "EVConnected" if is_over else state)
        session.stop_reason = reason
        self.event(session, trigger, stops=["EnergyTransfer"])
        session.stop_reason = None
        if not session.transaction:
            self.unlock(session)

    def stop(self, session: Session, trigger: str, reason: str, token: Payload | None = None) -> None:
        """The authorization ends; the stop points decide whether the transaction does."""
        session.unreported_token = token
        is_deserted = not (session.has_ev or session.evse.bay_is_occupied)  # no other stop point can come
        self._deauthorize(session, trigger, reason, ends=is_deserted or self.stops_at("Authorized", "PowerPathClosed"))
        self.unlock(session)

    def refuse(self, session: Session) -> None:
        """The CSMS has refused the token. The cable stays locked for its owner (E05.FR.09 to 11)."""
        ends = self.stops_at("Authorized", "PowerPathClosed", "EnergyTransfer")
        self._deauthorize(session, "Deauthorized", "DeAuthorized", ends=ends)

    def _deauthorize(self, session: Session, trigger: str, reason: str, *, ends: bool) -> None:
        session.stop_reason, state = reason, session.state
        if ends or (trigger == "Deauthorized" and not self.habits.stops_after_deauthorized):  # C15.FR.03
            self.withdraw(session)
            state = session.state
        self.event(session, trigger, ends=ends)
        self.withdraw(session)
        session.unreported_token = session.remote_start_id = None
        if session.state != state:
            self.event(session, "ChargingStateChanged", stops=["EnergyTransfer"])

    def end(self, session: Session, trigger: str, reason: str) -> None:
        """Ends the transaction, whatever the stop points."""
        self.withdraw(session)
        self.unlock(session)
        session.stop_reason = reason
        self.event(session, trigger, ends=True)

    def on_GetTransactionStatus(self, request: Payload) -> Payload:
        transaction_id = request.get("transactionId")
        return {
            "ongoingIndicator": None if transaction_id is None else self.session_of(transaction_id) is not None,
            "messagesInQueue": self.part(Outbox).holds_events(transaction_id) and not self.has(DENIES_QUEUE),
        }
