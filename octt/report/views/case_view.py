"""The data of `drawCase` and `drawFinding`. What is empty is left out."""

import re
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any
from urllib.parse import quote

from octt.record.results import CaseResult, Finding
from octt.record.trace import Entry
from octt.report.failure_text import basis_of, place_of
from octt.report.views.step_view import step_views
from octt.support.text import duration

_MAX_ENTRIES = 1500  # of one trace; the file beside the report has them all
_MAX_FRAME = 60_000
_MAX_CHARACTERS = 2_000_000
_PLACES = {"before": "preparation", "post": "after the scenario", "cleanup": "clean-up"}
_MISSING = (
    (r"(.{1,120}?) did not come within", r"\1"),
    (r"(\w+)Request was not answered", r"\1Response"),
    (r"No new status came within .+? for (.{1,120}?)\. ", r"The status of \1"),
    (r"The station did not reconnect", "A new connection"),
)


def _compact(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value not in (None, "", [])}


def href_of(path: str) -> str:
    """Always relative, whatever a results file says."""
    return f"./{quote(path.lstrip('/'), errors='replace')}"


def missing_message(finding: Finding) -> str | None:
    """What did not come, if that is the finding."""
    matches = ((re.match(pattern, finding.message), words) for pattern, words in _MISSING)
    return next((found.expand(words) for found, words in matches if found), None)


def has_telling_values(finding: Finding) -> bool:
    """Whether expected and actual say more than the message. An assertion's true and false do not."""
    if finding.expected is None and finding.actual is None:
        return False
    if isinstance(finding.actual, list) and finding.expected == "no exception":
        return not all(str(each) in finding.message for each in finding.actual)
    return bool(finding.path) or finding.expected is not True


def finding_view(finding: Finding) -> dict[str, Any]:
    step, missing = finding.step or "", missing_message(finding)
    view = {
        "severity": finding.severity,
        "place": place_of(finding if finding.state_step else replace(finding, state=None)).replace(
            step, _PLACES.get(step, step), 1
        ),
        "message": finding.message,
        "path": finding.path,
        "rule": finding.rule,
        "reference": finding.reference,
        "basis": basis_of(finding),
        "line": finding.line,
        "missing": missing,
        "due": finding.trace_length if missing else None,
        "phase": step if step in ("before", "cleanup") else "main",
        "case": finding.case,
        "seen_at": finding.seen_at[1:] and finding.seen_at,
        "trace": finding.trace and href_of(finding.trace),
    }
    values = {"expected": finding.expected, "actual": finding.actual} if has_telling_values(finding) else {}
    return _compact(view) | values


def _entries(case: CaseResult, trace: Mapping[int, Entry]) -> list[Entry]:
    marked = {finding.line for finding in case.findings}
    entries, characters = [], 0
    for number, entry in trace.items():
        if number in marked or (number <= _MAX_ENTRIES and characters < _MAX_CHARACTERS):
            frame = {"frame": entry["frame"][:_MAX_FRAME]} if isinstance(entry.get("frame"), str) else {}
            characters += len(frame.get("frame", ""))
            entries.append({**entry, **frame, "line": number})
    return entries


def _attempt_view(attempt: CaseResult, case: CaseResult) -> dict[str, Any]:
    label = "Earlier attempt" if attempt.bench == case.bench else f"On {attempt.bench}"
    return {
        "label": f"{label}, {(attempt.started or '')[:19].replace('T', ' ')}",
        "verdict": attempt.verdict,
        "why": "; ".join(finding.message for finding in attempt.findings[:3]),
        "trace": attempt.trace and href_of(attempt.trace),
    }


def _about(case: CaseResult) -> list[str]:
    about = (
        case.source,
        ", ".join(case.requirements),
        case.duration and f"took {duration(case.duration)}",
        case.bench and f"on {case.bench}",
        case.outdated and f"outdated by a change of {', '.join(case.outdated)}",
        case.prerequisite_of and f"run for {case.prerequisite_of}",
    )
    return [each for each in about if isinstance(each, str) and each]


def case_view(case: CaseResult, trace: Mapping[int, Entry]) -> dict[str, Any]:
    """`trace` is by line, counted from 1. A case that is still running can be shown as far as it has come."""
    entries = _entries(case, trace)
    findings = sorted(case.findings, key=lambda each: each.severity == "warning")
    missing = {index: each for index, each in enumerate(findings) if missing_message(each)}
    files = [*filter(None, [case.trace]), *case.files]
    return _compact(
        {
            "id": case.id,
            "name": case.name,
            "system": case.system,
            "verdict": case.verdict,
            "purpose": case.purpose,
            "about": _about(case),
            "reason": case.reason,
            "known_failure": case.known_failure,
            "started": case.started,
            "files": [{"name": file, "href": href_of(file)} for file in files],
            "attempts": [_attempt_view(attempt, case) for attempt in case.attempts],
            "findings": [finding_view(each) for each in findings],
            "plots": [asdict(plot) for plot in case.plots],
            "steps": [_compact(step) for step in step_views(case, missing)],
            "prepared": next((step.began for step in case.steps if step.phase != "before"), None),
            "ended": next((step.began for step in case.steps if step.phase == "cleanup"), None),
            "trace": entries,
            "omitted": len(trace) - len(entries) or None,
        }
    )
