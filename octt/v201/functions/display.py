"""The display messages of a case, and what the station supports of them."""

from typing import Any
from urllib.parse import quote

from octt.common.functions.registry import function
from octt.protocol.shapes import dig
from octt.script.expressions import ExpressionError, Unknown
from octt.support.text import members
from octt.v201.as_csms.services.display_messages import JOURNAL_KEY
from octt.v201.device_model import Key
from octt.v201.run import Here201

# By a message's field: the variable that lists what is supported, and the values in the order in which they are used.
_CHOICES = {
    "priority": ("SupportedPriorities", ("NormalCycle", "InFront", "AlwaysFront")),
    "state": ("SupportedStates", ("Idle", "Charging", "Unavailable", "Faulted")),
    "format": ("SupportedFormats", ("ASCII", "UTF8", "HTML", "URI")),
}
_FEATURES = {"AlwaysFront": "UI-1.1", "InFront": "UI-1.2", "NormalCycle": "UI-1.3"}
_FEATURES |= {"ASCII": "UI-2.1", "HTML": "UI-2.2", "URI": "UI-2.3", "UTF8": "UI-2.4"}


def _lacks(here: Here201, field: str) -> list[str]:
    if field not in _CHOICES:
        raise ExpressionError(f"the field is priority, state or format, and not {field}")
    run, (name, choices) = here.run, _CHOICES[field]
    variable = run.device.lookup(Key.named(f"DisplayMessageCtrlr.{name}", here.scope.connector))
    listed = members(variable.value) if variable and variable.value else choices
    declared = run.session.config.features
    return [
        each
        for each in choices
        if each == run.values["unsupported_message_state"] or not declared.get(_FEATURES.get(each, ""), each in listed)
    ]


@function()
def display_supports(here: Here201, field: str) -> list[str]:
    """The values of a message's `priority`, `state` or `format` that the station is not known to lack."""
    lacking = _lacks(here, field)
    return [each for each in _CHOICES[field][1] if each not in lacking]


@function()
def display_lacks(here: Here201, field: str) -> list[str]:
    """The values of a message's `priority`, `state` or `format` that the station is known to lack."""
    return _lacks(here, field)


def _first_supported(here: Here201, field: str) -> str:
    if supported := display_supports(here, field):
        return supported[0]
    raise Unknown(f"the station reports no {field} that it supports for a display message")


def _display(here: Here201) -> Any:
    name = here.run.values["display_component"]
    if name is None:
        return None
    wanted = Key.named(f"{name}.Any", here.scope.connector)
    places = (None, here.scope.connector.evse_id)
    keys = (each.key for each in here.run.device if each.key.evse_id in places)
    return next((key for key in keys if key.folded[:2] == wanted.folded[:2]), wanted).reference()["component"]


@function()
def display_message(here: Here201, suffix: str = "", format: str | None = None, **fields: Any) -> dict[str, Any]:
    """A MessageInfo with a new id and the configured text, followed by `suffix`. Keywords replace its fields."""
    values, session = here.run.values, here.run.session
    text, format = values["display_message"] + suffix, format or _first_supported(here, "format")
    content = f"data:,{quote(text)}"[:512] if format == "URI" and "://" not in text else text
    taken = {each["id"] for each in found_messages(here)}
    while (number := session.new_id()) in taken:
        pass
    return {
        "id": number,
        "priority": values["display_priority"] or _first_supported(here, "priority"),
        "display": _display(here),
        "message": {"format": format, "content": content},
    } | fields


@function()
def found_messages(here: Here201) -> list[dict[str, Any]]:
    """The display messages that the station reported before a case that changes them."""
    return dig(here.run.station.changes.by_service, JOURNAL_KEY, "found") or []
