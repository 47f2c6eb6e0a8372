"""Resetting the station or one EVSE (Part 2, B11 and B12)."""

import asyncio

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.network import Network
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var, flag

_FAREWELL = 5  # seconds for the last events to be delivered
_EVSE_RESTART = 0.05  # seconds

LOSES_ENDED = fault("reset-loses-ended-event", "It closes the socket for a reset with the Ended event still queued.")
HASTY = fault("reset-after-first-transaction", "A scheduled reset does not wait for the last transaction.")
CLOSES = fault("unavailable-until-reset", "Free connectors are Unavailable while a reset waits, which B12 allows.")
DIALS_FIRST = fault(
    "dials-before-reboot", "After an accepted reset it hangs up, connects again, and only then reboots."
)
OVERDOES = fault("evse-reset-reboots-station", "A reset of one EVSE reboots the station, even if it was rejected.")
STAYS_DOWN = fault("evse-stays-down-after-reset", "An EVSE stays Unavailable after its reset.")


class Reset(Part):
    """Trait: it `waits_for_unplugging` before a scheduled reset (B12.FR.11 and 12)."""

    variables = {"OCPPCommCtrlr.ResetRetries": Var("2", min=0), "EVSE.AllowReset": flag(True, "ReadOnly")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._is_scheduled = False
        self._scheduled_evses: set[int] = set()
        self._has_reconnected = asyncio.Event()

    def started(self) -> None:
        self.part(Transactions).watchers.append(self._reboot_when_idle)
        self.part(Availability).before_report.append(self._reset_when_unplugged)

    def connected(self, offline_seconds: float | None) -> None:
        self._has_reconnected.set()

    def on_Reset(self, request: Payload) -> Answer:
        evse_id = request.get("evseId")
        then = (lambda: self._reboot("RemoteReset")) if self.has(OVERDOES) else None
        if evse_id is not None and not (evse_id in self.hardware.evses and self.store.is_on("EVSE.AllowReset")):
            return Answer({"status": "Rejected"}, then)  # B11.FR.09
        if request["type"] == "OnIdle" and self._running(evse_id):
            # The end of its transaction clears all that an EVSE remembers, so only the station has more to do then.
            self._is_scheduled |= evse_id is None
            self._scheduled_evses |= {evse_id} if evse_id and self.trait("waits_for_unplugging") else set()
            return Answer({"status": "Scheduled"}, (lambda: self._close(evse_id)) if self.has(CLOSES) else None)
        if evse_id is None:
            return Answer({"status": "Accepted"}, lambda: self._reboot("RemoteReset"))
        return Answer({"status": "Accepted"}, then or (lambda: self._restart_evse(evse_id)))

    async def _close(self, evse_id: int | None) -> None:
        availability = self.part(Availability)
        if evse_id is None:
            availability.blocked.add("reset")
            availability.report_changes()
            return
        is_free = asyncio.Event()
        self.part(Transactions).watchers.append(lambda _: None if self._running(evse_id) else is_free.set())
        with availability.out_of_service(evse_id):
            await is_free.wait()
            await asyncio.sleep(_EVSE_RESTART)

    def _running(self, evse_id: int | None = None) -> list[Session]:
        return [each for each in self.part(Transactions).running() if evse_id in (None, each.evse.id)]

    def _end_transactions(self, evse_id: int | None = None) -> None:
        for session in self._running(evse_id):
            self.part(Transactions).end(session, "ResetCommand", "ImmediateReset")

    def _reboot_when_idle(self, _: Session) -> None:
        if self._is_scheduled and (self.has(HASTY) or self._is_free()):
            self._is_scheduled = False
            self.spawn(self._reboot("ScheduledReset"))

    def _is_free(self, evse_id: int | None = None) -> bool:
        has_ev = any(each.has_ev for each in self.hardware.sockets if evse_id in (None, each.evse_id))
        return not self._running(evse_id) and not (has_ev and self.trait("waits_for_unplugging"))

    def _reset_when_unplugged(self) -> None:
        if self._is_scheduled and self._is_free():
            self._is_scheduled = False
            self.spawn(self._reboot("ScheduledReset"))
        for evse_id in [each for each in self._scheduled_evses if self._is_free(each)]:
            self._scheduled_evses.discard(evse_id)
            self.spawn(self._restart_evse(evse_id))

    async def _reboot(self, reason: str) -> None:
        outbox = self.part(Outbox)
        self._is_scheduled = False
        self._end_transactions()
        if self.has(LOSES_ENDED):
            outbox.letters[:] = [each for each in outbox.letters if each.payload.get("eventType") != "Ended"]
        await outbox.drained(_FAREWELL)
        if self.has(DIALS_FIRST) and (rpc := self.part(Network).rpc):
            self._has_reconnected.clear()
            await rpc.close()
            await self._has_reconnected.wait()
        self.firmware.reboot(reason)

    async def _restart_evse(self, evse_id: int) -> None:
        self._end_transactions(evse_id)
        with self.part(Availability).out_of_service(evse_id):  # B11.FR.08
            await (asyncio.Event().wait() if self.has(STAYS_DOWN) else asyncio.sleep(_EVSE_RESTART))
