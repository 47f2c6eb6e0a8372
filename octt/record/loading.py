"""Reads results.json back."""

import json
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from octt.protocol.shapes import path_text
from octt.record.results import RESULTS_FORMAT, RunResult
from octt.support.errors import UsageError
from octt.support.files import display, read_text

RESULTS = "results.json"


def load_results(place: Path) -> RunResult:
    """`place` is a report folder, or the file itself."""
    path = place / RESULTS if place.is_dir() else place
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
