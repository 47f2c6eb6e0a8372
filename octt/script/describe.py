"""Steps and checks in words, for `octt show`, the live progress and the report."""

from collections.abc import Callable, Iterator
from typing import Any

from octt.script import steps as s
from octt.script.checks import Checks, Matcher
from octt.script.events import request_name
from octt.script.expressions import is_template
from octt.support.text import shown

_WORDS = {
    "is_": "{}",
    "not_": "not {}",
    "min": "at least {}",
    "max": "at most {}",
    "contains": "containing {}",
    "matches": "matching /{}/",
    "count": "{} elements",
    "holds": "such that {}",
}
_LINK_TITLES = {
    "drop": "Close the connection",
    "offline": "Close the connection and refuse new ones",
    "refuse": "Refuse connections",
    "accept": "Accept connections",
    "online": "Accept connections, and wait for the station",
    "connect": "Connect",
}


def expectation(matcher: Matcher, operand: Callable[[str], Any]) -> str:
    """What a check wants. `operand` gives the value of one of its comparisons."""
    if matcher.present is not None:
        return "present" if matcher.present else "absent"
    parts = []
    for name in matcher.comparisons:
        value = operand(name)
        if name in ("one_of", "none_of"):
            options = " or ".join(map(shown, value)) if isinstance(value, list) else value
            parts.append(options if name == "one_of" else f"not {options}")
        else:
            parts.append(_WORDS[name].format(shown(value)))
    return " and ".join(parts) + (", or absent" if matcher.or_absent else "")


def check_lines(checks: Checks) -> Iterator[str]:
    for path, matchers in checks.items():
        for matcher in matchers:
            condition = f"  (when {matcher.when})" if matcher.when else ""
            if not matcher.nested:
                yield f"{path}: {matcher.says or expectation(matcher, matcher.__getattribute__)}{condition}"
                continue
            among = f" with {'; '.join(check_lines(matcher.where))}" if matcher.where else ""
            quantifier = "each" if matcher.each else "some" if matcher.some else "no"
            yield f"{path}: {quantifier} element{among} has{condition}"
            yield from (f"  {line}" for line in check_lines(matcher.nested[0]))


def title(step: s.Step) -> str:
    match step:
        case s.Send():
            return f"Send {step.send}Request"
        case s.ReportStatus() | s.ExpectStatus():
            statuses = getattr(step, step.verb)
            verb = "Report" if isinstance(step, s.ReportStatus) else "Expect"
            others = f", the others {' or '.join(statuses.others)}" if statuses.others else ""
            of = statuses.of if is_template(statuses.of) else statuses.of.replace("_", " ")
            return f"{verb} the status of {of}: {' or '.join(statuses.is_)}{others}"
        case s.Expect():
            many = "the queued " if step.queue else "several " if step.collects else ""
            optional = " (optional)" if step.optional == "true" else ""
            return f"Expect {many}{request_name(step.expect)}{optional}"
        case s.Absent():
            return f"Expect no {request_name(step.absent)}"
        case s.Answer():
            return f"From here on, answer {step.answer}Request {'as scripted' if step.scripts_reply else 'as usual'}"
        case s.Upcoming():
            return f"Note checks for an upcoming {request_name(step.upcoming)}"
        case s.Verify():
            return f"Verify {step.verify}"
        case s.Assert():
            return f"Verify that {step.says}"
        case s.Manual():
            return f"Manual action: {step.manual.replace('_', ' ')}"
        case s.Request():
            return f"Manual action: make the CSMS send {step.request}Request"
        case s.Observe():
            return f"Ask the operator: {step.observe.replace('_', ' ')}?"
        case s.LinkControl():
            return _LINK_TITLES[step.link]
        case s.Wait():
            return f"Wait {step.wait} s"
        case s.Configure():
            return f"Configure {', '.join(step.configure)}"
        case s.Let():
            return f"Let {', '.join(step.let)}"
        case s.Reached():
            return f"The state is now {', '.join(step.reached)}"
        case s.GiveUp():
            return f"Give up: {step.give_up}"
        case s.Use():
            return f"State {step.use}{', unless reached' if step.unless_reached else ''}"
        case s.Block():
            return f"For each item of {step.for_each}" if step.for_each else "Steps"
    return "In any order" if isinstance(step, s.AnyOrder) else "One of"


def setting_lines(settings: s.Settings) -> Iterator[str]:
    for name, setting in settings.items():
        value = f"= {shown(setting.value)}" if setting.contains is None else f"contains {shown(setting.contains)}"
        conditions = [f"if {setting.if_}" if setting.if_ else "", f"when {setting.when}" if setting.when else ""]
        yield "  ".join([f"{name} {value}", *(f"({each})" for each in conditions if each)])


def detail_lines(step: s.Step) -> Iterator[str]:
    """Everything about a step that its title leaves out."""
    for name, field in type(step).model_fields.items():
        key, value = field.alias or name, getattr(step, name)
        if name not in step.model_fields_set or key in ("step", "$line", "$lines", "proved_by", "says"):
            continue
        if isinstance(step, s.Configure) and key == step.verb:
            yield from setting_lines(step.configure)
        elif key in ("check", "where", "some", "none"):
            for checks in value if isinstance(value, list) else [value]:
                yield from (f"{key} {line}" for line in check_lines(checks))
        elif isinstance(value, s.Timing):
            yield f"timing {shown(value.model_dump(include={'since', 'about', 'min', 'max'}, exclude_none=True))}"
        elif key != step.verb or isinstance(step, s.Let | s.Assert):
            yield f"{key} {shown(value)}"
