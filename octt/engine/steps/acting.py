"""Steps that act beside the protocol: manual actions, questions, and closing the connection."""

import math
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

from octt.api import ManualAction, OperatorError
from octt.engine.exchanges import settle
from octt.engine.judge import Evidence
from octt.engine.messages import Connector
from octt.engine.role import Ahead
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.selection import Selector
from octt.engine.steps.statuses import next_report
from octt.engine.steps.taking import mark
from octt.operator.actions import QUESTIONS, question
from octt.operator.person import NobodyThere
from octt.script import steps as s
from octt.script.events import DISCONNECTION
from octt.script.expressions import ExpressionError, Unknown, Unusable, plain
from octt.support.clock import seconds

UNCONFIRMED = "unconfirmed"  # the rule of a warning that a question went unanswered


def action_arguments(run: Run, connector: Connector, given: dict[str, Any]) -> dict[str, Any]:
    token = given.get("token") or run.values["valid_idtoken"]
    return {**connector.fields, "id": token["idToken"], "type": token["type"], **given}


async def perform(run: Run, execution: Execution, action: ManualAction, ahead: Iterable[Ahead]) -> None:
    run.peer.operator_acted(action.name, action.args)
    awaited = [(step, scope) for step, scope in ahead if getattr(step, "optional", None) is None][:1]

    def effect_seen() -> bool:
        try:
            return any(
                Selector(run, scope, step).first()
                if isinstance(step, s.Expect)
                else next_report(run, run.position.stimulus, scope.connector, [])
                for step, scope in awaited
            )
        except (ExpressionError, Unknown, Unusable):
            return False

    try:
        who = await run.session.operators.perform(
            action, lambda: run.peer.until(effect_seen, 2 * run.timeouts.operator)
        )
    except OperatorError as error:
        raise run.judge.give_up(
            execution, f"The operator did not do this: {action.text} The reason: {error}"
        ) from error
    execution.result.note = f"{action.text} Done by {who}."
    mark(execution, run.position.stimulus, seconds())


async def observe(run: Run, execution: Execution, step: s.Observe) -> None:
    asked = question(
        step.observe, action_arguments(run, execution.scope.connector, plain(run.render(execution.scope, step.with_)))
    )
    try:
        answer, who = await run.session.operators.observe(asked)
    except OperatorError as error:
        if isinstance(error, NobodyThere) and QUESTIONS[asked.name].may_go_unanswered:
            wanted = "yes" if step.is_ else "no"
            message = f"The screen was not confirmed, as nobody could answer this with {wanted}: {asked.text}"
            run.judge.report(execution, message, severity="warning")
            run.log.findings[-1].rule = UNCONFIRMED
            return
        raise run.judge.give_up(
            execution, f"The operator did not answer this: {asked.text} The reason: {error}"
        ) from None
    run.peer.operator_acted(f"observe {asked.name}", {**asked.args, "answer": answer})
    execution.result.note = f"Answered by {who}."
    due = run.render(execution.scope, step.by)
    left = (due - run.session.clock.now()).total_seconds() if isinstance(due, datetime) else math.inf
    if answer != step.is_ and left < run.timeouts.tolerance:
        raise run.judge.give_up(execution, f"This was answered only when the answer was due to change: {asked.text}")
    expected, actual = ("yes" if each else "no" for each in (step.is_, answer))
    run.judge.verdict(
        execution, answer == step.is_, asked.text, expected=expected, actual=actual, problem=f"{who} says {actual}"
    )
    run.judge.evidence.append(Evidence(execution, "off-wire", step.line_of("observe")))


async def drop_link(run: Run, before_closing: Callable[[], None] = lambda: None) -> None:
    await settle(run, probe=False)
    before_closing()
    await run.session.link.drop()
    if closed := run.log.inbox[DISCONNECTION][-1:]:
        run.went_offline = closed[0]
        closed[0].taken = True
