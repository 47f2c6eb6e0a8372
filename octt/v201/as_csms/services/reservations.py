"""Cancels the reservations that a case has made."""

from typing import Any

from octt.engine.exchanges import settle
from octt.engine.scope import Execution
from octt.protocol.shapes import dig
from octt.v201.as_csms.service import Service
from octt.v201.rules.model.reservations import KnownReservations


class Reservations(Service):
    journal_key = "reservations"

    def before_sending(self, action: str, request: Any) -> None:
        number = dig(request, "id")
        if action == "ReserveNow" and isinstance(number, int) and number not in (self.owed or []):
            self.owe([*(self.owed or []), number])

    async def after_case(self, execution: Execution) -> None:
        """One that was refused, or has ended unseen, is Rejected, which is just as good."""
        run = self.run
        known = run.session.rules.model.part(KnownReservations)
        if self.owed:
            self.owe([each for each in self.owed if not known.has_ended(each)] or None)
        for number in self.owed or []:
            answer = await run.peer.call("CancelReservation", {"reservationId": number}, run.timeouts.message)
            if answer is None:  # the next clean-up tries again
                run.judge.report(execution, f"Reservation {number} could not be cancelled yet.", severity="warning")
                return
            self.owe([each for each in self.owed if each != number] or None)
            if not answer.error and answer.get("status") == "Accepted":
                await settle(run, probe=False)  # its statuses belong to this case
