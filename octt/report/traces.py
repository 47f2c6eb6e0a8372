"""A case's trace, as a report shows it."""

from pathlib import Path

from octt.record.results import CaseResult
from octt.record.trace import Entry, read_trace
from octt.support.errors import UsageError


def trace_of(case: CaseResult, folder: Path) -> dict[int, Entry]:
    """By line. Empty if the file is gone, or lies outside the folder."""
    path = (folder / (case.trace or "")).resolve()
    if not case.trace or not path.is_relative_to(folder.resolve()):
        return {}
    try:
        return dict(read_trace(path))
    except UsageError:
        return {}
