"""An ISO 15118 session: agreeing on a schedule, agreeing again, and the EV's stop (Part 2, K15 to K17 and E15)."""

import asyncio
from datetime import timedelta

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.limits import VOLTS, epoch
from octt.simulator.station.parts.charging_profiles import ChargingProfiles
from octt.simulator.station.parts.charging_rates import ChargingRates
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.support.clock import seconds

_MODES = ("external", "contract", "install", "update")
_PATIENCE = 60  # seconds that an EV waits for its schedule (K15.FR.08)
_HORIZON = 86400
_POLL = 0.25

NO_PARAMETERS = fault("needs-lack-parameters", "The EV's charging needs have neither AC nor DC parameters.")
EXCEEDS = fault("ev-schedule-exceeds-profile", "It passes on an EV's schedule that is above the charging profile.")
STAYS = fault("never-renegotiates", "A new charging profile is not passed on to the EV.")
LOCAL_STOP = fault("ev-stop-is-local", "A session that the EV ends has the stoppedReason Local.")


class EvNegotiation(Part):
    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._agreed: dict[Session, Payload] = {}  # with the token of the authorization that it is for
        self._waiting: set[Session] = set()
        self._profile_changes = 0

    def started(self) -> None:
        self.part(Transactions).holds_energy = self._holds_energy
        self.part(ChargingProfiles).watchers.append(self._profiles_changed)

    def route_iso15118(self, query: Query) -> None:
        socket, wish = self.socket_in(query), query["ev"]
        session = self.part(Transactions).sessions[socket.evse_id]
        if wish in (*_MODES, "basic"):
            socket.ev_mode = wish if wish in _MODES and self.feature("ISO") else None
        elif wish not in ("renegotiate", "stop") or not self._is_agreed(session):
            raise ValueError(f"no EV is in an ISO 15118 session there that could {wish}")
        elif wish == "renegotiate":
            self._begin(session)
        else:
            self._stop(session)

    def _is_agreed(self, session: Session) -> bool:
        return session.token is not None and self._agreed.get(session) is session.token and session.has_ev

    def _holds_energy(self, session: Session) -> bool:
        if not (session.socket and session.socket.ev_mode and session.token) or self._is_agreed(session):
            return False
        if self.habits.reports_each_trigger and session.transaction:
            self.part(Transactions).enter(session, "SuspendedEVSE")
            self.part(Transactions).event(session, "ChargingStateChanged")
        self._begin(session)
        return True

    def _begin(self, session: Session) -> None:
        if session not in self._waiting:
            self._waiting.add(session)
            self.spawn(self._negotiate(session))

    async def _negotiate(self, session: Session) -> None:
        outbox, token, changes = self.part(Outbox), session.token, self._profile_changes
        request = {"evseId": session.evse.id, "maxScheduleTuples": 24, "chargingNeeds": self._needs()}
        answer = await outbox.call("NotifyEVChargingNeeds", request)
        deadline = seconds() + (_PATIENCE if answer and answer["status"] == "Accepted" else 0)
        while seconds() < deadline and outbox.is_online and session.token and changes == self._profile_changes:  # noqa: ASYNC110
            await asyncio.sleep(_POLL)
        self._waiting.discard(session)
        if token is None or session.token is not token or not session.has_ev:
            return
        is_first, self._agreed[session] = not self._is_agreed(session), token
        if is_first and self.habits.event_before_status:
            self.part(Transactions).offer_energy(session)
        self._report_schedule(session)
        if is_first and not self.habits.event_before_status:
            self.part(Transactions).offer_energy(session)

    def _needs(self) -> Payload:
        if self.store.number("EVSE.SupplyPhases"):
            kind, name = "AC_three_phase", "acChargingParameters"
            parameters = {"energyAmount": 30000, "evMinCurrent": 6, "evMaxCurrent": 32, "evMaxVoltage": 400}
        else:
            kind, name, parameters = "DC", "dcChargingParameters", {"evMaxCurrent": 200, "evMaxVoltage": 450}
        needs = {"requestedEnergyTransfer": kind, "departureTime": self.now() + timedelta(hours=8)}
        return needs | ({} if self.has(NO_PARAMETERS) else {name: parameters})

    def _profiles_changed(self) -> None:
        self._profile_changes += 1
        for session in self._agreed:
            if self._is_agreed(session) and session not in self._waiting and not self.has(STAYS):
                self._report_schedule(session)  # K16.FR.02 to 05

    def _report_schedule(self, session: Session) -> None:
        """The EV takes all that it is offered. The unit is that of the newest profile."""
        start, slots = self.now().replace(microsecond=0), self.part(ChargingProfiles).slots
        unit = slots[-1].profile["chargingSchedule"][0]["chargingRateUnit"] if slots else "W"
        factor = 2 if self.has(EXCEEDS) else 1
        periods = [
            {
                "startPeriod": each.begin - epoch(start),
                "limit": round(factor * each.limit.amperes * (VOLTS * each.limit.phases if unit == "W" else 1), 1),
            }
            for each in self.part(ChargingRates).limits(session.evse.id, epoch(start), epoch(start) + _HORIZON)
        ]
        schedule = {"id": 1, "chargingRateUnit": unit, "chargingSchedulePeriod": periods}
        request = {"timeBase": start, "evseId": session.evse.id, "chargingSchedule": schedule}
        self.part(Outbox).post("NotifyEVChargingSchedule", request, kept=not self.part(Outbox).is_online)

    def _stop(self, session: Session) -> None:
        """E15.FR.04 and 05. The EV has stopped drawing power before it ends the session."""
        transactions = self.part(Transactions)
        transactions.withdraw(session)
        session.stop_reason = "Local" if self.has(LOCAL_STOP) else "StoppedByEV"
        transactions.event(session, "StopAuthorized", stops=["Authorized", "PowerPathClosed", "EnergyTransfer"])
        transactions.unlock(session)
