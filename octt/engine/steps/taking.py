"""Taking a request for a step, and passing by those that no step took."""

from octt.engine.checking import Node
from octt.engine.judge import Evidence
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.engine.scope import Execution, Mark
from octt.script import steps as s


def take(run: Run, execution: Execution, message: Message, index: int = 0) -> None:
    step = execution.step
    assert isinstance(step, s.Expect)
    run.judge.claim(execution, message)
    run.judge.verdict(execution, True, message.name, expected="received", actual="received", about=message)
    advance_past(run, message)
    if step.scripts_reply and message.replied_for is not step and not message.is_refused:
        problem = f"{message.name} was answered before the script's reply to it was known"
        run.judge.report(execution, problem, severity="inconclusive" if run.log.has_failed else "error", about=message)
        run.judge.is_hopeless = True
    if step.after_answer:
        check_after_answer(run, execution, step, message)
    with run.role.matching.taking(execution, message, step.check) as checks:
        run.check(execution, checks, Node.of(message, index))


def advance_past(run: Run, message: Message) -> None:
    if not message.is_background:
        run.position.take(message.line, may_overtake=run.role.matching.may_overtake(message.action))


def begin_stimulus(run: Run) -> None:
    """What has come so far is no reaction to it."""
    run.pending.judge_deferred()
    run.role.matching.pass_by()
    run.position.stimulate(run.log.line)


def check_after_answer(run: Run, execution: Execution, step: s.Step, message: Message) -> None:
    is_after = run.last_answer is not None and message.line > run.last_answer.line
    expected, problem = "after the answer", "it comes before the answer to the request"
    actual = expected if is_after else "before it"
    line = step.line_of("after_answer")
    run.judge.verdict(
        execution,
        is_after,
        message.name,
        expected=expected,
        actual=actual,
        about=message,
        problem=problem,
        script_line=line,
    )
    if run.last_answer:
        run.judge.evidence.append(Evidence(execution, "order", line, [message, run.last_answer]))


def mark(execution: Execution, line: int, at: float, message: Message | None = None) -> None:
    if step := execution.step:
        for label in filter(None, (step.step, step.first_number, step.last_number)):
            execution.scope.marks[label] = Mark(line, at, message.line if message else line + 1)
