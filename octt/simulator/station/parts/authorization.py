"""Tokens presented at the station (Part 2, block C)."""

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part, Query
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.known_tokens import TokenCache, is_same_token
from octt.simulator.station.parts.local_list import LocalList
from octt.simulator.station.parts.master_pass import MasterPass
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag

ANY_TOKEN_STOPS = fault("any-token-stops", "Any accepted token stops a transaction, whatever its group.")
ASKS_FIRST = fault(
    "asks-before-group-stop", "A cached token of the same group stops a session only once the CSMS agrees."
)
IGNORES_VERDICT = fault("starts-on-refused-token", "A token that the CSMS refuses still starts a transaction.")
ASKS_TWICE = fault("asks-about-a-stray-token", "After each token it asks about another, which nobody has presented.")


def _is_accepted(info: Payload | None) -> bool:
    return info is not None and info["status"] == "Accepted"


class Authorization(Part):
    variables = {
        "AuthCtrlr.Enabled": flag(True),
        "AuthCtrlr.LocalAuthorizeOffline": flag(True),
        "AuthCtrlr.LocalPreAuthorize": flag(False),
        "AuthCtrlr.OfflineTxForUnknownIdEnabled": flag(False),
        "AuthCtrlr.DisableRemoteAuthorization": flag(False),
    }
    features = {"C-30": True, **dict.fromkeys(("C-31", "C-32", "C-33", "C-34", "C-35"), False)}

    def route_authorize(self, query: Query) -> None:
        token = {"idToken": query["id"], "type": query.get("type", "ISO14443")}
        self.spawn(self._presented(self.part(Transactions).sessions[self.socket_in(query).evse_id], token))

    async def _presented(self, session: Session, token: Payload) -> None:
        transactions = self.part(Transactions)
        if self.has(ASKS_FIRST) and self._shares_group(session, self._known(token)):
            await self.part(Outbox).call("Authorize", {"idToken": token})
        if is_same_token(session.token, token) or self._shares_group(session, self._known(token)):
            transactions.stop(session, "StopAuthorized", "Local", token)  # C09.FR.07
        elif self._is_held_for(session, token):
            transactions.unlock(session)  # E05.FR.11, E09.FR.03
        elif session.token or any(map(self.part(Availability).is_operative, session.evse.sockets)):
            info = await self._info_on(token)
            if _is_accepted(info) or self.has(IGNORES_VERDICT):
                self._accepted(session, token, info)

    def _accepted(self, session: Session, token: Payload, info: Payload) -> None:
        if self.part(MasterPass).is_one(info):
            self.part(MasterPass).presented(token)
        elif session.token is None:
            self.part(Transactions).authorize(session, token, info)
        elif self._shares_group(session, info) or self.has(ANY_TOKEN_STOPS):  # C09.FR.03
            self.part(Transactions).stop(session, "StopAuthorized", "Local", token)

    @staticmethod
    def _is_held_for(session: Session, token: Payload) -> bool:
        is_locked = any(each.is_locked and not each.lock_is_jammed for each in session.evse.sockets)
        return is_locked and session.token is None and is_same_token(session.last_token, token)

    @staticmethod
    def _shares_group(session: Session, info: Payload | None) -> bool:
        own = (session.token_info or {}).get("groupIdToken")
        return info is not None and _is_accepted(info) and is_same_token(own, info.get("groupIdToken"))

    def _known(self, token: Payload) -> Payload | None:
        return self.part(LocalList).info_on(token) or self.part(TokenCache).info_on(token)  # C13.FR.01

    async def verdict_on(self, token: Payload) -> Payload:
        """An idTokenInfo that says whether the token may start a transaction."""
        info = await self._info_on(token)
        return {"status": "Invalid"} if self.part(MasterPass).is_one(info) else info  # C16.FR.03

    async def _info_on(self, token: Payload) -> Payload:
        if not self.store.is_on("AuthCtrlr.Enabled", True):
            return {"status": "Accepted"}
        known = self._known(token)
        if not self.part(Outbox).is_online:
            return self._offline(known)
        if self.store.is_on("AuthCtrlr.DisableRemoteAuthorization"):
            return known or {"status": "Unknown"}
        source = "LocalAuthListCtrlr" if self.part(LocalList).info_on(token) else "AuthCacheCtrlr"
        trusted = "AuthCtrlr.LocalPreAuthorize" if _is_accepted(known) else f"{source}.DisablePostAuthorize"
        if known and self.store.is_on(trusted):
            return known
        answer = await self.part(Outbox).call("Authorize", {"idToken": token})
        if answer is None:
            return {"status": "Unknown"} if self.part(Outbox).is_online else self._offline(known)
        if self.has(ASKS_TWICE):
            self.part(Outbox).post("Authorize", {"idToken": {**token, "idToken": "00000000"}})
        info: Payload = answer["idTokenInfo"]
        self.part(TokenCache).remember(token, info)  # C10.FR.04
        return info

    def _offline(self, known: Payload | None) -> Payload:
        if known and (self.store.is_on("AuthCtrlr.LocalAuthorizeOffline") or not _is_accepted(known)):
            return known
        return {"status": "Accepted" if self.store.is_on("AuthCtrlr.OfflineTxForUnknownIdEnabled") else "Unknown"}
