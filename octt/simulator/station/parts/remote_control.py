"""Starting, stopping, unlocking and triggering from the CSMS (Part 2, block F)."""

import asyncio

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.authorization import Authorization
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.charging_profiles import ChargingProfiles
from octt.simulator.station.parts.reservations import Reservations
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag
from octt.support.clock import seconds

STARTS_WHILE_PENDING = fault("remote-start-while-pending", "It accepts a remote start although its boot is Pending.")
ASKS_ANYWAY = fault(
    "authorizes-every-remote-start", "It asks for authorization although AuthorizeRemoteStart is false."
)
UNLOCKS_IN_USE = fault("unlocks-while-charging", "UnlockConnector releases the cable of an authorized transaction.")
HIDES_TRANSACTION = fault(
    "remote-start-omits-transaction", "The answer to a remote start does not name the transaction that waits for it."
)
STOPS_ANYTHING = fault("accepts-any-remote-stop", "A remote stop of an unknown transaction is answered Accepted.")
FORGETS_TRIGGER = fault("trigger-never-served", "It accepts a trigger, and sends nothing.")
JUMPS_THE_GUN = fault("triggered-message-before-answer", "A triggered message leaves before the trigger's answer.")

# F06.FR.03: for the others, an EVSE in the trigger is ignored.
_ABOUT_AN_EVSE = ("MeterValues", "StatusNotification", "TransactionEvent", "SignV2GCertificate")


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
            if self.part(Reservations).lets_in(each.evse.id, request["idToken"], request.get("groupIdToken"))
        ]
        if not free or self.part(ChargingProfiles).refuses_with_remote_start(request.get("chargingProfile")):
            return {"status": "Rejected"}
        session = max(free, key=lambda each: each.has_ev)
        early = await self._verdict_on(request["idToken"]) if self.habits.crosses_calls else None

        async def start() -> None:
            info = early or await self._verdict_on(request["idToken"])
            if info["status"] == "Accepted":
                info = {"groupIdToken": request.get("groupIdToken")} | info
                self.part(ChargingProfiles).take_with_remote_start(session, request.get("chargingProfile"))
                transactions.authorize(session, request["idToken"], info, request["remoteStartId"])

        waiting = None if self.has(HIDES_TRANSACTION) else session.transaction
        return Answer({"status": "Accepted", "transactionId": waiting and waiting.id}, start)

    def _is_free(self, session: Session) -> bool:
        """F01.FR.23 and F01.FR.24."""
        if seconds() < session.free_at:
            return False
        is_operative = self.part(Availability).is_operative
        return session.token is None and any(
            is_operative(each) and not each.is_faulted for each in session.evse.sockets
        )

    async def _verdict_on(self, token: Payload) -> Payload:
        if self.store.is_on("AuthCtrlr.AuthorizeRemoteStart") or self.has(ASKS_ANYWAY):
            return await self.part(Authorization).verdict_on(token)
        return {"status": "Accepted"}

    def on_RequestStopTransaction(self, request: Payload) -> Payload | Answer:
        transactions = self.part(Transactions)
        session = transactions.session_of(request["transactionId"])
        if session is None or self.firmware.registration != "Accepted":
            return {"status": "Accepted" if self.has(STOPS_ANYTHING) else "Rejected"}
        return Answer({"status": "Accepted"}, lambda: transactions.stop(session, "RemoteStop", "Remote"))

    def on_UnlockConnector(self, request: Payload) -> Payload:
        socket = self.hardware.socket(request["evseId"], request["connectorId"])
        if socket is None:
            return {"status": "UnknownConnector"}
        session = self.part(Transactions).sessions[socket.evse_id]
        if session.transaction and session.token and session.socket is socket and not self.has(UNLOCKS_IN_USE):
            return {"status": "OngoingAuthorizedTransaction"}
        if socket.lock_is_jammed or socket.has_fixed_cable:
            return {"status": "UnlockFailed"}
        socket.is_locked = False
        return {"status": "Unlocked"}

    async def on_TriggerMessage(self, request: Payload) -> Payload | Answer:
        trigger = self.firmware.method(f"trigger_{request['requestedMessage']}")
        if trigger is None:
            return {"status": "NotImplemented"}
        evse = request.get("evse") if request["requestedMessage"] in _ABOUT_AN_EVSE else None
        send = None if evse and evse["id"] not in self.hardware.evses else trigger(evse)
        if send and self.has(FORGETS_TRIGGER):
            return {"status": "Accepted"}
        if send and self.has(JUMPS_THE_GUN):
            send()
            await asyncio.sleep(0.1)
            return {"status": "Accepted"}
        return Answer({"status": "Accepted"}, send) if send else {"status": "Rejected"}
