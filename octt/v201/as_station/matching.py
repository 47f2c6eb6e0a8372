"""Tells a CSMS's housekeeping from the request of the same action that a step waits for."""

from collections.abc import Mapping

from octt.engine.checking import Node
from octt.engine.matching import Matching, Mismatch
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script import steps as s
from octt.script.checks import path_parts


class SubjectMatching(Matching):
    """A step's checks on the fields that say what a request is about also select it.

    Only where one request must come: there, passing over a wrong one still fails the step.
    """

    def __init__(self, run: Run, subjects: Mapping[str, tuple[str, ...]]) -> None:
        self._run = run
        self._subjects = subjects

    def passed_over_as(self, message: Message, step: s.Expect | s.Absent, scope: Scope) -> Mismatch | None:
        fields = self._subjects.get(message.action)
        if not fields or not isinstance(step, s.Expect) or step.optional is not None or step.collects:
            return None
        checker, node = self._run.checker(scope), Node.of(message)
        if not checker.passes(step.where, node):
            return None
        about = {path: matchers for path, matchers in step.check.items() if next(iter(path_parts(path))) in fields}
        misses = (each for each in checker.outcomes(about, node) if not each.ok and not each.matcher.warn)
        return next((Mismatch(each.node.path, each.expected, each.node.value) for each in misses), None)
