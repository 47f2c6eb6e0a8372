"""Block H: reservations."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

ALWAYS_EVSE = fault("reserves-first-evse", "It reserves EVSE 1 where any EVSE would do.", "CSMS")
CANCELS = fault("cancels-own-reservation", "It cancels each reservation as soon as it is accepted.", "CSMS")


class Reservations(Part):
    features = ("R-0", "R-1", "R-2")
    acknowledges = ("ReservationStatusUpdate",)

    def send_ReserveNow(self, order: Payload) -> list[Payload]:
        return [{"evseId": 1} | order if self.has(ALWAYS_EVSE) else order]

    async def after_ReserveNow(self, request: Payload, answer: Payload) -> None:
        if self.has(CANCELS):
            await self.office.tell("CancelReservation", {"reservationId": request["id"]})
