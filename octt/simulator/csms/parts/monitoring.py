"""Block N: monitors and their reports."""

from collections.abc import Mapping

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

FORGETS = fault("drops-monitoring-report", "It acknowledges a monitoring report, and stores nothing of it.", "CSMS")

_POWER = {"component": {"name": "EVSE", "evse": {"id": 2}}, "variable": {"name": "Power"}}


class Monitoring(Part):
    features = ("DM-0",)

    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._incomplete: dict[int, list[Payload]] = {}
        self._reports: dict[int, list[Payload]] = {}
        self._asked_for: int | None = None

    async def before_GetMonitoringReport(self, order: Payload) -> None:
        self._asked_for, self._reports = order["requestId"], {}
        own = {"requestId": self.office.new_id(), "monitoringCriteria": ["PeriodicMonitoring"]}
        await self.housekeep("GetMonitoringReport", own)

    async def before_SetMonitoringBase(self, order: Payload) -> None:
        other = "FactoryDefault" if order["monitoringBase"] == "All" else "All"
        await self.housekeep("SetMonitoringBase", {"monitoringBase": other})

    async def after_SetMonitoringBase(self, request: Payload, answer: Payload) -> None:
        await self.housekeep("GetMonitoringReport", {"requestId": self.office.new_id()})

    async def before_SetMonitoringLevel(self, order: Payload) -> None:
        await self.housekeep("SetMonitoringLevel", {"severity": 9})

    async def before_SetVariableMonitoring(self, order: Payload) -> None:
        monitor = _POWER | {"type": "UpperThreshold", "value": 11000, "severity": 5}
        await self.housekeep("SetVariableMonitoring", {"setMonitoringData": [monitor]})

    def send_ClearVariableMonitoring(self, order: Payload) -> list[Payload]:
        return self.in_batches(order, "id", "MonitoringCtrlr.ItemsPerMessage[ClearVariableMonitoring]")

    def on_NotifyMonitoringReport(self, request: Payload) -> None:
        self._incomplete.setdefault(request["requestId"], []).extend(request.get("monitor", []))
        if not request.get("tbc"):
            self._reports[request["requestId"]] = self._incomplete.pop(request["requestId"])

    def csms_shows_monitors(self, query: Mapping[str, str]) -> bool:
        shown = [] if self.has(FORGETS) else self._reports.get(self._asked_for or 0, [])
        ids = {monitor["id"] for each in shown for monitor in each["variableMonitoring"]}
        return ids == {int(each) for each in query["ids"].split(",")}
