"""Reads results.json back."""

import json
from contextlib import suppress
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from octt.protocol.shapes import path_text
from octt.record.results import RESULTS_FORMAT, CaseResult, RunResult
from octt.support.errors import UsageError
from octt.support.files import display, read_text

RESULTS = "results.json"
LATER_CASES = "results.later.jsonl"  # one a line: those that have finished since results.json was written


def results_version(folder: Path) -> tuple[int, ...]:
    """It changes whenever what `load_results` gives does."""
    version: list[int] = []
    for name in (RESULTS, LATER_CASES):
        with suppress(OSError):
            status = (folder / name).stat()
            version += status.st_mtime_ns, status.st_size
    return tuple(version)


def _later_lines(path: Path) -> list[bytes]:
    """A kill may have left half a line at the end."""
    try:
        return path.read_bytes().split(b"\n")[:-1]
    except FileNotFoundError:
        return []
    except OSError as error:
        raise UsageError(f"{display(path)}: cannot be read: {error.strerror}") from None


def load_results(place: Path) -> RunResult:
    """`place` is a report folder, or the file itself."""
    path = place / RESULTS if place.is_dir() else place
    # Read first, as a run that goes on moves these cases into results.json.
    later = _later_lines(path.with_name(LATER_CASES)) if path.name == RESULTS else []
    run = _load_file(path)
    known, adapter = {case.id for case in run.cases}, TypeAdapter(CaseResult)
    for number, line in enumerate(later, 1):
        try:
            case = adapter.validate_python(json.loads(line))
        except (ValueError, RecursionError):
            where = f"{display(path.with_name(LATER_CASES))}:{number}"
            raise UsageError(f"{where}: is no result of a case. Remove the line, and --resume runs it again.") from None
        if case.id not in known:
            run.cases.append(case)
    return run


def _load_file(path: Path) -> RunResult:
    try:
        data = json.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{display(path)}: is not valid JSON: {error}") from None
    if not isinstance(data, dict) or not {"format", "cases"} <= data.keys():
        raise UsageError(f'{display(path)}: is no results file: it needs "format" and "cases"')
    if data["format"] != RESULTS_FORMAT:
        raise UsageError(f"{display(path)}: has format {data['format']!r}; this version reads format {RESULTS_FORMAT}")
    try:
        return TypeAdapter(RunResult).validate_python(data)
    except ValidationError as invalid:
        first = invalid.errors()[0]
        raise UsageError(f"{display(path)}: {path_text(first['loc'])}: {first['msg']}") from None
