"""Whether a case is for this system. Unknown is not false."""

import ast
import re
from collections.abc import Iterator
from functools import partial

from octt.engine.run import Run
from octt.engine.scope import Execution, Scope
from octt.script.expressions import Unknown, parse
from octt.script.features import features_in
from octt.script.model import Condition

_FEATURE = re.compile(r"""\bfeature(?:_is)?\(\s*["']([^"']+)""")
# What a part of a condition on the connectors needs, when it is true.
_CONNECTORS = {
    "len(evse_ids) > 1": "more than one EVSE",
    "len(evse_ids) == 1": "exactly one EVSE",
    "second_connector": "a second connector on one EVSE",
}


class NotApplicable(Exception):
    """The message gives the evidence."""


def _deciding(run: Run, scope: Scope, node: ast.expr, truth: bool) -> Iterator[ast.expr]:
    """The parts of a condition that give it this truth value."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        yield from _deciding(run, scope, node.operand, not truth)
    elif isinstance(node, ast.BoolOp):
        for operand in node.values:
            if run.truth_of(scope, ast.unparse(operand)) is truth:
                yield from _deciding(run, scope, operand, truth)
    else:
        yield node


def _facts(run: Run, scope: Scope, node: ast.expr) -> Iterator[str]:
    text = ast.unparse(node)
    for name in features_in(node):
        truth = run.truth_of(scope, f'feature("{name}")')
        if isinstance(truth, bool):
            source = "declared" if name.upper() in run.session.config.features else "from the device model"
            need = f", and the case is for a system {'without' if truth else 'with'} it"
            is_whole = text == f"feature({name!r})"
            yield f"{name} ({run.session.features[name].name}) is {str(truth).lower()}, {source}{need * is_whole}"
    if "evse_ids" in text or "second_connector" in text:
        need = (
            f"the case needs {_CONNECTORS[text]}, and " if text in _CONNECTORS and not run.is_true(scope, text) else ""
        )
        yield f"{need}the station has {' and '.join(map(str, run.session.connectors))}"
    yield from run.role.facts_behind(text, scope)


def _evidence(run: Run, scope: Scope, expression: str) -> str:
    parts = _deciding(run, scope, parse(expression), False)
    facts = (fact for part in parts for fact in _facts(run, scope, part))
    return "; ".join(dict.fromkeys(facts)) or f"`octt show {run.file.name}` prints its conditions"


def _warn_of_contradictions(run: Run, scope: Scope, execution: Execution) -> None:
    """A declaration wins. One that has outlived its firmware would exclude cases unnoticed."""
    session = run.session
    names = list(
        dict.fromkeys(name for file in session.catalogue.with_states(run.file) for name in _FEATURE.findall(file.text))
    )
    names += [
        name
        for name, each in session.features.items()
        if each.profile in run.file.script.profiles and name not in names
    ]
    for name in names:
        feature = session.features.get(name)
        if feature is None or feature.evidence is None:
            continue
        names += [each for each in dict.fromkeys(_FEATURE.findall(feature.evidence)) if each not in names]
        key = next(
            (each for each in (name, feature.formerly) if each and each.upper() in session.config.features), None
        )
        if key and run.truth_of(scope, feature.evidence) is (not (declared := session.config.features[key.upper()])):
            facts = "; ".join(run.role.facts_behind(ast.unparse(parse(feature.evidence)), scope))
            run.judge.report(
                execution,
                f"{key} ({feature.name}) is declared {str(declared).lower()}, and the station tells otherwise"
                f"{f': {facts}' if facts else ''}. Remove it from [features] to go by the station.",
                severity="warning",
            )


def _doubt(run: Run, scope: Scope, conditions: list[Condition], failed: Execution) -> str | None:
    """A prerequisite that could explain this failure, and that the case has not settled by now.

    A station that has accepted a setting, or has used a feature, has thereby said that it supports it.
    """
    number = str(failed.place.get("step") or "")
    for each in conditions:
        truth = run.truth_of(scope, each.that)
        if truth is not True and not (number.isdigit() and int(number) < each.from_step):
            return f"it is not known whether {each.says}; {'the case suggests otherwise' if truth is False else truth}"
    return None


def _require_profile(run: Run, scope: Scope) -> None:
    """A case that is only in optional profiles is for a system that has one of them."""
    profiles = run.file.script.profiles
    gates = {each.profile: name for name, each in run.session.features.items() if each.profile}
    if profiles and all(profile in gates for profile in profiles):
        expression = " or ".join(f'feature("{gates[profile]}")' for profile in profiles)
        if run.truth_of(scope, expression) is False:
            raise NotApplicable(f"It is for a profile that the system lacks: {_evidence(run, scope, expression)}.")


def require_applicable(run: Run, scope: Scope) -> None:
    case = run.file.script
    execution = run.begin(scope, "Check that the case applies")
    if not run.session.is_embedded:
        _warn_of_contradictions(run, scope, execution)
    _require_profile(run, scope)
    condition = case.certification and case.certification.when
    required = run.truth_of(scope, condition) if condition else case.certification is not None
    if condition and required is False:
        raise NotApplicable(f"Part 5's condition does not hold: {_evidence(run, scope, condition)}.")
    if isinstance(required, Unknown):
        execution.result.note = f"It is not known whether Part 5 requires this case: {required}."
    unknown: list[Condition] = []
    run.judge.open_prerequisite = partial(_doubt, run, scope, unknown)
    for each in case.prerequisites.applies:
        truth = run.truth_of(scope, each.that)
        if isinstance(truth, Unknown):
            unknown.append(each)
            execution.result.note = execution.result.note or f"It is not known whether {each.says}: {truth}."
        elif not truth and not condition and required:
            raise run.judge.give_up(
                execution,
                f"The case is mandatory. It presumes that {each.says}, and that is not so. Change that, and --rerun.",
            )
        elif not truth:
            evidence = _evidence(run, scope, each.that)
            raise NotApplicable(f"The case presumes that {each.says}, and that is not so: {evidence}.")
    for each in case.prerequisites.needs:
        if run.truth_of(scope, each.that) is False:
            if run.session.is_embedded:
                raise NotApplicable(f"It needs that {each.says}, so it is for another --simulator.")
            raise run.judge.give_up(
                execution,
                f"The bench is not set up for this case, which needs that {each.says}. See to that, and --rerun.",
            )
    if case.irreversible and not (run.session.is_embedded or run.session.allows_irreversible):
        raise run.judge.give_up(
            execution, f"It cannot be undone: {case.irreversible}. Run it with --allow-irreversible."
        )
