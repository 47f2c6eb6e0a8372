"""The device model's variables and their stored values."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from octt.simulator.station.hardware import Hardware

Address = tuple[str, int | None, int | None]  # `Component.Variable[instance]`, EVSE, connector


@dataclass(frozen=True)
class Var:
    value: str
    type: str = "integer"
    mutability: str = "ReadWrite"
    allowed: str | None = None  # valuesList
    min: float | None = None
    max: float | None = None
    unit: str | None = None
    monitored: bool = False  # supportsMonitoring


def flag(value: bool, mutability: str = "ReadWrite") -> Var:
    return Var(str(value).lower(), "boolean", mutability)


def fixed(value: object, kind: str = "integer", allowed: str | None = None) -> Var:
    return Var(str(value), kind, "ReadOnly", allowed)


class Store:
    def __init__(self, declared: Mapping[str, Var], changes: Mapping[str, Any], hardware: Hardware) -> None:
        self.specs = {name: spec for name, spec in declared.items() if changes.get(name, {}) is not None}
        for name, change in changes.items():
            if change is not None:
                self.specs[name] = replace(declared[name], **change) if name in declared else Var(**change)
        self.live: dict[str, Callable[[Any, Any], str]] = {}  # values that follow from the state: (EVSE, connector)
        self._hardware = hardware
        self._values: dict[Address, str] = hardware.flash.setdefault("variables", {})

    def addresses(self) -> Iterator[Address]:
        for name in self.specs:
            if name.startswith("EVSE."):
                yield from ((name, evse_id, None) for evse_id in self._hardware.evses)
            elif name.startswith("ConnectorPlugRetentionLock."):
                yield from (
                    (name, each.evse_id, each.id) for each in self._hardware.sockets if not each.has_fixed_cable
                )
            elif name.startswith("Connector."):
                yield from ((name, socket.evse_id, socket.id) for socket in self._hardware.sockets)
            else:
                yield name, None, None

    def get(self, name: str, evse_id: int | None = None, connector_id: int | None = None) -> str:
        """Empty for a variable that this station does not have."""
        if name not in self.specs:
            return ""
        if name in self.live:
            return self.live[name](evse_id, connector_id)
        return self._values.get((name, evse_id, connector_id), self.specs[name].value)

    def set(self, name: str, value: str, evse_id: int | None = None, connector_id: int | None = None) -> None:
        self._values[name, evse_id, connector_id] = value

    def number(self, name: str) -> int:
        return int(self.get(name) or 0)

    def is_on(self, name: str, default: bool = False) -> bool:
        return self.get(name).lower() == "true" if name in self.specs else default

    def members(self, name: str) -> list[str]:
        return [member.strip() for member in self.get(name).split(",") if member.strip()]
