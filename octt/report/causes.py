"""What to fix first: all findings of a run, grouped by their cause and by who can mend it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Literal

from octt.record.results import CaseResult, Finding, RunResult
from octt.report.views.case_view import missing_message
from octt.report.views.map_view import in_order

Owner = Literal["device", "bench", "harness", "warning"]

_NAME = r"[A-Za-z][\w.\[\]]*[\w\]]"
_MISSING_VARIABLES = (
    rf'does not report .+; under \[station.variables\], add "({_NAME})"',
    rf'does not report .+; state (?:it under \[station.variables\] as )?"({_NAME})"',  # as release 0.1.0 wrote it
    rf"does not report (\w+\.{_NAME})[;,]",
    rf"setting ({_NAME}) to .* got (?:UnknownVariable|UnknownComponent|NotSupported\b)",
    rf"gives no value for ({_NAME}(?:, {_NAME})*)",
)
_UNREPORTED = re.compile(r"Expected that the report has (every required variable|the variables that)")
_HELD_UP = "Its prerequisite did not pass: "


@dataclass
class Cause:
    finding: Finding  # the first of those that weigh most
    cases: list[CaseResult] = field(default_factory=list)
    held_up: list[CaseResult] = field(default_factory=list)  # not run, as one of `cases` is their prerequisite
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
    if _UNREPORTED.search(finding.message) and isinstance(finding.actual, list):
        return [str(name) for name in finding.actual]
    matches = (re.search(pattern, finding.message) for pattern in _MISSING_VARIABLES)
    return next((found[1].split(", ") for found in matches if found), []) if finding.severity != "warning" else []


def _gist(finding: Finding) -> tuple[object, ...]:
    """What findings of one cause share. Numbers and ids differ from case to case."""
    if finding.rule and finding.reference and not finding.path:
        return (_owner(finding), finding.rule, finding.reference)
    texts = [finding.message.partition(". ")[0]]
    if finding.path and not finding.rule and not missing_message(finding):
        texts.append(str(finding.actual))
    return (_owner(finding), finding.rule, *(re.sub(r"[0-9a-f]{8}-[0-9a-f-]{27}|\d+", "#", text) for text in texts))


def _weight(finding: Finding) -> tuple[bool, bool]:
    return finding.severity == "fail", finding.basis != "specification"


def _follows_failure(finding: Finding, case: CaseResult | None) -> bool:
    """A case that has failed often cannot go on. That is no cause of its own."""
    earlier = takewhile(lambda each: each is not finding, case.findings if case else ())
    return any(each.severity == "fail" for each in earlier)


def _add(cases: list[CaseResult], case: CaseResult | None) -> None:
    if case and not (cases and cases[-1] is case):
        cases.append(case)


def _hold_up(case: CaseResult, finding: Finding, known: Iterable[Cause]) -> bool:
    """Counts a case that never ran with the causes of its prerequisites. False if they have none."""
    names = set(re.findall(r"\w+", finding.message.partition(". ")[0]))
    faults = (cause for cause in known if cause.finding.severity != "warning")
    behind = [cause for cause in faults if any(each.id in names for each in (*cause.cases, *cause.held_up))]
    for cause in behind:
        _add(cause.held_up, case)
    return bool(behind)


def causes(run: RunResult) -> Causes:
    grouped: dict[tuple[object, ...], Cause] = {}
    variables: dict[str, list[CaseResult]] = {}
    in_cases = [
        (finding, case) for case in sorted(run.cases, key=lambda each: in_order(each.id)) for finding in case.findings
    ]
    in_cases = [each for each in in_cases if not each[0].message.startswith(_HELD_UP)]
    # In the order of the run, in which a prerequisite comes first.
    in_cases += [(each, case) for case in run.cases for each in case.findings if each.message.startswith(_HELD_UP)]
    for finding, case in [*in_cases, *((finding, None) for finding in run.findings)]:
        names = _missing_variables(finding)
        for name in names:
            _add(variables.setdefault(name, []), case)
        if finding.severity == "inconclusive" and (names or _follows_failure(finding, case)):
            continue
        if case and finding.message.startswith(_HELD_UP) and _hold_up(case, finding, grouped.values()):
            continue
        cause = grouped.setdefault(_gist(finding), Cause(finding))
        cause.finding = max(cause.finding, finding, key=_weight)
        _add(cause.cases, case)
        cause.is_outside |= case is None
    by_owner: dict[Owner, list[Cause]] = {"device": [], "bench": [], "harness": [], "warning": []}
    for cause in sorted(
        grouped.values(), key=lambda each: (-len(each.cases) - len(each.held_up), each.finding.severity)
    ):
        by_owner[_owner(cause.finding)].append(cause)
    return Causes(by_owner, dict(sorted(variables.items())))
