"""Blocks E and F: transactions, and the orders that start, stop and trigger."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

WRONG_EVSE = fault(
    "triggers-wrong-evse", "It sends TriggerMessage for another EVSE than the operator asked for.", "CSMS"
)
NO_CONNECTOR = fault("triggers-without-connector", "Its TriggerMessage never has a connectorId.", "CSMS")
STOPS_MORE = fault(
    "stops-unknown-transaction", "After each remote stop, it stops a transaction that never was.", "CSMS"
)


class RemoteControl(Part):
    features = ("C-11", "C-16", *(f"C-29.{number}" for number in range(1, 6)))

    async def before_TriggerMessage(self, order: Payload) -> None:
        if self.office.is_accepted and "evse" in order:
            other = order["evse"] | {"id": 2 if order["evse"]["id"] == 1 else 1}
            await self.housekeep("TriggerMessage", order | {"evse": other})

    def send_TriggerMessage(self, order: Payload) -> list[Payload]:
        if "evse" in order and self.has(WRONG_EVSE):
            order = order | {"evse": order["evse"] | {"id": order["evse"]["id"] + 1}}
        if "evse" in order and self.has(NO_CONNECTOR):
            order = order | {"evse": {"id": order["evse"]["id"]}}
        return [order]

    async def before_GetTransactionStatus(self, order: Payload) -> None:
        await self.housekeep("GetTransactionStatus", {"transactionId": "of-last-week"})

    async def after_RequestStopTransaction(self, request: Payload, answer: Payload) -> None:
        if self.has(STOPS_MORE):
            await self.office.tell("RequestStopTransaction", {"transactionId": "never-was"})
