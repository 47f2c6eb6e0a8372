"""Block B: the station's variables and reports, and resets."""

from collections.abc import Mapping

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station, variable_name
from octt.simulator.csms.setup import Setup
from octt.simulator.rpc import Payload


class Provisioning(Part):
    features = ("C-13", "C-17", "C-44", "C-45", "C-46", "C-50.2", "AQ-17")

    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._incomplete: dict[int, list[Payload]] = {}

    def on_NotifyReport(self, request: Payload) -> None:
        self._incomplete.setdefault(request["requestId"], []).extend(request.get("reportData", []))
        if not request.get("tbc"):
            self.station.report = self._incomplete.pop(request["requestId"])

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
