"""Cancels the reservations that a case has made."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.scope import Execution
from octt.v16.as_csms.service import Service


class Reservations(Service):
    journal_key = "reservations"

    def before_sending(self, action: str, request: Any) -> None:
        if action == "ReserveNow" and "reservationId" in request:
            self.owe([*(self.owed or ()), request["reservationId"]])

    async def after_case(self, execution: Execution) -> None:
        for number in dict.fromkeys(self.owed or ()):
            await ask(self.run, "CancelReservation", {"reservationId": number})  # Rejected if it is over already
        if self.owed and self.run.peer.link.connected:
            self.owe(None)
