"""Meter values at intervals (Part 2, J01 and J02)."""

import asyncio
from typing import Any

from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.transactions import Session, Transactions


class Sampling(Part):
    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._timers: dict[Session, asyncio.Task[Any]] = {}

    def started(self) -> None:
        self.part(Transactions).watchers.append(self._transaction_changed)

    def _transaction_changed(self, session: Session) -> None:
        if session.transaction:
            self._timers[session] = self.spawn(self._sample(session))
        elif timer := self._timers.pop(session, None):
            timer.cancel()

    async def _sample(self, session: Session) -> None:
        while interval := self.store.number("SampledDataCtrlr.TxUpdatedInterval"):
            await asyncio.sleep(interval)
            values = self.part(Meter).reading(session.evse, "SampledDataCtrlr.TxUpdatedMeasurands", "Sample.Periodic")
            if values and self.store.is_on("SampledDataCtrlr.Enabled", True):
                self.part(Transactions).event(session, "MeterValuePeriodic", meter_values=values)
