"""Starting and stopping transactions, locally and remotely (4.8, 4.10, 5.11, 5.12 and 5.18)."""

import asyncio
from collections.abc import Mapping

from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.charge_point.parts.authorization import Authorization
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.outbox import Outbox, Transaction
from octt.simulator.v16.faults import fault
from octt.support.clock import seconds

_WATTS = 11_000
ANY_STOP = fault("accepts-any-remote-stop", "It accepts a remote stop for a transaction that it does not have.")
ANY_TAG = fault("stops-for-any-tag", "Any tag that is presented stops the transaction.")
HASTY = fault("gives-up-early", "It waits 1 s for the cable, whatever ConnectionTimeOut says.")
SLOW = fault("gives-up-late", "It waits 9 s longer for the cable than ConnectionTimeOut says.")


class Transactions(Part):
    keys = {
        "AuthorizeRemoteTxRequests": Key("true"),
        "ConnectionTimeOut": Key("60"),
        "StopTransactionOnEVSideDisconnect": Key("true"),
        "StopTransactionOnInvalidId": Key("true"),
        "UnlockConnectorOnEVSideDisconnect": Key("true"),
    }

    @property
    def connectors(self) -> Connectors:
        return self.part(Connectors)

    def energy(self, number: int) -> int:
        """The register in Wh."""
        transaction = self.connectors.transactions.get(number)
        running = (seconds() - transaction.began) * _WATTS / 3600 if transaction else 0
        return int(self.firmware.hardware.evses[number].energy_wh + running)

    def _can_start(self, number: int) -> bool:
        return number in self.sockets and self.connectors.status(number) in (
            "Available",
            "Preparing",
            "Finishing",
            "Reserved",
        )

    def route_authorize(self, query: Mapping[str, str]) -> None:
        self.spawn(self._presented(self.socket_in(query).evse_id, query["id"]))

    async def _presented(self, number: int, tag: str) -> None:
        if (running := self.connectors.transactions.get(number)) is None:
            if self._can_start(number):
                await self._authorize(number, tag, is_checked=True)
        elif tag.lower() == running.id_tag.lower() or self.has(ANY_TAG):
            self.stop(number, "Local", tag)
        elif running.parent:
            info = await self.part(Authorization).accepts(tag)
            if info and info.get("parentIdTag", "").lower() == running.parent.lower():
                self.stop(number, "Local", tag)

    async def _authorize(self, number: int, tag: str, *, is_checked: bool) -> None:
        connectors = self.connectors
        if any(self.firmware.tell("keeps_out", number, tag, None)):
            return
        info = await self.part(Authorization).accepts(tag) if is_checked else {}
        if info is None or not self._can_start(number) or any(self.firmware.tell("keeps_out", number, tag, info)):
            return
        waiting = connectors.authorized[number] = (tag, info.get("parentIdTag"))
        connectors.finishing.discard(number)
        self.start_if_ready(number)
        await asyncio.sleep(1 if self.has(HASTY) else self.number("ConnectionTimeOut") + 9 * self.has(SLOW))
        if connectors.authorized.get(number) is waiting:
            del connectors.authorized[number]
            connectors.refresh()

    def _post(self, action: str, payload: Payload, transaction: Transaction) -> None:
        """With the status that goes with it, in either order."""
        if not self.habits.event_before_status:
            self.connectors.refresh()
        self.part(Outbox).post(action, payload | {"timestamp": self.now()}, transaction)
        self.connectors.refresh()

    def start_if_ready(self, number: int) -> None:
        connectors, socket = self.connectors, self.sockets[number]
        if not (number in connectors.authorized and socket.has_ev and self._can_start(number)):
            connectors.refresh()
            return
        tag, parent = connectors.authorized.pop(number)
        start = {"connectorId": number, "idTag": tag.swapcase() if self.habits.swaps_case else tag}
        start |= {"meterStart": self.energy(number)}
        for more in self.firmware.tell("starting", number, tag, parent):  # such as a reservationId
            start |= more or {}
        transaction = connectors.transactions[number] = Transaction(number, tag, parent, seconds())
        socket.is_locked = not socket.has_fixed_cable
        self._post("StartTransaction", start, transaction)
        self.firmware.tell("transaction_started", transaction)

    def answered_StartTransaction(self, request: Payload, answer: Payload, transaction: Transaction) -> None:
        info = answer["idTagInfo"]
        transaction.id, transaction.parent = answer["transactionId"], info.get("parentIdTag")
        self.part(Authorization).learn(transaction.id_tag, info)
        if info["status"] != "Accepted" and self.connectors.transactions.get(transaction.connector_id) is transaction:
            if self.is_on("StopTransactionOnInvalidId"):
                self.stop(transaction.connector_id, "DeAuthorized")
            else:
                transaction.is_refused = True
                self.connectors.refresh()

    def answered_StopTransaction(self, request: Payload, answer: Payload, transaction: Transaction) -> None:
        self.part(Authorization).learn(request.get("idTag"), answer.get("idTagInfo"))

    def stop(self, number: int, reason: str, tag: str | None = None) -> None:
        connectors = self.connectors
        if number not in connectors.transactions:
            return
        reading = self.firmware.hardware.evses[number].energy_wh = self.energy(number)
        transaction = connectors.transactions.pop(number)
        self.firmware.tell("transaction_stopped", number)
        if self.sockets[number].has_cable:
            connectors.finishing.add(number)
        self.sockets[number].is_locked &= reason == "EVDisconnected" and not self.is_on(
            "UnlockConnectorOnEVSideDisconnect"
        )
        said = None if reason == "Local" and self.habits.omits_defaults else reason
        self._post("StopTransaction", {"meterStop": reading, "idTag": tag, "reason": said}, transaction)

    def stop_all(self, reason: str) -> None:
        for number in list(self.connectors.transactions):
            self.stop(number, reason)

    def on_RemoteStartTransaction(self, request: Payload) -> Payload | Answer:
        number = request.get("connectorId", next(filter(self._can_start, self.sockets), 0))
        if number == 0 and self.trait("errs_on_bad_value"):
            raise RpcError("PropertyConstraintViolation", "connectorId must be above 0")
        if not self._can_start(number) or self.firmware.registration != "Accepted":
            return {"status": "Rejected"}
        for refusal in filter(None, self.firmware.tell("refuses_start", number, request)):
            return dict(refusal)
        is_checked = self.is_on("AuthorizeRemoteTxRequests")
        return Answer({"status": "Accepted"}, lambda: self._authorize(number, request["idTag"], is_checked=is_checked))

    def on_RemoteStopTransaction(self, request: Payload) -> Payload | Answer:
        for number, transaction in self.connectors.transactions.items():
            if transaction.id == request["transactionId"]:
                return Answer({"status": "Accepted"}, lambda: self.stop(number, "Remote"))  # noqa: B023
        return {"status": "Accepted" if self.has(ANY_STOP) else "Rejected"}

    def on_UnlockConnector(self, request: Payload) -> Payload | Answer:
        socket = self.sockets.get(request["connectorId"])
        if socket is None or socket.has_fixed_cable:
            return {"status": "NotSupported"}
        socket.is_locked &= socket.lock_is_jammed
        status = "UnlockFailed" if socket.lock_is_jammed else "Unlocked"
        return Answer({"status": status}, lambda: self.stop(socket.evse_id, "UnlockCommand"))
