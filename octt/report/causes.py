"""What to fix first: all findings of a run, grouped by their cause and by who can mend it."""

import re
from dataclasses import dataclass, field
from typing import Literal

from octt.record.results import CaseResult, Finding, RunResult
from octt.report.views.case_view import missing_message

Owner = Literal["device", "bench", "harness", "warning"]

_NAME = r"[A-Za-z][\w.\[\]]*[\w\]]"
_MISSING_VARIABLES = (
    rf'does not report whether it has .+ as "({_NAME})"',
    rf"does not report (\w+\.{_NAME})[;,]",
    rf'does not report .+; state (?:it under \[station.variables\] as )?"({_NAME})"',
    rf"setting ({_NAME}) to .* got (?:UnknownVariable|UnknownComponent|NotSupported\b)",
    rf"gives no value for ({_NAME}(?:, {_NAME})*)",
    rf"^Expected that .*?(\w+\.{_NAME}) is (?:reported|in the report)\b",
)


@dataclass
class Cause:
    finding: Finding  # the first of its kind
    cases: list[CaseResult] = field(default_factory=list)
    is_outside: bool = False  # it also showed outside the cases' scenarios


@dataclass
class Causes:
    by_owner: dict[Owner, list[Cause]]  # the cause of most cases comes first
    variables: dict[str, list[CaseResult]]  # that the device lacks, with the cases that wanted each


def _owner(finding: Finding) -> Owner:
    if finding.severity == "inconclusive":
        # A wrong or missing message leaves a case undecided if it comes in the preparation. It is still the device's.
        is_wrong = finding.expected is not None or missing_message(finding)
        return "device" if finding.step == "before" and is_wrong else "bench"
    owners: dict[str, Owner] = {"fail": "device", "error": "harness", "warning": "warning"}
    return owners[finding.severity]


def _missing_variables(finding: Finding) -> list[str]:
    matches = (re.search(pattern, finding.message) for pattern in _MISSING_VARIABLES)
    return next((found[1].split(", ") for found in matches if found), []) if finding.severity != "warning" else []


def _gist(finding: Finding) -> tuple[object, ...]:
    """What findings of one cause share. Numbers and ids differ from case to case."""
    texts = [finding.message.partition(". ")[0]]
    if not finding.rule and not missing_message(finding):
        texts.append(str(finding.actual))
    return (_owner(finding), finding.rule, *(re.sub(r"[0-9a-f]{8}-[0-9a-f-]{27}|\d+", "#", text) for text in texts))


def _add(cases: list[CaseResult], case: CaseResult | None) -> None:
    if case and not (cases and cases[-1] is case):
        cases.append(case)


def causes(run: RunResult) -> Causes:
    grouped: dict[tuple[object, ...], Cause] = {}
    found = Causes({"device": [], "bench": [], "harness": [], "warning": []}, {})
    in_cases = ((finding, case) for case in run.cases for finding in case.findings)
    for finding, case in [*in_cases, *((finding, None) for finding in run.findings)]:
        if case and (names := _missing_variables(finding)):
            for name in names:
                _add(found.variables.setdefault(name, []), case)
            continue
        cause = grouped.setdefault(_gist(finding), Cause(finding))
        _add(cause.cases, case)
        cause.is_outside |= case is None
    for cause in sorted(grouped.values(), key=lambda cause: (-len(cause.cases), cause.finding.severity != "fail")):
        found.by_owner[_owner(cause.finding)].append(cause)
    found.variables = dict(sorted(found.variables.items()))
    return found
