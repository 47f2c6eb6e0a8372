"""Walks a script's steps in order."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from octt.engine.judge import Stop
from octt.engine.lookahead import Cursor, Lookahead, inner_scope, state_scope, with_item
from octt.engine.pending import PendingStep
from octt.engine.run import Run
from octt.engine.scope import Execution, Scope
from octt.engine.steps import acting, expecting, judging, sending, statuses, watching
from octt.engine.steps.taking import begin_stimulus, mark
from octt.engine.titles import blank, filled
from octt.record.results import Severity
from octt.script import steps as s
from octt.script.describe import title
from octt.script.expressions import ExpressionError, Unknown, Unusable, is_template
from octt.support.clock import seconds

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
        execution = self._run.begin(scope, "Conclude")
        self._run.log.steps.pop()
        with self.reporting(execution):
            await expecting.settle_optionals(self._run)
            begin_stimulus(self._run)

    async def configure(self, settings: s.Settings, scope: Scope) -> None:
        if settings:
            execution = self._run.begin(scope, f"Configure {', '.join(settings)}")
            with self.reporting(execution):
                await self._run.role.configure(execution, settings)
            if self._run.judge.is_hopeless:
                raise Stop

    @contextmanager
    def reporting(self, execution: Execution) -> Iterator[None]:
        """Turns an expression that cannot be evaluated into a finding."""
        run = self._run
        try:
            yield
        except Unknown as reason:
            raise run.judge.give_up(execution, f"The step cannot be judged: {reason}") from None
        except (Unusable, ExpressionError) as error:
            # After a fault of the other side, values are missing or of the wrong type. That is no second finding.
            if not run.log.has_failed:
                severity: Severity = "inconclusive" if isinstance(error, Unusable) else "error"
                lacking = run.role.lacking_values(execution.scope) if isinstance(error, Unusable) else []
                hint = f". The station gives no value for {', '.join(lacking)}" if lacking else ""
                for name in lacking[:1]:
                    hint += f'; under [station.variables], add "{name.rpartition(":")[2]}" = {{ value = "..." }}'
                run.judge.report(execution, f"The step cannot be carried out: {error}{hint}", severity=severity)
            raise Stop from None

    async def _steps(self, steps: list[s.AnyStep], scope: Scope, *, in_any_order: bool = False) -> None:
        run = self._run
        cursor = Cursor(steps, scope)
        self._ahead.cursors.append(cursor)
        try:
            for cursor.index, step in enumerate(run.position.in_any_order(steps) if in_any_order else steps):
                cursor.is_inside = False
                await self._step(step, scope, cursor)
                if run.judge.is_hopeless:
                    raise Stop
        finally:
            self._ahead.cursors.remove(cursor)

    async def _step(self, step: s.Step, scope: Scope, cursor: Cursor) -> None:
        run = self._run
        label = step.step or scope.label
        answers = isinstance(step, s.Send | s.ReportStatus)
        number = label and (label.rpartition("-")[2] if answers else label.partition("-")[0])
        text = title(step)
        execution = run.begin(scope, blank(text), step, number)
        execution.result.numbers = label
        if isinstance(step, _UNLISTED):
            run.log.steps.pop()
        with self.reporting(execution):
            if run.pending.optionals and not self._leaves_optionals_open(step, scope):
                await expecting.settle_optionals(run)
            if not run.is_true(scope, step.when):
                execution.result.outcome, execution.result.note = "skipped", f"Only when {step.when}"
                self._leave_unset(step, scope)
                return
            if is_template(text):
                run.retitle(execution, filled(run, scope, text))
            await run.role.pause_before(step)
            if step.is_stimulus:
                begin_stimulus(run)
            looks_back_to = {getattr(each, "since", None) for each in (step, getattr(step, "timing", None))} - {None}
            if looks_back_to.isdisjoint(
                {step.step, step.first_number, step.last_number}
            ):  # two steps may share a number
                mark(execution, run.position.stimulus, seconds())
            began, settling = seconds(), run.log.time.settling
            try:
                await self._execute(step, execution, cursor)
            finally:
                self._account(step, execution, seconds() - began - (run.log.time.settling - settling))

    def _account(self, step: s.Step, execution: Execution, elapsed: float) -> None:
        waited_in_vain = getattr(step, "within", None) is not None and execution.result.outcome == "skipped"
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

    async def _execute(self, step: s.Step, execution: Execution, cursor: Cursor) -> None:
        run, scope = self._run, execution.scope
        match step:
            case s.Send():
                await sending.send(run, execution, step)
            case s.Expect():
                await expecting.expect(run, execution, step)
            case s.ExpectStatus():
                await statuses.expect_status(run, execution, step)
            case s.Absent():
                await watching.absent(run, execution, step)
            case s.Answer():
                run.pending.answers.append(PendingStep(execution, run.log.line))
            case s.Upcoming():
                run.pending.upcoming.append(PendingStep(execution, run.position.start(may_overtake=True)))
            case s.Verify():
                judging.verify(run, execution, step)
            case s.Assert():
                judging.assert_(run, execution, step)
            case s.Observe():
                await acting.observe(run, execution, step)
            case s.Wait():
                run.peer.on_wait(length := max(run.seconds(scope, step.wait), 0))
                await asyncio.sleep(length)
            case s.Configure():
                await run.role.configure(execution, step.configure)
            case s.Let():
                for name, value in step.let.items():
                    scope.names[name] = run.render(scope, value)
            case s.Reached():
                run.reached.setdefault(scope.connector, set()).update(step.reached)
            case s.GiveUp():
                raise run.judge.give_up(execution, run.render(scope, step.give_up))
            case _ if verb := run.role.verbs.get(type(step)):
                await verb(execution, step, self._ahead.expectations())
            case _:
                await self._compound(step, execution, cursor)

    async def _compound(self, step: s.Step, execution: Execution, cursor: Cursor) -> None:
        run = self._run
        if isinstance(step, s.OneOf):
            await expecting.settle_optionals(run)
            chosen = await expecting.choose(run, execution, step)
            cursor.is_inside = True
            await self._steps(chosen or [], inner_scope(run, execution.scope, step))
            self._leave_unset(step, execution.scope)
            return
        cursor.is_inside = True
        if isinstance(step, s.Scoped) and step.since in execution.scope.marks:
            run.position.rewind(execution.scope.marks[step.since].line)
        if isinstance(step, s.Use):
            await self._use(step, execution)
            return
        scope = inner_scope(run, execution.scope, step)
        if isinstance(step, s.Block) and step.for_each:
            for item in run.evaluator(scope).value(step.for_each) or []:
                await self._steps(step.steps, with_item(scope, item))
            self._leave_unset(step, scope)
        else:
            await self._steps(step.children[0], scope, in_any_order=isinstance(step, s.AnyOrder))

    async def _use(self, step: s.Use, execution: Execution) -> None:
        run = self._run
        state, scope = state_scope(run, execution.scope, step)
        reached = run.reached.setdefault(scope.connector, set())
        if step.unless_reached and step.use in reached:
            execution.result.outcome, execution.result.note = "skipped", "Reached already."
            self._leave_unset(step, execution.scope)
            return
        await self.configure(state.configure, scope)
        await self._steps(state.before + state.main, scope)
        reached.difference_update(state.leaves)
        reached.add(step.use)
        if step.save:
            await expecting.settle_optionals(run)
            execution.scope.names[step.save] = dict(scope.names)


def in_phase(scope: Scope, phase: str) -> Scope:
    """The same names and marks, in the next phase."""
    return replace(scope, phase=phase)
