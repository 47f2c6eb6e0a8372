"""`verify` and `assert`: judgements on what earlier steps took."""

import ast
from typing import Any

from octt.engine.checking import Node
from octt.engine.judge import Evidence
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.script import steps as s
from octt.script.describe import check_lines
from octt.script.expressions import parse

_NAMED = 5
_COMPARED_AS = {
    ast.Eq: "",
    ast.NotEq: "not ",
    ast.Lt: "below ",
    ast.LtE: "at most ",
    ast.Gt: "above ",
    ast.GtE: "at least ",
}


def verify(run: Run, execution: Execution, step: s.Verify) -> None:
    found = run.evaluator(execution.scope).value(step.verify)
    subjects = found if isinstance(found, list) else [] if found is None else [found]
    checker = run.checker(execution.scope)
    nodes = [Node.of(subject, index) for index, subject in enumerate(subjects)]
    nodes = [node for node in nodes if checker.passes(step.where, node)]
    if not nodes and (step.check or step.some):
        if not subjects and run.log.has_failed:  # a finding says already what did not come
            execution.result.outcome, execution.result.note = "skipped", "What it checks did not come."
            return
        wanted = ", ".join(line.strip() for line in check_lines(step.where)).replace(" has, ", " has ")
        problem = f"no message came with {wanted}" if wanted else "the messages that it is about did not come"
        run.judge.verdict(execution, False, "Nothing to check", expected="a message", actual=None, problem=problem)
        return
    outcomes = [outcome for node in nodes for outcome in checker.outcomes(step.check, node)]
    for checks in step.some:
        outcomes += checker.some(checks, nodes)
    for checks in step.none:
        outcomes += checker.none(checks, nodes, Node(None, None), next(iter(checks.values()))[0])
    run.judge.record(execution, outcomes, checker)


def assert_(run: Run, execution: Execution, step: s.Assert) -> None:
    evaluator = run.evaluator(execution.scope)
    node = parse(step.assert_)
    actual: Any = bool(evaluator.value_of(node))
    ok = actual
    expected: Any = True
    problem = "it is not so"
    if isinstance(node, ast.Compare) and len(node.ops) == 1 and type(node.ops[0]) in _COMPARED_AS:
        actual, expected = evaluator.value_of(node.left), evaluator.value_of(node.comparators[0])
        if word := _COMPARED_AS[type(node.ops[0])]:
            expected = f"{word}{expected}"
        elif expected == [] and isinstance(actual, list):
            more = f" and {len(actual) - _NAMED} more" if len(actual) > _NAMED else ""
            expected, problem = "no exception", f"{problem} for {', '.join(map(str, actual[:_NAMED]))}{more}"
    subject = f"Expected that {run.render(execution.scope, step.says)}"
    run.judge.verdict(execution, ok, subject, expected=expected, actual=actual, warn=step.warn, problem=problem)
    run.judge.evidence.append(Evidence(execution, "off-wire", step.line_of("assert")))
