"""Meter values at intervals and on request (Part 2, J01, J02 and F06)."""

import asyncio
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.hardware import Evse
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var, flag

_UPDATED_INTERVAL = "SampledDataCtrlr.TxUpdatedInterval"
_ENDED_INTERVAL = "SampledDataCtrlr.TxEndedInterval"
_ALIGNED_INTERVAL = "AlignedDataCtrlr.Interval"
_ALIGNED_ENDED_INTERVAL = "AlignedDataCtrlr.TxEndedInterval"
_UPDATED = "SampledDataCtrlr.TxUpdatedMeasurands"
_ALIGNED = "AlignedDataCtrlr.Measurands"
_IDLE_ONLY = "AlignedDataCtrlr.SendDuringIdle"
_CHATTER_SECONDS = 7
_STAMP_GAP = timedelta(milliseconds=40)

HALF_PACE = fault("samples-at-half-pace", "It samples at twice the configured interval.")
IGNORES_IDLE_ONLY = fault("aligned-values-ignore-idle-only", "SendDuringIdle can be switched on, and has no effect.")
SKIPS_BUSY_EVSE = fault("no-aligned-values-while-charging", "An EVSE in a transaction sends no clock-aligned values.")
OFF_THE_CLOCK = fault("aligned-values-off-the-clock", "Clock-aligned values are taken half an interval late.")
SKIPS_LAST_EVSE = fault("aligned-values-skip-last-evse", "The last EVSE sends no clock-aligned values.")
MISLABELS = fault("aligned-values-called-periodic", "Clock-aligned values have the context Sample.Periodic.")
BACKDATES = fault("ended-samples-stamped-early", "The clock-aligned values of an Ended event are dated an hour early.")
STAMPS_APART = fault("samples-stamped-apart", "The values of one sampling moment differ in their timestamps.")


class Sampling(Part):
    """Traits: `splits_samples` over several messages, sends `aligned_in_meter_values` always, has a `main_meter`."""

    variables = {
        _UPDATED_INTERVAL: Var("60", min=0, unit="s"),
        **dict.fromkeys((_ENDED_INTERVAL, _ALIGNED_INTERVAL, _ALIGNED_ENDED_INTERVAL), Var("0", min=0, unit="s")),
        _IDLE_ONLY: flag(False),
    }
    features = {"C-29.1": True, "C-29.2": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._timers: dict[tuple[str, Session | None], asyncio.Task[Any]] = {}

    def started(self) -> None:
        self.part(Transactions).watchers.append(self._transaction_changed)
        for session in self.part(Transactions).running():
            self._transaction_changed(session)
        for name in (_ALIGNED_INTERVAL, _ALIGNED_ENDED_INTERVAL):
            self._restart(name, None)
        if self.habits.chatters:
            self.spawn(self._every(_CHATTER_SECONDS, self._chatter))

    def variable_changed(self, name: str) -> None:
        if name in (_ALIGNED_INTERVAL, _ALIGNED_ENDED_INTERVAL):
            self._restart(name, None)
        elif name in (_UPDATED_INTERVAL, _ENDED_INTERVAL):
            for session in self.part(Transactions).running():
                self._restart(name, session)

    def _transaction_changed(self, session: Session) -> None:
        for name in (_UPDATED_INTERVAL, _ENDED_INTERVAL):
            self._restart(name, session)
        self._chatter()

    def _restart(self, name: str, session: Session | None) -> None:
        """The timer of an interval: a transaction's own, or one that follows the clock."""
        if timer := self._timers.pop((name, session), None):
            timer.cancel()
        interval = self.store.number(name) * (2 if self.has(HALF_PACE) else 1)
        if interval and session is None:
            on_the_clock = self._send_aligned if name == _ALIGNED_INTERVAL else self._keep_aligned
            self._timers[name, session] = self.spawn(self._on_the_clock(interval, on_the_clock))
        elif interval and session and session.transaction:
            sample = self._send_sampled if name == _UPDATED_INTERVAL else self._keep_sampled
            self._timers[name, session] = self.spawn(self._every(interval, partial(sample, session)))

    async def _every(self, interval: int, sample: Callable[[], None]) -> None:
        while True:
            await asyncio.sleep(interval)
            sample()
            if self.has(STAMPS_APART):
                await asyncio.sleep(_STAMP_GAP.total_seconds())
                sample()

    async def _on_the_clock(self, interval: int, sample: Callable[[datetime], None]) -> None:
        moment = self.now()
        while True:
            moment = max(moment, self.now())  # a sleep may end a little early
            midnight = moment.replace(hour=0, minute=0, second=0, microsecond=0)
            step = timedelta(seconds=interval)
            moment = min(midnight + ((moment - midnight) // step + 1) * step, midnight + timedelta(days=1))
            moment += step / 2 * self.has(OFF_THE_CLOCK)
            await asyncio.sleep((moment - self.now()).total_seconds())
            sample(moment)

    def _send_sampled(self, session: Session) -> None:
        values = self.part(Meter).reading(session.evse, _UPDATED, "Sample.Periodic")
        self._send_events(session, "MeterValuePeriodic", values)

    def _keep_sampled(self, session: Session) -> None:
        self.part(Meter).keep_for_the_end(session.evse, "SampledDataCtrlr.TxEndedMeasurands", "Sample.Periodic")

    def _send_aligned(self, moment: datetime) -> None:
        if self._must_be_silent():
            return
        for number, evse in enumerate(self._meters()[: -1 if self.has(SKIPS_LAST_EVSE) else None]):
            at = moment + _STAMP_GAP * number * self.has(STAMPS_APART)
            values = self.part(Meter).reading(
                evse, _ALIGNED, "Sample.Periodic" if self.has(MISLABELS) else "Sample.Clock", at
            )
            session = self.part(Transactions).sessions[evse.id] if evse else None
            if session and session.transaction and self.has(SKIPS_BUSY_EVSE):
                continue
            if session and session.transaction and not self.trait("aligned_in_meter_values"):  # J01.FR.22
                self._send_events(session, "MeterValueClock", values)
            else:
                self._send_meter_values(evse, self._portions(values))

    def _keep_aligned(self, moment: datetime) -> None:
        moment -= timedelta(hours=self.has(BACKDATES))
        for session in [] if self._must_be_silent() else self.part(Transactions).running():
            for at in [moment, moment + _STAMP_GAP] if self.has(STAMPS_APART) else [moment]:
                self.part(Meter).keep_for_the_end(
                    session.evse, "AlignedDataCtrlr.TxEndedMeasurands", "Sample.Clock", at
                )

    def _must_be_silent(self) -> bool:
        is_idle_only = self.store.is_on(_IDLE_ONLY) and not self.has(IGNORES_IDLE_ONLY)
        return is_idle_only and bool(self.part(Transactions).running())  # J01.FR.20

    def _chatter(self) -> None:
        """J01.FR.01 lets a station report its meters whenever it likes."""
        if self.habits.chatters and not self._must_be_silent():
            evse = self._meters()[0]
            self._send_meter_values(evse, self.part(Meter).reading(evse, _ALIGNED, "Other"))

    def _meters(self) -> list[Evse | None]:
        """None is the main meter."""
        return [*([None] if self.trait("main_meter", True) else []), *self.hardware.evses.values()]

    def _portions(self, values: list[Payload]) -> list[Payload]:
        """One for each message (J01.FR.15, J02.FR.14)."""
        if not self.trait("splits_samples"):
            return values
        return [value | {"sampledValue": [sample]} for value in values for sample in value["sampledValue"]]

    def _send_events(self, session: Session, trigger: str, values: list[Payload]) -> None:
        for portion in self._portions(values):
            self.part(Transactions).event(session, trigger, meter_values=[portion])

    def _send_meter_values(self, evse: Evse | None, portions: list[Payload], *, invited: bool = False) -> None:
        for portion in portions:
            payload = {"evseId": evse.id if evse else 0, "meterValue": [portion]}
            self.part(Outbox).post("MeterValues", payload, invited=invited)

    def trigger_MeterValues(self, evse: Payload | None) -> Callable[[], None] | None:
        def send() -> None:
            self._chatter()
            for each in [self.hardware.evses[evse["id"]]] if evse else self._meters():  # F06.FR.11
                self._send_meter_values(each, self.part(Meter).reading(each, _ALIGNED, "Trigger"), invited=True)

        return send if self.store.members(_ALIGNED) and self.store.is_on("AlignedDataCtrlr.Enabled", True) else None

    def trigger_TransactionEvent(self, evse: Payload | None) -> Callable[[], None] | None:
        transactions = self.part(Transactions)

        def wanted() -> list[Session]:
            return [each for each in transactions.running() if not evse or each.evse.id == evse["id"]]

        def send() -> None:
            for session in wanted():
                values = self.part(Meter).reading(session.evse, _UPDATED, "Trigger")  # F06.FR.07
                transactions.event(session, "Trigger", meter_values=values)

        return send if wanted() else None
