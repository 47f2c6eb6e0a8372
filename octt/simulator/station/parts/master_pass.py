"""Stopping transactions with a master pass (Part 2, C16)."""

from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.parts.transactions import Transactions
from octt.simulator.station.store import Var


class MasterPass(Part):
    variables = {"AuthCtrlr.MasterPassGroupId": Var("", "string", max=36)}
    features = {"C-07": True, "C-08": False}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._on_screen: Payload | None = None  # the pass whose holder is choosing

    def is_one(self, info: Payload) -> bool:
        group = self.store.get("AuthCtrlr.MasterPassGroupId").lower()
        return bool(group) and info.get("groupIdToken", {}).get("idToken", "").lower() == group

    def presented(self, token: Payload) -> None:
        if not self.feature("C-07"):
            self._stop(token, None)  # C16.FR.02
        elif self.part(Transactions).running():
            self._on_screen = token

    def route_masterpass(self, query: Query) -> None:
        token, self._on_screen = self._on_screen, None
        if token:
            self._stop(token, None if query.get("all") == "true" else int(query["evse_id"]))

    def _stop(self, token: Payload, evse_id: int | None) -> None:
        transactions = self.part(Transactions)
        for session in transactions.running():
            if evse_id in (None, session.evse.id):
                transactions.stop(session, "StopAuthorized", "MasterPass", token)
