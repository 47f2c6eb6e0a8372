"""What is known of the station's variables: from its report, from its answers, and from the configuration."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from octt.config.systems import VariableFacts
from octt.engine.messages import Connector
from octt.protocol.shapes import dig, parse_date_time
from octt.script.expressions import ExpressionError, Unknown, as_text
from octt.script.vocabulary import VENDORS_OWN
from octt.support.text import members
from octt.v201.variables import standard_of

LIST_TYPES = ("MemberList", "SequenceList")
_NAME = re.compile(r"([^.\[\]]+)(?:\[([^\]]+)\])?\.([^.\[\]]+)(?:\[([^\]]+)\])?")
_FORMS = {"boolean": "true|false", "integer": r"[-+]?\d+", "decimal": r"[-+]?\d+(\.\d+)?"}
_MAX_VARIABLES = 200_000


class Key(NamedTuple):
    component: str
    component_instance: str | None
    evse_id: int | None
    connector_id: int | None
    variable: str
    instance: str | None

    @classmethod
    @lru_cache(maxsize=256)
    def named(cls, name: str, connector: Connector) -> "Key":
        """`Component.Variable[instance]`. EVSE and Connector are those under test."""
        found = _NAME.fullmatch(name.removeprefix(VENDORS_OWN))
        if not found:
            raise ExpressionError(f"{name} is not a variable's name, such as TxCtrlr.TxStartPoint")
        evse_id = connector.evse_id if found[1] in ("EVSE", "Connector") else None
        connector_id = connector.connector_id if found[1] == "Connector" else None
        return cls(found[1], found[2], evse_id, connector_id, found[3], found[4])

    @classmethod
    def of(cls, element: Any) -> "Key":
        """The key of anything valid that has a `component` and a `variable`."""
        component, variable = element["component"], element["variable"]
        evse = component.get("evse") or {}
        place = evse.get("id"), evse.get("connectorId")
        return cls(component["name"], component.get("instance"), *place, variable["name"], variable.get("instance"))

    @property
    def folded(self) -> tuple[Any, ...]:
        component, component_instance, evse_id, connector_id, variable, instance = self
        return (
            component and component.casefold(),
            component_instance and component_instance.casefold(),
            evse_id,
            connector_id,
            variable and variable.casefold(),
            instance and instance.casefold(),
        )

    @property
    def name(self) -> str:
        return f"{self.component}.{self.variable}" + (f"[{self.instance}]" if self.instance else "")

    def reference(self) -> dict[str, Any]:
        evse = _without_none(id=self.evse_id, connectorId=self.connector_id) or None
        return {
            "component": _without_none(name=self.component, instance=self.component_instance, evse=evse),
            "variable": _without_none(name=self.variable, instance=self.instance),
        }


def _without_none(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


@dataclass
class Variable:
    key: Key
    value: str | None = None
    mutability: str | None = None
    data_type: str | None = None
    allowed: list[str] | None = None
    element: Any = None  # its entry in the report

    @property
    def kind(self) -> str | None:
        standard = standard_of(self.key.name)
        return standard.data_type if standard else self.data_type

    def typed(self, text: str | None) -> Any:
        if text is None:
            return None
        if self.kind in LIST_TYPES:
            return members(text)
        if self.kind == "boolean":
            return text.strip().lower() == "true"
        if self.kind in ("integer", "decimal") and re.fullmatch(r"\s*-?\d{1,30}(\.\d+)?\s*", text):
            return float(text) if "." in text else int(text)
        return text

    def is_well_formed(self, text: str) -> bool:
        if self.kind == "dateTime":
            return parse_date_time(text) is not None
        pattern = _FORMS.get(self.kind or "")
        return pattern is None or re.fullmatch(pattern, text.strip(), re.IGNORECASE | re.ASCII) is not None

    def has_value(self, wanted: Any) -> bool:
        current, typed = self.typed(self.value), self.typed(as_text(wanted))
        if self.kind == "MemberList" and current is not None:
            return set(current) == set(typed)
        return bool(current == typed)


class DeviceModel:
    def __init__(self, stated: Mapping[str, VariableFacts]) -> None:
        self.is_complete = False  # a FullInventory was read to its end
        self._stated = {name.casefold(): facts for name, facts in stated.items()}
        self.on_lookup: Callable[[str], None] = lambda _: None
        self._variables: dict[tuple[Any, ...], Variable] = {}
        self._absent: set[tuple[Any, ...]] = set()

    def __iter__(self) -> Any:
        return iter(self._variables.values())

    def learn_report(self, elements: Iterable[Any]) -> None:
        for element in elements:
            actual: dict[str, Any] = next(
                (each for each in element["variableAttribute"] if each.get("type", "Actual") == "Actual"), {}
            )
            variable = self._entry(Key.of(element))
            variable.element = element
            variable.value = actual.get("value", variable.value)
            variable.data_type = dig(element, "variableCharacteristics", "dataType")
            listed = dig(element, "variableCharacteristics", "valuesList")
            variable.allowed = members(listed) if listed else None
            variable.mutability = actual.get("mutability", "ReadWrite")

    def learn_value(self, key: Key, value: str | None) -> None:
        self._entry(key).value = value

    def learn_absent(self, key: Key) -> None:
        self._absent.add(key.folded)

    def _entry(self, key: Key) -> Variable:
        if (variable := self._variables.get(folded := key.folded)) is None:
            variable = Variable(key)
            if len(self._variables) < _MAX_VARIABLES:
                self._variables[folded] = variable
        return variable

    def is_known_absent(self, key: Key) -> bool:
        return key.folded in self._absent

    def lookup(self, key: Key, evse_id: int | None = None) -> Variable | None:
        """A controller's variable may also exist for each EVSE instead of once."""
        variable = self._variables.get(key.folded) or self._variables.get(key._replace(evse_id=evse_id).folded)
        self.on_lookup(key.name)
        if facts := self._stated.get(key.name.casefold()):
            variable = variable or self._entry(key)
            variable.value = facts.value if variable.value is None else variable.value
            variable.mutability = facts.mutability or variable.mutability
            variable.allowed = facts.allowed or variable.allowed
        return variable

    def find(self, name: str, connector: Connector) -> Variable | None:
        """None when the station has no such variable. Raises Unknown when nothing says."""
        key = Key.named(name, connector)
        variable = self.lookup(key, connector.evse_id)
        if variable is None and not self.is_complete and not self.is_known_absent(key):
            raise unknown(f"whether it has {name}", name)
        return variable

    def connectors(self) -> set[Connector]:
        keys = (variable.key for variable in self if variable.key.component.casefold() == "connector")
        return {Connector(key.evse_id, key.connector_id) for key in keys if key.evse_id and key.connector_id}


def unknown(what: str, name: str, facts: str = 'value = "...", mutability = "ReadWrite"') -> Unknown:
    line = f'"{name}" = {{ {facts} }}'
    return Unknown(f"the station does not report {what}; under [station.variables], add {line}")
