"""A run of cases, one call at a time, so that pytest and the command line can both drive it."""

import asyncio
from collections.abc import Callable, Coroutine, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, TypeVar

from octt.campaign.bench import Bench, Output
from octt.campaign.case_run import described
from octt.campaign.embedded import Simulation
from octt.campaign.versions import version_of
from octt.campaign.warm_up import warm_up
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.engine.waivers import Waivers
from octt.record.results import CaseResult, Finding, Finished
from octt.record.trace import trace_text
from octt.script.catalogue import CaseFile, Catalogue, ScriptError
from octt.script.lint import lint
from octt.support.errors import UsageError

T = TypeVar("T")
_ABSENCES_BEFORE_GIVING_UP = 2


@dataclass
class Campaign:
    target: ConfigFile | Simulation
    catalogue: Catalogue
    on_finished: Callable[[Finished], None] = lambda _: None
    output: Output = field(default_factory=Output)
    is_virtual: bool = False
    runs_prerequisites: bool = True
    allows_irreversible: bool = False
    is_lenient: bool = False
    bench_name: str | None = None
    results: dict[str, CaseResult] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if isinstance(self.target, ConfigFile):
            self.bench_name = self.target.bench
        if self.is_virtual and not isinstance(self.target, Simulation):
            raise UsageError("--fast is for the embedded simulators only: a real device does not run on virtual time.")
        self._runner = asyncio.Runner(loop_factory=_virtual_loop if self.is_virtual else None)
        self.bench: Bench | None = None
        if not self.is_virtual:
            warm_up(self.target)
        self._absences = 0
        self._needs_new_simulator = False

    def check_scripts(self, files: Iterable[CaseFile]) -> None:
        """A bad script stops the run before it touches the device. The shipped ones are linted in CI."""
        own = {each for file in files if not file.is_shipped for each in self.catalogue.with_states(file)}
        if own:
            version = version_of(self.catalogue.ocpp)
            schemas = version.schemas(None if isinstance(self.target, Simulation) else self.target.config.ocpp_schemas)
            if problems := lint(own, self.catalogue, schemas, version.vocabulary(schemas)):
                raise ScriptError(problems)

    def run(self, file: CaseFile, *, needed_by: str | None = None) -> CaseResult:
        """No case runs twice. Raises KeyboardInterrupt after recording an interrupted one."""
        if file.name in self.results:
            return self.results[file.name]
        unmet: list[str] = []
        for name in file.script.prerequisites.passed if self.runs_prerequisites else ():
            verdict = self.run(self.catalogue.cases[name], needed_by=file.name).verdict
            unmet += [] if verdict == "pass" else [f"{name} ({verdict.replace('_', ' ')})"]
        if self.is_gone:
            return self._not_run(file, "Not run: the system under test is not reachable.", needed_by)
        if unmet:
            return self._not_run(file, f"Its prerequisite did not pass: {', '.join(unmet)}.", needed_by)
        bench = self.open(file.system)
        result = self._runner.run(bench.run(file))
        result.prerequisite_of = needed_by
        self._absences = self._absences + (1 if bench.session.has_met else 2) if bench.last.was_unreachable else 0
        last = bench.last
        self._record(
            Finished(result, trace_text(last.trace()), bench.device(), last.run.log.attachments, last.run_findings())
        )
        self._needs_new_simulator = isinstance(self.target, Simulation) and file.script.irreversible is not None
        if bench.last.was_interrupted:
            raise KeyboardInterrupt
        return result

    @property
    def is_gone(self) -> bool:
        return self._absences >= _ABSENCES_BEFORE_GIVING_UP

    def _not_run(self, file: CaseFile, reason: str, needed_by: str | None) -> CaseResult:
        result = described(file, "inconclusive")
        result.prerequisite_of, result.cut_short = needed_by, self.is_gone
        result.findings = [Finding(severity="inconclusive", step="before", message=reason)]
        self._record(Finished(result, "", self.bench.device() if self.bench else None))
        return result

    def _record(self, finished: Finished) -> None:
        self.results[finished.result.id] = finished.result
        finished.result.bench = self.bench_name
        if finished.device:
            finished.device.bench = self.bench_name
        self.on_finished(finished)

    def on_bench(self, work: Callable[[Bench], Coroutine[Any, Any, T]], system: System) -> T:
        """For what needs the connection and is no case."""
        return self._runner.run(work(self.open(system)))

    def open(self, system: System) -> Bench:
        """Takes the ports, so that one in use is reported before anything else happens."""
        if self.bench is None or self.bench.system != system or self._needs_new_simulator:
            self._close_bench()
            self._needs_new_simulator = False
            bench = Bench(self.target, system, self.catalogue, self.is_virtual, self.output)
            self._runner.run(bench.open())
            bench.session.allows_irreversible = self.allows_irreversible
            bench.session.rules.waivers = Waivers(self.is_lenient, bench.session.config.waive)
            self.bench = bench
        return self.bench

    def _close_bench(self) -> None:
        bench, self.bench = self.bench, None
        if bench:
            self._runner.run(bench.close())

    def close(self) -> None:
        with suppress(KeyboardInterrupt):
            self._close_bench()
            self._runner.close()


def _virtual_loop() -> asyncio.AbstractEventLoop:
    from octt.support.virtual_loop import VirtualLoop

    return VirtualLoop()
