"""Which variables to monitor, and the monitors and events of a case."""

from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig
from octt.script.expressions import ExpressionError, Unknown, plain
from octt.v201.as_csms.services.monitors import JOURNAL_KEY
from octt.v201.device_model import Key, Variable
from octt.v201.monitors import NUMERIC, monitors_in
from octt.v201.run import Here201

# The harness may raise these for a moment without harm.
_HARMLESS = ("OCPPCommCtrlr.OfflineThreshold", "TxCtrlr.EVConnectionTimeOut", "AuthCacheCtrlr.LifeTime")
_RISING_WITH_CHARGING = ("power", "current", "accurrent", "dccurrent")
_LEVELS = {
    "evse.availabilitystate": "evse",
    "connector.availabilitystate": "connector",
    "chargingstation.availabilitystate": "station",
}
_STEP = 5
_MONITOR_FIELDS = ("component", "variable", "id", "type", "value", "severity", "transaction")


def _characteristic(variable: Variable, name: str) -> Any:
    return dig(variable.element, "variableCharacteristics", name)


def _candidates(here: Here201) -> list[Variable]:
    """Those of other EVSEs and connectors are left out."""
    place = here.scope.connector
    return [
        each
        for each in here.run.device
        if _characteristic(each, "supportsMonitoring")
        and each.mutability != "WriteOnly"
        and each.key.evse_id in (None, place.evse_id)
        and each.key.connector_id in (None, place.connector_id)
    ]


def _configured(here: Here201, setting: str) -> Variable | None:
    name = here.run.values[setting]
    if name is None:
        return None
    variable = here.run.device.find(name, here.scope.connector)
    if variable is None:
        raise Unknown(f"the station does not report {name}, which values.{setting} names")
    return variable


def _named(variable: Variable, **more: Any) -> dict[str, Any]:
    return variable.key.reference() | {"name": variable.key.name, **more}


def _as_number(here: Here201, variable: Variable, *, may_set: bool) -> dict[str, Any] | None:
    """None if the variable has no room to rise."""
    limit, threshold = _characteristic(variable, "maxLimit"), here.run.values["monitor_threshold"]
    if variable.key.variable.casefold() in _RISING_WITH_CHARGING and variable.mutability != "ReadWrite":
        is_in_watts = variable.key.variable.casefold() == "power" and _characteristic(variable, "unit") != "kW"
        upper = threshold or (100 if is_in_watts else 1)
        far = limit - 1 if limit and limit - 1 > upper else 10**7
        return _named(variable, moved_by="charging", lower=upper / 2, upper=upper, far=far, delta=upper)
    rest = variable.typed(variable.value)
    if not isinstance(rest, int | float) or isinstance(rest, bool):
        return None
    step = (threshold - rest) / 2 if threshold else _STEP if limit is None else min(_STEP, (limit - rest) / 4)
    step = int(step) if variable.kind == "integer" else step
    if step <= 0 or (limit is not None and rest + 3 * step > limit):
        return None
    lower, upper, high, far = (rest + count * step for count in (1, 2, 3, 4))
    moved_by = "setting" if may_set and variable.mutability == "ReadWrite" else "hand"
    far = far if limit is None else limit if moved_by == "hand" else min(far, limit)
    return _named(variable, moved_by=moved_by, rest=rest, lower=lower, upper=upper, high=high, far=far, delta=2 * step)


def _number(here: Here201) -> dict[str, Any]:
    if variable := _configured(here, "monitored_number"):
        if chosen := _as_number(here, variable, may_set=True):
            return chosen
        raise Unknown(f"{variable.key.name} has no numeric value that can rise past values.monitor_threshold")
    harmless = [name.casefold() for name in _HARMLESS]
    found = [
        chosen
        for each in _candidates(here)
        if each.kind in NUMERIC and (chosen := _as_number(here, each, may_set=each.key.name.casefold() in harmless))
    ]
    if not found:
        raise Unknown("no numeric variable is reported with supportsMonitoring; name one as values.monitored_number")
    return min(found, key=lambda each: ("setting", "charging", "hand").index(each["moved_by"]))


def _state(here: Here201) -> dict[str, Any]:
    levels = list(_LEVELS)
    states = [each for each in _candidates(here) if each.key.name.casefold() in levels]
    variable = _configured(here, "monitored_state")
    variable = variable or min(states, key=lambda each: levels.index(each.key.name.casefold()), default=None)
    # Part 6 expects that this one can be monitored, whatever the report says.
    variable = variable or Variable(Key.named("EVSE.AvailabilityState", here.scope.connector))
    if level := _LEVELS.get(variable.key.name.casefold()):
        return _named(variable, moved_by="availability", level=level)
    choices = ["true", "false"] if variable.kind == "boolean" else variable.allowed or []
    others = [each for each in choices if not variable.has_value(each)]
    if others and variable.mutability == "ReadWrite":
        return _named(variable, moved_by="setting", high=others[0])
    return _named(variable, moved_by="hand")


def _limited(here: Here201) -> dict[str, Any]:
    variables = [*filter(None, [_configured(here, "monitored_number")])]
    variables += sorted(_candidates(here), key=lambda each: each.key.name.casefold() != "evse.power")
    for each in variables:
        if each.kind in NUMERIC and (limit := _characteristic(each, "maxLimit")) is not None:
            return _named(each, beyond=limit + max(abs(limit) // 10, 1))
    raise Unknown("no number with a maxLimit is reported with supportsMonitoring; name one as values.monitored_number")


@function()
def monitored(here: Here201, kind: str) -> dict[str, Any]:
    """The `number`, `state` or `limited` number to monitor: its `component`, `variable` and `name`.

    `moved_by` is setting, charging, availability or hand. A number goes from `rest` past `lower` and `upper` to `high`,
    which is more than `delta`, and stays below `far`. A limited one has a value `beyond` its maxLimit.
    """
    choosers = {"number": _number, "state": _state, "limited": _limited}
    if kind not in choosers:
        raise ExpressionError(f"the kind is number, state or limited, and not {kind}")
    return choosers[kind](here)


@function()
def monitor(here: Here201, of: Any, **fields: Any) -> dict[str, Any]:
    """A SetMonitoringData for a variable, or like another monitor. Default: a Delta of 1, with `monitor_severity`."""
    usual = {"type": "Delta", "value": 1, "severity": here.run.values["monitor_severity"]}
    return usual | {name: value for name, value in plain(of).items() if name in _MONITOR_FIELDS} | fields


@function()
def found_monitors(here: Here201, variables: list[Any] | None = None) -> list[dict[str, Any]]:
    """The monitors that the station had before a case that changes monitors, or those on these variables."""
    found = dig(here.run.station.changes.by_service, JOURNAL_KEY, "found")
    if found is None:
        raise Unknown("the station gave no complete monitoring report, so its own monitors could not be put back")
    keys = [Key.of(each).folded for each in variables or ()]
    return [each for each in found if variables is None or Key.of(each).folded in keys]


@function()
def reported_monitors(here: Here201, reports: list[Message] | None) -> list[dict[str, Any]]:
    """The monitors in these NotifyMonitoringReports, each as a SetMonitoringData."""
    return monitors_in(plain(each) for each in reports or () if not each.is_refused)


@function()
def events_of(here: Here201, monitor: Any) -> list[Message]:
    """The case's NotifyEvents with an event of this monitor, whether or not a step took them."""
    number = dig(plain(monitor), "id")
    return [
        each
        for each in here.run.log.inbox["NotifyEvent"]
        if number is not None
        and not each.is_refused
        and any(event.get("variableMonitoringId") == number for event in each.get("eventData"))
    ]


@function()
def unnamed_events_of(here: Here201, monitor: Any) -> list[Message]:
    """The NotifyEvents since the last stimulus in which a custom monitor on this one's variable leaves out its id.

    Those of a connector do not count: stations that report its status by NotifyEvent give that any type.
    """
    key = Key.of(plain(monitor))
    return [
        each
        for each in here.run.log.inbox["NotifyEvent"]
        if key.connector_id is None
        and each.line > here.run.position.stimulus
        and not each.is_refused
        and any(
            event["eventNotificationType"] == "CustomMonitor"
            and "variableMonitoringId" not in event
            and Key.of(event).folded == key.folded
            for event in each.get("eventData")
        )
    ]


@function()
def part_number(here: Here201, message: Message) -> int:
    """How many requests of this one's action came directly before it with `tbc`: the `seqNo` that it is due."""
    earlier = [each for each in here.run.log.inbox[message.action] if each.line < message.line]
    return next((count for count, each in enumerate(reversed(earlier)) if not each.get("tbc")), len(earlier))
