"""`upcoming`: checks on a TransactionEvent that a later step takes."""

from dataclasses import replace

from octt.engine.checking import Node
from octt.engine.messages import Message
from octt.engine.pending import PendingStep
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.script import steps as s
from octt.script.checks import Checks


def apply_upcoming(run: Run, execution: Execution | None, event: Message, evse_id: int, own: Checks) -> Checks:
    """Judges the checks that were noted for this event. Returns those of the step's own that still stand."""
    own, node = dict(own), Node.of(event)
    for pending in [] if event.is_background else list(run.pending.upcoming):
        step, scope = pending.execution.step, pending.execution.scope
        assert isinstance(step, s.Upcoming)
        is_about = event.line > pending.after_line and scope.connector.evse_id == evse_id
        if not is_about or not run.checker(scope).passes(step.where, node):
            continue
        run.pending.upcoming.remove(pending)
        for path in step.check if execution and step.overrule else ():
            if execution and path in own and not _allows(run, execution, {path: own[path]}, pending, node):
                del own[path]
        remaining = {path: matchers for path, matchers in step.check.items() if not _covers(own, path)}
        # The event belongs to the step that takes it, also when the check was noted during the preparation.
        judge = execution or pending.execution
        run.check(replace(judge, scope=replace(scope, phase=judge.scope.phase), step=step), remaining, node)
    return own


def _covers(checks: Checks, path: str) -> bool:
    return any(path == other or path.startswith(f"{other}.") for other in checks)


def _allows(run: Run, execution: Execution, own: Checks, pending: PendingStep, node: Node) -> bool:
    """Whether a step's own check lets the value pass that an overruling check asks for."""
    assert isinstance(pending.execution.step, s.Upcoming)
    wanted = run.checker(pending.execution.scope).example(pending.execution.step.check, node)
    return all(
        outcome.accepts(replace(outcome.node, value=value, raw=value))
        for outcome in run.checker(execution.scope).outcomes(own, node)
        if outcome.accepts and (value := wanted.get(outcome.node.location)) is not None
    )
