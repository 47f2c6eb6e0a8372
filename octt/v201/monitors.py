"""A monitor as the messages describe it, and which monitors a report is asked for."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from octt.v201.device_model import Key

THRESHOLDS = ("UpperThreshold", "LowerThreshold")
PERIODIC_TYPES = ("Periodic", "PeriodicClockAligned")
NUMERIC = ("integer", "decimal")
_CRITERIA = {"ThresholdMonitoring": THRESHOLDS, "DeltaMonitoring": ("Delta",), "PeriodicMonitoring": PERIODIC_TYPES}


class Monitor(NamedTuple):
    key: Key
    type: str
    severity: int
    value: float
    transaction: bool

    @classmethod
    def of(cls, data: Any) -> "Monitor":
        """From a valid SetMonitoringData."""
        return cls(Key.of(data), data["type"], data["severity"], data["value"], data.get("transaction", False))

    @property
    def slot(self) -> tuple[Any, ...]:
        """What no two monitors of a station have in common (N04.FR.10)."""
        return self.key.folded, self.type, self.severity

    def is_same(self, other: "Monitor") -> bool:
        # Firmware may keep the value in single precision.
        is_close = abs(self.value - other.value) <= 1e-6 * max(abs(self.value), 1)
        return (self.slot, self.transaction) == (other.slot, other.transaction) and is_close

    def __str__(self) -> str:
        return f"{self.type} {self.value:g} of severity {self.severity} on {self.key.name}"

    def is_asked_for(self, request: Any, *, surely: bool = False) -> bool:
        """By a GetMonitoringReportRequest. N02.FR.20 can be read in two ways, and `surely` takes the narrower."""
        if not any(self.type in _CRITERIA[each] for each in request.get("monitoringCriteria", _CRITERIA)):
            return False
        named = request.get("componentVariable")
        return not named or any(self._is_named(each, surely) for each in named)

    def _is_named(self, element: Any, surely: bool) -> bool:
        wanted = Key.of({"variable": {"name": None}} | dict(element))
        if not surely:
            wanted = wanted._replace(component_instance=None)
        return all(part in (None, own) for part, own in zip(wanted.folded, self.key.folded, strict=True))


def monitors_in(reports: Iterable[Any]) -> list[dict[str, Any]]:
    """The monitors of valid NotifyMonitoringReportRequests, each as a SetMonitoringData."""
    return [
        Key.of(entry).reference() | {name: each[name] for name in ("id", "type", "value", "severity", "transaction")}
        for report in reports
        for entry in report.get("monitor", ())
        for each in entry["variableMonitoring"]
    ]
