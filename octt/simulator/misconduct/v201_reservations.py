"""OCPP 2.0.1: what a station's reservations rule out."""

from collections.abc import Iterator
from datetime import datetime

from octt.simulator.pauses import Misconduct, Pause, call, devises
from octt.simulator.station.recorded import status_call, statuses


@devises("2.0.1", "CS")
def reservation_ends(pause: Pause) -> Iterator[Misconduct]:
    """H02.FR.04, H03.FR.09, H04.FR.01 and H04.FR.03."""
    answers = [each for each in pause.named("ReserveNowResponse") if each.payload["status"] == "Accepted"]
    if not (pause.is_last and answers):
        return
    reservation, later = answers[-1].request, pause.since(answers[-1])
    updates = [each for each in later if each.name == "ReservationStatusUpdate"]
    if updates:
        yield Misconduct("a reservation ends twice", [call("ReservationStatusUpdate", updates[-1].payload)])
    elif datetime.fromisoformat(pause.now) < datetime.fromisoformat(reservation["expiryDateTime"]):
        expired = {"reservationId": reservation["id"], "reservationUpdateStatus": "Expired"}
        yield Misconduct("expired before its time", [call("ReservationStatusUpdate", expired)])
    if any(each.name == "CancelReservationResponse" and each.payload["status"] == "Accepted" for each in later):
        for place, changes in statuses(pause.past).items():
            if changes[-2:] == ["Reserved", "Available"]:
                yield Misconduct("Reserved again after a cancellation", [status_call(pause, place, "Reserved")])
