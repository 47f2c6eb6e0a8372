"""Block N: monitors. They are kept and reported, and none ever fires by itself."""

from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_device import covers
from octt.v201.as_station.played_station import PlayedStation
from octt.v201.device_model import Key

_TYPES = {
    "ThresholdMonitoring": ("UpperThreshold", "LowerThreshold"),
    "DeltaMonitoring": ("Delta",),
    "PeriodicMonitoring": ("Periodic", "PeriodicClockAligned"),
}
_ITEMS_PER_REPORT = 2
_MAX_MONITORS = 200


def _monitor(kind: str, value: float, severity: int = 8, *, transaction: bool = False) -> Payload:
    return {"transaction": transaction, "value": value, "type": kind, "severity": severity}


class Monitoring(Block):
    statuses = {"SetMonitoringBase": "Accepted", "SetMonitoringLevel": "Accepted"}
    subjects = {
        "GetMonitoringReport": ("monitoringCriteria", "componentVariable"),
        "SetMonitoringBase": ("monitoringBase",),
        "SetMonitoringLevel": ("severity",),
        "SetVariableMonitoring": ("setMonitoringData",),
    }
    variables = {
        "ChargingStation.Power": "0",
        "MonitoringCtrlr.Available": "true",
        "MonitoringCtrlr.Enabled": "true",
        "MonitoringCtrlr.ItemsPerMessage[ClearVariableMonitoring]": "5",
        "MonitoringCtrlr.ItemsPerMessage[SetVariableMonitoring]": "100",
        "MonitoringCtrlr.BytesPerMessage[ClearVariableMonitoring]": "65536",
        "MonitoringCtrlr.BytesPerMessage[SetVariableMonitoring]": "65536",
    }

    def __init__(self, station: PlayedStation) -> None:
        super().__init__(station)
        evses = dict.fromkeys(Key.named("EVSE.AvailabilityState", each) for each in station.statuses)
        hard_wired = [
            (Key.named("ChargingStation.Power", self.anywhere), _monitor("UpperThreshold", 22000, 4)),
            *(
                (key, _monitor("Delta", 1))
                for key in (Key.named("ChargingStation.AvailabilityState", self.anywhere), *evses)
            ),
        ]
        self._hard_wired = dict(enumerate(hard_wired, 1))
        self._custom: dict[int, tuple[Key, Payload]] = {}
        self._last_id = 100

    def report(self, request: Payload) -> list[Payload]:
        """The NotifyMonitoringReport payloads for a GetMonitoringReport."""
        kinds = [kind for each in request.get("monitoringCriteria", _TYPES) for kind in _TYPES[each]]
        wanted = request.get("componentVariable")
        data = [
            key.reference() | {"variableMonitoring": [{"id": number} | monitor]}
            for number, (key, monitor) in (self._hard_wired | self._custom).items()
            if monitor["type"] in kinds and (not wanted or any(covers(each, key) for each in wanted))
        ]
        parts = [data[start : start + _ITEMS_PER_REPORT] for start in range(0, len(data), _ITEMS_PER_REPORT)]
        return [
            {"requestId": request["requestId"], "seqNo": index, "tbc": index < len(parts) - 1, "monitor": part}
            for index, part in enumerate(parts)
        ]

    def on_GetMonitoringReport(self, request: Payload) -> Payload:
        return {"status": "Accepted" if self.report(request) else "EmptyResultSet"}

    def after_GetMonitoringReport(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        parts = self.report(request) if answer["status"] == "Accepted" else []
        return [("NotifyMonitoringReport", part, self.anywhere) for part in parts]

    def refuse_SetMonitoringLevel(self, request: Payload) -> str | None:
        return None if request["severity"] in range(10) else "Rejected"  # N05.FR.02

    def after_SetMonitoringBase(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted" and request["monitoringBase"] != "All":
            self._custom.clear()  # N03.FR.04, N03.FR.05

    def on_SetVariableMonitoring(self, request: Payload) -> Payload:
        results = []
        for number, each in enumerate(request["setMonitoringData"], self._last_id + 1):
            result = {name: each[name] for name in ("type", "severity", "component", "variable")}
            status = self._consider(each)
            results.append(
                result | {"status": status} | ({"id": each.get("id", number)} if status == "Accepted" else {})
            )
        return {"setMonitoringResult": results}

    def _consider(self, data: Payload) -> str:
        if status := self.station.device.refuses_monitor(data):
            return status
        if data["severity"] not in range(10) or len(self._custom) >= _MAX_MONITORS:
            return "Rejected"
        if "id" in data:
            return "Accepted" if data["id"] in self._custom else "Rejected"
        same = (Key.of(data).folded, data["type"], data["severity"])
        has_one = any((key.folded, each["type"], each["severity"]) == same for key, each in self._custom.values())
        return "Duplicate" if has_one else "Accepted"

    def after_SetVariableMonitoring(self, request: Payload, answer: Payload) -> None:
        self._last_id += len(request["setMonitoringData"])
        for data, result in zip(request["setMonitoringData"], answer["setMonitoringResult"], strict=False):
            if result["status"] == "Accepted" and "id" in result:
                monitor = _monitor(
                    data["type"], data["value"], data["severity"], transaction=data.get("transaction", False)
                )
                self._custom[result["id"]] = Key.of(data), monitor

    def on_ClearVariableMonitoring(self, request: Payload) -> Payload:
        known = dict.fromkeys(self._hard_wired, "Rejected") | dict.fromkeys(self._custom, "Accepted")
        return {
            "clearMonitoringResult": [{"id": each, "status": known.get(each, "NotFound")} for each in request["id"]]
        }

    def after_ClearVariableMonitoring(self, request: Payload, answer: Payload) -> None:
        for result in answer["clearMonitoringResult"]:
            if result["status"] == "Accepted":
                self._custom.pop(result["id"], None)

    def end_case(self) -> list[OwedRequest]:
        self._custom.clear()
        return []
