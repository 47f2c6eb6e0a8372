"""The station's monitors, against its answers and its monitoring reports (Part 2, N02 to N06)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v201.device_model import Key
from octt.v201.monitors import THRESHOLDS, Monitor, monitors_in
from octt.v201.rules.model.settings import KnownSettings

_CHANGING = ("SetVariableMonitoring", "ClearVariableMonitoring", "SetMonitoringBase", "SetMonitoringLevel")
_GOVERNING = tuple(f"monitoringctrlr.{name}" for name in ("enabled", "monitoringbase", "monitoringlevel"))
_MAX_MONITORS = 10_000
_MAX_REPORTS = 20


@dataclass
class Known:
    monitor: Monitor
    since: float  # when it was set, first reported or removed
    is_custom: bool = False  # it was seen being added
    is_new: bool = False  # every event with its id is its own
    may_have_fired: bool = True  # without an event that was seen
    last_event: Any = None


@dataclass
class _Report:
    request: Any
    version: int  # of the monitors, when it was asked for
    listed: dict[int, Monitor] = field(default_factory=dict)
    is_over: bool = False


class Monitors(Part):
    rules = {
        "monitor-result": Rule(
            "N04, N05, N06",
            "Each monitor that is set or cleared gets one result, which fits the monitors that the station has.",
            requirements=(
                *("N04.FR.01", "N04.FR.02", "N04.FR.06", "N04.FR.10", "N04.FR.11", "N04.FR.13", "N04.FR.14"),
                *("N04.FR.16", "N05.FR.02", "N06.FR.02", "N06.FR.05"),
            ),
            proved_by="monitor-ids-repeat",
        ),
        "monitoring-report": Rule(
            "N02",
            "A monitoring report has the monitors that were asked for, as they were set, and no others.",
            requirements=(
                *("N02.FR.01", "N02.FR.04", "N02.FR.05", "N02.FR.06", "N02.FR.08", "N02.FR.10", "N02.FR.11"),
                *("N02.FR.12", "N02.FR.13", "N02.FR.14", "N03.FR.03", "N03.FR.04", "N03.FR.05", "N04.FR.12"),
                "N07.FR.13",
            ),
            proved_by="monitoring-report-unfiltered",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.active: dict[int, Known] = {}
        self.removed: dict[int, Known] = {}
        self.complete_since: float | None = None  # from then on, `active` lacks none
        self.level: tuple[int, float] | None = None  # and when it was set
        self.change: Request | None = None  # that has no answer yet
        self._persistent: list[Monitor] = []  # custom ones from before a boot, which may have given them other ids
        self._reports: dict[int, _Report] = {}
        self._version = 0

    def _forget(self) -> None:
        self.active, self.removed, self._persistent = {}, {}, []
        self.complete_since = self.level = self.change = None
        self._version += 1

    def any_request(self, request: Request) -> None:
        if request.sender == "csms" and self.change:
            self._forget()
        if request.sender == "csms" and request.action in _CHANGING:
            self.change = request
            self._version += 1

    def any_response(self, response: Response) -> None:
        if response.request is self.change:
            self.change = None
            if response.error or len(self.active) + len(self.removed) > _MAX_MONITORS:
                self._forget()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in (*_CHANGING, "NotifyMonitoringReport"):
            self._forget()
        if action == "GetMonitoringReport":
            self._reports.clear()

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._version += 1  # parts of a report may be lost
        if self.change:
            self._forget()

    def on_BootNotification(self, request: Request) -> None:
        kept = self._persistent + [each.monitor for each in self.active.values() if each.is_custom]
        self._forget()
        self._persistent = kept[:_MAX_MONITORS]  # N04.FR.19

    def on_SetVariablesResponse(self, response: Response) -> None:
        if any(Key.of(each).name.casefold() in _GOVERNING for each in response.payload["setVariableResult"]):
            self._forget()

    def _wrong(self, requirement: str, message: str, **details: Any) -> None:
        rule = "monitoring-report" if requirement in self.rules["monitoring-report"].requirements else "monitor-result"
        self.breach("station", rule, message, reference=requirement, **details)

    def on_SetVariableMonitoringResponse(self, response: Response) -> None:
        wanted, results = list(response.request.payload["setMonitoringData"]), response.payload["setMonitoringResult"]
        if len(results) != len(wanted):
            message = "SetVariableMonitoringResponse does not have one result for each element"
            self._wrong("N04.FR.01", message, path="setMonitoringResult", expected=len(wanted), actual=len(results))
        slots = [Monitor.of(each).slot for each in wanted]
        # In any order, but a Duplicate may be of one that the same request sets.
        for index, result in sorted(enumerate(results), key=lambda pair: pair[1]["status"] != "Accepted"):
            slot = Monitor.of({"value": 0} | dict(result)).slot
            data = next((each for each in wanted if Monitor.of(each).slot == slot), None)
            if data is None:
                message = f"The result for {Key.of(result).name} is for no element of the request"
                self._wrong("N04.FR.02", message, path=f"setMonitoringResult[{index}]")
                continue
            wanted.remove(data)
            if slots.count(slot) == 1 or all(each == data for each in wanted if Monitor.of(each).slot == slot):
                self._judge_result(data, result, f"setMonitoringResult[{index}]")
            else:  # which of them it answers cannot be told
                self._forget()
                return
        if wanted:
            self._forget()

    def _judge_result(self, data: Any, result: Any, path: str) -> None:
        monitor, number, status = Monitor.of(data), data.get("id"), result["status"]
        has_twin = any(each.monitor.slot == monitor.slot for n, each in self.active.items() if n != number)
        if status == "Duplicate" and not has_twin and self.complete_since is not None:
            self._wrong("N04.FR.10", f"A monitor ({monitor}) is called a Duplicate of none", path=f"{path}.status")
        if status != "Accepted":
            return
        if objection := self._objection(monitor, number, has_twin):
            self._wrong(
                objection[0], f"A monitor ({monitor}) is accepted, though {objection[1]}", path=f"{path}.status"
            )
        given, old = result.get("id", number), self.active.get(number)
        if given is None or (number is None and given in self.active):
            self._wrong(
                "N04.FR.11", f"A new monitor ({monitor}) gets no id of its own", path=f"{path}.id", actual=given
            )
        if objection or given is None or number not in (None, given):
            self._forget()
            return
        if number is not None and old is None:
            self._persistent = []
        is_new = self.removed.pop(given, None) is None and number is None
        is_custom = number is None or (old is not None and old.is_custom)
        self.active[given] = Known(monitor, self.model.at, is_custom, is_new, may_have_fired=not is_new)

    def _objection(self, monitor: Monitor, number: int | None, has_twin: bool) -> tuple[str, str] | None:
        variable = self.part(KnownSettings).device.lookup(monitor.key)
        low, high = (dig(variable and variable.element, "variableCharacteristics", n) for n in ("minLimit", "maxLimit"))
        if has_twin:
            return "N04.FR.10", "the variable has one of that type and severity"
        if monitor.type == "Delta" and monitor.value < 0:
            return "N04.FR.14", "its value is negative"
        is_outside = (low is not None and monitor.value < low) or (high is not None and monitor.value > high)
        if monitor.type in THRESHOLDS and is_outside:
            return "N04.FR.06", "its value is outside the variable's limits"
        if number in self.active and self.active[number].monitor.key.folded != monitor.key.folded:
            return "N04.FR.16", f"monitor {number} is on another variable"
        if number is not None and self._is_cleared_custom(number):
            return "N04.FR.13", f"monitor {number} has been removed"
        return None

    def _is_cleared_custom(self, number: int) -> bool:
        """A preconfigured monitor that is not active may still count as existing."""
        return number in self.removed and self.removed[number].is_custom

    def on_ClearVariableMonitoringResponse(self, response: Response) -> None:
        asked, results = response.request.payload["id"], response.payload["clearMonitoringResult"]
        if set(asked) != {each["id"] for each in results} or len(results) > len(asked):
            message = "ClearVariableMonitoringResponse does not have one result for each id"
            self._wrong(
                "N06.FR.05",
                message,
                path="clearMonitoringResult",
                expected=asked,
                actual=[each["id"] for each in results],
            )
            self._forget()
            return
        for index, result in enumerate(results):
            number, status, path = result["id"], result["status"], f"clearMonitoringResult[{index}].status"
            if status == "NotFound" and number in self.active:
                self._wrong("N06.FR.02", f"Monitor {number} exists, and is not found", path=path, actual=status)
            elif status != "NotFound" and self._is_cleared_custom(number) and asked.count(number) == 1:
                self._wrong(
                    "N06.FR.02", f"Monitor {number} has been removed", path=path, expected="NotFound", actual=status
                )
            if status == "Accepted" and number in self.active:
                self._remove(number)
            elif status == "Accepted":
                self._persistent = []

    def _remove(self, number: int) -> None:
        known = self.removed[number] = self.active.pop(number)
        known.since = self.model.at

    def on_SetMonitoringBaseResponse(self, response: Response) -> None:
        if response.status != "Accepted":
            return
        self.complete_since = None
        self.removed = {number: each for number, each in self.removed.items() if each.is_custom}
        if response.request.payload["monitoringBase"] != "All":
            for number in [number for number, each in self.active.items() if each.is_custom]:
                self._remove(number)
            self.active, self._persistent = {}, []

    def on_SetMonitoringLevelResponse(self, response: Response) -> None:
        severity = response.request.payload["severity"]
        if response.status == "Accepted" and not 0 <= severity <= 9:
            message = f"The monitoring level {severity} is accepted"
            self._wrong("N05.FR.02", message, path="status", expected="Rejected", actual="Accepted")
            self.level = None
        elif response.status == "Accepted":
            self.level = severity, self.model.at
            for each in self.active.values():  # events may have been held back
                each.may_have_fired, each.last_event = True, None

    def on_GetMonitoringReport(self, request: Request) -> None:
        self._reports.pop(request.payload["requestId"], None)
        self._reports[request.payload["requestId"]] = _Report(request.payload, self._version)
        if len(self._reports) > _MAX_REPORTS:
            del self._reports[next(iter(self._reports))]

    def on_GetMonitoringReportResponse(self, response: Response) -> None:
        report = self._reports.get(response.request.payload["requestId"])
        if report and response.status != "Accepted":
            if response.status == "EmptyResultSet":
                self._judge_whole(report)
            report.is_over = True

    def on_NotifyMonitoringReport(self, request: Request) -> None:
        number = request.payload["requestId"]
        report = self._reports.get(number)
        if report is None or report.is_over:
            if self._reports:
                why = "is over" if report else "was not asked for"
                self._wrong("N02.FR.04", f"A part comes for report {number}, which {why}", path="requestId")
            return
        for data in monitors_in([request.payload]):
            self._judge_listed(report, data["id"], Monitor.of(data))
        if not request.payload["tbc"]:
            report.is_over = True
            if not report.listed and report.version == self._version:
                self._wrong("N02.FR.10", "A report without monitors was Accepted, where EmptyResultSet is due")
            self._judge_whole(report)

    def _judge_listed(self, report: _Report, number: int, monitor: Monitor) -> None:
        subject = f"The report has monitor {number} ({monitor})"
        if not monitor.is_asked_for(report.request):
            self._wrong("N02.FR.05", f"{subject}, which was not asked for", path="monitor")
        if len(report.listed) < _MAX_MONITORS:
            report.listed[number] = monitor
        if report.version != self._version:
            return
        known, removed = self.active.get(number), self.removed.pop(number, None)
        if known and known.monitor.type == "Delta" == monitor.type and not self._is_numeric(monitor.key):
            monitor = monitor._replace(value=known.monitor.value)  # it has no meaning (N04.FR.17)
        if known and not known.monitor.is_same(monitor):
            self._wrong("N04.FR.12", f"{subject}, which was {known.monitor}", path="monitor")
        elif removed and removed.monitor.slot == monitor.slot:
            self._wrong("N02.FR.11", f"{subject}, which has been removed", path="monitor")
        if not (known and known.monitor.is_same(monitor)) and len(self.active) < _MAX_MONITORS:
            self.active[number] = Known(monitor, self.model.at)

    def _is_numeric(self, key: Key) -> bool:
        variable = self.part(KnownSettings).device.lookup(key)
        return variable is not None and variable.kind in ("integer", "decimal")

    def _judge_whole(self, report: _Report) -> None:
        if report.version != self._version:
            return
        for number, known in list(self.active.items()):
            if number not in report.listed and known.monitor.is_asked_for(report.request, surely=True):
                self._wrong("N02.FR.11", f"The report lacks monitor {number} ({known.monitor})")
                del self.active[number]
        slots = {each.slot for each in report.listed.values()}
        due = [each for each in self._persistent if each.is_asked_for(report.request, surely=True)]
        for monitor in due:
            self._persistent.remove(monitor)
            if monitor.slot not in slots:
                self._wrong("N07.FR.13", f"A monitor ({monitor}) has not outlasted the boot")
        if self.complete_since is None and not {"monitoringCriteria", "componentVariable"} & report.request.keys():
            self.complete_since = self.model.at
