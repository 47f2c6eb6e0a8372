"""One case from its preparation to its verdict."""

import asyncio
import traceback
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from dataclasses import replace
from pathlib import Path

from octt.campaign.applicability import NotApplicable, require_applicable
from octt.campaign.hang_watch import HangWatch
from octt.engine.exchanges import settle
from octt.engine.interpreter import Interpreter, in_phase
from octt.engine.judge import Stop, Unreachable
from octt.engine.pending import Pending
from octt.engine.run import Run
from octt.record.results import CaseResult, Finding, Severity, TimeSpent, Verdict, verdict_of
from octt.record.trace import Entry
from octt.script.catalogue import CaseFile
from octt.support.clock import seconds, stamp
from octt.support.files import CannotWrite


def described(file: CaseFile, verdict: Verdict) -> CaseResult:
    case = file.script
    return CaseResult(
        id=file.name,
        name=case.name,
        system=file.system,
        block=file.block,
        purpose=case.purpose.strip(),
        source=str(case.source or "")
        if file.is_shipped
        else f"Your own script {file.shown_path}. {case.source or ''}".strip(),
        requirements=list(case.requirements),
        verdict=verdict,
    )


class CaseRun:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.was_interrupted = False
        self.was_unreachable = False
        self.hangs_for_good = False
        self.write_trouble: CannotWrite | None = None
        self._hangs = 0
        self._limit: asyncio.Timeout | None = None
        self._broken_off: tuple[Severity, str] | None = None
        self._is_cut_short = self._skips_cleanup = False
        self._session = run.session
        self._interpreter = Interpreter(self.run)
        self._scope = self.run.scope("before")
        self._has_begun = self._is_in_scenario = self._has_waited = False
        self._not_applicable: str | None = None

    def interrupt(self, *, at_once: bool) -> None:
        """A clean-up goes on, unless `at_once`."""
        is_cleaning_up = self.run.log.is_cleaning_up
        if not self.was_interrupted and not at_once:
            self._session.say("Interrupted. Cleaning up; press Ctrl-C again to leave at once.")
        self.was_interrupted = True
        self._skips_cleanup |= at_once
        self._is_cut_short |= not is_cleaning_up
        if at_once or not is_cleaning_up:
            self._break_off("warning" if is_cleaning_up else "inconclusive", "The run was interrupted.")

    def skip(self) -> None:
        if not self.run.log.is_cleaning_up:
            self._break_off("inconclusive", "The case was skipped.")

    def _hung(self) -> None:
        self._hangs += 1
        tested = "station" if self.run.file.system == "CS" else "CSMS"
        message = f"The {tested} has stopped answering, with its connection still open, so that is closed."
        self._session.say(message)
        self._break_off("warning" if self.run.log.is_cleaning_up else "inconclusive", message)

    def _break_off(self, severity: Severity, message: str) -> None:
        if self._limit and not self._limit.expired():
            self._broken_off = severity, message
            self._limit.reschedule(0)

    async def execute(self) -> CaseResult:
        run = self.run
        started = stamp(self._session.clock.now())
        run.peer.begin_case(run.log)
        with closing(HangWatch(run, self._hung)) as watch:
            await self._phases(watch)
        for breach in self._session.rules.conclude(seconds()):
            if breach.sender == run.peer.tested:
                run.log.place = run.judge.claims.get(breach.line or 0, {"step": "post"})
                run.log.breach(breach, run.peer.tested, None)
        result = self._result()
        result.started, result.duration = started, round(seconds() - run.log.started, 3)
        result.time = TimeSpent(**{name: round(value, 3) for name, value in vars(run.log.time).items()})
        result.cut_short = self.was_unreachable or self.hangs_for_good or self._is_cut_short
        result.settings_read = self._session.reads.keys
        return result

    async def _phases(self, watch: HangWatch) -> None:
        run = self.run
        async with self._survived("before"):
            await self._prepare()
            await self._scenario()
        if self._is_in_scenario and not (self._broken_off or self._is_cut_short or run.log.over_limit):
            async with self._survived("post"):
                await self._await_consequences()
        run.peer.scripted_reply = lambda _: None
        run.peer.played.end_scenario()
        run.pending.optionals.clear()
        run.log.renew_limits()
        run.log.begin_cleanup()
        if hangs := self._hangs:
            await self._session.link.drop()
        if not self._skips_cleanup:
            async with self._survived("cleanup"):
                if self._has_begun:
                    await self._clean_up()
                await watch.conclude()
        if self._hangs > hangs:
            await self._session.link.drop()
        # One that has come back, and has let itself be cleaned up, gets the next case.
        self.hangs_for_good = self._hangs > 0 and not self._session.link.connected and run.file.system == "CS"
        self.was_unreachable |= self._hangs > 0 and run.file.system == "CSMS"

    @asynccontextmanager
    async def _survived(self, phase: str) -> AsyncIterator[None]:
        """Whatever ends a phase, the case gets a verdict and a report."""
        log = self.run.log
        self._broken_off = None
        try:
            async with asyncio.timeout(None) as limit:
                self._limit = limit
                log.on_limit = lambda: None if limit.expired() else limit.reschedule(0)
                yield
        except CannotWrite as trouble:
            self.write_trouble, self._is_cut_short = trouble, self._is_cut_short or phase != "cleanup"
            self._note("warning" if phase == "cleanup" else "inconclusive", str(trouble))
        except Stop as stop:
            self.was_unreachable |= isinstance(stop, Unreachable)
        except NotApplicable as reason:
            self._not_applicable = str(reason)
        except asyncio.CancelledError:
            self.was_interrupted = self._session.is_stopping = True
            self._is_cut_short |= phase != "cleanup"
            if task := asyncio.current_task():
                task.uncancel()
            if phase != "cleanup":
                self._session.say("Interrupted. Cleaning up; press Ctrl-C again to leave at once.")
            self._note("warning" if phase == "cleanup" else "inconclusive", "The run was interrupted.")
        except Exception as error:
            if not log.over_limit and not (self._broken_off and isinstance(error, TimeoutError)):
                place = traceback.extract_tb(error.__traceback__)[-1]
                where = f"{Path(place.filename).name}:{place.lineno}"
                self._note(
                    "error", f"The harness has a bug: {type(error).__name__}: {error} ({where}). Please report it."
                )
        finally:
            log.on_limit, self._limit = lambda: None, None
        if self._broken_off:
            self._note(*self._broken_off)

    def _note(self, severity: Severity, message: str) -> None:
        self.run.log.findings.append(Finding(severity=severity, message=message, **self.run.log.place))

    async def _prepare(self) -> None:
        run, scope = self.run, self._scope
        await run.role.get_to_know(scope)
        require_applicable(run, scope)
        self._has_begun = True
        await run.role.prepare(scope)
        run.log.begin_scenario()
        self._is_in_scenario = True

    async def _scenario(self) -> None:
        run, interpreter, case = self.run, self._interpreter, self.run.file.script
        run.position.stimulate(run.log.line)
        await interpreter.configure(case.configure, self._scope)
        run.position.stimulate(run.log.line)
        await interpreter.phase(case.before, self._scope, then=case.main)
        await interpreter.phase(case.main, in_phase(self._scope, "main"))
        await interpreter.phase(case.post, in_phase(self._scope, "post"))
        if not run.pending.optionals:  # or else they are settled first, by a probe of their own
            await self._await_consequences()
        await interpreter.conclude(in_phase(self._scope, "post"))

    async def _await_consequences(self) -> None:
        """A case ends when what it set off has ended, also one that breaks off."""
        run, rules = self.run, self._session.rules
        await run.role.pause_after_scenario()
        if run.log.settled_at != run.log.line:
            await settle(run, probe=not run.peer.is_holding)
        if rules.is_awaiting() and not self._has_waited:
            self._has_waited = True
            await run.peer.until(lambda: not rules.is_awaiting(), 0 if run.judge.has_missed else run.timeouts.message)
            await settle(run, probe=False)

    async def _clean_up(self) -> None:
        run, scope = self.run, in_phase(self._scope, "cleanup")

        async def own_steps() -> None:
            run.judge.begin_cleanup()
            run.pending = Pending()
            try:
                await Interpreter(run).phase(run.file.script.cleanup, scope)
            finally:
                run.peer.scripted_reply = lambda _: None

        await run.role.clean_up(scope, own_steps)

    def _result(self) -> CaseResult:
        run, redactor = self.run, self._session.redactor
        for entry in run.log.trace:  # learns the secrets that passed, before anything is written
            if "frame" in entry:
                entry["frame"] = redactor.frame(entry["frame"])
        if verdict_of(run.log.findings) == "pass" and not self._not_applicable and not run.judge.judged:
            self._note("inconclusive", "Nothing was judged: every step that checks something was skipped.")
        result = described(run.file, verdict_of(run.log.findings))
        if self._not_applicable and result.verdict == "pass":
            result.verdict, result.reason = "not_applicable", self._not_applicable
        result.findings = [redactor.record(finding) for finding in run.log.findings]
        result.steps = run.log.steps
        result.plots = run.log.plots
        for step in result.steps:
            step.title = redactor.text(step.title)
            step.note = step.note and redactor.text(step.note)
            step.checks = [redactor.record(check) for check in step.checks]
        return result

    def run_findings(self) -> list[Finding]:
        return [
            self._session.redactor.record(replace(each, case=self.run.file.name)) for each in self.run.log.run_findings
        ]

    def trace(self) -> list[Entry]:
        redactor = self._session.redactor
        entries = [
            entry | {"frame": redactor.text(entry["frame"])} if "frame" in entry else redactor.data(entry)
            for entry in self.run.log.trace
        ]
        return [*(first | {"harness": self._session.link.side} for first in entries[:1]), *entries[1:]]
