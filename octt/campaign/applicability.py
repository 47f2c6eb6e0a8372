"""Whether a case is for this system. Unknown is not false."""

from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script.expressions import Unknown, parse
from octt.script.features import FEATURES, features_in


class NotApplicable(Exception):
    """The message gives the evidence."""


def truth_of(run: Run, scope: Scope, expression: str) -> bool | Unknown:
    try:
        return run.is_true(scope, expression)
    except Unknown as reason:
        return reason


def _evidence(run: Run, scope: Scope, expression: str) -> str:
    facts = []
    for name in features_in(parse(expression)):
        truth = truth_of(run, scope, f'feature("{name}")')
        if isinstance(truth, bool):
            source = "declared" if name in run.stage.config.features else "from the device model"
            facts.append(f"{name} ({FEATURES[run.file.system][name].name}) is {str(truth).lower()}, {source}")
    return "; ".join(facts) or expression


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
