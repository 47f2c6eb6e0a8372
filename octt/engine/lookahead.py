"""The steps that are still to come, so that a request which arrives early still gets its scripted reply."""

from collections import ChainMap
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace

from octt.engine.checking import Node
from octt.engine.messages import Connector, Message
from octt.engine.payloads import laid_over, on_the_wire
from octt.engine.played_side import Reply
from octt.engine.role import Ahead
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.engine.selection import Selector, after
from octt.script import steps as s
from octt.script.expressions import ExpressionError, Unknown, Unusable, plain
from octt.script.model import State

_NOT_YET = (ExpressionError, Unknown, Unusable)  # a name that a step on the way has still to save


@dataclass(eq=False)
class Cursor:
    steps: list[s.AnyStep]
    scope: Scope
    index: int = 0  # of the step that runs
    is_inside: bool = False  # a later cursor stands for that step


def inner_scope(run: Run, scope: Scope, step: s.Step) -> Scope:
    """The scope of the steps inside a step."""
    scope = replace(scope, label=step.step or scope.label, requirement=step.requirement or scope.requirement)
    if isinstance(step, s.Scoped) and step.at:
        connector = plain(run.render(scope, step.at))
        if not isinstance(connector, dict):
            raise Unknown("it is about a connector that the station does not have; see station.connectors")
        scope.connector = Connector(connector["evse_id"], connector["connector_id"])
    return scope


def state_scope(run: Run, caller: Scope, step: s.Use) -> tuple[State, Scope]:
    file = run.session.catalogue.state_for(caller.file, step.use)
    assert file  # lint has seen to it
    caller = inner_scope(run, caller, step)
    number = caller.case_step if caller.state else caller.label and caller.label.partition("-")[0]
    scope = Scope(
        file, caller.connector, caller.phase, case_step=number, state=step.use, requirement=caller.requirement
    )
    for name, default in file.script.params.items():
        scope.names[name] = run.render(caller, step.with_[name]) if name in step.with_ else run.render(scope, default)
    return file.script, scope


def with_item(scope: Scope, item: object) -> Scope:
    names = ChainMap(scope.names, {"item": item})  # what the steps save goes to the first mapping
    if isinstance(scope.names, ChainMap):
        names = ChainMap(scope.names.maps[0], {"item": item})
    return replace(scope, names=names)


class Lookahead:
    def __init__(self, run: Run) -> None:
        self._run = run
        self.cursors: list[Cursor] = []
        self._scripted = {
            getattr(step, step.verb) for step in run.steps() if isinstance(step, s.Replying) and step.scripts_reply
        }

    def expectations(self) -> Iterator[Ahead]:
        """From the running step up to the next stimulus."""
        yield from (
            (pending.execution.step, pending.execution.scope)
            for pending in self._run.pending.optionals
            if pending.execution.step
        )
        for cursor in reversed(self.cursors):
            steps = cursor.steps[cursor.index :]
            if steps and (cursor.is_inside or steps[0].is_stimulus):
                steps = steps[1:]
            if not (yield from self._walk(steps, cursor.scope)):
                return

    def _walk(self, steps: list[s.AnyStep], scope: Scope) -> Generator[Ahead, None, bool]:
        """Returns whether no stimulus was met."""
        run = self._run
        for step in steps:
            try:
                if not run.is_true(scope, step.when):
                    continue
            except _NOT_YET:
                if step.is_stimulus:
                    continue
            if step.is_stimulus:
                return False
            if isinstance(step, s.Expect | s.ExpectStatus):
                yield step, scope
            try:
                inside = self._inside(step, scope)
            except _NOT_YET:
                return False
            for children, inner in inside:
                if not (yield from self._walk(children, inner)) and not isinstance(step, s.OneOf):
                    return False
        return True

    def _inside(self, step: s.Step, scope: Scope) -> list[tuple[list[s.AnyStep], Scope]]:
        if not isinstance(step, s.Use):
            return [(children, inner_scope(self._run, scope, step)) for children in step.children]
        state, inner = state_scope(self._run, scope, step)
        if step.unless_reached and step.use in self._run.reached.get(inner.connector, ()):
            return []
        return [(state.before + state.main, inner)]

    def scripted_reply(self, request: Message) -> Reply | None:
        if request.action not in self._scripted:
            return None
        try:
            found = self._expecting(request) or self._answering(request)
            if found is None:
                return None
            step, scope = found
            reply = Reply(error_code=step.reply_error)
            if step.reply is not None:
                payload = self._run.render(scope, step.reply, message=request)
                payload = laid_over(self._run.peer.played.default_reply(request).payload, payload)
                reply.payload = on_the_wire(payload, self._run.session.schemas.response(request.action).shape)
        except _NOT_YET:
            return None  # the step finds out, and says so
        request.replied_for = step
        return reply

    def _expecting(self, request: Message) -> tuple[s.Replying, Scope] | None:
        """Deals the waiting requests out to the steps ahead, to see which step this one falls to."""
        waiting = [
            each
            for each in after(self._run.log.inbox[request.action], self._run.position.stimulus)[-50:]
            if not each.taken
        ]
        for step, scope in self.expectations():
            if isinstance(step, s.Expect) and step.expect == request.action:
                matching = list(filter(Selector(self._run, scope, step).matches, waiting))
                dealt = matching if step.collects else matching[:1]
                if request in dealt:
                    return (step, scope) if step.scripts_reply else None
                waiting = [each for each in waiting if each not in dealt]
        return None

    def _answering(self, request: Message) -> tuple[s.Replying, Scope] | None:
        for pending in reversed(self._run.pending.answers):
            step, scope = pending.execution.step, pending.execution.scope
            assert isinstance(step, s.Answer)
            if step.answer == request.action and self._run.checker(scope).passes(step.where, Node.of(request)):
                return (step, scope) if step.scripts_reply else None
        return None
