"""The steps of a case as a reader of Part 6 knows them, without what only the script language needs."""

import re
from collections.abc import Mapping
from typing import Any

from octt.record.results import CaseResult, Finding, StepResult

_PHASES = ("before", "post", "cleanup")
_REWORDED = (
    (r"^(State \w+), unless reached$", r"\1"),
    (r"^Note checks for an upcoming ", "General checks of "),
    (r"^Give up: ", ""),
)
_VERIFIES_A_NAME = re.compile(r"Verify (?!that )")


def _is_shown(step: StepResult, case: CaseResult) -> bool:
    if step.outcome == "skipped":  # worth a line only if one of Part 6's numbers would be missing without it
        has_run = any(each.step == step.step and each.outcome != "skipped" for each in case.steps)
        return step.phase == "main" and bool(step.step) and not step.state and not has_run
    if step.checks or step.outcome == "failed":
        return True
    return not (step.title.startswith("Note checks") or (step.state and step.note == "Reached already."))


def _title(step: StepResult) -> str:
    if _VERIFIES_A_NAME.match(step.title):  # a name that the script gave to messages
        fields = dict.fromkeys(
            re.sub(r"\[\d+\]", "", each.path).rpartition(".")[2] for each in step.checks if each.path
        )
        return f"Check {', '.join(list(fields)[:3]) or 'what was received'}{', …' * (len(fields) > 3)}"
    title = step.title
    for pattern, words in _REWORDED:
        title = re.sub(pattern, words, title)
    return title


def _number(step: StepResult) -> str | None:
    number = step.numbers or (step.state_step if step.state else step.step)
    return None if number in _PHASES else number


def _note(step: StepResult) -> str | None:
    """A skipped step's note is its condition, in the script's own terms."""
    return "Does not apply in this run." if step.outcome == "skipped" else step.note


def _is_state(step: StepResult) -> bool:
    return step.title.startswith("State ")


def _ended(step: StepResult, later: list[StepResult]) -> int | None:
    """A state lasts until the next step of the case, or of the state that called it."""
    return next((each.began for each in later if not _is_state(step) or each.state in (None, step.state)), None)


def _waited_for(steps: list[StepResult], missing: Mapping[int, Finding]) -> dict[int, list[int]]:
    """By a step's index, the findings of what did not come while it waited."""
    found: dict[int, list[int]] = {}
    for number, finding in missing.items():
        for index, step in enumerate(steps):
            ended = _ended(step, steps[index + 1 :])
            is_there = (step.step, step.state, step.state_step) == (finding.step, finding.state, finding.state_step)
            is_then = ended is None or ended >= (finding.trace_length or 0)
            if is_there and is_then and step.outcome == "failed" and index not in found:
                found[index] = [number]
                break
    return found


def step_views(case: CaseResult, missing: Mapping[int, Finding]) -> list[dict[str, Any]]:
    """`missing` are the findings of messages that did not come, by their index in the case's view."""
    waited_for = _waited_for(case.steps, missing)
    # Some rules blame a frame only after its step has ended.
    broken = {each.line for each in case.findings if each.rule and each.line and each.severity != "warning"}
    return [
        {
            "phase": step.phase,
            "number": _number(step),
            "title": _title(step),
            "state": step.state,
            "is_state": _is_state(step) or None,
            "outcome": "failed" if any(each.line in broken for each in step.checks) else step.outcome,
            "note": _note(step),
            "missing": waited_for.get(index),
            "began": step.began,
            "ended": _ended(step, case.steps[index + 1 :]),
            "checks": [{key: value for key, value in vars(each).items() if value is not None} for each in step.checks],
        }
        for index, step in enumerate(case.steps)
        if _is_shown(step, case)
    ]
