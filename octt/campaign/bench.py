"""One system under test, real or simulated, and the connection that serves all of its cases."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field

from octt.campaign.case_run import CaseRun
from octt.campaign.embedded import Embedded, Rig
from octt.clock import Clock, VirtualClock
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.engine.stage import Stage
from octt.operator.crew import Crew, automation_of
from octt.operator.terminal import Terminal
from octt.record.results import CaseResult, Device, clipped
from octt.script.catalogue import CaseFile, Catalogue


def _ignore(_: str) -> None:
    pass


@dataclass
class Voice:
    """How a run talks to its user."""

    say: Callable[[str], None] = _ignore
    show_step: Callable[[str], None] = _ignore


@dataclass
class Bench:
    target: ConfigFile | Rig
    system: System
    catalogue: Catalogue
    is_virtual: bool = False
    voice: Voice = field(default_factory=Voice)

    def __post_init__(self) -> None:
        self.stage: Stage
        self.last: CaseRun
        self.has_met = False
        self._embedded: Embedded | None = None

    async def open(self) -> None:
        clock = VirtualClock(asyncio.get_running_loop()) if self.is_virtual else Clock()
        if isinstance(self.target, Rig):
            automation = self._embedded = Embedded(self.target, self.system, clock)
            config, name = await automation.configuration(), "the simulator"
            crew = Crew(automation, name, Terminal(self.voice.say), config.timeouts.operator)
        else:
            config = self.target.config
            try:
                configured = automation_of(config.operator, self.target.path.resolve().parent)
            except ValueError as error:
                raise self.target.error(("operator", "class"), str(error)) from None
            name = f"the {config.operator.kind} operator"
            crew = Crew(configured, name, Terminal(self.voice.say), config.timeouts.operator)
        self.stage = Stage(
            config, self.catalogue, crew, clock, self.voice.say, self.voice.show_step, self._embedded is not None
        )
        if config.station and not self._embedded:
            self.stage.journal.open()
        await self.stage.link.start()

    async def close(self) -> None:
        await self.stage.close()
        if self._embedded:
            await self._embedded.stop()

    async def run(self, file: CaseFile) -> CaseResult:
        if self._embedded and self.system == "CS" and not hasattr(self, "last"):
            self._embedded.start_station(self.stage.listener.url("first"))
        self.last = CaseRun(self.stage, file, is_first_case=not self.has_met)
        result = await self.last.execute()
        self.has_met |= self.last.has_met
        return result

    def device(self) -> Device:
        config, boot = self.stage.config, self.stage.ledger.boot
        device = Device(system=self.system, identity=config.identity)
        device.simulator = self._embedded.personality.name if self._embedded else None
        device.url = self.stage.redactor.text(config.csms.url) if config.csms else None
        if boot:
            names = ("vendorName", "model", "serialNumber", "firmwareVersion")
            facts = [boot.get("chargingStation", name) for name in names]
            texts = [clipped(fact) if isinstance(fact, str) else None for fact in facts]
            device.vendor, device.model, device.serial_number, device.firmware_version = texts
        return device
