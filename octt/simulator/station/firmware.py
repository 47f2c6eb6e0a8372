"""The firmware of one boot: a set of parts, each a functional block of Part 2."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Collection, Coroutine, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from typing import Any, ClassVar, TypeVar

from octt.simulator.faults import Fault
from octt.simulator.habits import Habits
from octt.simulator.personality import Personality
from octt.simulator.rpc import Answer, Payload, RpcError, Tasks, Wire
from octt.simulator.station import parts
from octt.simulator.station.hardware import Hardware, Socket
from octt.simulator.station.store import Store, Var
from octt.support.clock import Clock

PartT = TypeVar("PartT", bound="Part")
Query = Mapping[str, str]


@dataclass(frozen=True)
class Factory:
    """How the station leaves the factory."""

    personality: Personality
    url: str  # without the identity
    identity: str = "CS001"
    password: str | None = None
    faults: Collection[str] = ()
    habits: Habits = field(default_factory=Habits)
    clock: Clock = field(default_factory=Clock)
    wire: Wire = field(default_factory=Wire)
    boot_seconds: float = 0.05
    security: Mapping[str, Any] = field(default_factory=dict)  # the security profile, certificates and keys


class Part:
    """A module of `parts/` defines one. Its methods are found by their names:

    `on_Action(request)` answers a CSMS's request, `route_name(query)` is an operator's route, `question_name(query)`
    answers the operator's question, and `trigger_Message(evse)` returns what to do on a TriggerMessage, or None.
    """

    variables: ClassVar[Mapping[str, Var]] = {}
    features: ClassVar[Mapping[str, bool]] = {}  # of Part 5, where the device model cannot show them

    def __init__(self, firmware: "Firmware") -> None:
        self.firmware = firmware
        self.store = firmware.store
        self.hardware = firmware.hardware
        self.habits = firmware.factory.habits

    def started(self) -> None:
        """Every part exists; nothing is connected yet."""

    def connected(self, offline_seconds: float | None) -> None:
        """`offline_seconds` is None for the first connection of a boot."""

    def accepted(self) -> None:
        """The CSMS has accepted a boot."""

    def vet_setting(self, name: str, value: str) -> str | None:
        """An attributeStatus, where this part has a say about the variable."""
        return None

    def variable_changed(self, name: str) -> None:
        pass

    def has(self, fault: Fault) -> bool:
        return fault.name in self.firmware.factory.faults

    def feature(self, name: str) -> bool:
        return features_of(self.firmware.factory.personality).get(name, False)

    def trait(self, name: str, default: Any = None) -> Any:
        return self.firmware.factory.personality.traits.get(name, default)

    def part(self, kind: type[PartT]) -> PartT:
        return self.firmware.part(kind)

    def now(self) -> datetime:
        return self.firmware.factory.clock.now()

    def spawn(self, work: Coroutine[Any, Any, Any]) -> Any:
        return self.firmware.tasks.spawn(work)

    def socket_in(self, query: Query) -> Socket:
        socket = self.hardware.socket(int(query.get("evse_id", 1)), int(query.get("connector_id", 1)))
        if socket is None:
            raise ValueError("there is no such connector")
        return socket


@cache
def part_classes() -> list[type[Part]]:
    for module in pkgutil.iter_modules(parts.__path__):
        importlib.import_module(f"{parts.__name__}.{module.name}")
    return sorted(Part.__subclasses__(), key=lambda kind: kind.__name__)


def features_of(personality: Personality) -> dict[str, bool]:
    return {name: value for kind in part_classes() for name, value in kind.features.items()} | personality.features


class Firmware:
    def __init__(self, factory: Factory, hardware: Hardware, reason: str, reboot: Callable[[str], None]) -> None:
        self.factory = factory
        self.hardware = hardware
        self.boot_reason = reason
        self.reboot = reboot  # takes the next boot's reason
        self.registration: str | None = None
        self.tasks = Tasks()
        declared = {name: spec for kind in part_classes() for name, spec in kind.variables.items()}
        self.store = Store(declared, factory.personality.variables, hardware)
        self._parts = {kind: kind(self) for kind in part_classes()}
        self.parts = list(self._parts.values())

    def part(self, kind: type[PartT]) -> PartT:
        found = self._parts[kind]
        assert isinstance(found, kind)
        return found

    def method(self, name: str) -> Callable[..., Any] | None:
        return next((getattr(part, name) for part in self.parts if hasattr(part, name)), None)

    async def handle(self, action: str, request: Payload) -> Payload | Answer:
        if self.registration == "Rejected":
            raise RpcError("SecurityError", "The station is rejected")  # B03.FR.08
        handler = self.method(f"on_{action}")
        if handler is None:
            raise RpcError("NotSupported", f"{action} is not supported")
        result = handler(request)
        answer: Payload | Answer = await result if inspect.isawaitable(result) else result
        return answer
