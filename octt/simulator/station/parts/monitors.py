"""Setting, clearing and reporting monitors (Part 2, N02 to N06)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.variables import Variables, reference
from octt.simulator.station.store import Address, Var, fixed, flag

CUSTOM, PRECONFIGURED, HARD_WIRED = "CustomMonitor", "PreconfiguredMonitor", "HardWiredMonitor"
THRESHOLDS = ("UpperThreshold", "LowerThreshold")
PERIODIC = ("Periodic", "PeriodicClockAligned")
NUMERIC = ("integer", "decimal")
LEVEL = "MonitoringCtrlr.ActiveMonitoringLevel"
BASE = "MonitoringCtrlr.ActiveMonitoringBase"
TEMPERATURE = "TemperatureSensor.Temperature"
_BASES = ("All", "FactoryDefault", "HardWiredOnly")
_CRITERIA = {"ThresholdMonitoring": THRESHOLDS, "DeltaMonitoring": ("Delta",), "PeriodicMonitoring": PERIODIC}
_STATES = tuple(f"{name}.AvailabilityState" for name in ("ChargingStation", "EVSE", "Connector"))
_OTHERS = ("EVSE.Power", "OCPPCommCtrlr.OfflineThreshold", "SecurityCtrlr.BasicAuthPassword")
_FIRST_CUSTOM_ID = 100

FORGETS = fault("monitors-lost-at-boot", "Custom monitors are gone after a boot.")
RENUMBERS = fault(
    "monitor-ids-change-at-boot", "Custom monitors have other ids after a boot, which labs do not expect."
)
KEEPS_CLEARED = fault("cleared-monitor-stays", "It accepts the clearing of a monitor, which stays active.")
KEEPS_CUSTOM = fault("base-keeps-custom-monitors", "Custom monitors outlast any SetMonitoringBase.")
NO_FILTER = fault("monitoring-report-unfiltered", "A monitoring report has every monitor, whatever was asked for.")
SAME_ID = fault("monitor-ids-repeat", "Every new monitor gets the same id.")
TAKES_DUPLICATES = fault("accepts-duplicate-monitors", "It sets a second monitor of the same type and severity.")


@dataclass(eq=False)
class Monitor:
    id: int
    address: Address
    type: str
    value: float
    severity: int
    origin: str = CUSTOM
    transaction: bool = False
    last_value: str | None = None  # of the variable, when a Delta was set or last fired
    is_alerting: bool = False


def _refusal(status: str, reason: str) -> Payload:
    return {"status": status, "statusInfo": {"reasonCode": reason}}


class Monitors(Part):
    variables = {
        "MonitoringCtrlr.Available": flag(True, "ReadOnly"),
        "MonitoringCtrlr.Enabled": flag(True),
        "MonitoringCtrlr.ItemsPerMessage[SetVariableMonitoring]": fixed(10),
        "MonitoringCtrlr.BytesPerMessage[SetVariableMonitoring]": fixed(32000),
        "MonitoringCtrlr.OfflineQueuingSeverity": Var("4", min=0, max=9),
        BASE: fixed("All", "OptionList", ",".join(_BASES)),
        LEVEL: fixed(8),
        TEMPERATURE: Var("35", "decimal", "ReadOnly", min=-40, max=125, unit="Celsius"),
    }
    features = {"AQ-5": True, "AQ-6": True, "AQ-10": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.is_available = self.store.is_on("MonitoringCtrlr.Available")
        self.watchers: list[Callable[[], None]] = []  # told when the set of monitors has changed
        names = (*_STATES, TEMPERATURE, *self.trait("monitored", _OTHERS)) if self.is_available else ()
        for name in self.store.specs.keys() & names:
            self.store.specs[name] = replace(self.store.specs[name], monitored=True)
        self.active: dict[int, Monitor] = self.hardware.flash.setdefault("monitors", self._from_factory())
        if self.has(FORGETS):
            self._remove(CUSTOM)
        if self.has(RENUMBERS):
            for monitor in [each for each in self.active.values() if each.origin == CUSTOM]:
                del self.active[monitor.id]
                monitor.id = self._new_id()
                self.active[monitor.id] = monitor

    def _from_factory(self) -> dict[int, Monitor]:
        if not self.is_available:
            return {}
        sensor = (TEMPERATURE, None, None)
        monitors = [Monitor(1, sensor, "UpperThreshold", 90, 1, HARD_WIRED)] * self.feature("AQ-5")
        monitors += [Monitor(2, sensor, "Delta", 40, 6, PRECONFIGURED)] * self.feature("AQ-6")
        if self.trait("monitors_own_state"):
            monitors.append(Monitor(3, (_STATES[0], None, None), "Delta", 1, 9, PRECONFIGURED))
        return {each.id: each for each in monitors}

    def _remove(self, *origins: str) -> None:
        for monitor in [each for each in self.active.values() if each.origin in origins]:
            del self.active[monitor.id]

    def _changed(self, payload: Payload) -> Answer:
        def tell() -> None:
            for watcher in self.watchers:
                watcher()

        return Answer(payload, tell)

    def on_SetVariableMonitoring(self, request: Payload) -> Answer:
        echoed = ("type", "severity", "component", "variable")
        results = [{key: data[key] for key in echoed} | self._set(data) for data in request["setMonitoringData"]]
        return self._changed({"setMonitoringResult": results})

    def _set(self, data: Payload) -> Payload:
        address, result = self.part(Variables).locate(data)
        if address is None:
            return {"status": result["attributeStatus"]}
        old = self.active.get(data.get("id", -1))
        if "id" in data and (old is None or old.address != address or old.origin == HARD_WIRED):
            return {"status": "Rejected"}  # N04.FR.13, 16, 18
        if refusal := self._vet(data, self.store.specs[address[0]]):
            return refusal
        taken = {(each.address, each.type, each.severity) for each in self.active.values() if each is not old}
        if (address, data["type"], data["severity"]) in taken and not self.has(TAKES_DUPLICATES):
            return {"status": "Duplicate"}
        monitor = Monitor(old.id if old else self._new_id(), address, data["type"], data["value"], data["severity"])
        monitor.transaction, monitor.last_value = data.get("transaction", False), self.store.get(*address)
        monitor.is_alerting = old is not None and old.is_alerting and old.type == monitor.type  # N07.FR.11
        self.active[monitor.id] = monitor
        return {"status": "Accepted", "id": monitor.id}

    @staticmethod
    def _vet(data: Payload, spec: Var) -> Payload | None:
        kind, value = data["type"], data["value"]
        if not spec.monitored or (kind in THRESHOLDS and spec.type not in NUMERIC):
            return {"status": "UnsupportedMonitorType"}
        if kind not in THRESHOLDS:
            is_in_range = value > 0
        else:
            is_in_range = (spec.min is None or value >= spec.min) and (spec.max is None or value <= spec.max)
        return None if is_in_range and 0 <= data["severity"] <= 9 else _refusal("Rejected", "ValueOutOfRange")

    def _new_id(self) -> int:
        flash = self.hardware.flash
        flash["monitor_id"] = flash.get("monitor_id", _FIRST_CUSTOM_ID) + (not self.has(SAME_ID))
        return int(flash["monitor_id"])

    def on_ClearVariableMonitoring(self, request: Payload) -> Answer:
        return self._changed({"clearMonitoringResult": [{"id": n, "status": self._clear(n)} for n in request["id"]]})

    def _clear(self, number: int) -> str:
        if number not in self.active:
            return "NotFound"
        if self.active[number].origin == HARD_WIRED:
            return "Rejected"
        if not self.has(KEEPS_CLEARED):
            del self.active[number]
        return "Accepted"

    def on_SetMonitoringBase(self, request: Payload) -> Payload | Answer:
        base = request["monitoringBase"]
        if base not in _BASES or not self.is_available:
            return _refusal("NotSupported", "UnsupportedParam")
        if base != "All":
            self._remove(PRECONFIGURED, *(() if self.has(KEEPS_CUSTOM) else (CUSTOM,)))
        if base != "HardWiredOnly":
            for monitor in self._from_factory().values():
                self.active.setdefault(monitor.id, monitor)
        self.store.set(BASE, base)
        return self._changed({"status": "Accepted"})

    def on_SetMonitoringLevel(self, request: Payload) -> Payload:
        if not 0 <= request["severity"] <= 9:
            return _refusal("Rejected", "ValueOutOfRange")
        self.store.set(LEVEL, str(request["severity"]))
        return {"status": "Accepted"}

    def on_GetMonitoringReport(self, request: Payload) -> Payload | Answer:
        criteria = request.get("monitoringCriteria", _CRITERIA)
        if not self.is_available or any(each not in _CRITERIA for each in criteria):
            return _refusal("NotSupported", "UnsupportedParam")
        types = {kind for each in criteria for kind in _CRITERIA[each]}
        addresses = set(self.part(Variables).select(request.get("componentVariable", [])))
        grouped: dict[Address, list[dict[str, Any]]] = {}
        for each in self.active.values():
            if (each.type in types and each.address in addresses) or self.has(NO_FILTER):
                fields = {key: getattr(each, key) for key in ("id", "transaction", "value", "type", "severity")}
                grouped.setdefault(each.address, []).append(fields)
        entries = [reference(address) | {"variableMonitoring": monitors} for address, monitors in grouped.items()]
        if not entries:
            return {"status": "EmptyResultSet"}
        return Answer({"status": "Accepted"}, lambda: self._report(request["requestId"], entries))

    def _report(self, request_id: int, entries: list[Payload]) -> None:
        size = self.trait("monitors_per_part", 2)
        for number, start in enumerate(range(0, len(entries), size)):
            part = {"requestId": request_id, "seqNo": number, "tbc": start + size < len(entries)}
            part |= {"generatedAt": self.now(), "monitor": entries[start : start + size]}
            self.part(Outbox).post("NotifyMonitoringReport", part, invited=True)
