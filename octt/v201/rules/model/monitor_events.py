"""The events of monitors, against the monitors that the station has (Part 2, N05, N07 and N08)."""

import math
from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.shapes import parse_date_time
from octt.protocol.sides import Side
from octt.v201.device_model import Key
from octt.v201.monitors import NUMERIC, THRESHOLDS
from octt.v201.rules.model.monitors import Known, Monitors
from octt.v201.rules.model.settings import KnownSettings

# Seconds after an answer in which an event may still be of the old state, by whether its stamp has a fraction.
_CROSSING = {True: 0.05, False: 1.5}
_POLLING = 1.5  # seconds in which firmware may stamp and send the event of an earlier change
_MAX_PARTS = 1000
_SET_BY_OTHERS = ("CustomMonitor", "PreconfiguredMonitor")
_TRIGGERS = {"UpperThreshold": "Alerting", "LowerThreshold": "Alerting", "Delta": "Delta"}
_DUE_TRIGGER = {"UpperThreshold": "N07.FR.16", "LowerThreshold": "N07.FR.17", "Delta": "N07.FR.18"}


def _number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _rounding(text: str) -> float:
    """By how much the value that the station has measured may differ from the one that it writes."""
    return 0.5 * 10.0 ** -min(len(text.strip().partition(".")[2]), 9)


class MonitorEvents(Part):
    rules = {
        "monitor-event": Rule(
            "N07, N08",
            "An event of a monitor names one that exists and is within the level, says who set it, shows that its "
            "condition holds, and has seqNo 0 unless it continues a report.",
            requirements=(
                *("N05.FR.03", "N07.FR.02", "N07.FR.06", "N07.FR.10", "N07.FR.12", "N07.FR.15", "N07.FR.16"),
                *("N07.FR.17", "N07.FR.18", "N07.FR.19", "N08.FR.05"),
            ),
            proved_by="alerts-without-crossing",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._lead = -math.inf  # of the station's clock over the trace's, at least
        self._continuing: set[int] | None = None  # the seqNos that a tbc has announced; None if parts may be unseen

    def _made_at(self, stamp: str) -> float:
        """On the trace's clock. An event may have waited in a queue."""
        moment = parse_date_time(stamp)
        if moment is None:
            return -math.inf
        self._lead = max(self._lead, moment.timestamp() - self.model.at)
        return moment.timestamp() - self._lead

    def on_BootNotification(self, request: Request) -> None:
        self._lead = -math.inf

    def on_NotifyMonitoringReport(self, request: Request) -> None:
        self._made_at(request.payload["generatedAt"])

    on_NotifyReport = on_NotifyMonitoringReport

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "NotifyEvent":
            self._continuing = None

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._continuing = None
        for known in self.part(Monitors).active.values():  # events may be lost, or sent again
            known.may_have_fired, known.last_event = True, None

    def on_NotifyEvent(self, request: Request) -> None:
        self._made_at(request.payload["generatedAt"])
        self._judge_number(request.payload)
        for index, event in enumerate(request.payload["eventData"]):
            if objection := self._objection(event):
                requirement, field, problem = objection
                message = f"The event for {Key.of(event).name} {problem}"
                path = f"eventData[{index}].{field}"
                is_late = field == "variableMonitoringId" and self._may_be_late(event)
                self.breach("station", "monitor-event", message, path=path, reference=requirement, warn=is_late)

    def _judge_number(self, part: Any) -> None:
        number, first = part["seqNo"], part["eventData"][0]
        is_of_monitor = "variableMonitoringId" in first and first["eventNotificationType"] != "HardWiredNotification"
        if self._continuing is None:
            self._continuing = set() if number == 0 else None
        elif number and is_of_monitor and number not in self._continuing:
            reference = "N08.FR.04" if first["trigger"] == "Periodic" else "N07.FR.07"
            message = f"The event for {Key.of(first).name} continues no report, and its seqNo is not 0"
            self.breach(
                "station", "monitor-event", message, path="seqNo", expected=0, actual=number, reference=reference
            )
        if self._continuing is not None and part["tbc"]:
            self._continuing = self._continuing | {number + 1} if len(self._continuing) < _MAX_PARTS else None

    def _may_be_late(self, event: Any) -> bool:
        """Whether its monitor may have been triggered just before it was removed."""
        monitors, number = self.part(Monitors), event.get("variableMonitoringId")
        removed = None if number in monitors.active or event.get("cleared") else monitors.removed.get(number)
        return removed is not None and self._made_at(event["timestamp"]) < removed.since + _POLLING

    def _objection(self, event: Any) -> tuple[str, str, str] | None:
        number, origin = event.get("variableMonitoringId"), event["eventNotificationType"]
        if origin == "HardWiredNotification" and number not in self.part(Monitors).active:
            return None
        if number is None:
            # Stations that report a connector's status this way give it any type.
            is_status = Key.of(event).variable.casefold() == "availabilitystate"
            is_due = origin == "CustomMonitor" and not is_status
            return ("N07.FR.06", "variableMonitoringId", "does not name its monitor") if is_due else None
        variable = self.part(KnownSettings).device.lookup(Key.of(event))
        if variable and variable.mutability == "WriteOnly" and event["actualValue"]:
            return "N07.FR.10", "actualValue", "gives away a write-only value"
        monitors, made_at = self.part(Monitors), self._made_at(event["timestamp"])
        crossing = _CROSSING[bool((moment := parse_date_time(event["timestamp"])) and moment.microsecond)]
        known = monitors.active.get(number)
        if known is None:
            removed = monitors.removed.get(number)
            since = removed.since if removed else monitors.complete_since if origin in _SET_BY_OTHERS else None
            if since is None or made_at < since + crossing or monitors.change:
                return None
            requirement = "N07.FR.12" if removed and event.get("cleared") else "N07.FR.06"
            problem = f"is of monitor {number}, which {'has been removed' if removed else 'does not exist'}"
            return requirement, "variableMonitoringId", problem
        last, known.last_event = known.last_event, event
        if monitors.change or origin == "HardWiredNotification" or made_at < known.since - _CROSSING[False]:
            return None
        if not known.is_new and made_at < known.since + crossing:
            return None  # it may be of the monitor that had this id before
        monitor = known.monitor
        if Key.of(event).folded != monitor.key.folded:
            return "N07.FR.06", "variable", f"is of monitor {number}, which is on {monitor.key.name}"
        if known.is_custom and known.is_new and origin != "CustomMonitor":
            problem = f"is called {origin}, and the CSMS has set its monitor"
            return "Part 2, EventNotificationEnumType", "eventNotificationType", problem
        if monitors.level and monitor.severity > monitors.level[0] and made_at > monitors.level[1] + crossing:
            problem = f"is of a monitor of severity {monitor.severity}, and the level is {monitors.level[0]}"
            return "N07.FR.15", "variableMonitoringId", problem
        if event["trigger"] != (trigger := _TRIGGERS.get(monitor.type, "Periodic")):
            problem = f"is of a {monitor.type} monitor, whose trigger is {trigger}"
            return _DUE_TRIGGER.get(monitor.type, "N08.FR.05"), "trigger", problem
        kind = variable.kind if variable else None
        if monitor.type in THRESHOLDS:
            return self._of_threshold(event, known, last, kind)
        return self._of_delta(event, known, last, kind) if monitor.type == "Delta" and last else None

    @staticmethod
    def _of_threshold(event: Any, known: Known, last: Any, kind: str | None) -> tuple[str, str, str] | None:
        monitor, value = known.monitor, _number(event["actualValue"])
        if event.get("cleared") and last is None and not (known.may_have_fired or monitor.transaction):
            return "N07.FR.02", "cleared", "clears an alert that was never sent"
        if value is None:
            return None
        excess = (value - monitor.value) * (1 if monitor.type == "UpperThreshold" else -1)
        slack = 0 if kind == "integer" else _rounding(event["actualValue"])
        if event.get("cleared") and excess > slack and not monitor.transaction:
            return "N07.FR.02", "cleared", f"is cleared at {value:g}, which is still past {monitor.value:g}"
        if not event.get("cleared") and excess <= -slack:
            return (
                _DUE_TRIGGER[monitor.type],
                "actualValue",
                f"alerts at {value:g}, which is not past {monitor.value:g}",
            )
        return None

    @staticmethod
    def _of_delta(event: Any, known: Known, last: Any, kind: str | None) -> tuple[str, str, str] | None:
        now, before = event["actualValue"], last["actualValue"]
        if kind is None or not now or known.monitor.transaction or event["eventId"] == last["eventId"]:
            return None
        if kind not in NUMERIC:
            return ("N07.FR.19", "actualValue", f"reports a change from {now} to the same") if now == before else None
        value, earlier = _number(now), _number(before)
        slack = 0 if kind == "integer" else _rounding(now) + _rounding(before)
        if value is not None and earlier is not None and abs(value - earlier) + slack <= known.monitor.value:
            problem = f"reports a change from {earlier:g} to {value:g}, which is not more than {known.monitor.value:g}"
            return "N07.FR.18", "actualValue", problem
        return None
