"""Block B: the station's variables and reports, and resets."""

from collections.abc import Mapping

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station, variable_name
from octt.simulator.csms.setup import Setup
from octt.simulator.rpc import Payload

_THRESHOLD = {"component": {"name": "OCPPCommCtrlr"}, "variable": {"name": "OfflineThreshold"}}
_RETRIES = {"component": {"name": "OCPPCommCtrlr"}, "variable": {"name": "ResetRetries"}}


class Provisioning(Part):
    features = ("C-13", "C-17", "C-44", "C-45", "C-46", "C-50.2", "AQ-17")

    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._incomplete: dict[int, list[Payload]] = {}
        self._asked_for: int | None = None  # the report that its operator looks at

    async def before_GetVariables(self, order: Payload) -> None:
        await self.housekeep("GetVariables", {"getVariableData": [_THRESHOLD]})

    def send_GetVariables(self, order: Payload) -> list[Payload]:
        return self.in_batches(order, "getVariableData", "DeviceDataCtrlr.ItemsPerMessage[GetVariables]")

    async def before_SetVariables(self, order: Payload) -> None:
        await self.housekeep("SetVariables", {"setVariableData": [_THRESHOLD | {"attributeValue": "90"}]})

    async def before_GetBaseReport(self, order: Payload) -> None:
        await self.before_GetReport(order)

    async def before_GetReport(self, order: Payload) -> None:
        await self.housekeep("GetReport", {"requestId": self.office.new_id(), "componentVariable": [_RETRIES]})

    def send_GetReport(self, order: Payload) -> list[Payload]:
        self._asked_for = order["requestId"]
        return [order]

    send_GetBaseReport = send_GetReport

    def on_NotifyReport(self, request: Payload) -> None:
        self._incomplete.setdefault(request["requestId"], []).extend(request.get("reportData", []))
        if not request.get("tbc"):
            report = self._incomplete.pop(request["requestId"])
            if self._asked_for in (None, request["requestId"]):
                self.station.report = report

    def on_GetVariablesResponse(self, request: Payload, answer: Payload) -> None:
        for result in answer["getVariableResult"]:
            if result["attributeStatus"] == "Accepted":
                self.station.variables[variable_name(result)] = result.get("attributeValue")

    def on_SetVariablesResponse(self, request: Payload, answer: Payload) -> None:
        asked = {variable_name(each): each["attributeValue"] for each in request["setVariableData"]}
        for result in answer["setVariableResult"]:
            if result["attributeStatus"] == "Accepted" and (name := variable_name(result)) in asked:
                self.station.variables[name] = asked[name]

    def csms_shows_variable(self, query: Mapping[str, str]) -> bool:
        return bool(self.station.variables.get(query["variable"].casefold()) == query["value"])

    def csms_shows_report(self, query: Mapping[str, str]) -> bool:
        return len(self.station.report) == int(query["entries"])
