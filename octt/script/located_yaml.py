"""YAML as plain data that remembers its lines.

Scalars follow YAML 1.2, so `on`, `no`, `0123` and `2023-06-30` stay text. Tags, anchors and repeated keys are refused.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

MAX_NESTING = 40
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "True": True, "False": False, "null": None, "~": None, "": None}
_INTEGER = re.compile(r"-?(0|[1-9][0-9]{0,30})")
_DECIMAL = re.compile(r"-?(0|[1-9][0-9]{0,30})\.[0-9]+")


class YamlError(Exception):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(problem)
        self.line = line


class LocatedDict(dict[str, Any]):
    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


class LocatedList(list[Any]):
    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[int, int] = {}


def load(text: str) -> Any:
    events = yaml.parse(text, Loader=_Loader)
    documents: list[Any] = []
    try:
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                if documents:
                    raise YamlError(_line(event), "a file holds one script")
                documents.append(_build(next(events), events, 0))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise YamlError(line, f"not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise YamlError(1, f"not valid YAML: {str(error).splitlines()[0]}") from None
    return documents[0] if documents else None


def line_at(data: Any, location: Sequence[str | int], default: int = 1) -> int:
    """The line of the deepest part of `location` that exists. Parts that do not are passed over."""
    line = default
    for key in location:
        if isinstance(data, LocatedDict | LocatedList) and key in data.lines:
            line, data = data.lines[key], data[key]  # type: ignore[index]
    return line


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _build(event: yaml.Event, events: Iterator[yaml.Event], depth: int) -> Any:
    line = _line(event)
    if getattr(event, "anchor", None) or getattr(event, "tag", None):
        raise YamlError(line, "anchors and tags are not part of the language; use `let` or a state")
    if depth > MAX_NESTING:
        raise YamlError(line, f"nested more than {MAX_NESTING} levels deep")
    if isinstance(event, yaml.ScalarEvent):
        return event.value if event.style else _plain(event.value)
    if isinstance(event, yaml.SequenceStartEvent):
        items = LocatedList(line)
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            items.lines[len(items)] = _line(event)
            items.append(_build(event, events, depth + 1))
        return items
    mapping = LocatedDict(line)
    while not isinstance(event := next(events), yaml.MappingEndEvent):
        if not isinstance(event, yaml.ScalarEvent):
            raise YamlError(_line(event), 'a key must be text. A value that starts with {{ needs quotes: "{{ ... }}"')
        if event.value in mapping:
            raise YamlError(_line(event), f"{event.value} is given twice")
        mapping.lines[event.value] = _line(event)
        mapping[event.value] = _build(next(events), events, depth + 1)
    return mapping


def _plain(text: str) -> Any:
    if _INTEGER.fullmatch(text):
        return int(text)
    # 3.10 stays text, as a float would lose its last digit.
    if _DECIMAL.fullmatch(text) and repr(float(text)) == text:
        return float(text)
    return _WORDS.get(text, text)
