"""Resets and power failures, and what becomes of the transactions (5.14)."""

import asyncio
from contextlib import suppress

from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.outbox import Outbox
from octt.simulator.v16.charge_point.parts.transactions import Transactions
from octt.simulator.v16.faults import fault

_BACKUP_LASTS = 2  # seconds
ABRUPT = fault("restarts-before-stop", "On a soft reset, it ends its transactions only after the restart.")


class Restarts(Part):
    keys = {"ResetRetries": Key("1")}

    def started(self) -> None:
        reason = self.flash.pop("stop_reason", "PowerLoss")
        if reason == "PowerLoss" and self.trait("resumes_transactions"):
            for transaction in self.part(Connectors).transactions.values():
                self.firmware.tell("transaction_started", transaction)
        else:
            self.part(Transactions).stop_all(reason)

    def on_Reset(self, request: Payload) -> Answer:
        return Answer({"status": "Accepted"}, lambda: self._reset(request["type"]))

    async def _reset(self, kind: str) -> None:
        if self.trait("stops_after_hard_reset") if kind == "Hard" else self.has(ABRUPT):
            self.flash["stop_reason"] = f"{kind}Reset"
        else:
            await self._wind_down(f"{kind}Reset")
        if kind == "Hard" or not self.trait("soft_reset_is_silent"):
            self.firmware.restart(True)

    async def _wind_down(self, reason: str) -> None:
        self.part(Transactions).stop_all(reason)
        with suppress(TimeoutError):
            await asyncio.wait_for(self.part(Outbox).drained(), _BACKUP_LASTS)

    def power_failed(self) -> None:
        async def on_backup() -> None:
            await self._wind_down("PowerLoss")
            self.firmware.restart(False)

        if self.trait("PowerBackup"):
            self.spawn(on_backup())
        else:
            self.firmware.restart(False)
