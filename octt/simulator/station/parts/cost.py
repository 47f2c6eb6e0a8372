"""The tariff and the cost that the driver is shown (Part 2, I02, I03 and I06), and what the screen shows in all."""

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload, RpcError
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.parts.display import Display
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Transactions
from octt.simulator.station.store import Var, flag

FIRST_COST_ONLY = fault("cost-is-not-updated", "The screen goes on showing the first cost of a transaction.")


class Cost(Part):
    variables = {
        **{f"TariffCostCtrlr.Available[{what}]": flag(True, "ReadOnly") for what in ("Cost", "Tariff")},
        **{f"TariffCostCtrlr.Enabled[{what}]": flag(True) for what in ("Cost", "Tariff")},
        "TariffCostCtrlr.Currency": Var("EUR", "string", max=3),
        "TariffCostCtrlr.TariffFallbackMessage": Var("See your provider's tariff", "string", max=255),
        "TariffCostCtrlr.TotalCostFallbackMessage": Var("See your provider's invoice", "string", max=255),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._cost: float | None = None
        self._tariff: str | None = None

    def started(self) -> None:
        self.part(Outbox).watchers.append(self._answered)

    def _answered(self, action: str, request: Payload, answer: Payload) -> None:
        if action != "TransactionEvent":
            return
        if request["eventType"] == "Started":
            self._cost = None
        if request["eventType"] != "Updated":
            self._tariff = None
        if "updatedPersonalMessage" in answer and self.store.is_on("TariffCostCtrlr.Enabled[Tariff]"):
            self._tariff = answer["updatedPersonalMessage"]["content"]
        if "totalCost" in answer and request["triggerReason"] != "EVDeparted":  # I03.FR.05
            self._show(answer["totalCost"])

    def _show(self, cost: float) -> None:
        if self.store.is_on("TariffCostCtrlr.Enabled[Cost]") and (self._cost is None or not self.has(FIRST_COST_ONLY)):
            self._cost = cost

    def on_CostUpdated(self, request: Payload) -> Payload:
        if not self.store.is_on("TariffCostCtrlr.Available[Cost]"):
            raise RpcError("NotSupported", "There is no display")
        if self.part(Transactions).session_of(request["transactionId"]):
            self._show(request["totalCost"])
        return {}

    def question_cost_shown(self, query: Query) -> bool:
        return self._cost == float(query["cost"])

    def question_message_shown(self, query: Query) -> bool:
        return query["content"] in (self._tariff, *self.part(Display).on_screen())
