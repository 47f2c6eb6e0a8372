"""The charging profiles that the station has, as far as the frames show. The parts that judge them ask it."""

import math
from dataclasses import dataclass
from typing import Any

from octt.common.composite_schedule import Profile
from octt.common.model import ConversationModel, Part, Request, Response
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v201.charging_profiles import EXTERNAL, OF_TRANSACTION, end_of, is_cleared_by, moment_of, read_profile

MAX_PROFILES = 1000
_MAX_TRANSACTIONS = 200
_CHANGES = ("SetChargingProfile", "ClearChargingProfile")


@dataclass
class Installed:
    evse_id: int
    profile: Any
    source: str = "CSO"
    was_sent: bool = True  # and not only reported
    transaction_id: str | None = None
    line: int = 0  # of the request that set it; it counts within one case only

    @property
    def purpose(self) -> str:
        return str(self.profile["chargingProfilePurpose"])

    @property
    def is_of_csms(self) -> bool:
        """Any other comes and goes without the CSMS."""
        return self.source == "CSO" and self.purpose != EXTERNAL


@dataclass
class SeenTransaction:
    evse_id: int | None = None
    charges_since: float | None = None  # the time of day
    ended_at: float | None = None  # the trace's seconds


class InstalledProfiles(Part):
    """The parts that judge an answer or a report enter it here afterwards, as they need what held before it."""

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.by_id: dict[int, Installed] = {}
        self.is_complete = False  # the station has no further profile of the CSMS
        self.offered: dict[int, Any] = {}  # by remoteStartId, until a transaction takes it
        self.transactions: dict[str, SeenTransaction] = {}
        self.version = 0  # grows with each request that may change a profile
        self._unanswered: Request | None = None
        self._clock_offset: float | None = None

    def forget(self) -> None:
        self.by_id, self.is_complete = {}, False

    def keep(self, installed: Installed) -> None:
        if len(self.by_id) >= MAX_PROFILES:
            self.forget()
        self.by_id[installed.profile["id"]] = installed

    def is_certain(self, installed: Installed) -> bool:
        """A station may drop a profile that has run out, and the end of a transaction may not be reported yet."""
        now = math.inf if self._clock_offset is None else self.model.at + self._clock_offset + self.model.tolerance
        end = end_of(installed.profile)
        return installed.is_of_csms and installed.purpose != OF_TRANSACTION and (end == math.inf or now < end)

    def had_ended(self, transaction_id: str | None, before: Request) -> bool:
        seen = self.transactions.get(transaction_id or "")
        return seen is not None and seen.ended_at is not None and seen.ended_at < before.at

    def bearing_on(self, evse_id: int) -> list[Installed]:
        """K01.FR.14 and 15. A default on EVSE 0 is for each EVSE, and not for the station as a whole."""
        places = (0, evse_id)
        found = [each for each in self.by_id.values() if each.evse_id in places]
        return found if evse_id else [each for each in found if not each.purpose.startswith("Tx")]

    def as_profiles(self, installed: list[Installed], evse_id: int, start: float) -> list[Profile]:
        """A relative profile starts with the energy transfer (K01.FR.42), or without one at `start` (K08.FR.06)."""
        running = (each for each in self.transactions.values() if each.evse_id == evse_id and each.ended_at is None)
        began = max((each.charges_since or start for each in running), default=start)
        return [read_profile(each.profile, began) for each in installed]

    def any_request(self, request: Request) -> None:
        if request.sender == "csms":
            if self._unanswered:  # it may or may not have taken effect
                self.forget()
            self._unanswered = request if request.action in _CHANGES else None
            self.version += request.action in (*_CHANGES, "RequestStartTransaction")

    def any_response(self, response: Response) -> None:
        if response.request is self._unanswered:
            self._unanswered = None
        elif told := moment_of(dig(response.payload, "currentTime"), 0):
            self._clock_offset = told - response.at

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in (*_CHANGES, "RequestStartTransaction"):
            self.forget()

    def set_accepted(self, request: Request) -> None:
        profile = request.payload["chargingProfile"]
        owner = profile.get("transactionId") if profile["chargingProfilePurpose"] == OF_TRANSACTION else None
        self.keep(Installed(request.payload["evseId"], profile, transaction_id=owner, line=request.line))

    def cleared_by(self, request: Request) -> list[Installed]:
        return [each for each in self.by_id.values() if is_cleared_by(request.payload, each.evse_id, each.profile)]

    def on_RequestStartTransaction(self, request: Request) -> None:
        """Its transaction's event may overtake the answer."""
        if profile := request.payload.get("chargingProfile"):
            self.offered[request.payload["remoteStartId"]] = profile
            if self.by_id.pop(profile["id"], None):  # it is replaced only if the transaction comes about
                self.is_complete = False
            if len(self.offered) > _MAX_TRANSACTIONS:
                del self.offered[next(iter(self.offered))]

    def on_RequestStartTransactionResponse(self, response: Response) -> None:
        if response.status != "Accepted":
            self.offered.pop(response.request.payload["remoteStartId"], None)

    def on_TransactionEvent(self, request: Request) -> None:
        event, info = request.payload, request.payload["transactionInfo"]
        name = info["transactionId"]
        seen = self.transactions.setdefault(name, SeenTransaction())
        if len(self.transactions) > _MAX_TRANSACTIONS:
            del self.transactions[next(iter(self.transactions))]
        seen.evse_id = dig(event, "evse", "id") or seen.evse_id
        if seen.charges_since is None and info.get("chargingState") in ("Charging", "SuspendedEV"):
            seen.charges_since = moment_of(event["timestamp"], 0)
        if seen.evse_id and (profile := self.offered.pop(info.get("remoteStartId"), None)):
            self.keep(Installed(seen.evse_id, profile, transaction_id=name))
        if event["eventType"] == "Ended":
            seen.ended_at = request.at

    def live(self, installed: list[Installed]) -> list[Installed]:
        """Without those whose transaction has ended (K02.FR.05)."""
        ended = {name for name, seen in self.transactions.items() if seen.ended_at is not None}
        return [each for each in installed if each.transaction_id not in ended]

    def conclude(self) -> None:
        for installed in self.by_id.values():
            installed.line = 0
