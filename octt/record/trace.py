"""A trace: one JSON object a line, for every frame, link event and manual action."""

import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from octt.support.errors import UsageError
from octt.support.files import display, read_text

TRACE_FORMAT = 1
Entry = dict[str, Any]

_CONTENT: dict[str, tuple[str, type]] = {
    "station": ("frame", str),
    "csms": ("frame", str),
    "operator": ("action", dict),
    "link": ("event", str),
}


def trace_text(entries: list[Entry]) -> str:
    """The first line also carries the format's version."""
    first = [{**entry, "format": TRACE_FORMAT} for entry in entries[:1]]
    return "".join(json.dumps(entry, ensure_ascii=False) + "\n" for entry in first + entries[1:])


def is_trace(text: str) -> bool:
    """Whether it is meant as one, however many mistakes it has."""
    first = text.lstrip().partition("\n")[0]
    return first.startswith("{") and '"from"' in first and '"t"' in first


def read_trace(path: Path, text: str | None = None) -> Iterator[tuple[int, Entry]]:
    """Each entry with its line number."""
    for number, line in enumerate((text or read_text(path)).split("\n"), 1):
        if not line.strip():
            continue
        try:
            entry = json.loads(line)
            problem = _problem(entry)
        except (ValueError, RecursionError, OverflowError) as error:
            problem = f"not a line of JSON ({error})"
        if problem:
            raise UsageError(f"{display(path)}:{number}: {problem}")
        yield number, entry


def _problem(entry: Any) -> str | None:
    if not isinstance(entry, dict):
        return "a trace has one JSON object a line"
    if str(entry.get("format", TRACE_FORMAT)) != str(TRACE_FORMAT):
        return f"trace format {entry['format']!r} is unknown; this version reads format {TRACE_FORMAT}"
    if type(entry.get("t")) not in (int, float) or not math.isfinite(entry["t"]):
        return '"t" must be a number of seconds'
    if isinstance(entry.get("from"), str):
        entry["from"] = entry["from"].strip().lower()
    sender = entry.get("from")
    if not isinstance(sender, str) or sender not in _CONTENT:
        return f'"from" must be one of {", ".join(_CONTENT)}'
    key, kind = _CONTENT[sender]
    if not isinstance(entry.get(key), kind):
        return f'an entry from {sender} needs "{key}", as {"a string" if kind is str else "an object"}'
    return None
