"""Sampled and clock-aligned meter values (3.16 and 4.7)."""

import asyncio
from datetime import timedelta
from typing import Any

from octt.simulator.rpc import Payload
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.outbox import Outbox, Transaction
from octt.simulator.v16.charge_point.parts.transactions import Transactions
from octt.simulator.v16.faults import fault

STALE = fault("batches-stale-sample", "Each MeterValues begins with a sample of an hour ago.")
_ENERGY = "Energy.Active.Import.Register"
_READINGS = {"Power.Active.Import": ("11000", "W"), "Current.Import": ("16", "A"), "Temperature": ("21.5", "Celcius")}


class Meter(Part):
    keys = {
        "ClockAlignedDataInterval": Key("0"),
        "MeterValueSampleInterval": Key("60"),
        "MeterValuesAlignedData": Key(f"{_ENERGY},Temperature"),
        "MeterValuesSampledData": Key(f"{_ENERGY},Power.Active.Import"),
        "StopTxnAlignedData": Key(""),
        "StopTxnSampledData": Key(""),
    }
    _aligning: Any = None

    def refuses_value(self, name: str, value: str) -> bool:
        is_list = name in self.keys and name.endswith("Data")
        return is_list and any(each.strip() not in (_ENERGY, "", *_READINGS) for each in value.split(","))

    def measured(self, number: int, key: str, context: str) -> Payload:
        readings = _READINGS | {_ENERGY: (str(self.part(Transactions).energy(number)), "Wh")}
        names = [each.strip() for each in self.text(key).split(",") if each.strip()] or [_ENERGY]
        samples = [
            {"value": readings[each][0], "unit": readings[each][1], "measurand": each, "context": context}
            for each in names
        ]
        times = [self.now() - timedelta(hours=1)] * self.has(STALE) + [self.now()]
        return {"connectorId": number, "meterValue": [{"timestamp": each, "sampledValue": samples} for each in times]}

    def transaction_started(self, transaction: Transaction) -> None:
        self.spawn(self._sample(transaction))

    async def _sample(self, transaction: Transaction) -> None:
        number, context = transaction.connector_id, "Transaction.Begin" if self.habits.chatters else None
        while self.part(Connectors).transactions.get(number) is transaction:
            if context:
                self.part(Outbox).post(
                    "MeterValues", self.measured(number, "MeterValuesSampledData", context), transaction
                )
            interval = self.number("MeterValueSampleInterval")
            await asyncio.sleep(interval or 1)
            context = "Sample.Periodic" if interval else None

    def started(self) -> None:
        self.key_changed("ClockAlignedDataInterval")

    def key_changed(self, name: str) -> None:
        if name == "ClockAlignedDataInterval":
            if self._aligning:
                self._aligning.cancel()
            self._aligning = self.spawn(self._align(self.number(name)))

    async def _align(self, interval: int) -> None:
        while interval:
            await asyncio.sleep(interval - self.now().timestamp() % interval + 0.005)
            for number in self.sockets:
                values = self.measured(number, "MeterValuesAlignedData", "Sample.Clock")
                self.part(Outbox).post("MeterValues", values, self.part(Connectors).transactions.get(number))
