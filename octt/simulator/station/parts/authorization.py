"""Tokens presented at the station (Part 2, block C)."""

from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part, Query
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag


def is_same_token(one: Payload | None, other: Payload | None) -> bool:
    return bool(one and other and one["idToken"].lower() == other["idToken"].lower() and one["type"] == other["type"])


class Authorization(Part):
    variables = {
        "AuthCtrlr.Enabled": flag(True),
        "AuthCtrlr.LocalAuthorizeOffline": flag(True),
        "AuthCtrlr.LocalPreAuthorize": flag(False),
    }
    features = {"C-30": True}

    def route_authorize(self, query: Query) -> None:
        token = {"idToken": query["id"], "type": query.get("type", "ISO14443")}
        self.spawn(self._presented(self.part(Transactions).sessions[self.socket_in(query).evse_id], token))

    async def _presented(self, session: Session, token: Payload) -> None:
        transactions = self.part(Transactions)
        if is_same_token(session.token, token):
            transactions.stop(session, "StopAuthorized", "Local", token)  # C01.FR.03
        elif session.token is None and any(map(self.part(Availability).is_operative, session.evse.sockets)):
            info = await self.verdict_on(token)
            if info["status"] == "Accepted":
                transactions.authorize(session, token, info)

    async def verdict_on(self, token: Payload) -> Payload:
        """An idTokenInfo."""
        answer = await self.part(Outbox).call("Authorize", {"idToken": token})
        info: Payload = (answer or {}).get("idTokenInfo", {"status": "Unknown"})
        return info
