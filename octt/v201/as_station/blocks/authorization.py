"""Blocks C and E: the played station acts on no token that the CSMS has refused."""

from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_station import PlayedStation

_BY_TOKEN = ("Authorized", "RemoteStart", "StopAuthorized")


def _name(token: Payload) -> tuple[str, str]:
    return token["idToken"].casefold(), token["type"]


class Authorization(Block):
    statuses = {"ClearCache": "Accepted"}

    def __init__(self, station: PlayedStation) -> None:
        super().__init__(station)
        self._of_token: dict[tuple[str, str], Payload] = {}  # the idTokenInfo of its last Authorize
        self._of_transaction: dict[str, Payload] = {}  # that of its last event that got one

    def on_AuthorizeResponse(self, request: Payload, answer: Payload) -> None:
        self._of_token[_name(request["idToken"])] = answer["idTokenInfo"]

    def on_TransactionEventResponse(self, request: Payload, answer: Payload) -> None:
        if "idTokenInfo" in answer:
            self._of_transaction[request["transactionInfo"]["transactionId"]] = answer["idTokenInfo"]

    def objection(self, action: str, payload: Payload, connector: Connector) -> str | None:
        if action != "TransactionEvent" or payload.get("offline"):
            return None
        charges = dig(payload, "transactionInfo", "chargingState") == "Charging"
        infos = []
        if "idToken" in payload and (charges or payload["triggerReason"] in _BY_TOKEN):
            infos.append(self._of_token.get(_name(payload["idToken"])))
        if charges and (transaction := self.station.transactions.get(connector)):
            infos.append(self._of_transaction.get(transaction.id))
        for info in filter(None, infos):
            if info["status"] != "Accepted":
                return f"the CSMS has called the token {info['status']}, so a station would not act on it"
            if charges and connector.evse_id not in info.get("evseId", [connector.evse_id]):
                return f"the CSMS does not allow the token at EVSE {connector.evse_id}, so a station would not charge"
        return None

    def end_case(self) -> list[OwedRequest]:
        self._of_token.clear()
        self._of_transaction.clear()
        return []
