"""Reservations, against answers, statuses, updates and transactions (Part 2, block H)."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.local_list import TokenKey, token_key
from octt.v201.rules.model.settings import KnownSettings

_MAX_KEPT = 1000
_REPORTED = "was reported as ended"
_AUTHORIZATION_LASTS = 30  # seconds, where EVConnectionTimeOut is not known


@dataclass(eq=False)
class Reservation:
    id: int
    token: TokenKey | None
    group: TokenKey | None
    evse_id: int | None
    expiry: float  # a POSIX time
    is_typed: bool
    request: Request
    is_being_cancelled: bool = False
    end: str | None = None  # how it ended, in words
    is_in_doubt: bool = False  # a setting or an order may have ended it
    taken_at: float | None = None  # the first sign that its holder has come
    presentings: int = 0
    strangers: set[TokenKey | None] = field(default_factory=set)  # the CSMS has put them outside its group


@dataclass
class Session:
    evse_id: int | None = None
    token: TokenKey | None = None
    reservation_id: int | None = None
    claims: Reservation | None = None  # it stood when the token was first named
    intrudes_on: Reservation | None = None  # the same, for another token's
    is_judged: bool = False


class KnownReservations(Part):
    rules = {
        "reservation-answer": Rule(
            "Part 2, H01",
            "ReserveNow is rejected where the settings rule it out, and never accepted for an EVSE that is reserved.",
            requirements=("H01.FR.01", "H01.FR.11", "H01.FR.19"),
            proved_by="reserves-twice",
        ),
        "reservation-cancel": Rule(
            "Part 2, H02",
            "CancelReservation is accepted for a reservation that stands, and rejected for one that has ended.",
            requirements=("H02.FR.01", "H02.FR.02"),
            proved_by="refuses-to-cancel",
        ),
        "reservation-update": Rule(
            "Part 2, H04.FR.01",
            "A reservation does not expire before its time, and does not end twice.",
            requirements=("H04.FR.01",),
            proved_by="early-reservation-expiry",
        ),
        "reservation-status": Rule(
            "Part 2, H02 to H04",
            "A connector is not Available while its reservation stands, nor Reserved without a new one for it.",
            requirements=("H01.FR.20", "H01.FR.23", "H02.FR.02", "H02.FR.04", "H03.FR.09", "H04.FR.03"),
            proved_by="reserved-again-after-cancel",
        ),
        "reservation-id": Rule(
            "Part 2, H01.FR.15",
            "The transaction of a reservation's token names that reservation, and no other token's does.",
            requirements=("H01.FR.15",),
            proved_by="no-reservation-id",
        ),
        "reserved-for-another": Rule(
            "Part 2, H01 and H03",
            "At a reserved EVSE, no token charges or is started remotely but the reservation's or one of its group.",
            requirements=("H01.FR.07", "H01.FR.09", "H03.FR.01", "F01.FR.21", "F01.FR.22"),
            proved_by="reservation-admits-anyone",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._blame = partial(self.breach, "station")
        self._known: dict[int, Reservation] = {}
        self._sessions: dict[Any, Session] = {}
        self._lead = -math.inf  # the most that either side's time of day has been ahead of the trace's seconds
        self._statuses: dict[tuple[str, int, int], str] = {}  # by action, as one may lag behind the other
        self._times_reserved: Counter[tuple[str, int, int]] = Counter()
        self._reserved_in: dict[tuple[str, int, int], int] = {}  # the line
        self._causes = 0  # for a connector to become Reserved
        self._wanted: Counter[int | None] = Counter()  # by EVSE, the requests that were not refused; None is any
        self._held: set[int] = set()  # EVSEs reported Reserved, with no other status reported since

    def has_ended(self, reservation_id: int) -> bool:
        return reservation_id in self._known and self._known[reservation_id].end is not None

    def _open(self) -> Iterator[Reservation]:
        return (each for each in self._known.values() if each.end is None)

    def _seconds_left(self, reservation: Reservation) -> float:
        """At least; nothing is sure until a frame has told the time."""
        return (
            -math.inf
            if math.isinf(self._lead)
            else reservation.expiry - self._lead - self.model.at - self.model.tolerance
        )

    def _is_valid(self, reservation: Reservation) -> bool:
        return reservation.end is None and not reservation.is_in_doubt and self._seconds_left(reservation) > 0

    def _stands(self, reservation: Reservation) -> bool:
        return self._is_valid(reservation) and reservation.taken_at is None

    def _doubt(self, evse_id: int | None = None) -> None:
        for each in self._open():
            each.is_in_doubt |= evse_id is None or each.evse_id in (None, evse_id)

    def _tell_time(self, text: Any) -> None:
        if moment := parse_date_time(text):
            self._lead = max(self._lead, moment.timestamp() - self.model.at)

    def conclude(self) -> None:
        if not any(self._open()):
            self._times_reserved.clear()
            self._reserved_in.clear()
            self._wanted.clear()
            self._causes, self._lead = 0, -math.inf

    def on_HeartbeatResponse(self, response: Response) -> None:
        self._tell_time(response.payload["currentTime"])

    def on_BootNotification(self, request: Request) -> None:
        self._statuses.clear()  # a reservation outlasts a boot (B01.FR.13)

    def on_ChangeAvailability(self, request: Request) -> None:
        self._doubt(dig(request.payload, "evse", "id"))

    def on_SetVariables(self, request: Request) -> None:
        if any(each["component"]["name"] == "ReservationCtrlr" for each in request.payload["setVariableData"]):
            self._doubt()
            self._causes += any(self._open())

    def invalid_frame(self, sender: str, action: str) -> None:
        if action in ("ReserveNow", "CancelReservation", "ReservationStatusUpdate", "TransactionEvent", "Authorize"):
            self._doubt()
            self._causes += 1
            self._wanted[None] += 1

    def on_ReserveNow(self, request: Request) -> None:
        self._causes += 1
        self._wanted[request.payload.get("evseId") or None] += 1
        _trim(self._wanted)
        if earlier := self._known.get(request.payload["id"]):
            earlier.is_in_doubt, earlier.end = True, None

    def on_ReserveNowResponse(self, response: Response) -> None:
        asked, status = response.request.payload, response.status
        evse_id, setting = asked.get("evseId"), self.part(KnownSettings).value
        blame = partial(self._blame, "reservation-answer", path="status", actual=status)
        self._wanted[evse_id or None] -= status != "Accepted"
        is_unplaced = evse_id is None and "connectorType" not in asked
        if status != "Rejected" and setting("ReservationCtrlr.Enabled") is False:
            blame("Reservations are disabled.", expected="Rejected", reference="Part 2, H01.FR.01")
        elif status == "Accepted" and is_unplaced and setting("ReservationCtrlr.NonEvseSpecific") is False:
            blame("NonEvseSpecific is false.", expected="Rejected", reference="Part 2, H01.FR.19")
        elif (
            status == "Accepted"
            and evse_id
            and any(self._stands(each) for each in self._open() if each.evse_id == evse_id)
        ):
            blame(f"EVSE {evse_id} is reserved already.", expected="Occupied", reference="Part 2, H01.FR.11")
        if status == "Accepted" and (expiry := parse_date_time(asked["expiryDateTime"])):
            tokens = token_key(asked["idToken"]), token_key(asked.get("groupIdToken"))
            self._known[asked["id"]] = Reservation(
                asked["id"], *tokens, evse_id, expiry.timestamp(), "connectorType" in asked, response.request
            )
            _trim(self._known)

    def on_CancelReservation(self, request: Request) -> None:
        if reservation := self._known.get(request.payload["reservationId"]):
            reservation.is_being_cancelled = True

    def on_CancelReservationResponse(self, response: Response) -> None:
        reservation = self._known.get(response.request.payload["reservationId"])
        if reservation is None:
            return
        blame = partial(self._blame, "reservation-cancel", path="status", actual=response.status)
        if response.status == "Accepted" and reservation.end:
            blame(f"The reservation {reservation.end} before.", expected="Rejected", reference="Part 2, H02.FR.01")
        elif response.status == "Rejected" and self._stands(reservation):
            blame("The reservation still stands.", expected="Accepted", reference="Part 2, H02.FR.02")
        if response.status == "Accepted":
            self._end(reservation, "was cancelled")
        else:
            reservation.is_in_doubt = True  # the update that says why may be on its way

    def _end(self, reservation: Reservation, how: str) -> None:
        reservation.end = reservation.end or how
        self._held.clear()

    def on_ReservationStatusUpdate(self, request: Request) -> None:
        reservation = self._known.get(request.payload["reservationId"])
        if reservation is None:
            return
        status, left = request.payload["reservationUpdateStatus"], self._seconds_left(reservation)
        blame = partial(self._blame, "reservation-update", path="reservationUpdateStatus", actual=status)
        if status == "Expired" and left > 0 and not reservation.is_in_doubt:
            blame(f"The reservation expired {left + self.model.tolerance:.0f} s early.")
        elif reservation.end and not reservation.is_in_doubt:
            # No requirement forbids confirming a cancellation, though the use case leaves it out.
            blame(f"The reservation {reservation.end} before.", warn=reservation.end == "was cancelled")
        reservation.is_in_doubt |= reservation.end is None

    def on_ReservationStatusUpdateResponse(self, response: Response) -> None:
        """Until it is answered, an update may be repeated."""
        if reservation := self._known.get(response.request.payload["reservationId"]):
            reservation.is_in_doubt = False
            self._end(reservation, _REPORTED)

    def on_StatusNotification(self, request: Request) -> None:
        report = request.payload
        self._tell_time(report["timestamp"])
        self._status(
            (request.action, report["evseId"], report["connectorId"]), report["connectorStatus"], "connectorStatus"
        )

    def on_NotifyEvent(self, request: Request) -> None:
        self._tell_time(request.payload["generatedAt"])
        for index, event in enumerate(request.payload["eventData"]):
            evse = event["component"].get("evse", {})
            is_status = event["component"]["name"] == "Connector" and event["variable"]["name"] == "AvailabilityState"
            if is_status and "connectorId" in evse:
                place = (request.action, evse["id"], evse["connectorId"])
                self._status(place, event["actualValue"], f"eventData[{index}].actualValue")

    def _status(self, place: tuple[str, int, int], status: str, path: str) -> None:
        before, self._statuses[place], evse_id = self._statuses.get(place), status, place[1]
        _trim(self._statuses)
        if status == before:
            return
        if (before, status) == ("Reserved", "Available") and (kept := self._still_needing(place)):
            message = f"EVSE {evse_id}, connector {place[2]} is Available, although reservation {kept.id} stands."
            reference = "Part 2, H01.FR.23" if kept.evse_id else "Part 2, H01.FR.20"
            self._blame("reservation-status", message, path=path, expected=before, actual=status, reference=reference)
        if status != "Reserved":
            self._held.clear()
            if status in ("Unavailable", "Faulted"):
                self._doubt(evse_id)
            for each in self._open() if before == "Reserved" else ():
                if each.evse_id in (None, evse_id) and each.taken_at is None:
                    each.taken_at = self.model.at  # H03.FR.10
            return
        self._held.add(evse_id)
        self._reserved_in[place] = self.model.line
        _trim(self._reserved_in)
        if before != "Available":
            return
        if self.part(KnownTime).knows_history and max(self._wanted[evse_id], self._wanted[None]) <= 0:
            message = f"EVSE {evse_id}, connector {place[2]} is Reserved, and no reservation is for it."
            self._blame("reservation-status", message, path=path, actual=status, reference="Part 2, H01.FR.23")
            return
        self._times_reserved[place] += 1
        # A reservation of no particular EVSE takes the last free one, whenever that comes about.
        may_be_last = any(each.evse_id is None for each in self._open()) or any(
            value != "Available" for key, value in self._statuses.items() if key[1] != evse_id
        )
        if self._times_reserved[place] > max(self._causes, 1) and not may_be_last:
            message = f"EVSE {evse_id}, connector {place[2]} is Reserved again, with no new reservation."
            self._blame("reservation-status", message, path=path, actual=status)

    def _still_needing(self, place: tuple[str, int, int]) -> Reservation | None:
        """Only a record of the operator rules out that the holder has come, as no message need show that."""
        everything = list(self._open())
        is_full = self._held == {key[1] for key in self._statuses} and all(map(self._is_undisturbed, everything))
        for each in everything:
            is_here = each.evse_id == place[1] or (each.evse_id is None and is_full)
            is_its_status = self._reserved_in.get(place, 0) > each.request.line  # not that of an earlier one
            if is_here and is_its_status and self._is_undisturbed(each):
                return each
        return None

    def _is_undisturbed(self, reservation: Reservation) -> bool:
        is_on_record = self.part(Driver).covers(reservation.request.at)
        return is_on_record and self._stands(reservation) and not reservation.is_being_cancelled

    def _presented(self, token: TokenKey | None, *, is_new: bool) -> None:
        for each in self._open():
            if each.token == token or (each.group and token not in each.strangers):
                each.presentings += is_new
                each.taken_at = each.taken_at or self.model.at

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        if name == "present_token":
            self._presented((str(args.get("id")).casefold(), str(args.get("type"))), is_new=True)

    def on_Authorize(self, request: Request) -> None:
        self._presented(token_key(request.payload["idToken"]), is_new=False)

    def on_AuthorizeResponse(self, response: Response) -> None:
        token = token_key(response.request.payload["idToken"])
        group = token_key(response.payload["idTokenInfo"].get("groupIdToken"))
        for each in self._open():
            if each.group and each.group != group and len(each.strangers) < _MAX_KEPT:
                each.strangers.add(token)
            else:
                each.strangers.discard(token)

    def _keeps_out(
        self, evse_id: int | None, token: TokenKey | None, group: TokenKey | None = None
    ) -> Reservation | None:
        """The reservation for which this EVSE is surely kept, if the token has none that it could use there."""
        here = [each for each in self._open() if each.evse_id in (None, evse_id)]
        for each in here:
            is_stranger = each.group != group if group else token in each.strangers
            if each.token == token or (each.group and not is_stranger):
                return None
        kept = (each for each in here if evse_id and (each.evse_id or evse_id in self._held))
        return next((each for each in kept if self._stands(each)), None)

    def on_RequestStartTransactionResponse(self, response: Response) -> None:
        asked = response.request.payload
        token = token_key(asked["idToken"])
        reservation = self._keeps_out(asked.get("evseId"), token, token_key(asked.get("groupIdToken")))
        if response.status == "Accepted" and reservation:
            self._blame(
                "reserved-for-another",
                f"EVSE {asked['evseId']} is reserved for another token.",
                path="status",
                expected="Rejected",
                actual="Accepted",
                reference="Part 2, F01.FR.22" if reservation.group else "Part 2, F01.FR.21",
            )
        self._presented(token, is_new=True)

    def on_TransactionEvent(self, request: Request) -> None:
        event, info = request.payload, request.payload["transactionInfo"]
        self._tell_time(event["timestamp"])
        session = self._sessions.setdefault(info["transactionId"], Session())
        _trim(self._sessions)
        session.evse_id = dig(event, "evse", "id") or session.evse_id
        session.is_judged |= bool(event.get("offline"))  # it may be older than the reservation
        if event["triggerReason"] in ("StopAuthorized", "Deauthorized", "RemoteStop", "EVConnectTimeout"):
            session.is_judged = True
        if session.token is None and (token := token_key(event.get("idToken"))):
            session.token, session.claims = token, self._claim_of(token)
            session.intrudes_on = self._keeps_out(session.evse_id, token)
            self._presented(token, is_new=False)
        if "reservationId" in event:
            session.reservation_id = event["reservationId"]
            self._used(session, self._known.get(event["reservationId"]))
        if info.get("chargingState") == "Charging" and session.token and not session.is_judged:
            session.is_judged = True
            self._judge_charging(session)

    def _claim_of(self, token: TokenKey) -> Reservation | None:
        """Not one that an authorization which then lapsed may have used up."""
        timeout = self.part(KnownSettings).value("TxCtrlr.EVConnectionTimeOut")
        since = self.model.at - (timeout if isinstance(timeout, int) else _AUTHORIZATION_LASTS)
        own = [each for each in self._open() if each.token == token]
        if len(own) != 1 or not self._is_valid(own[0]) or own[0].presentings > 1:
            return None
        return own[0] if own[0].taken_at and own[0].taken_at >= since else None

    def _used(self, session: Session, reservation: Reservation | None) -> None:
        if reservation is None:
            return
        is_foreign = session.token not in (None, reservation.token) and not reservation.group
        if is_foreign and not session.is_judged and not reservation.is_in_doubt:
            message = "The reservation is for another token."
            self._blame("reservation-id", message, path="reservationId", actual=reservation.id)
        if session.token:
            self._end(reservation, "was used")
        else:
            reservation.is_in_doubt = True

    def _wronged_by(self, session: Session) -> Reservation | None:
        """Also one that the station has given up for this session, with no EVSE out of order."""
        earlier = session.intrudes_on
        is_sound = {"Unavailable", "Faulted"}.isdisjoint(self._statuses.values())
        if earlier and earlier.end == _REPORTED and self._seconds_left(earlier) > 0 and is_sound:
            return earlier
        return self._keeps_out(session.evse_id, session.token)

    def _judge_charging(self, session: Session) -> None:
        claimed = session.claims
        is_here = claimed and (claimed.evse_id == session.evse_id or not (claimed.evse_id or claimed.is_typed))
        if claimed and is_here and session.reservation_id != claimed.id:
            message = "The reservation's token is charging, and the transaction has not named the reservation."
            self._blame(
                "reservation-id", message, path="reservationId", expected=claimed.id, actual=session.reservation_id
            )
        elif session.reservation_id is None and (reservation := self._wronged_by(session)):
            message = (
                f"Another token is charging at EVSE {session.evse_id}, which is kept for reservation {reservation.id}."
            )
            self._blame("reserved-for-another", message, path="transactionInfo.chargingState", actual="Charging")


def _trim(kept: dict[Any, Any]) -> None:
    if len(kept) > _MAX_KEPT:
        del kept[next(iter(kept))]
