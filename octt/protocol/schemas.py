"""The official JSON Schemas of the messages, read from the `ocpp` package or a lab's own folder."""

import importlib.util
import json
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jsonschema_rs

from octt.protocol.message_set import MessageSet
from octt.protocol.shapes import Location, Shape, shape_of
from octt.support.errors import UsageError
from octt.support.files import display, read_text

if TYPE_CHECKING:
    from jsonschema import ValidationError

MAX_VIOLATIONS = 20  # of one frame

# Part 4, 4.3
_ERROR_CODES = {
    "type": "TypeConstraintViolation",
    "required": "OccurrenceConstraintViolation",
    "minItems": "OccurrenceConstraintViolation",
    "maxItems": "OccurrenceConstraintViolation",
    "additionalProperties": "ProtocolError",
}


@dataclass(frozen=True)
class Violation:
    location: Location
    problem: str
    expected: Any
    actual: Any
    error_code: str
    is_readable: bool = False  # every field that the schema names is there, and of its type


class MessageSchema:
    def __init__(self, schema: dict[str, Any], shape: Shape) -> None:
        self.schema = schema
        self.shape = shape

    @cached_property
    def _fast(self) -> jsonschema_rs.Draft6Validator:
        return jsonschema_rs.Draft6Validator(self.schema, validate_formats=False)

    def clears_quickly(self, payload: Any) -> bool:
        try:
            return self._fast.is_valid(payload)
        except (ValueError, OverflowError):
            return False

    def violations(self, payload: Any) -> list[Violation]:
        """`jsonschema` is the authority; `jsonschema-rs`, 500 times faster, only clears valid payloads."""
        return [] if self.clears_quickly(payload) else self.violations_by_authority(payload)

    def violations_by_authority(self, payload: Any) -> list[Violation]:
        from jsonschema import Draft6Validator

        errors = islice(Draft6Validator(self.schema).iter_errors(payload), MAX_VIOLATIONS)
        found = {(each.location, each.problem): each for error in errors for each in _violations(error)}
        return list(found.values())[:MAX_VIOLATIONS]


def _violations(error: "ValidationError") -> list[Violation]:
    location = tuple(error.absolute_path)
    keyword = str(error.validator)
    rule: Any = error.validator_value
    actual: Any = error.instance
    code = _ERROR_CODES.get(keyword, "PropertyConstraintViolation")
    if keyword == "required":
        missing = [name for name in rule if name not in actual]
        return [Violation((*location, name), "is required and missing", "present", None, code) for name in missing]
    if keyword == "additionalProperties":
        schema: Any = error.schema
        extra = [name for name in actual if name not in schema.get("properties", {})]
        return [
            Violation((*location, name), "is not in the schema", "absent", actual[name], code, True) for name in extra
        ]
    problem, expected = {
        "type": (f"is {'null' if actual is None else 'of the wrong type'}", f"type {rule}"),
        "enum": ("is not a value of its enumeration", rule),
        "maxLength": ("is too long", f"at most {rule} characters"),
    }.get(keyword, (f"breaks the schema: {error.message[-200:]}", f"{keyword} {rule}"))
    return [Violation(location, problem, expected, actual, code, keyword == "maxLength")]


class Schemas:
    """The schemas of one OCPP version, each loaded on first use."""

    def __init__(self, messages: MessageSet, folder: Path) -> None:
        self.messages = messages
        self._folder = folder
        self._loaded: dict[str, MessageSchema] = {}
        self.actions = frozenset(path.name.removesuffix("Response.json") for path in folder.glob("*Response.json"))
        if not self.actions:
            raise UsageError(
                f"{display(folder)}: holds no OCPP schemas, such as {messages.request_file.format(messages.boot)}"
            )

    def request(self, action: str) -> MessageSchema:
        return self._message(f"{action}Request", self.messages.request_file.format(action))

    def response(self, action: str) -> MessageSchema:
        return self._message(f"{action}Response", f"{action}Response.json")

    def _message(self, name: str, file_name: str) -> MessageSchema:
        if name not in self._loaded:
            path = self._folder / file_name
            try:
                schema = json.loads(read_text(path))
            except ValueError as error:
                raise UsageError(f"{display(path)}: is not valid JSON: {error}") from None
            if self.messages.amend_schema:
                self.messages.amend_schema(schema)
            self._loaded[name] = MessageSchema(schema, shape_of(schema, self.messages.fields, name))
        return self._loaded[name]


@cache
def load_schemas(messages: MessageSet, folder: Path | None = None) -> Schemas:
    if folder is None:
        # Located, not imported: importing the package's classes takes longer than a whole case.
        package = importlib.util.find_spec("ocpp")
        assert package and package.origin
        folder = Path(package.origin).parent / messages.schema_folder
    return Schemas(messages, folder)
