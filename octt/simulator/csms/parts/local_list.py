"""Block D: the station's local authorization list."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

REPEATS = fault("repeats-list-entry", "It puts each token into a local list twice.", "CSMS")
STALE = fault("keeps-list-version", "It sends every local list as version 1.", "CSMS")


class LocalList(Part):
    features = ("LA-0", "LA-2")

    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._version = 0
        self._tokens: set[str] = set()

    async def before_SendLocalList(self, order: Payload) -> None:
        await self.housekeep("GetLocalListVersion", {})

    def send_SendLocalList(self, order: Payload) -> list[Payload]:
        if self.has(REPEATS) and "localAuthorizationList" in order:
            order = order | {"localAuthorizationList": order["localAuthorizationList"] * 2}
        return [order | {"versionNumber": 1} if self.has(STALE) else order]

    def on_GetLocalListVersionResponse(self, request: Payload, answer: Payload) -> None:
        self._version = answer["versionNumber"]

    def on_SendLocalListResponse(self, request: Payload, answer: Payload) -> None:
        if answer["status"] != "Accepted":
            return
        self._version = request["versionNumber"]
        if request["updateType"] == "Full":
            self._tokens.clear()
        for entry in request.get("localAuthorizationList", ()):
            change = self._tokens.add if "idTokenInfo" in entry else self._tokens.discard
            change(entry["idToken"]["idToken"].upper())

    async def after_CustomerInformation(self, request: Payload, answer: Payload) -> None:
        """N10.FR.02. Without the habit, that is left to its operator."""
        token = request.get("idToken")
        if self.habits.chatters and request["clear"] and token and token["idToken"].upper() in self._tokens:
            update = {"versionNumber": self._version + 1, "updateType": "Differential"}
            await self.office.tell("SendLocalList", update | {"localAuthorizationList": [{"idToken": token}]})
