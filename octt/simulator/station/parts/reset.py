"""Resetting the station or one EVSE (Part 2, B11 and B12)."""

import asyncio

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var, flag

_FAREWELL = 5  # seconds for the last events to be delivered
_EVSE_RESTART = 0.05  # seconds

LOSES_ENDED = fault("reset-loses-ended-event", "It closes the socket for a reset with the Ended event still queued.")
HASTY = fault("reset-after-first-transaction", "A scheduled reset does not wait for the last transaction.")
CLOSES = fault("unavailable-until-reset", "Free connectors are Unavailable while a reset waits, which B12 allows.")


class Reset(Part):
    variables = {"OCPPCommCtrlr.ResetRetries": Var("2", min=0), "EVSE.AllowReset": flag(True, "ReadOnly")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._is_scheduled = False

    def started(self) -> None:
        self.part(Transactions).watchers.append(self._reboot_when_idle)

    def on_Reset(self, request: Payload) -> Payload | Answer:
        evse_id = request.get("evseId")
        if evse_id is not None and not (evse_id in self.hardware.evses and self.store.is_on("EVSE.AllowReset")):
            return {"status": "Rejected"}  # B11.FR.09
        if request["type"] == "OnIdle" and self._running(evse_id):
            # The end of its transaction clears all that an EVSE remembers, so only the station has more to do then.
            self._is_scheduled |= evse_id is None
            return Answer({"status": "Scheduled"}, (lambda: self._close(evse_id)) if self.has(CLOSES) else None)
        if evse_id is None:
            return Answer({"status": "Accepted"}, lambda: self._reboot("RemoteReset"))
        return Answer({"status": "Accepted"}, lambda: self._restart_evse(evse_id))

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
        if self._is_scheduled and (self.has(HASTY) or not self._running()):
            self.spawn(self._reboot("ScheduledReset"))

    async def _reboot(self, reason: str) -> None:
        outbox = self.part(Outbox)
        self._is_scheduled = False
        self._end_transactions()
        if self.has(LOSES_ENDED):
            outbox.letters[:] = [each for each in outbox.letters if each.payload.get("eventType") != "Ended"]
        await outbox.drained(_FAREWELL)
        self.firmware.reboot(reason)

    async def _restart_evse(self, evse_id: int) -> None:
        self._end_transactions(evse_id)
        with self.part(Availability).out_of_service(evse_id):  # B11.FR.08
            await asyncio.sleep(_EVSE_RESTART)
