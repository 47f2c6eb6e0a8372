"""A connector's state in a report, against the status that the station has notified (Part 2, B07 and G01)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig

_MAX_EVSES = 1000
_HARMLESS = ("GetBaseReport", "GetReport", "GetVariables", "Heartbeat", "SecurityEventNotification", "NotifyReport")
_OF_USE = ("Available", "Occupied", "Reserved")  # a connector may be Unavailable for its sibling's sake, unannounced


class ReportedStatus(Part):
    rules = {
        "reported-status": Rule(
            "Part 2, B07.FR.03 and G01.FR.01",
            "While nothing happens, a report gives a connector the state that its last StatusNotification gave it.",
            requirements=("B07.FR.03",),
            proved_by="reports-connectors-occupied",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._notified: dict[int, tuple[int, str]] = {}  # by EVSE: the connector that spoke last, and its status
        self._differing: dict[str, Any] | None = None  # the finding, unless a status is still on its way
        self._since = 0.0
        self._when_asked: dict[int, tuple[int, str]] = {}  # a report may be made up then, and sent later

    def _forget(self) -> None:
        self._notified, self._differing = {}, None

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._forget()

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        self._forget()

    def any_request(self, request: Request) -> None:
        if request.action not in (*_HARMLESS, "StatusNotification", "NotifyEvent"):
            self._forget()

    def on_NotifyEvent(self, request: Request) -> None:
        if not all(map(self._repeats_status, request.payload["eventData"])):
            self._forget()

    def _repeats_status(self, event: Mapping[str, Any]) -> bool:
        evse = event["component"].get("evse")
        told = dig(evse, "connectorId"), event["actualValue"]
        return event["variable"]["name"] == "AvailabilityState" and self._notified.get(dig(evse, "id")) == told

    def on_StatusNotification(self, request: Request) -> None:
        self._differing, status = None, request.payload
        if len(self._notified) < _MAX_EVSES:
            self._notified[status["evseId"]] = status["connectorId"], status["connectorStatus"]

    def on_GetBaseReport(self, request: Request) -> None:
        self._when_asked = dict(self._notified)

    on_GetReport = on_GetBaseReport

    def on_NotifyReport(self, request: Request) -> None:
        for index, entry in enumerate(request.payload.get("reportData", ())):
            if entry["component"]["name"] != "Connector" or entry["variable"]["name"] != "AvailabilityState":
                continue
            evse = entry["component"].get("evse")
            connector_id, status = self._notified.get(dig(evse, "id"), (None, None))
            if self._when_asked.get(dig(evse, "id")) != (connector_id, status):
                continue
            value = next((each.get("value") for each in entry["variableAttribute"] if each["type"] == "Actual"), None)
            if connector_id == dig(evse, "connectorId") and status in _OF_USE and value in _OF_USE and value != status:
                self._differing = {"path": f"reportData[{index}]", "expected": status, "actual": value}
                self._differing["line"], self._since = request.line, request.at

    def is_awaiting(self) -> bool:
        return self._differing is not None

    def conclude(self) -> None:
        if self._differing and self.model.at - self._since > self.model.tolerance:
            message = "NotifyReportRequest: a connector has another state than the station has notified"
            self.breach("station", "reported-status", message, **self._differing)
        self._differing = None
