"""Tokens: which ones were offered to the station, and what the CSMS has said of them (Part 2, block C)."""

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

from octt.common.model import ConversationModel, Part, Request, Response
from octt.protocol.shapes import dig
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.settings import KnownSettings

FROM_THE_EV = ("eMAID", "MacAddress")  # types of token that come with the cable
_MAX_REMEMBERED = 1000


class Token(NamedTuple):
    """Tokens are equal when their ids and types are (C01.FR.25)."""

    id: str
    type: str

    @classmethod
    def of(cls, id_token: Any) -> "Token | None":
        return cls(id_token["idToken"].casefold(), id_token["type"]) if id_token else None

    @property
    def needs_no_offer(self) -> bool:
        return self.type in (*FROM_THE_EV, "NoAuthorization")


@dataclass(eq=False)
class Offer:
    """A token that the driver was asked to present, or that came with a remote start."""

    token: Token
    evse_id: int | None
    at: float
    remote_start: Request | None = None
    answer: Any = None  # the idTokenInfo that its AuthorizeRequest got
    answered_at: float = inf
    was_refused_before: bool = False  # so no cache can have let it in
    spent_at: float | None = None  # when the authorization that it may have given ended

    @property
    def is_spent(self) -> bool:
        return self.spent_at is not None

    @property
    def is_refused(self) -> bool:
        return self.answer is not None and self.answer["status"] != "Accepted"


class Tokens(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.offers: deque[Offer] = deque(maxlen=200)
        self._standings: dict[Token, Any] = {}
        self._has_list = False

    def station_is_idle(self) -> None:
        self.offers.clear()
        self._standings.clear()
        self._has_list = False

    def standing(self, token: Token | None) -> Any:
        """The last idTokenInfo that the CSMS gave it, or None."""
        return self._standings.get(token) if token else None

    def offers_of(self, token: Token | None) -> list[Offer]:
        return [each for each in self.offers if each.token == token]

    def presented(self, since: float = -inf) -> list[Offer]:
        return [each for each in self.offers if each.at >= since and not each.remote_start]

    def may_authorize(self, offer: Offer) -> bool:
        """A station may act on its cache or list while it asks (C01.FR.05)."""
        if offer.is_spent or self.is_master_pass(offer.answer):
            return False
        acts_first = self.part(KnownSettings).value("AuthCtrlr.LocalPreAuthorize") is not False
        is_recent = self.model.at <= offer.answered_at + self.model.tolerance or self.part(Backlog).since is not None
        return not offer.is_refused or (acts_first and is_recent and not offer.was_refused_before)

    def is_master_pass(self, info: Any) -> bool:
        group = self.part(KnownSettings).value("AuthCtrlr.MasterPassGroupId")
        return bool(group) and dig(info, "groupIdToken", "idToken") == str(group)

    def may_stop(self, offer: Offer, starting: Token | None) -> bool:
        """False if it is known to be another token, of no group that could stop the session (C09.FR.03, 11)."""
        info = offer.answer or self.standing(offer.token)
        if starting is None or offer.token == starting or info is None:
            return True
        if offer.is_refused:
            return self.may_authorize(offer)
        group, own = Token.of(info.get("groupIdToken")), self.standing(starting)
        if group is None:
            return self._has_list
        is_pass_unknown = self.part(KnownSettings).value("AuthCtrlr.MasterPassGroupId") is None
        is_shared = own is None or self._has_list or dig(own, "groupIdToken", "idToken") == group.id
        return is_shared or is_pass_unknown or self.is_master_pass(info)

    def spend(self, evse_id: int | None, until: float) -> None:
        for each in self.offers:
            if not each.is_spent and each.at <= until and each.evse_id == evse_id:
                each.spent_at = self.model.at

    def _offer(self, token: Token, evse_id: int | None, remote_start: Request | None = None) -> None:
        was_refused = dig(self.standing(token), "status") not in (None, "Accepted") and not self._has_list
        for each in self.offers_of(token):
            if not each.is_spent and each.is_refused:
                each.spent_at = self.model.at
        self.offers.append(Offer(token, evse_id, self.model.at, remote_start, was_refused_before=was_refused))

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        if name == "present_token" and isinstance(evse_id := args.get("evse_id"), int):
            self._offer(Token(str(args.get("id")).casefold(), str(args.get("type"))), evse_id)

    def on_RequestStartTransaction(self, request: Request) -> None:
        if token := Token.of(request.payload["idToken"]):
            self._offer(token, request.payload.get("evseId"), request)

    def on_SendLocalList(self, request: Request) -> None:
        self._has_list = True

    def any_response(self, response: Response) -> None:
        request = response.request
        if request.action == "RequestStartTransaction" and response.status != "Accepted":
            for each in [each for each in self.offers if each.remote_start is request]:
                self.offers.remove(each)
        info = dig(response.payload, "idTokenInfo")
        if info and (token := Token.of(request.payload.get("idToken"))):
            self._standings[token] = info
            if len(self._standings) > _MAX_REMEMBERED:
                del self._standings[next(iter(self._standings))]
            for each in self.offers_of(token) if request.action == "Authorize" else ():
                if each.answer is None:
                    each.answer, each.answered_at = info, response.at
