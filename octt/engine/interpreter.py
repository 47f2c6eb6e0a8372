"""Walks a script's steps in order."""

import asyncio
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from octt.clock import seconds
from octt.engine.device_model import Key
from octt.engine.errands import configure, let_replies_arrive, let_reports_come_true, let_twins_arrive
from octt.engine.lookahead import Cursor, Lookahead, inner_scope, state_scope, with_item
from octt.engine.run import Noted, Run, Stop
from octt.engine.scope import Scope, Spot
from octt.engine.steps import acting, expecting, judging, sending, statuses
from octt.engine.steps.taking import close_window, mark
from octt.engine.titles import blank, filled
from octt.record.results import Severity
from octt.script import steps as s
from octt.script.describe import title
from octt.script.expressions import ExpressionError, Unknown, Unusable, is_template

_READ_VARIABLE = re.compile(r"""\bvar\(["']([^"']+)""")
_UNLISTED = (s.Block, s.AnyOrder, s.Let, s.Reached, s.Answer)
_NEUTRAL = (s.Block, s.Use, s.AnyOrder, s.Reached, s.Answer, s.Upcoming)  # they need no optional step settled


class Interpreter:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._ahead = Lookahead(run)
        run.peer.scripted_reply = self._ahead.scripted_reply

    async def phase(self, steps: list[s.AnyStep], scope: Scope, then: list[s.AnyStep] | None = None) -> None:
        """`then` are the steps of the next phase, whose scripted replies may be due before it begins."""
        self._ahead.cursors = [Cursor([*steps[:1], *(then or [])], scope, is_inside=True)] if steps else []
        try:
            await self._steps(steps, scope)
        finally:
            self._ahead.cursors = []

    async def conclude(self, scope: Scope) -> None:
        """Judges what was left open."""
        spot = self._run.spot(scope, "Conclude")
        self._run.log.steps.pop()
        with self.reporting(spot):
            await expecting.settle_optionals(self._run)
            close_window(self._run)

    async def configure(self, settings: s.Settings, scope: Scope) -> None:
        if settings:
            spot = self._run.spot(scope, f"Configure {', '.join(settings)}")
            with self.reporting(spot):
                await configure(self._run, spot, settings)
            if self._run.is_hopeless:
                raise Stop

    @contextmanager
    def reporting(self, spot: Spot) -> Iterator[None]:
        """Turns an expression that cannot be evaluated into a finding."""
        run = self._run
        try:
            yield
        except Unknown as reason:
            raise run.give_up(spot, f"The step cannot be judged: {reason}") from None
        except (Unusable, ExpressionError) as error:
            # After a fault of the other side, values are missing or of the wrong type. That is no second finding.
            if not run.log.has_failed:
                severity: Severity = "inconclusive" if isinstance(error, Unusable) else "error"
                lacking = self._lacking(spot.scope) if isinstance(error, Unusable) else []
                hint = f". The station gives no value for {', '.join(lacking)}" if lacking else ""
                run.report(spot, f"The step cannot be carried out: {error}{hint}", severity=severity)
            raise Stop from None

    def _lacking(self, scope: Scope) -> list[str]:
        """The variables that the script computes with, and that have no value."""
        names = dict.fromkeys(_READ_VARIABLE.findall(scope.file.text))
        known = {
            name: self._run.stage.device.lookup(Key.named(name, scope.connector), scope.connector.evse_id)
            for name in names
        }
        return [name for name, variable in known.items() if variable is None or variable.value is None]

    async def _steps(self, steps: list[s.AnyStep], scope: Scope, *, in_any_order: bool = False) -> None:
        run = self._run
        cursor = Cursor(steps, scope)
        self._ahead.cursors.append(cursor)
        floors = highest = (run.floor, run.loose_floor)
        try:
            for cursor.index, step in enumerate(steps):
                cursor.is_inside = False
                if in_any_order:
                    run.floor, run.loose_floor = floors
                await self._step(step, scope, cursor)
                highest = (max(highest[0], run.floor), max(highest[1], run.loose_floor))
                if run.is_hopeless:
                    raise Stop
        finally:
            self._ahead.cursors.remove(cursor)
        if in_any_order:
            run.floor, run.loose_floor = highest

    async def _step(self, step: s.Step, scope: Scope, cursor: Cursor) -> None:
        run = self._run
        label = step.step or scope.label
        answers = isinstance(step, s.Send | s.ReportStatus)
        number = label and (label.rpartition("-")[2] if answers else label.partition("-")[0])
        text = title(step)
        spot = run.spot(scope, blank(text), step, number)
        if isinstance(step, _UNLISTED):
            run.log.steps.pop()
        with self.reporting(spot):
            if run.optionals and not self._leaves_optionals_open(step, scope):
                await expecting.settle_optionals(run)
            if not run.is_true(scope, step.when):
                spot.result.outcome, spot.result.note = "skipped", f"Only when {step.when}"
                self._leave_unset(step, scope)
                return
            if is_template(text):
                run.retitle(spot, filled(run, scope, text))
            if isinstance(step, s.Manual):
                await let_replies_arrive(run)
            elif step.is_stimulus:
                await let_twins_arrive(run)
            if isinstance(step, s.Send):
                await let_reports_come_true(run)
            if step.is_stimulus:
                close_window(run)
            looks_back_to = {getattr(each, "since", None) for each in (step, getattr(step, "timing", None))} - {None}
            if looks_back_to.isdisjoint(
                {step.step, step.first_number, step.last_number}
            ):  # two steps may share a number
                mark(spot, run.window, seconds())
            began, settling = seconds(), run.log.time.settling
            try:
                await self._execute(step, spot, cursor)
            finally:
                self._account(step, spot, seconds() - began - (run.log.time.settling - settling))

    def _account(self, step: s.Step, spot: Spot, elapsed: float) -> None:
        waited_in_vain = getattr(step, "within", None) is not None and spot.result.outcome == "skipped"
        if isinstance(step, s.Manual | s.Observe | s.Request):
            self._run.log.time.operator += elapsed
        elif waited_in_vain or any(
            getattr(step, key, None) is not None for key in ("wait", "during", "after", "timing")
        ):
            self._run.log.time.prescribed += elapsed

    def _leaves_optionals_open(self, step: s.Step, scope: Scope) -> bool:
        """What this step waits for settles the optional steps before it, so that they need no probe."""
        if isinstance(step, s.Expect | s.ExpectStatus):
            return "tx." not in (step.when or "") or self._run.is_true(scope, step.when)
        return isinstance(step, _NEUTRAL) and "tx." not in (step.when or "")

    @staticmethod
    def _leave_unset(step: s.Step, scope: Scope) -> None:
        """What a skipped step would have saved is null, or an empty list."""
        for each in s.flattened([step]):
            for name in each.let if isinstance(each, s.Let) else filter(None, [getattr(each, "save", None)]):
                scope.names.setdefault(name, [] if getattr(each, "collects", False) else None)

    async def _execute(self, step: s.Step, spot: Spot, cursor: Cursor) -> None:
        run, scope = self._run, spot.scope
        match step:
            case s.Send():
                await sending.send(run, spot, step)
            case s.ReportStatus():
                await sending.report_status(run, spot, step)
            case s.Expect():
                await expecting.expect(run, spot, step)
            case s.ExpectStatus():
                await statuses.expect_status(run, spot, step)
            case s.Absent():
                await expecting.absent(run, spot, step)
            case s.Answer():
                run.answers.append(Noted(spot, run.log.line))
            case s.Upcoming():
                run.upcoming.append(Noted(spot, max(run.window, run.floor)))
            case s.Verify():
                judging.verify(run, spot, step)
            case s.Assert():
                judging.assert_(run, spot, step)
            case s.Manual():
                await acting.manual(run, spot, step, self._ahead.expectations())
            case s.Request():
                await acting.request(run, spot, step, self._ahead.expectations())
            case s.Observe():
                await acting.observe(run, spot, step)
            case s.LinkControl():
                await acting.control_link(run, spot, step)
            case s.Wait():
                await asyncio.sleep(max(run.seconds(scope, step.wait), 0))
            case s.Configure():
                await configure(run, spot, step.configure)
            case s.Let():
                for name, value in step.let.items():
                    scope.names[name] = run.render(scope, value)
            case s.Reached():
                run.reached.setdefault(scope.connector, set()).update(step.reached)
            case s.GiveUp():
                raise run.give_up(spot, run.render(scope, step.give_up))
            case _:
                await self._compound(step, spot, cursor)

    async def _compound(self, step: s.Step, spot: Spot, cursor: Cursor) -> None:
        run = self._run
        if isinstance(step, s.OneOf):
            await expecting.settle_optionals(run)
            chosen = await expecting.choose(run, spot, step)
            cursor.is_inside = True
            await self._steps(chosen or [], inner_scope(run, spot.scope, step))
            self._leave_unset(step, spot.scope)
            return
        cursor.is_inside = True
        if isinstance(step, s.Scoped) and step.since in spot.scope.marks:
            run.window = run.floor = run.loose_floor = spot.scope.marks[step.since].line
        if isinstance(step, s.Use):
            await self._use(step, spot)
            return
        scope = inner_scope(run, spot.scope, step)
        if isinstance(step, s.Block) and step.for_each:
            for item in run.evaluator(scope).value(step.for_each) or []:
                await self._steps(step.steps, with_item(scope, item))
            self._leave_unset(step, scope)
        else:
            await self._steps(step.children[0], scope, in_any_order=isinstance(step, s.AnyOrder))

    async def _use(self, step: s.Use, spot: Spot) -> None:
        run = self._run
        state, scope = state_scope(run, spot.scope, step)
        reached = run.reached.setdefault(scope.connector, set())
        if step.unless_reached and step.use in reached:
            spot.result.outcome, spot.result.note = "skipped", "Reached already."
            self._leave_unset(step, spot.scope)
            return
        await self.configure(state.configure, scope)
        await self._steps(state.before + state.main, scope)
        reached.difference_update(state.leaves)
        reached.add(step.use)
        if step.save:
            await expecting.settle_optionals(run)
            spot.scope.names[step.save] = dict(scope.names)


def in_phase(scope: Scope, phase: str) -> Scope:
    """The same names and marks, in the next phase."""
    return replace(scope, phase=phase)
