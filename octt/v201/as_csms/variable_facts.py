"""What the device model says about the variables that a script names, for findings."""

import re
from collections.abc import Iterator
from contextlib import suppress

from octt.engine.scope import Scope
from octt.script.expressions import Unknown
from octt.v201.device_model import DeviceModel, Key, Variable

_READ_VARIABLE = re.compile(r"""\bvar\(["']([^"']+)""")
_VARIABLE = re.compile(r"'(\w+\.[A-Za-z][\w\[\]]*)'")
_POINTS = {"starts_at(": "TxCtrlr.TxStartPoint", "stops_at(": "TxCtrlr.TxStopPoint"}


def _described(name: str, variable: Variable) -> str:
    limit = f", and allows {','.join(variable.allowed)}" if variable.allowed else ""
    return f"{name} is {variable.value}{', and read-only' if variable.mutability == 'ReadOnly' else limit}"


def facts_behind(device: DeviceModel, expression: str, scope: Scope) -> Iterator[str]:
    names = [name for call, name in _POINTS.items() if call in expression]
    for name in names + _VARIABLE.findall(expression):
        with suppress(Unknown):
            variable = device.find(name, scope.connector)
            yield f"the station has no {name}" if variable is None else _described(name, variable)


def lacking_values(device: DeviceModel, scope: Scope) -> list[str]:
    """The variables that the script computes with, and that have no value."""
    names = dict.fromkeys(_READ_VARIABLE.findall(scope.file.text))
    known = {name: device.lookup(Key.named(name, scope.connector), scope.connector.evse_id) for name in names}
    return [name for name, variable in known.items() if variable is None or variable.value is None]
