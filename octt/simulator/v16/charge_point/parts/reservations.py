"""Reservations of a connector, or of any one of them (5.1 and 5.13)."""

import asyncio
from datetime import datetime

from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.faults import fault

ENDS_EARLY = fault("reservation-ends-early", "A reservation expires after 1 s.")
NO_ID = fault("omits-reservation-id", "Its StartTransaction does not name the reservation.")
_REFUSALS = {"Faulted": "Faulted", "Unavailable": "Unavailable"}


class Reservations(Part):
    profile = "Reservation"
    keys = {"ReserveConnectorZeroSupported": Key("true", readonly=True)}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._held: dict[int, Payload] = {}  # by connector; one of the charge point holds the first that is free

    def _changed(self) -> None:
        self.part(Connectors).reserved = set(self._held)
        self.part(Connectors).refresh()

    def _release(self, reservation_id: int) -> bool:
        before = len(self._held)
        self._held = {number: each for number, each in self._held.items() if each["reservationId"] != reservation_id}
        self.part(Connectors).reserved = set(self._held)
        return len(self._held) < before

    def on_ReserveNow(self, request: Payload) -> Payload | Answer:
        wanted = request["connectorId"]
        if wanted not in self.sockets and not (wanted == 0 and self.is_on("ReserveConnectorZeroSupported")):
            return {"status": "Rejected"}
        self._release(request["reservationId"])
        status = self.part(Connectors).status
        free = next((each for each in self.sockets if wanted in (0, each) and status(each) == "Available"), None)
        if free is None:
            return Answer({"status": _REFUSALS.get(status(wanted), "Occupied")}, self._changed)
        self._held[free] = request
        self.spawn(self._expire(request))
        return Answer({"status": "Accepted"}, self._changed)

    async def _expire(self, request: Payload) -> None:
        left = (datetime.fromisoformat(request["expiryDate"]) - self.now()).total_seconds()
        await asyncio.sleep(1 if self.has(ENDS_EARLY) else left)
        if any(each is request for each in self._held.values()):
            self._release(request["reservationId"])
            self._changed()

    def on_CancelReservation(self, request: Payload) -> Answer:
        return Answer({"status": "Accepted" if self._release(request["reservationId"]) else "Rejected"}, self._changed)

    def keeps_out(self, number: int, tag: str, info: Payload | None) -> bool:
        """Without `info`, before the tag is looked up: whether no parent could help it."""
        held = self._held.get(number)
        if held is None or held["idTag"].lower() == tag.lower():
            return False
        parent = held.get("parentIdTag", "").lower()
        return not parent or (info is not None and info.get("parentIdTag", "").lower() != parent)

    def starting(self, number: int, tag: str, parent: str | None) -> Payload:
        held = self._held.get(number)
        if held:
            self._release(held["reservationId"])
        return {"reservationId": held["reservationId"]} if held and not self.has(NO_ID) else {}


class Unreserved(Part):
    """Its name sorts later, so it answers only where the profile is left out."""

    def on_ReserveNow(self, request: Payload) -> Payload:
        return {"status": "Rejected"}
