"""Taking a request for a step, and closing the window on those that no step took."""

from dataclasses import replace

from octt.engine.checking import Node
from octt.engine.messages import Message
from octt.engine.run import Evidence, Noted, Run
from octt.engine.scope import Mark, Spot
from octt.engine.selection import after, is_loose
from octt.script import steps as s
from octt.script.checks import Checks


def take(run: Run, spot: Spot, message: Message, index: int = 0) -> None:
    step = spot.step
    assert isinstance(step, s.Expect)
    run.claim(spot, message)
    run.verdict(spot, True, message.name, expected="received", actual="received", about=message)
    raise_floor(run, message)
    if step.scripts_reply and message.replied_for is not step and not message.is_refused:
        problem = f"{message.name} was answered before the script's reply to it was known"
        run.report(spot, problem, severity="inconclusive" if run.log.has_failed else "error", about=message)
        run.is_hopeless = True
    if step.after_answer:
        check_after_answer(run, spot, step, message)
    checks = step.check
    if message.action == "TransactionEvent":
        evse_id = run.owner_of(message) or spot.scope.connector.evse_id
        checks = _apply_upcoming(run, spot, message, evse_id, checks)
        run.check(spot, checks, Node.of(message, index))
        run.follow(message, evse_id)
    else:
        run.check(spot, checks, Node.of(message, index))


def check_after_answer(run: Run, spot: Spot, step: s.Step, message: Message) -> None:
    is_after = run.last_answer is not None and message.line > run.last_answer.line
    expected, problem = "after the answer", "it comes before the answer to the request"
    actual = expected if is_after else "before it"
    line = step.line_of("after_answer")
    run.verdict(
        spot,
        is_after,
        message.name,
        expected=expected,
        actual=actual,
        about=message,
        problem=problem,
        script_line=line,
    )
    if run.last_answer:
        run.evidence.append(Evidence(spot, "order", line, [message, run.last_answer]))


def raise_floor(run: Run, message: Message) -> None:
    if message.is_background:
        return
    if is_loose(message.action):
        run.loose_floor = max(run.loose_floor, message.line)
    else:
        run.floor = max(run.floor, message.line)


def mark(spot: Spot, line: int, at: float) -> None:
    if step := spot.step:
        for label in filter(None, (step.step, step.first_number, step.last_number)):
            spot.scope.marks[label] = Mark(line, at)


def _apply_upcoming(run: Run, spot: Spot | None, event: Message, evse_id: int, own: Checks) -> Checks:
    """Judges the checks that were noted for this event. Returns those of the step's own that still stand."""
    own, node = dict(own), Node.of(event)
    for noted in [] if event.is_background else list(run.upcoming):
        step, scope = noted.spot.step, noted.spot.scope
        assert isinstance(step, s.Upcoming)
        is_about = event.line > noted.after_line and scope.connector.evse_id == evse_id
        if not is_about or not run.checker(scope).passes(step.where, node):
            continue
        run.upcoming.remove(noted)
        for path in step.check if spot and step.overrule else ():
            if spot and path in own and not _allows(run, spot, {path: own[path]}, noted, node):
                del own[path]
        remaining = {path: matchers for path, matchers in step.check.items() if not _covers(own, path)}
        # The event belongs to the step that takes it, also when the check was noted during the preparation.
        judge = spot or noted.spot
        run.check(replace(judge, scope=replace(scope, phase=judge.scope.phase), step=step), remaining, node)
    return own


def _covers(checks: Checks, path: str) -> bool:
    return any(path == other or path.startswith(f"{other}.") for other in checks)


def _allows(run: Run, spot: Spot, own: Checks, noted: Noted, node: Node) -> bool:
    """Whether a step's own check lets the value pass that an overruling check asks for."""
    assert isinstance(noted.spot.step, s.Upcoming)
    wanted = run.checker(noted.spot.scope).example(noted.spot.step.check, node)
    return all(
        outcome.accepts(replace(outcome.node, value=value, raw=value))
        for outcome in run.checker(spot.scope).outcomes(own, node)
        if outcome.accepts and (value := wanted.get(outcome.node.location)) is not None
    )


def close_window(run: Run) -> None:
    """What has come so far is no reaction to the next stimulus. The script follows it all the same."""
    deferred, run.deferred = run.deferred, []
    for judgement in deferred:
        judgement()
    events = [each for each in after(run.log.inbox["TransactionEvent"], run.window) if not each.taken]
    order = {name: index for index, name in reversed(list(enumerate(each.transaction_id for each in events)))}
    for event in sorted(events, key=lambda each: (order[each.transaction_id], each.seq_no)):
        if not event.is_retry:
            evse_id = run.owner_of(event) or run.stage.connector.evse_id
            _apply_upcoming(run, None, event, evse_id, {})
            run.follow(event, evse_id)
    run.window = run.log.line
