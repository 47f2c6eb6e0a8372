"""A run of cases, one call at a time, so that pytest and the command line can both drive it."""

import asyncio
from collections.abc import Callable, Coroutine, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeVar

from octt.campaign.bench import Bench
from octt.campaign.case_run import described
from octt.campaign.embedded import Simulation
from octt.campaign.observer import Observer
from octt.campaign.versions import version_of
from octt.campaign.warm_up import warm_up
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.engine.run import Run
from octt.engine.waivers import Waivers
from octt.operator.person import Person
from octt.operator.terminal import Terminal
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
    observer: Observer = field(default_factory=Observer)
    is_virtual: bool = False
    runs_prerequisites: bool = True
    allows_irreversible: bool = False
    is_lenient: bool = False
    bench_name: str | None = None
    results: dict[str, CaseResult] = field(default_factory=dict)
    person: Person | None = None  # by default, the one at the terminal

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
        self._is_stopping = False
        self._loop: asyncio.AbstractEventLoop | None = None
        self._work: asyncio.Task[Any] | None = None
        self._carried: list[Finding] = []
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
        """No case runs twice. Raises KeyboardInterrupt once it is stopped, after recording the current case."""
        if file.name in self.results:
            return self.results[file.name]
        unmet: list[str] = []
        for name in file.script.prerequisites.passed if self.runs_prerequisites else ():
            verdict = self.run(self.catalogue.cases[name], needed_by=file.name).verdict
            unmet += [] if verdict == "pass" else [f"{name} ({verdict.replace('_', ' ')})"]
        if self._is_stopping:
            raise KeyboardInterrupt
        if self.is_gone:
            return self._not_run(
                file, "Not run: the system under test is not reachable. Go on with --resume.", needed_by
            )
        if unmet:
            advice = "Mend that, or run it all the same with --no-prerequisites (pytest: --octt-no-prerequisites)."
            return self._not_run(file, f"Its prerequisite did not pass: {', '.join(unmet)}. {advice}", needed_by)
        bench = self.open(file.system)
        self.observer.case_started(file.name)
        result = self._complete(partial(bench.run, file))
        result.prerequisite_of = needed_by
        self._absences = self._absences + (1 if bench.session.has_met else 2) if bench.last.was_unreachable else 0
        last = bench.last
        self._absences += _ABSENCES_BEFORE_GIVING_UP * last.hangs_for_good
        carried, self._carried = [replace(each, case=file.name) for each in self._carried], []
        outside = [*carried, *last.run_findings()]
        self._record(Finished(result, trace_text(last.trace()), bench.device(), last.run.log.attachments, outside))
        self._needs_new_simulator = isinstance(self.target, Simulation) and file.script.irreversible is not None
        if bench.last.was_interrupted:
            raise KeyboardInterrupt
        if last.write_trouble:
            raise last.write_trouble
        return result

    async def _unless_stopped(self, work: Callable[[], Coroutine[Any, Any, T]]) -> T:
        if self._is_stopping:
            raise asyncio.CancelledError
        return await work()

    def stop(self, *, at_once: bool = False) -> None:
        """For any thread, and for a signal handler. `at_once` also breaks off the clean-up."""
        self._is_stopping = True
        if self.bench:
            self.bench.session.is_stopping = True
        self._on_the_loop(partial(self._interrupt, at_once))

    def skip(self) -> None:
        """For any thread."""
        if self.bench and (case := self.bench.running):
            self._on_the_loop(case.skip)

    def _on_the_loop(self, action: Callable[[], None]) -> None:
        if self._loop:
            with suppress(RuntimeError):  # it has closed
                self._loop.call_soon_threadsafe(action)

    def _interrupt(self, at_once: bool) -> None:
        if self.bench and (case := self.bench.running):
            case.interrupt(at_once=at_once)
        elif self._work:
            self._work.cancel()

    def _stop_at_a_prompt(self) -> None:
        self.stop()
        self._interrupt(at_once=False)  # before the refused action ends the case as an ordinary inconclusive

    @property
    def owes(self) -> bool:
        """The journal of a real station holds something."""
        return self.bench is not None and not self.bench.session.is_embedded and self.bench.session.owes

    def carry_over(self, contact: Run) -> None:
        """What was found outside any case goes to the report with the next one. It has no trace."""
        redacted = map(contact.session.redactor.record, contact.log.run_findings)
        self._carried += [replace(each, line=None, trace_length=None) for each in redacted]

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
        bench = self.open(system)

        async def stoppable() -> T:
            self._work = asyncio.current_task()
            try:
                return await work(bench)
            finally:
                self._work = None

        return self._complete(stoppable)

    def _complete(self, work: Callable[[], Coroutine[Any, Any, T]]) -> T:
        try:
            return self._runner.run(self._unless_stopped(work))
        except asyncio.CancelledError:
            raise KeyboardInterrupt from None

    def open(self, system: System) -> Bench:
        """Takes the ports, so that one in use is reported before anything else happens."""
        if self.bench is None or self.bench.system != system or self._needs_new_simulator:
            self._close_bench()
            self._needs_new_simulator = False
            self.person = self.person or Terminal(self.observer.say)
            bench = Bench(self.target, system, self.catalogue, self.is_virtual, self.observer, self.person)
            self._loop = self._runner.get_loop()
            self._runner.run(bench.open())
            bench.session.allows_irreversible = self.allows_irreversible
            bench.session.rules.waivers = Waivers(self.is_lenient, bench.session.config.waive)
            bench.session.operators.stop_run = self._stop_at_a_prompt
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
