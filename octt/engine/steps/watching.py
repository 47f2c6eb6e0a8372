"""`absent`: a watch for what must not come."""

from octt.engine.checking import Node
from octt.engine.exchanges import settle
from octt.engine.judge import Evidence
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.selection import Selector
from octt.script import steps as s
from octt.script.events import request_name
from octt.script.expressions import as_text
from octt.support.clock import seconds


async def absent(run: Run, execution: Execution, step: s.Absent) -> None:
    marks = execution.scope.marks
    selector = Selector(run, execution.scope, step, None if step.since else run.position.stimulus)
    end = marks.get(step.before or "")
    watched_from = marks[step.since].at if step.before and step.since in marks else seconds()
    if step.during is not None:
        await run.peer.until(selector.earliest, run.seconds(execution.scope, step.during))
    elif not end and not selector.earliest():
        await settle(run)
    message = selector.earliest()
    if message and end and message.line >= end.end:
        message = None
    if message:
        run.judge.claim(execution, message)
    actual = "received" if message else "not received"
    name = request_name(step.absent)
    nodes = [node for path in step.where for node in Node.of(message).reach(path)[:1]] if message else []
    which = " and ".join(f"{node.path} {as_text(node.value)}" for node in nodes if isinstance(node.value, str | int))
    problem = f"one with {which} must not be sent" if which else "it must not be sent"
    run.judge.verdict(
        execution, not message, name, expected="not received", actual=actual, about=message, problem=problem
    )
    example = run.checker(execution.scope).example(step.where, Node({}, {}))
    run.judge.evidence.append(Evidence(execution, "absence", step.line_of("absent"), details=(watched_from, example)))
