"""Whether a case is for this system. Unknown is not false."""

import ast
import re
from collections.abc import Iterator
from contextlib import suppress

from octt.engine.device_model import Variable
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script.expressions import Unknown, parse
from octt.script.features import FEATURES, features_in

_VARIABLE = re.compile(r"'(\w+\.[A-Za-z][\w\[\]]*)'")
_POINTS = {"starts_at(": "TxCtrlr.TxStartPoint", "stops_at(": "TxCtrlr.TxStopPoint"}


class NotApplicable(Exception):
    """The message gives the evidence."""


def truth_of(run: Run, scope: Scope, expression: str) -> bool | Unknown:
    try:
        return run.is_true(scope, expression)
    except Unknown as reason:
        return reason


def _deciding(run: Run, scope: Scope, node: ast.expr, truth: bool) -> Iterator[ast.expr]:
    """The parts of a condition that give it this truth value."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        yield from _deciding(run, scope, node.operand, not truth)
    elif isinstance(node, ast.BoolOp):
        for operand in node.values:
            if truth_of(run, scope, ast.unparse(operand)) is truth:
                yield from _deciding(run, scope, operand, truth)
    else:
        yield node


def _facts(run: Run, scope: Scope, node: ast.expr) -> Iterator[str]:
    text = ast.unparse(node)
    for name in features_in(node):
        truth = truth_of(run, scope, f'feature("{name}")')
        if isinstance(truth, bool):
            source = "declared" if name in run.stage.config.features else "from the device model"
            yield f"{name} ({FEATURES[run.file.system][name].name}) is {str(truth).lower()}, {source}"
    if "evse_ids" in text or "second_connector" in text:
        yield f"the station has {' and '.join(map(str, run.stage.connectors))}"
    names = [name for call, name in _POINTS.items() if call in text]
    for name in names + _VARIABLE.findall(text):
        with suppress(Unknown):
            variable = run.stage.device.find(name, scope.connector)
            yield f"the station has no {name}" if variable is None else _described(name, variable)


def _described(name: str, variable: Variable) -> str:
    limit = f", and allows {','.join(variable.allowed)}" if variable.allowed else ""
    return f"{name} is {variable.value}{', and read-only' if variable.mutability == 'ReadOnly' else limit}"


def _evidence(run: Run, scope: Scope, expression: str) -> str:
    parts = _deciding(run, scope, parse(expression), False)
    facts = (fact for part in parts for fact in list(_facts(run, scope, part)) or [f"see `{ast.unparse(part)}`"])
    return "; ".join(dict.fromkeys(facts))


def settle_doubt(run: Run, scope: Scope) -> None:
    """A station that has accepted the case's settings has thereby said that it supports them."""
    if all(truth_of(run, scope, each.that) is True for each in run.file.script.prerequisites.applies):
        run.doubt = None


def require_applicable(run: Run, scope: Scope) -> None:
    case = run.file.script
    spot = run.spot(scope, "Check that the case applies")
    condition = case.certification and case.certification.when
    required = truth_of(run, scope, condition) if condition else case.certification is not None
    if condition and required is False:
        raise NotApplicable(f"Part 5's condition does not hold: {_evidence(run, scope, condition)}.")
    if isinstance(required, Unknown):
        spot.result.note = f"It is not known whether Part 5 requires this case: {required}."
    for each in case.prerequisites.applies:
        truth = truth_of(run, scope, each.that)
        if isinstance(truth, Unknown):
            run.doubt = f"it is not known whether {each.says}; {truth}"
        elif not truth and not condition and required:
            raise run.give_up(spot, f"The case is mandatory. It presumes that {each.says}, and that is not so.")
        elif not truth:
            evidence = _evidence(run, scope, each.that)
            raise NotApplicable(f"The case presumes that {each.says}, and that is not so: {evidence}.")
    for each in case.prerequisites.needs:
        if truth_of(run, scope, each.that) is False:
            if run.stage.is_embedded:
                raise NotApplicable(f"It needs that {each.says}, so it is for another --simulator.")
            raise run.give_up(spot, f"The bench is not set up for this case, which needs that {each.says}.")
    if case.irreversible and not (run.stage.is_embedded or run.stage.allows_irreversible):
        raise run.give_up(spot, f"It cannot be undone: {case.irreversible}. Run it with --allow-irreversible.")
