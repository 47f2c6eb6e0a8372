"""One case from its preparation to its verdict."""

import asyncio
import traceback
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import replace
from pathlib import Path

from octt.campaign.applicability import NotApplicable, require_applicable
from octt.engine.exchanges import settle
from octt.engine.interpreter import Interpreter, in_phase
from octt.engine.judge import Stop, Unreachable
from octt.engine.pending import Pending
from octt.engine.run import Run
from octt.record.results import CaseResult, Finding, Severity, TimeSpent, Verdict, verdict_of
from octt.record.trace import Entry
from octt.script.catalogue import CaseFile
from octt.support.clock import seconds, stamp


def described(file: CaseFile, verdict: Verdict) -> CaseResult:
    case = file.script
    return CaseResult(
        id=file.name,
        name=case.name,
        system=file.system,
        block=file.block,
        purpose=case.purpose.strip(),
        source=str(case.source or ""),
        requirements=list(case.requirements),
        verdict=verdict,
    )


class CaseRun:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.was_interrupted = False
        self.was_unreachable = False
        self._session = run.session
        self._interpreter = Interpreter(self.run)
        self._scope = self.run.scope("before")
        self._has_begun = self._is_in_scenario = self._has_waited = False
        self._not_applicable: str | None = None

    async def execute(self) -> CaseResult:
        run = self.run
        started = stamp(self._session.clock.now())
        run.peer.begin_case(run.log)
        async with self._survived("before"):
            await self._prepare()
            await self._scenario()
        has_concluded = not self.was_interrupted
        if self._is_in_scenario and has_concluded and not run.log.over_limit:
            async with self._survived("post"):
                await self._await_consequences()
        run.peer.scripted_reply = lambda _: None
        run.peer.played.end_scenario()
        run.pending.optionals.clear()
        run.log.renew_limits()
        run.log.begin_cleanup()
        if self._has_begun:
            async with self._survived("cleanup"):
                await self._clean_up()
        for breach in self._session.rules.conclude(seconds()):
            if breach.sender == run.peer.tested:
                run.log.place = run.judge.claims.get(breach.line or 0, {"step": "post"})
                run.log.breach(breach, run.peer.tested, None)
        result = self._result()
        result.started, result.duration = started, round(seconds() - run.log.started, 3)
        result.time = TimeSpent(**{name: round(value, 3) for name, value in vars(run.log.time).items()})
        result.cut_short = self.was_unreachable or (self.was_interrupted and not has_concluded)
        return result

    @asynccontextmanager
    async def _survived(self, phase: str) -> AsyncIterator[None]:
        """Whatever ends a phase, the case gets a verdict and a report."""
        log = self.run.log
        try:
            async with asyncio.timeout(None) as limit:
                log.on_limit = lambda: limit.reschedule(0)
                yield
        except Stop as stop:
            self.was_unreachable |= isinstance(stop, Unreachable)
        except NotApplicable as reason:
            self._not_applicable = str(reason)
        except asyncio.CancelledError:
            self.was_interrupted = True
            if task := asyncio.current_task():
                task.uncancel()
            if phase != "cleanup":
                self._session.say("Interrupted. Cleaning up; press Ctrl-C again to leave at once.")
            self._note("warning" if phase == "cleanup" else "inconclusive", "The run was interrupted.")
        except Exception as error:
            if not log.over_limit:
                place = traceback.extract_tb(error.__traceback__)[-1]
                where = f"{Path(place.filename).name}:{place.lineno}"
                self._note("error", f"The harness has a bug: {type(error).__name__}: {error} ({where})")
        finally:
            log.on_limit = lambda: None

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
