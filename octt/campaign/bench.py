"""One system under test, real or simulated, and the connection that serves all of its cases."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field

from octt.campaign.case_run import CaseRun
from octt.campaign.embedded import Embedded, Simulation
from octt.campaign.versions import version_of
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.engine.session import Equipment, Session
from octt.operator.operators import Operators, automation_of
from octt.operator.terminal import Terminal
from octt.record.results import CaseResult, Device, clipped
from octt.script.catalogue import CaseFile, Catalogue
from octt.support.clock import Clock, VirtualClock


def _ignore(_: str) -> None:
    pass


@dataclass
class Output:
    """How a run talks to its user."""

    say: Callable[[str], None] = _ignore
    show_step: Callable[[str], None] = _ignore


@dataclass
class Bench:
    target: ConfigFile | Simulation
    system: System
    catalogue: Catalogue
    is_virtual: bool = False
    output: Output = field(default_factory=Output)

    def __post_init__(self) -> None:
        self.version = version_of(self.catalogue.ocpp)
        self.session: Session
        self.last: CaseRun
        self._embedded: Embedded | None = None

    async def open(self) -> None:
        clock = VirtualClock(asyncio.get_running_loop()) if self.is_virtual else Clock()
        if isinstance(self.target, Simulation):
            automation = self._embedded = Embedded(self.target, self.system, clock)
            config, name = await automation.configuration(), "the simulator"
            operators = Operators(automation, name, Terminal(self.output.say), config.timeouts.operator)
        else:
            config = self.target.config
            try:
                configured = automation_of(config.operator, self.target.path.resolve().parent)
            except ValueError as error:
                raise self.target.error(("operator", "class"), str(error)) from None
            name = f"the {config.operator.kind} operator"
            operators = Operators(configured, name, Terminal(self.output.say), config.timeouts.operator)
        equipment = Equipment(
            config, self.catalogue, operators, clock, self.output.say, self.output.show_step, self._embedded is not None
        )
        self.session = self.version.sessions[self.system](equipment)
        await self.session.open()

    async def close(self) -> None:
        await self.session.close()
        if self._embedded:
            await self._embedded.stop()

    async def run(self, file: CaseFile) -> CaseResult:
        if self._embedded and self.system == "CS" and not hasattr(self, "last"):
            self._embedded.start_station(self.session.listener.url("first"))
        self.last = CaseRun(self.version.new_run(self.session, file))
        return await self.last.execute()

    def device(self) -> Device:
        config = self.session.config
        device = Device(system=self.system, identity=config.identity)
        device.simulator = self._embedded.personality.name if self._embedded else None
        device.url = self.session.redactor.text(config.csms.url) if config.csms else None
        for name, fact in self.session.nameplate.items():
            setattr(device, name, clipped(fact) if isinstance(fact, str) else None)
        return device
