"""Expressions and `{{ templates }}`, evaluated by `simpleeval` with three truth values: true, false and unknown."""

import ast
import re
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any

import simpleeval
from simpleeval import DEFAULT_OPERATORS, EvalWithCompoundTypes

from octt.support.clock import stamp

# Scripts go through whole reports. These caps lie above what the limits on a case's frames let in.
simpleeval.MAX_COMPREHENSION_LENGTH = simpleeval.MAX_STRING_LENGTH = 2**26

_TEMPLATE = re.compile(r"\{\{(.+?)\}\}(?!\})", re.DOTALL)
CONSTANTS = {"true": True, "false": False, "null": None}
_IDLE_SANDBOXES: list["_Sandbox"] = []  # making one costs more than most expressions


class Unknown(Exception):
    """Neither the device model nor the configuration says. The message tells how to settle it."""


class Unusable(Exception):
    """A value of the other side is absent, or of a kind that the expression cannot work with."""


class ExpressionError(Exception):
    """The expression itself is wrong."""


class HasFields:
    """An object that expressions read as the mapping that it offers."""

    @property
    def fields(self) -> Any:
        raise NotImplementedError


@lru_cache(maxsize=4096)
def parse(expression: str) -> ast.expr:
    try:
        return ast.parse(f"({expression.strip()}\n)", mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise ExpressionError(f"`{expression.strip()}` is not an expression: {getattr(error, 'msg', error)}") from None


def templates_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield from _TEMPLATE.findall(value)
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from templates_in(item)


def replace_templates(text: str, filling: Callable[[str], str]) -> str:
    """`filling` gets each template's expression."""
    return _TEMPLATE.sub(lambda found: filling(found[1]), text)


def is_template(value: Any) -> bool:
    return isinstance(value, str) and "{{" in value


def whole_template(value: Any) -> str | None:
    """The expression, if the value is one template and nothing else."""
    found = _TEMPLATE.match(value) if isinstance(value, str) else None
    return found[1] if found and found.end() == len(value) else None


def as_text(value: Any) -> str:
    """A value as OCPP writes it in a string, such as a variable's."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list | tuple):
        return ",".join(map(as_text, value))
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return stamp(value) if isinstance(value, datetime) else str(value)


def plain(value: Any) -> Any:
    """The result of an expression as JSON data."""
    if isinstance(value, HasFields):
        return plain(value.fields)
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple | set):
        return [plain(item) for item in value]
    return stamp(value) if isinstance(value, datetime) else value


class Evaluator:
    def __init__(self, names: Mapping[str, Any], functions: Mapping[str, Callable[..., Any]]) -> None:
        self._names = names
        self._functions = functions

    def value(self, expression: str) -> Any:
        return self.value_of(parse(expression))

    def value_of(self, node: ast.expr) -> Any:
        sandbox = _IDLE_SANDBOXES.pop() if _IDLE_SANDBOXES else _Sandbox()
        sandbox.names, sandbox.functions = self._names, self._functions
        try:
            return sandbox.eval("", node)
        except (Unknown, Unusable):
            raise
        except Exception as error:
            raise ExpressionError(f"`{ast.unparse(node)}`: {type(error).__name__}: {error}") from error
        finally:
            sandbox.names = sandbox.functions = {}
            _IDLE_SANDBOXES.append(sandbox)

    def render(self, value: Any) -> Any:
        """Data with its templates replaced. A string that is one template takes the type of its result."""
        if isinstance(value, dict):
            return {key: self.render(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self.render(item) for item in value]
        if not is_template(value):
            return value
        if expression := whole_template(value):
            return self.value(expression)
        return replace_templates(value, lambda expression: as_text(self.value(expression)))


class _Sandbox(EvalWithCompoundTypes):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.operators = {kind: _guarded(operator) for kind, operator in DEFAULT_OPERATORS.items()}

    def _eval_name(self, node: ast.Name) -> Any:
        return CONSTANTS[node.id] if node.id in CONSTANTS else super()._eval_name(node)

    def _eval_attribute(self, node: ast.Attribute) -> Any:
        """Reads data, never a Python attribute. An absent field is null; on a list, every element is read."""
        return _field(self._eval(node.value), node.attr)

    def _eval_subscript(self, node: ast.Subscript) -> Any:
        container, key = self._eval(node.value), self._eval(node.slice)
        try:
            return (container.fields if isinstance(container, HasFields) else container)[key]
        except (LookupError, TypeError):
            return None

    def _eval_boolop(self, node: ast.BoolOp) -> Any:
        """`false and unknown` is false and `true or unknown` is true, in either order."""
        unknown = None
        for operand in node.values:
            try:
                result = self._eval(operand)
            except Unknown as reason:
                unknown = unknown or reason
                continue
            if bool(result) == isinstance(node.op, ast.Or):
                return result
        if unknown:
            raise unknown
        return result


def _field(value: Any, name: str) -> Any:
    if isinstance(value, HasFields):
        value = value.fields
    if isinstance(value, list):
        found = (_field(item, name) for item in value)
        return [item for each in found for item in (each if isinstance(each, list) else [each]) if item is not None]
    return value.get(name) if isinstance(value, Mapping) else None


def _guarded(operator: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*operands: Any) -> Any:
        if len(operands) == 2 and isinstance(operands[0], datetime) and isinstance(operands[1], int | float):
            operands = (operands[0], timedelta(seconds=operands[1]))
        try:
            result = operator(*operands)
        except TypeError:
            if any(operand is None for operand in operands):
                raise Unusable("a value that it needs is absent") from None
            raise
        return result.total_seconds() if isinstance(result, timedelta) else result

    return apply
