"""The simulators that start with a run when there is no configuration."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question
from octt.campaign.factory_pki import embedded_pki, factory_security, security_profile_of
from octt.campaign.versions import simulators_of
from octt.config.model import Config, System
from octt.operator.actions import REQUEST, query_of, route_of
from octt.protocol.editions import DEFAULT_OCPP, EDITIONS, Ocpp
from octt.simulator.csms import server
from octt.simulator.habits import Habits
from octt.simulator.personality import DEFAULTS, Personality, personality
from octt.simulator.routes import Operable
from octt.simulator.rpc import Wire
from octt.simulator.station import firmware
from octt.support.clock import Clock
from octt.support.errors import UsageError, suggest

IDENTITY = "CS001"
PASSWORD = "0123456789abcdef"
# Short, so that a run in real time is quick, and still well apart from the tolerance.
_VALUES = {
    "transaction_duration": 2,
    "tx_updated_interval": 2,
    "retry_backoff_wait_minimum": 6,
    "self_reboot_wait": 1,
    "retry_interval": 3,
    "download_offset": 8,
    "install_offset": 10,
    "install_wait": 1,
    "long_operation_timeout": 10,
    "cert_signing_wait_minimum": 6,
    "station_certificate_removed": True,
    "follow_up_wait": 5,
    "log_can_be_empty": True,
}
_TIMEOUTS = {"message": 10, "connect": 20, "settle": 0.1}


@dataclass(frozen=True)
class Simulation:
    """A simulator, and the settings that a run against it has."""

    simulator: str | None = None
    faults: tuple[str, ...] = ()
    habits: Habits = field(default_factory=Habits)
    variables: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, Any] = field(default_factory=dict)
    wire: Wire = field(default_factory=Wire)
    misreports: str | None = None  # a question that the operator answers wrongly
    ocpp: Ocpp = DEFAULT_OCPP

    def _named(self, name: str) -> Personality:
        return personality(name, EDITIONS[self.ocpp].folder)

    def personality(self, system: System) -> Personality:
        chosen = self._named(self.simulator or DEFAULTS[system])
        return (chosen if chosen.system == system else self._named(DEFAULTS[system])).with_values(dict(self.variables))

    @property
    def personality_system(self) -> System | None:
        if self.simulator is None:
            return None
        return "CS" if self._named(self.simulator).system == "CS" else "CSMS"

    def check(self) -> None:
        self.personality("CS")
        known = simulators_of(self.ocpp).faults
        for name in self.faults:
            if name not in known:
                raise UsageError(f"there is no fault {name}.{suggest(name, known)} `octt simulate faults` lists them.")

    def __str__(self) -> str:
        settings = [f"{name}={value}" for name, value in {**self.variables, **self.values}.items()]
        return ", ".join([self.simulator or "default", *settings, *self.faults])


class Embedded(Operator):
    """A simulator, and the operator who works it."""

    def __init__(self, simulation: Simulation, system: System, clock: Clock) -> None:
        self.personality = simulation.personality(system)
        self._simulation = simulation
        self._family = simulators_of(simulation.ocpp)
        self._clock = clock
        self._simulator: Operable | None = None

    async def configuration(self) -> Config:
        """A CSMS starts here, as its port is part of the configuration."""
        simulation = self._simulation
        if self.personality.system == "CS":
            section: dict[str, Any] = {"station": {"id": IDENTITY, "listen": "127.0.0.1:0", "password": PASSWORD}}
            section["station"]["security_profile"] = security_profile_of(
                self.personality, self._family.security_profile
            )
        else:
            setup = server.Setup(
                self.personality, IDENTITY, PASSWORD, simulation.faults, simulation.habits, self._clock, simulation.wire
            )
            csms = self._simulator = self._family.csms(setup.with_pki())
            section = {"csms": await csms.start("127.0.0.1", 0) | {"password": PASSWORD}}
        values = _VALUES | self.personality.traits.get("values", {}) | dict(simulation.values)
        return Config.model_validate(
            section
            | {
                "ocpp": simulation.ocpp,
                "features": self._family.features(self.personality),
                "values": values,
                "timeouts": _TIMEOUTS,
            }
        )

    def start_station(self, url: str) -> None:
        simulation = self._simulation
        factory = firmware.Factory(
            self.personality,
            url,
            IDENTITY,
            PASSWORD,
            simulation.faults,
            simulation.habits,
            self._clock,
            simulation.wire,
        )
        station = self._simulator = self._family.station(replace(factory, security=factory_security(embedded_pki)))
        station.start()

    async def stop(self) -> None:
        if self._simulator:
            await self._simulator.stop()

    async def perform(self, action: ManualAction) -> None:
        if action.name == REQUEST:
            await self._operate(f"{action.args['station_id']}/call/{action.args['action']}", {}, action.args["payload"])
        else:
            await self._operate(*route_of(action))

    async def observe(self, question: Question) -> bool:
        reply = await self._operate("observe", query_of({"name": question.name, **question.args}))
        return bool(reply["answer"]) != (question.name == self._simulation.misreports)

    async def _operate(self, route: str, query: Mapping[str, str], body: Any = None) -> Any:
        assert self._simulator
        try:
            return await self._simulator.operate(route, query, body)
        except (KeyError, ValueError) as error:
            raise OperatorError(f"the simulator cannot do it: {error}") from None
        except LookupError:
            raise AskPerson from None
