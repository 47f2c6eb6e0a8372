"""Starting, stopping and triggering from the CSMS (Part 2, block F)."""

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.authorization import Authorization
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag

STARTS_WHILE_PENDING = fault("remote-start-while-pending", "It accepts a remote start although its boot is Pending.")


class RemoteControl(Part):
    variables = {"AuthCtrlr.AuthorizeRemoteStart": flag(True)}
    features = {"C-36": True}

    async def on_RequestStartTransaction(self, request: Payload) -> Payload | Answer:
        transactions = self.part(Transactions)
        if self.firmware.registration != "Accepted":  # B02.FR.05
            return {"status": "Accepted" if self.has(STARTS_WHILE_PENDING) else "Rejected"}
        free = [
            each
            for each in transactions.sessions.values()
            if request.get("evseId") in (None, each.evse.id) and self._is_free(each)
        ]
        if not free:
            return {"status": "Rejected"}
        session = max(free, key=lambda each: each.has_ev)
        early = await self._verdict_on(request["idToken"]) if self.habits.crosses_calls else None

        async def start() -> None:
            info = early or await self._verdict_on(request["idToken"])
            if info["status"] == "Accepted":
                transactions.authorize(session, request["idToken"], info, request["remoteStartId"])

        return Answer({"status": "Accepted", "transactionId": session.transaction and session.transaction.id}, start)

    def _is_free(self, session: Session) -> bool:
        return session.token is None and any(map(self.part(Availability).is_operative, session.evse.sockets))

    async def _verdict_on(self, token: Payload) -> Payload:
        if self.store.is_on("AuthCtrlr.AuthorizeRemoteStart"):
            return await self.part(Authorization).verdict_on(token)
        return {"status": "Accepted"}

    def on_RequestStopTransaction(self, request: Payload) -> Payload | Answer:
        transactions = self.part(Transactions)
        session = transactions.session_of(request["transactionId"])
        if session is None or self.firmware.registration != "Accepted":
            return {"status": "Rejected"}
        return Answer({"status": "Accepted"}, lambda: transactions.stop(session, "RemoteStop", "Remote"))

    def on_TriggerMessage(self, request: Payload) -> Payload | Answer:
        trigger = self.firmware.method(f"trigger_{request['requestedMessage']}")
        if trigger is None:
            return {"status": "NotImplemented"}
        evse = request.get("evse")
        send = None if evse and evse["id"] not in self.hardware.evses else trigger(evse)
        return Answer({"status": "Accepted"}, send) if send else {"status": "Rejected"}
