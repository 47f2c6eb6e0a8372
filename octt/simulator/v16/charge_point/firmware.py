"""The firmware of one boot: a set of parts, each a functional block."""

from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, ClassVar, TypeVar

from octt.simulator.faults import Fault
from octt.simulator.rpc import Tasks
from octt.simulator.station.firmware import Factory
from octt.simulator.station.hardware import Hardware, Socket
from octt.simulator.v16.charge_point import parts
from octt.support.discovery import subclasses_in

PartT = TypeVar("PartT", bound="Part")
_UNLISTED = (None, "Security")  # the white paper is no feature profile


@dataclass(frozen=True)
class Key:
    """A configuration key, with its factory value."""

    value: str
    readonly: bool = False
    is_secret: bool = False


class Part:
    """A module of `parts/` defines one. Its methods are found by their names:

    `on_Action(request)` answers a request, `route_name(query)` is an operator's route, and `question_name(query)`
    answers the operator's question. Every part that has them is told `started()`, `connected()`, `accepted()`,
    `key_changed(name)` and `transaction_started(transaction)`, and asked `refuses_value(name, value)`,
    `keeps_out(connector_id, tag, info)` and, for further fields of a start, `starting(connector_id, tag, parent)`.
    Also `transaction_stopped(connector_id)`, `security_event(type)`, and `refuses_start(connector_id, request)`,
    which may give the answer to a remote start.
    """

    keys: ClassVar[Mapping[str, Key]] = {}
    profile: ClassVar[str | None] = None  # the feature profile that it brings; a personality may be `without` it

    def __init__(self, firmware: "Firmware") -> None:
        self.firmware = firmware
        self.flash = firmware.hardware.flash
        self.habits = firmware.factory.habits
        self.sockets = {each.evse_id: each for each in firmware.hardware.sockets}  # by connectorId

    def has(self, fault: Fault) -> bool:
        return fault.name in self.firmware.factory.faults

    def trait(self, name: str) -> Any:
        personality = self.firmware.factory.personality
        return personality.traits.get(name, personality.features.get(name))

    def part(self, kind: type[PartT]) -> PartT:
        return next(each for each in self.firmware.parts if isinstance(each, kind))

    def now(self) -> datetime:
        return self.firmware.factory.clock.now()

    def spawn(self, work: Coroutine[Any, Any, Any]) -> Any:
        return self.firmware.tasks.spawn(work)

    def text(self, name: str) -> str:
        """A key's value; empty if this charge point lacks the key."""
        key = self.firmware.keys.get(name)
        return str(self.flash.setdefault("keys", {}).get(name, key.value)) if key else ""

    def store(self, name: str, value: str) -> None:
        self.flash.setdefault("keys", {})[name] = value
        self.firmware.tell("key_changed", name)

    def is_on(self, name: str) -> bool:
        return self.text(name).lower() == "true"

    def number(self, name: str) -> int:
        return int(self.text(name) or 0)

    def socket_in(self, query: Mapping[str, str]) -> Socket:
        if (socket := self.sockets.get(int(query.get("connector_id", 1)))) is None:
            raise ValueError("there is no such connector")
        return socket


def part_classes() -> list[type[Part]]:
    return subclasses_in(parts, Part)


class Firmware:
    def __init__(self, factory: Factory, hardware: Hardware, restart: Callable[[bool], None]) -> None:
        self.factory = factory
        self.hardware = hardware
        self.restart = restart  # takes whether the power is there to come up again
        self.registration: str | None = None
        self.tasks = Tasks()
        self.parts = [kind(self) for kind in part_classes()]
        self.active = [each for each in self.parts if each.profile not in factory.personality.traits.get("without", ())]
        self.keys = {name: key for part in self.active for name, key in part.keys.items()}
        profiles = ",".join(
            dict.fromkeys(["Core", *(str(each.profile) for each in self.active if each.profile not in _UNLISTED)])
        )
        self.keys["SupportedFeatureProfiles"] = Key(profiles, readonly=True)
        self.keys["NumberOfConnectors"] = Key(str(len(hardware.sockets)), readonly=True)
        for name, changes in factory.personality.variables.items():
            if changes is None:
                self.keys.pop(name, None)
            elif name in self.keys:
                self.keys[name] = replace(self.keys[name], **changes)

    def methods(self, name: str) -> list[Callable[..., Any]]:
        return [getattr(part, name) for part in self.active if hasattr(part, name)]

    def tell(self, name: str, *arguments: Any) -> list[Any]:
        return [method(*arguments) for method in self.methods(name)]
