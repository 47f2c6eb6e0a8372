"""Blocks E and F: transactions, and the orders that start, stop and trigger."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

WRONG_EVSE = fault(
    "triggers-wrong-evse", "It sends TriggerMessage for another EVSE than the operator asked for.", "CSMS"
)


class RemoteControl(Part):
    features = ("C-11", "C-16", *(f"C-29.{number}" for number in range(1, 6)))

    def send_TriggerMessage(self, order: Payload) -> list[Payload]:
        if "evse" in order and self.has(WRONG_EVSE):
            order = order | {"evse": order["evse"] | {"id": order["evse"]["id"] + 1}}
        return [order]
