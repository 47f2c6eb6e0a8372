"""One system under test, real or simulated, and the connection that serves all of its cases."""

import asyncio
from dataclasses import dataclass, field

from octt.campaign.case_run import CaseRun
from octt.campaign.embedded import Embedded, Simulation
from octt.campaign.observer import Observer
from octt.campaign.versions import version_of
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.engine.session import Equipment, Session
from octt.operator.by_hand import ByHand
from octt.operator.operators import Operators, automation_of
from octt.operator.person import Person, Place
from octt.record.results import CaseResult, Device, clipped
from octt.record.trace import Entry
from octt.script.catalogue import CaseFile, Catalogue
from octt.support.clock import Clock, VirtualClock


@dataclass
class Bench:
    target: ConfigFile | Simulation
    system: System
    catalogue: Catalogue
    is_virtual: bool = False
    observer: Observer = field(default_factory=Observer)
    person: Person = field(default_factory=Person)

    def __post_init__(self) -> None:
        self.version = version_of(self.catalogue.ocpp)
        self.session: Session
        self.last: CaseRun
        self.running: CaseRun | None = None
        self._embedded: Embedded | None = None

    async def open(self) -> None:
        clock = VirtualClock(asyncio.get_running_loop()) if self.is_virtual else Clock()
        if isinstance(self.target, Simulation):
            automation = self._embedded = Embedded(self.target, self.system, clock)
            config, name = await automation.configuration(), "the simulator"
            kind = ByHand if self.person.works_simulator else Operators
            operators = kind(automation, name, self.person, config.timeouts.operator)
        else:
            config = self.target.config
            try:
                configured = automation_of(config.operator, self.target.path.resolve().parent)
            except ValueError as error:
                raise self.target.error(("operator", "class"), str(error)) from None
            name = f"the {config.operator.kind} operator"
            operators = Operators(configured, name, self.person, config.timeouts.operator)
        operators.place = self._place
        equipment = Equipment(
            config, self.catalogue, operators, clock, self.observer.say, self._show_step, self._embedded is not None
        )
        if isinstance(target := self.target, ConfigFile) and target.bench:
            earlier = target.benches[: target.benches.index(target.bench)]
            equipment.bench = target.bench
            equipment.is_first_of_its_id = all(
                target.on_bench(name).config.identity != config.identity for name in earlier
            )
        self.session = self.version.sessions[self.system](equipment)
        self.session.peer.on_wait = self.observer.awaiting
        await self.session.open()

    def _place(self) -> Place:
        log = self.session.peer.log
        step = "cleanup" if log.is_cleaning_up else log.place["step"]
        return Place(self.running.run.file.name if self.running else "", step)

    def _show_step(self, title: str) -> None:
        self.observer.step(self._place(), self.session.redactor.text(title))

    def _show_entry(self, entry: Entry) -> None:
        redactor = self.session.redactor
        self.observer.frame(
            entry | {"frame": redactor.text(redactor.frame(entry["frame"]))}
            if "frame" in entry
            else redactor.data(entry)
        )

    async def close(self) -> None:
        await self.session.close()
        if self._embedded:
            await self._embedded.stop()

    async def run(self, file: CaseFile) -> CaseResult:
        if self._embedded and self.system == "CS" and not hasattr(self, "last"):
            self._embedded.start_station(self.session.listener.url("first"))
        self.session.reads.begin_case()
        self.last = self.running = CaseRun(self.version.new_run(self.session, file))
        if self.observer.wants_frames:
            self.last.run.log.on_entry = self._show_entry
        try:
            return await self.last.execute()
        finally:
            self.running = None

    def device(self) -> Device:
        config = self.session.config
        device = Device(system=self.system, identity=config.identity)
        device.simulator = self._embedded.personality.name if self._embedded else None
        device.url = self.session.redactor.text(config.csms.url) if config.csms else None
        for name, fact in self.session.nameplate.items():
            setattr(device, name, clipped(fact) if isinstance(fact, str) else None)
        return device
