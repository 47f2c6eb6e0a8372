"""A message's schema as a tree of fields, with what Part 2 says about them and the schema cannot."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any

Location = tuple[str | int, ...]

IDENTIFIER = re.compile(r"[a-zA-Z0-9*\-_=:+|@.]*")
_DATE_TIME = re.compile(r"\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:[0-5]\d)", re.ASCII)


class Caseless(str):
    """A string that Part 2 compares without case."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str) and self.casefold() == other.casefold()

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.casefold())


FieldName = str | tuple[str, str]  # anywhere, or only in this type
Implying = Callable[[dict[str, Any]], None]


@dataclass(frozen=True)
class FieldFacts:
    """What a version's specification says about fields."""

    identifiers: Collection[FieldName] = ()
    caseless: Collection[FieldName] = ()  # beside the identifiers
    one_decimal: Collection[FieldName] = ()
    implied: Mapping[str, Implying] = field(default_factory=dict)  # by message: fills in defaults that depend on others
    limits_second_decimals: bool = True  # to three


@dataclass(eq=False)
class Shape:
    type: str | None = None
    fields: dict[str, "Shape"] = field(default_factory=dict)
    required: tuple[str, ...] = ()
    is_open: bool = False  # takes fields that it does not name, as customData does
    items: "Shape | None" = None
    enum: tuple[str, ...] = ()
    default: Any = None
    max_length: int | None = None
    is_date_time: bool = False
    limits_second_decimals: bool = True
    is_identifier: bool = False
    is_caseless: bool = False
    has_one_decimal: bool = False
    fill_implied: Implying | None = None

    @cached_property
    def to_interpret(self) -> list[tuple[str, "Shape"]]:
        """The fields that may mean more than they say. Most are plain text."""
        return [
            (key, child)
            for key, child in self.fields.items()
            if child.type in ("object", "array", "integer") or child.is_caseless or child.default is not None
        ]

    def child(self, key: str | int) -> "Shape":
        """The shape of a field or an element; one that allows anything where the schema is silent."""
        return (self.items if isinstance(key, int) else self.fields.get(key)) or ANYTHING

    def at(self, location: Location) -> "Shape":
        shape = self
        for key in location:
            shape = shape.child(key)
        return shape


ANYTHING = Shape(is_open=True)


def shape_of(schema: dict[str, Any], facts: FieldFacts | None = None, message: str = "") -> Shape:
    known = facts or FieldFacts()
    definitions = schema.get("definitions", {})

    def build(node: dict[str, Any], owner: str, name: str) -> Shape:
        type_name = node.get("$ref", "").rpartition("/")[2]
        node = definitions[type_name] if type_name else node
        is_identifier, is_caseless, has_one_decimal = (
            name in listed or (owner, name) in listed
            for listed in (known.identifiers, known.caseless, known.one_decimal)
        )
        is_identifier &= node.get("type") == "string"
        return Shape(
            type=node.get("type"),
            fields={key: build(child, type_name, key) for key, child in node.get("properties", {}).items()},
            required=tuple(node.get("required", ())),
            is_open=node.get("type") in ("object", None) and node.get("additionalProperties") is not False,
            items=build(node["items"], owner, name) if "items" in node else None,
            enum=tuple(node.get("enum", ())),
            default=node.get("default"),
            max_length=node.get("maxLength"),
            is_date_time=node.get("format") == "date-time",
            limits_second_decimals=known.limits_second_decimals,
            is_identifier=is_identifier,
            is_caseless=is_identifier or is_caseless,
            has_one_decimal=has_one_decimal,
        )

    return replace(build(schema, "", ""), fill_implied=known.implied.get(message))


def as_meant(value: Any, shape: Shape) -> Any:
    """A copy of a payload as its sender meant it: omitted defaults filled in, caseless strings marked."""
    if isinstance(value, dict):
        meant = dict(value)
        for key, child in shape.to_interpret:
            if key in meant:
                if child.is_caseless or type(meant[key]) not in (str, int):  # these mean what they say
                    meant[key] = as_meant(meant[key], child)
            elif child.default is not None:
                meant[key] = child.default
        if shape.fill_implied:
            shape.fill_implied(meant)
        return meant
    if isinstance(value, list):
        return [as_meant(item, shape.items or ANYTHING) for item in value]
    if shape.is_caseless and isinstance(value, str):
        return Caseless(value)
    if shape.type == "integer" and isinstance(value, float) and value.is_integer():
        return int(value)
    return value


def walk(value: Any, shape: Shape, location: Location = ()) -> Iterator[tuple[Location, Any, Shape]]:
    """Every value in a payload that its schema names, the payload itself first."""
    yield location, value, shape
    if isinstance(value, dict):
        for key, item in value.items():
            if key in shape.fields:
                yield from walk(item, shape.fields[key], (*location, key))
    elif isinstance(value, list) and shape.items:
        for index, item in enumerate(value):
            yield from walk(item, shape.items, (*location, index))


def smallest_value(shape: Shape, now: str) -> Any:
    """A valid value with nothing optional in it."""
    if shape.enum:
        return shape.enum[0]
    if shape.type == "object":
        return {key: smallest_value(shape.fields[key], now) for key in shape.required}
    if shape.items:
        return [smallest_value(shape.items, now)]
    if shape.is_date_time:
        return now
    return {"integer": 1, "number": 1, "boolean": False}.get(shape.type or "", "x")


def path_text(location: Location) -> str:
    """`("a", 0, "b")` as `a[0].b`."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in location).removeprefix(".")


def dig(value: Any, *location: str | int) -> Any:
    """The value at a location in data of any shape, or None."""
    for key in location:
        if isinstance(key, str) and isinstance(value, dict):
            value = value.get(key)
        elif isinstance(key, int) and isinstance(value, list) and -len(value) <= key < len(value):
            value = value[key]
        else:
            return None
    return value


def parse_date_time(text: object) -> datetime | None:
    """An RFC 3339 date-time, with any number of decimals; None for anything else."""
    if not isinstance(text, str):
        return None
    # Several rules ask about each timestamp. A long text is not worth keeping.
    return _recent_date_time(str(text)) if len(text) < 40 else _date_time(text)


def _date_time(text: str) -> datetime | None:
    if not _DATE_TIME.fullmatch(text):
        return None
    if text[17:19] == "60":  # RFC 3339 has leap seconds, Python has not
        text = f"{text[:17]}59{text[19:]}"
    try:
        return datetime.fromisoformat(text.upper())
    except ValueError:
        return None


_recent_date_time = lru_cache(maxsize=64)(_date_time)
