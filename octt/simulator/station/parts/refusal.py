"""A token that the CSMS refuses once its transaction is running (Part 2, E05 and C15)."""

import asyncio

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.known_tokens import TokenCache, is_same_token
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var, flag

_METER_POLL = 1  # seconds

CHARGES_ON = fault("charges-on-after-refusal", "A refusal of the token in a TransactionEventResponse is ignored.")


class Refusal(Part):
    variables = {
        "TxCtrlr.StopTxOnInvalidId": flag(True),
        "TxCtrlr.MaxEnergyOnInvalidId": Var("0", min=0, unit="Wh"),
    }

    def started(self) -> None:
        self.part(Transactions).token_watchers.append(self._judged)

    def _judged(self, session: Session, token: Payload, info: Payload) -> None:
        self.part(TokenCache).remember(token, info)  # C10.FR.05
        if not (session.transaction and is_same_token(session.token, token)):
            return
        session.token_info = info
        if info["status"] == "Accepted" or self.has(CHARGES_ON):
            return
        if self.store.is_on("TxCtrlr.StopTxOnInvalidId"):
            self.part(Transactions).refuse(session)
        else:
            self.spawn(self._ration(session, info))

    async def _ration(self, session: Session, refusal: Payload) -> None:
        """Energy flows until the transaction has had MaxEnergyOnInvalidId (E05.FR.02, 03)."""
        allowance = self.store.number("TxCtrlr.MaxEnergyOnInvalidId")
        while session.transaction and session.token_info is refusal:
            if self.part(Meter).energy(session.evse) - session.transaction.first_reading >= allowance:
                session.is_withheld = True
                if session.state in ("Charging", "SuspendedEV"):
                    self.part(Transactions).suspend(session, "SuspendedEVSE", "DeAuthorized")
                return
            await asyncio.sleep(_METER_POLL)
