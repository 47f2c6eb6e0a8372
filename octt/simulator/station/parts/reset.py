"""Reset (Part 2, B11 and B12)."""

from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var

_FAREWELL = 5  # seconds for the last events to be delivered


class Reset(Part):
    variables = {"OCPPCommCtrlr.ResetRetries": Var("2", min=0)}

    def on_Reset(self, request: Payload) -> Payload | Answer:
        transactions = self.part(Transactions)
        if "evseId" in request:
            return {"status": "Rejected"}  # B11.FR.09
        if request["type"] == "OnIdle" and transactions.running():
            transactions.watchers.append(self._reboot_when_idle)
            return {"status": "Scheduled"}
        return Answer({"status": "Accepted"}, lambda: self._reboot("RemoteReset"))

    def _reboot_when_idle(self, _: Session) -> None:
        if not self.part(Transactions).running():
            self.spawn(self._reboot("ScheduledReset"))

    async def _reboot(self, reason: str) -> None:
        for session in self.part(Transactions).running():
            self.part(Transactions).end(session, "ResetCommand", "ImmediateReset")
        await self.part(Outbox).drained(_FAREWELL)
        self.firmware.reboot(reason)
