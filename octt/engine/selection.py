"""Which message a step is about. It is picked by its subject, never by whether its checks hold."""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from octt.engine.checking import Node
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script import steps as s
from octt.script.checks import Checks
from octt.script.describe import expectation
from octt.script.events import EVENT_SHAPES
from octt.script.expressions import ExpressionError, Unknown, Unusable, plain
from octt.support.text import printable

_LISTED = 6


def start_of(run: Run, scope: Scope, step: s.Selecting, *, may_overtake: bool) -> int:
    """The line of the trace after which a step looks."""
    if step.since:
        return scope.marks[step.since].line if step.since in scope.marks else 0
    return run.position.start(may_overtake=may_overtake)


def after(messages: list[Message], line: int) -> list[Message]:
    return messages[bisect_right(messages, line, key=lambda message: message.line) :]


class Selector:
    def __init__(self, run: Run, scope: Scope, step: s.Expect | s.Absent, start: int | None = None) -> None:
        self._run = run
        self._scope = scope
        self._step = step
        self.action: str = getattr(step, step.verb)
        self._matching = run.role.matching
        self.start = (
            start_of(run, scope, step, may_overtake=self._matching.may_overtake(self.action))
            if start is None
            else start
        )
        self._inbox = run.log.inbox[self.action]
        self._scanned = bisect_right(self._inbox, self.start, key=lambda message: message.line)
        self._candidates: list[Message] = []

    def matches(self, message: Message) -> bool:
        if self._matching.passed_over_as(message, self._step, self._scope):
            return False
        return self._run.checker(self._scope).passes(self._step.where, Node.of(message))

    def _scan(self) -> None:
        self._candidates += [message for message in self._inbox[self._scanned :] if self.matches(message)]
        self._scanned = len(self._inbox)
        while self._candidates and self._candidates[0].taken:
            del self._candidates[0]

    def earliest(self) -> Message | None:
        """The first to have arrived that no step has taken."""
        self._scan()
        return self._candidates[0] if self._candidates else None

    def first(self, *, despite_gap: bool = False) -> Message | None:
        """The message that is next for this step, if it has come."""
        self._scan()
        return self._matching.next_of(self._candidates, despite_gap=despite_gap) if self._candidates else None

    def awaited(self) -> str:
        """What tells the message from others of its action, in words. Empty if any would do."""
        return ", ".join(self._in_words(self._step.where))

    def _in_words(self, checks: Checks) -> Iterator[str]:
        def rendered(value: Any) -> Any:
            return plain(self._run.render(self._scope, value))

        for path, matchers in checks.items():
            for matcher in matchers:
                with suppress(ExpressionError, Unknown, Unusable):  # it depends on the message
                    if not self._run.is_true(self._scope, matcher.when):
                        continue
                    if matcher.says:
                        yield f"{path} {rendered(matcher.says)}"
                    elif matcher.nested:
                        yield from self._in_words(matcher.where | matcher.some)
                    elif "holds" not in matcher.comparisons:
                        operands = {name: rendered(getattr(matcher, name)) for name in matcher.comparisons}
                        yield f"{path} {expectation(matcher, operands.__getitem__)}"

    def near_miss(self) -> dict[str, Any]:
        """The details of a finding about the message that came nearest to being picked."""
        passed_over = [
            each for each in after(self._inbox, min(self.start, self._run.position.stimulus)) if not each.taken
        ]
        for message in sorted(passed_over[:200], key=lambda each: each.is_background or each.is_retry):
            if reason := self._matching.passed_over_as(message, self._step, self._scope):
                return {"about": message, **reason._asdict()}
            outcomes = self._run.checker(self._scope).outcomes(self._step.where, Node.of(message))
            if miss := next((outcome for outcome in outcomes if not outcome.ok), None):
                return {"about": message, "path": miss.node.path, "expected": miss.expected, "actual": miss.node.value}
            return {"about": message, "expected": "after the step before", "actual": "before it"}
        return {}


def what_came(run: Run, line: int) -> str:
    """A sentence on the traffic since a line of the trace that no step has taken."""
    claimed = run.judge.claims
    counts = {
        action: sum(each.line not in claimed for each in after(messages, line))
        for action, messages in run.log.inbox.items()
    }
    came = [
        f"{printable(action)}{f' ({count} times)' if count > 1 else ''}"
        for action, count in counts.items()
        if count and action not in EVENT_SHAPES
    ]
    sentence = f"What came instead: {', '.join(came[:_LISTED])}." if came else "Nothing else came."
    if run.peer.link.connected:
        return sentence
    refusal = run.peer.last_refusal
    return f"{sentence} There is no connection{f'; the last attempt failed, as {refusal}' if refusal else ''}."
