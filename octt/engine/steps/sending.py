"""`send`."""

from typing import Any

from octt.engine.checking import Node
from octt.engine.judge import Evidence
from octt.engine.messages import Connector, Message
from octt.engine.payloads import on_the_wire
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.selection import what_came
from octt.engine.steps.taking import mark
from octt.protocol.shapes import ANYTHING
from octt.script import steps as s
from octt.support.clock import seconds


async def send(run: Run, execution: Execution, step: s.Send) -> None:
    payload = on_the_wire(run.render(execution.scope, step.with_), run.session.schemas.request(step.send).shape)
    if step.save:
        execution.scope.names[step.save] = None
    try:
        answer = await exchange(run, execution, step.send, payload, execution.scope.connector)
    finally:
        run.peer.release()
    if answer and answer.shape is not ANYTHING and not step.error:
        run.check(execution, step.check, Node.of(answer))
        if step.save:
            execution.scope.names[step.save] = answer
    if answer and execution.result.outcome == "failed" and (answer.error or run.role.matching.is_refusal(answer)):
        run.position.refuse()


async def exchange(run: Run, execution: Execution, action: str, payload: Any, connector: Connector) -> Message | None:
    step, peer = execution.step, run.peer
    assert isinstance(step, s.Send | s.ReportStatus)
    payload = await run.role.complete(action, payload, connector)
    if not peer.link.connected:
        run.judge.miss(execution, f"{action}Request cannot be sent. {what_came(run, run.position.stimulus)}")
    timeout = run.timeouts.message + run.seconds(execution.scope, getattr(step, "within", None))
    began = seconds()
    breaks_schema = getattr(step, "breaks_schema", False)
    answer = run.last_answer = await peer.call(action, payload, timeout, breaks_schema=breaks_schema)
    if answer is None:
        when = f"within {timeout:g} s" if seconds() - began > timeout - 0.01 else "before the connection closed"
        run.judge.miss(execution, f"{action}Request was not answered {when}. {what_came(run, run.position.stimulus)}")
        return None
    run.judge.claim(execution, answer)
    mark(execution, run.position.stimulus, answer.at, answer)
    codes = [*step.error, *getattr(step, "or_error", ())]
    if not codes and (limit := run.role.matching.exceeded_limit(payload, answer)):
        _give_up_unless_expected(run, execution, answer, limit)
    expected = " or ".join([*([] if step.error else ["a CALLRESULT"]), *(f"a CALLERROR {code}" for code in codes)])
    actual = f"a CALLERROR {answer.error.code}" if answer.error else "a CALLRESULT"
    ok = answer.error.code in codes if answer.error else not step.error
    problem = f"the answer is {actual}" + (
        f": {answer.error.description}" if answer.error and answer.error.description else ""
    )
    run.judge.verdict(execution, ok, answer.name, expected=expected, actual=actual, about=answer, problem=problem)
    run.judge.evidence.append(Evidence(execution, "answer", step.line_of(step.verb), [answer], details=codes))
    return answer


def _give_up_unless_expected(run: Run, execution: Execution, answer: Message, limit: str) -> None:
    """A step that exceeds a limit on purpose names the error, or checks for the refusal."""
    checks = getattr(execution.step, "check", {})
    if answer.error or not run.checker(execution.scope).passes(checks, Node.of(answer)):
        raise run.judge.give_up(execution, f"{answer.action}Request was refused, and may be: {limit}.")
