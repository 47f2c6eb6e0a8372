"""The station's device model."""

from typing import Any

from octt.common.functions.features import undeclared
from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig
from octt.script.expressions import as_text, plain
from octt.v201.device_model import LIST_TYPES, Key, Variable, unknown
from octt.v201.run import Here201
from octt.v201.variables import STANDARD_VARIABLES

_INFRASTRUCTURE = ("ChargingStation", "EVSE", "Connector")
# These belong to Core, so a station has them whether or not it calls them Available.
_CORE = (
    "AlignedDataCtrlr",
    "AuthCtrlr",
    "ClockCtrlr",
    "DeviceDataCtrlr",
    "OCPPCommCtrlr",
    "SampledDataCtrlr",
    "SecurityCtrlr",
    "TxCtrlr",
)


def _find(here: Here201, name: str) -> Variable | None:
    return here.run.device.find(name, here.scope.connector)


@function("variable")
def var(here: Here201, name: str) -> Any:
    """A variable's value as a number, boolean, list or text; null if the station has none."""
    variable = _find(here, name)
    return variable and variable.typed(variable.value)


@function("variable")
def implemented(here: Here201, name: str) -> bool:
    """Whether the station has the variable."""
    return _find(here, name) is not None


@function("variable")
def available(here: Here201, name: str) -> bool:
    """A controller's optional `Available`. Without it: false if the controller is not reported, or else unknown."""
    if implemented(here, name):
        return var(here, name) is True
    device, controller = here.run.device, name.partition(".")[0].casefold()
    if device.is_complete and not any(each.key.component.casefold() == controller for each in device):
        return False
    return undeclared(here)


@function("variable")
def writable(here: Here201, name: str) -> bool:
    """Whether the variable exists and can be set."""
    variable = _find(here, name)
    if variable and variable.mutability is None:
        raise unknown(f"the mutability of {name}", name, 'mutability = "ReadWrite"')
    return variable is not None and variable.mutability != "ReadOnly"


@function("variable")
def supports(here: Here201, name: str, value: Any) -> bool:
    """Whether the variable has this value or member, or can be given it."""
    variable = _find(here, name)
    if variable is None:
        return False
    is_list = variable.kind in LIST_TYPES
    if value in (variable.typed(variable.value) or ()) if is_list else variable.has_value(value):
        return True
    if not writable(here, name):
        return False
    if variable.allowed is None and (is_list or variable.kind == "OptionList"):
        raise unknown(f"the values that {name} allows", name, 'allowed = ["...", "..."]')
    return variable.allowed is None or as_text(value) in variable.allowed


@function("variable")
def characteristics(here: Here201, name: str) -> Any:
    """The variable's `variableCharacteristics` in the station's report, or null."""
    variable = _find(here, name)
    return variable and dig(variable.element, "variableCharacteristics")


@function("variable")
def ref(here: Here201, name: str, **more: Any) -> dict[str, Any]:
    """The `component` and `variable` of a variable, and any further fields: `ref("A.B", attributeValue=1)`."""
    return Key.named(name, here.scope.connector).reference() | more


@function()
def starts_at(here: Here201, *points: str) -> bool:
    """Whether TxStartPoint holds one of these."""
    return _has_point(here, "TxCtrlr.TxStartPoint", points)


@function()
def stops_at(here: Here201, *points: str) -> bool:
    """Whether TxStopPoint holds one of these."""
    return _has_point(here, "TxCtrlr.TxStopPoint", points)


def _has_point(here: Here201, name: str, points: tuple[str, ...]) -> bool:
    current = var(here, name)
    if current is None:
        raise unknown(f"the value of {name}", name, 'value = "..."')
    return any(point in current for point in points)


@function()
def connector_type(here: Here201) -> str:
    """The ConnectorType of the connector under test; empty if it is not reported."""
    return str(var(here, "Connector.ConnectorType") or "")


@function()
def unreported(here: Here201, reports: list[Message], names: list[str] | None = None) -> list[str]:
    """The variables that these NotifyReports lack: of those named, or else of all that Part 2 requires."""
    elements = [each for report in reports for each in plain(report).get("reportData", [])]
    keys = [Key.of(each) for each in elements]
    reported = {key.folded for key in keys} | {
        key._replace(evse_id=None).folded for key in keys if key.component.endswith("Ctrlr")
    }
    available = {
        key.component.casefold()
        for key, element in zip(keys, elements, strict=True)
        if key.variable.casefold() == "available"
        and str(dig(element, "variableAttribute", 0, "value")).lower() == "true"
    }
    missing = []
    for name in names or [name for name, standard in STANDARD_VARIABLES.items() if standard.required]:
        component = name.partition(".")[0]
        if names is None and component in _INFRASTRUCTURE:
            if name.endswith(".Available"):  # Part 2 lets these be left out for a component that exists
                continue
        elif names is None and component not in _CORE and component.casefold() not in available:
            continue
        for key in dict.fromkeys(Key.named(name, connector) for connector in here.run.session.connectors):
            place = f" (EVSE {key.evse_id}{f', connector {key.connector_id}' if key.connector_id else ''})"
            missing += [] if key.folded in reported else [name + (place if key.evse_id else "")]
    return missing


@function("variable")
def is_per_evse(here: Here201, name: str) -> bool:
    """Whether the station has a controller's variable for the EVSE under test, and not once for all."""
    variable = _find(here, name)
    return variable is not None and variable.key.evse_id is not None
