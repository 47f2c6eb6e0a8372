"""Block H: the reservations that a script has accepted."""

from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_station import PlayedStation


class Reservations(Block):
    statuses = {"ReserveNow": "Rejected"}
    variables = {
        "ReservationCtrlr.Available": "true",
        "ReservationCtrlr.Enabled": "true",
        "ReservationCtrlr.NonEvseSpecific": "true",
    }

    def __init__(self, station: PlayedStation) -> None:
        super().__init__(station)
        self._evse_ids: dict[int, int | None] = {}  # by reservation

    def refuse_ReserveNow(self, request: Payload) -> str | None:
        return None if self.station.has_place(request.get("evseId")) else "Rejected"

    def after_ReserveNow(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._evse_ids[request["id"]] = request.get("evseId")

    def on_CancelReservation(self, request: Payload) -> Payload:
        return {"status": "Accepted"}

    def refuse_CancelReservation(self, request: Payload) -> str | None:
        return None if request["reservationId"] in self._evse_ids else "Rejected"

    def after_CancelReservation(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        if answer["status"] != "Accepted":
            return []
        evse_id, statuses = self._evse_ids.pop(request["reservationId"], None), self.station.statuses
        freed = [each for each in statuses if statuses[each] == "Reserved" and evse_id in (None, each.evse_id)]
        statuses.update(dict.fromkeys(freed, "Available"))
        return [("StatusNotification", {}, each) for each in freed]

    def on_ReservationStatusUpdateResponse(self, request: Payload, answer: Payload) -> None:
        self._evse_ids.pop(request["reservationId"], None)

    def end_case(self) -> list[OwedRequest]:
        left, self._evse_ids = self._evse_ids, {}
        update = {"reservationUpdateStatus": "Removed"}
        return [("ReservationStatusUpdate", update | {"reservationId": each}, self.anywhere) for each in left]
