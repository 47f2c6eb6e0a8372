"""The grammar of checks: a field path, and what must hold for the value there."""

import re
from typing import Annotated, Any, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    GetJsonSchemaHandler,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue, SkipJsonSchema
from pydantic_core import CoreSchema

from octt.script.located_yaml import LocatedDict
from octt.support.validation import Model

EVERY = "*"
_PATH = re.compile(r"[A-Za-z]\w*(\[(\d{1,6}|-1|\*)\])?(\.[A-Za-z]\w*(\[(\d{1,6}|-1|\*)\])?)*", re.ASCII)
_PATH_PART = re.compile(r"\[(-?\d+)\]|\[(\*)\]|(\w+)")
_COMPARISONS = ("is_", "not_", "one_of", "none_of", "min", "max", "contains", "matches", "count", "holds")


class _Also:
    """Adds the short forms that a validator accepts to the JSON Schema."""

    def __init__(self, *types: str, single_item: bool = False) -> None:
        self._types = list(types)
        self._single_item = single_item

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        full = handler(schema)
        short = [full["items"]] if self._single_item else []
        return {"anyOf": [full, *short, *([{"type": self._types}] if self._types else [])]}


def _scalar_as_text(value: Any) -> Any:
    return str(value).lower() if isinstance(value, bool | int | float) else value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Expression = Annotated[str, BeforeValidator(_scalar_as_text), _Also("boolean")]
Label = Annotated[str, Field(pattern=r"^\w+(-\w+)?$"), BeforeValidator(_scalar_as_text), _Also("integer")]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
Amount = int | float | Annotated[str, Field(pattern=r"^\{\{[\s\S]*\}\}$")]
OneOrMore = (BeforeValidator(_listed), _Also(single_item=True))


class Located(Model):
    """A part of a script that knows its line, and the line of each of its keys."""

    line: SkipJsonSchema[int] = Field(default=0, alias="$line")
    lines: SkipJsonSchema[dict[str, int]] = Field(default={}, alias="$lines")

    @model_validator(mode="before")
    @classmethod
    def _with_lines(cls, data: Any) -> Any:
        return {"$line": data.line, "$lines": data.lines, **data} if isinstance(data, LocatedDict) else data

    def line_of(self, key: str) -> int:
        return self.lines.get(key, self.line)


def path_parts(path: str) -> list[str | int]:
    return [int(index) if index else every or name for index, every, name in _PATH_PART.findall(path)]


def _valid_path(path: str) -> str:
    if not _PATH.fullmatch(path):
        raise ValueError("is not a field path, such as meterValue[0].sampledValue[*].context")
    return path


def _in_full(checks: Any) -> Any:
    """`status: Accepted` is short for `status: [{is: Accepted}]`."""
    if not isinstance(checks, LocatedDict):
        return checks

    def matcher(value: Any, line: int) -> Any:
        if isinstance(value, dict):
            return value
        return {"$line": line, **({"present": value == "present"} if value in ("present", "absent") else {"is": value})}

    def matchers(value: Any, line: int) -> Any:
        if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            return value
        if isinstance(value, list):
            raise ValueError(f"line {line}: for a choice write {{one_of: [...]}}, and for a whole list {{is: [...]}}")
        return [matcher(value, line)]

    return {path: matchers(value, checks.lines[path]) for path, value in checks.items()}


class Matcher(Located):
    is_: Any = Field(default=None, alias="is")
    """Equals. An object is compared by the fields that it names."""
    not_: Any = Field(default=None, alias="not")
    """Does not equal."""
    one_of: list[Any] | str | None = None
    """Equals one of these."""
    none_of: list[Any] | str | None = None
    """Equals none of these."""
    present: bool | None = None
    """Whether the field is on the wire; a default does not count."""
    or_absent: bool = False
    """The field may also be omitted."""
    min: Any = None
    """At least this number or date-time. Date-times get the clock tolerance."""
    max: Any = None
    """At most this number or date-time."""
    contains: Any = None
    """The list has this element, or each of these."""
    matches: str | None = None
    """A regular expression for the whole string."""
    count: Amount | None = None
    """The length of the list."""
    holds: Expression | None = None
    """An expression about `value`."""
    where: "Checks" = {}
    """Narrows the elements that `each`, `some` and `none` look at."""
    each: "Checks" = {}
    """There are elements, and all of them pass these checks."""
    some: "Checks" = {}
    """At least one element passes all of these checks."""
    none: "Checks" = {}
    """No element passes all of these checks."""
    when: Expression | None = None
    """The check is skipped unless this is true."""
    says: str | None = None
    """What is expected, in words, for a check that would not explain itself."""
    warn: bool = False
    """A miss is a warning: the standard says SHOULD."""
    requirement: str | None = None
    """The requirement of the specification that this enforces, where the case's own text does not."""
    proved_by: str | None = None
    """The simulator fault that breaks this check, where no corruption on the wire can."""

    @property
    def comparisons(self) -> list[str]:
        return [name for name in _COMPARISONS if getattr(self, name) is not None]

    @property
    def nested(self) -> list["Checks"]:
        return [checks for checks in (self.each, self.some, self.none) if checks]

    @model_validator(mode="after")
    def _checks_something(self) -> Self:
        if not (self.comparisons or self.nested or self.present is not None):
            raise ValueError("checks nothing. For an omitted field write `absent`.")
        if self.nested and (self.comparisons or self.present is not None or len(self.nested) > 1):
            raise ValueError("each, some and none stand alone; write a list of checks for the path.")
        if self.present is not None and (self.comparisons or self.or_absent):
            raise ValueError("present stands alone.")
        if self.where and not self.nested:
            raise ValueError("where needs each, some or none beside it.")
        return self


Checks = Annotated[
    dict[
        Annotated[str, AfterValidator(_valid_path)],
        Annotated[list[Matcher], _Also("string", "number", "boolean", single_item=True)],
    ],
    BeforeValidator(_in_full),
]
