"""Block I: what a transaction costs, by a tariff on its energy."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload

NO_COST = fault("tells-no-cost", "It tells neither the running nor the final cost.", "CSMS")

_PRICE = 0.30 / 1000  # of a Wh


class Cost(Part):
    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._first_readings: dict[str, float] = {}

    def on_TransactionEvent(self, request: Payload) -> Payload | Answer:
        name = request["transactionInfo"]["transactionId"]
        readings = [sample["value"] for each in request.get("meterValue", ()) for sample in each["sampledValue"]]
        if not readings or self.has(NO_COST):
            return {}
        cost = {"totalCost": round((readings[-1] - self._first_readings.setdefault(name, readings[0])) * _PRICE, 2)}
        if request["eventType"] == "Ended":
            del self._first_readings[name]
            return cost
        if request["triggerReason"] != "MeterValuePeriodic" or request.get("offline"):
            return {}
        # I02.FR.01 allows both ways.
        return (
            cost
            if self.habits.omits_defaults
            else Answer({}, self.later("CostUpdated", cost | {"transactionId": name}))
        )
