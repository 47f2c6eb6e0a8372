"""Text that came from the other side, made safe for a terminal or an XML file."""

import json
import re
from collections.abc import Sequence
from typing import Any

# Control characters, bidirectional overrides, line separators, and what XML 1.0 forbids.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LIKE_JSON = re.compile(r"-?\d+(\.\d+)?([eE][-+]?\d+)?|true|false|null|\[\]|\{\}")


def printable(text: str, limit: int | None = None) -> str:
    """One line, with everything that could steer a terminal written as an escape."""
    if limit is not None and len(text) > limit:
        text = text[:limit] + "…"
    return _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def shown(value: Any) -> str:
    """A value as a person reads it: a string bare, unless it could be taken for another type; the rest as JSON."""
    if value is None:
        return "(absent)"
    if isinstance(value, str) and value and value == value.strip() and not _LIKE_JSON.fullmatch(value):
        return str(value)
    return json.dumps(value, ensure_ascii=False, default=str)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def some_of(names: Sequence[str], limit: int) -> str:
    return ", ".join(names[:limit]) + (f" and {len(names) - limit} more" if len(names) > limit else "")


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{seconds:.1f} s".replace(".0 ", " ")


def members(text: str) -> list[str]:
    """Of a comma-separated list."""
    return [member.strip() for member in text.split(",") if member.strip()]
