"""Lint of what is written inside steps: expressions, payloads and checks, against the shapes that they are about."""

import ast
import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

from octt.protocol.shapes import ANYTHING, Shape, parse_date_time
from octt.script.checks import EVERY, Checks, Matcher, path_parts
from octt.script.expressions import CONSTANTS, ExpressionError, is_template, parse, templates_in, whole_template
from octt.script.located_yaml import line_at
from octt.script.vocabulary import VENDORS_OWN, FunctionInfo, NameKind, list_of
from octt.support.errors import suggest

Names = Mapping[str, Shape]
_PYTHON_TYPES: dict[str, tuple[type, ...]] = {
    "string": (str, int, float, bool),  # sent as text
    "integer": (int,),
    "number": (int, float),
    "boolean": (bool,),
    "object": (dict,),
    "array": (list,),
}
_PLAIN_NODES = (ast.BoolOp, ast.BinOp, ast.UnaryOp, ast.IfExp, ast.List, ast.Tuple, ast.Dict, ast.Slice, ast.Starred)


class ValueLinter:
    def __init__(
        self,
        functions: Mapping[str, FunctionInfo],
        known: Mapping[NameKind, Collection[str]],
        report: Callable[[int, str], None],
    ) -> None:
        self._functions = functions
        self._known = known
        self._report = report

    def name_of(self, kind: NameKind, name: str, line: int) -> None:
        if name not in self._known[kind] and not (kind == "variable" and name.startswith(VENDORS_OWN)):
            standard = "standard " if kind == "variable" else ""
            self._report(line, f"there is no {standard}{kind} {name}.{suggest(name, self._known[kind])}")

    def expression(self, text: str | None, names: Names, line: int) -> Shape:
        """Returns the shape of its result, as far as that is known."""
        if text is None:
            return ANYTHING
        if text.lstrip().startswith("{{"):
            self._report(line, "this is an expression already; leave out the {{ }}")
            return ANYTHING
        try:
            return self._node(parse(text), names, line)
        except (ExpressionError, RecursionError) as error:
            self._report(line, str(error))
            return ANYTHING

    def templates(self, value: Any, names: Names, line: int) -> Shape:
        if expression := whole_template(value):
            return self.expression(expression, names, line)
        if isinstance(value, dict | list):
            for key in value if isinstance(value, dict) else range(len(value)):
                self.templates(value[key], names, line_at(value, [key], line))
        elif is_template(value) and not any(self.expression(each, names, line) for each in list(templates_in(value))):
            self._report(line, "a template opens with {{ and does not close")
        return ANYTHING

    def literal(self, value: Any, shape: Shape, names: Names, line: int, field: str, *, whole: bool = False) -> None:
        """A value for a field of this shape. With `whole`, objects must also have their required fields."""
        if is_template(value) or shape is ANYTHING or shape.type is None:
            self.templates(value, names, line)
        elif value is None:
            return
        elif type(value) not in _PYTHON_TYPES[shape.type] and not (
            shape.type in ("object", "array") and isinstance(value, _PYTHON_TYPES[shape.type])
        ):
            self._report(line, f"{field} is of type {shape.type}, and {value!r} is not")
        elif isinstance(value, dict):
            for key, item in value.items():
                item_line = line_at(value, [key], line)
                self.literal(item, self._field(shape, key, item_line), names, item_line, key, whole=whole)
            for key in shape.required if whole else ():
                if key not in value:
                    self._report(line, f"{field} needs the field {key}")
        elif isinstance(value, list):
            for index, item in enumerate(value):
                self.literal(item, shape.child(0), names, line_at(value, [index], line), field, whole=whole)
        elif shape.enum and value not in shape.enum:
            self._report(line, f"{value} is not a value of {field}.{suggest(value, shape.enum)}")
        elif shape.max_length is not None and len(str(value)) > shape.max_length:
            self._report(line, f"{field} holds at most {shape.max_length} characters")
        elif shape.is_date_time and parse_date_time(value) is None:
            self._report(line, f"{field} is a date-time, and {value!r} is not")

    def checks(self, checks: Checks, shape: Shape, names: Names) -> None:
        for path, matchers in checks.items():
            target = self._path(path, shape, matchers[0].line)
            for matcher in matchers:
                self._matcher(matcher, path, target, names)

    def _path(self, path: str, shape: Shape, line: int) -> Shape:
        for part in path_parts(path):
            if shape is ANYTHING or shape.type is None:
                return ANYTHING
            if isinstance(part, str) and part != EVERY:
                if shape.type == "array":
                    self._report(line, f"{path}: {part} is in a list; say which element, by [0] or [*]")
                    return ANYTHING
                shape = self._field(shape, part, line)
            elif shape.items:
                shape = shape.items
            else:
                self._report(line, f"{path}: only a list takes an index")
                return ANYTHING
        return shape

    def _matcher(self, matcher: Matcher, path: str, shape: Shape, names: Names) -> None:
        line = matcher.line
        field = path.rpartition(".")[2]
        self.expression(matcher.when, names, matcher.line_of("when"))
        self.expression(matcher.holds, {**names, "value": shape}, matcher.line_of("holds"))
        self.templates([matcher.count, matcher.says], names, line)
        for value in (matcher.is_, matcher.not_, matcher.min, matcher.max):
            self.literal(value, shape, names, line, field)
        for choices in (matcher.one_of, matcher.none_of):
            self.literal(choices, list_of(shape), names, line, field)
        if matcher.contains is not None:
            wanted = shape if isinstance(matcher.contains, list) else shape.child(0)
            self.literal(matcher.contains, wanted, names, line, field)
        if matcher.matches is not None:
            try:
                re.compile(matcher.matches)
            except (re.error, RecursionError, OverflowError) as error:
                self._report(line, f"matches: {error}")
        if (matcher.count is not None or matcher.contains is not None) and shape.type not in ("array", None):
            self._report(line, f"{path} is not a list")
        for nested in (matcher.where, *matcher.nested):
            self.checks(nested, shape.items or shape, names)

    def _field(self, shape: Shape, name: str, line: int) -> Shape:
        if name not in shape.fields and not shape.is_open:
            self._report(line, f"there is no field {name} here.{suggest(name, shape.fields)}")
        return shape.child(name)

    def _node(self, node: ast.AST, names: Names, line: int) -> Shape:
        match node:
            case ast.Constant():
                pass
            case ast.Name(id=name):
                if name not in names and name not in CONSTANTS:
                    self._report(line, f"the name {name} is not defined here.{suggest(name, [*names, *CONSTANTS])}")
                return names.get(name, ANYTHING)
            case ast.Attribute(value=owner, attr=name):
                shape = self._node(owner, names, line)
                found = self._field(shape.items or shape, name, line)
                return list_of(found) if shape.items and not found.items and found is not ANYTHING else found
            case ast.Subscript(value=owner, slice=key):
                shape = self._node(owner, names, line)
                self._node(key, names, line)
                return shape if isinstance(key, ast.Slice) else shape.items or ANYTHING
            case ast.Compare(left=left, comparators=[right]):
                self._enumerated(self._node(left, names, line), right, line)
                self._enumerated(self._node(right, names, line), left, line)
            case ast.Call():
                self._call(node, names, line)
            case ast.ListComp() | ast.GeneratorExp():
                for loop in node.generators:
                    item = self._node(loop.iter, names, line).items or ANYTHING
                    bound = [each.id for each in ast.walk(loop.target) if isinstance(each, ast.Name)]
                    names = {**names, **dict.fromkeys(bound, item if len(bound) == 1 else ANYTHING)}
                    for condition in loop.ifs:
                        self._node(condition, names, line)
                return list_of(self._node(node.elt, names, line))
            case _ if isinstance(node, (ast.Compare, *_PLAIN_NODES)):
                for child in ast.iter_child_nodes(node):
                    if isinstance(child, ast.expr):
                        self._node(child, names, line)
            case _:
                self._report(line, f"`{ast.unparse(node)}` is not part of the expression language")
        return ANYTHING

    def _enumerated(self, shape: Shape, compared: ast.expr, line: int) -> None:
        options = (shape.items or shape).enum
        for node in compared.elts if isinstance(compared, ast.List | ast.Tuple) else [compared]:
            if options and isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value not in options:
                self._report(line, f"{node.value} is not a value of that field.{suggest(node.value, options)}")

    def _call(self, call: ast.Call, names: Names, line: int) -> None:
        for argument in (*call.args, *(keyword.value for keyword in call.keywords)):
            self._node(argument, names, line)
        name = ast.unparse(call.func)
        function = self._functions.get(name)
        if function is None:
            self._report(line, f"there is no function {name}.{suggest(name, self._functions)}")
            return
        try:
            if function.signature:
                function.signature.bind(*call.args, **{keyword.arg or "": None for keyword in call.keywords})
        except TypeError as error:
            self._report(line, f"{name}(): {error}")
        if function.names_a and call.args and isinstance(call.args[0], ast.Constant):
            self.name_of(function.names_a, str(call.args[0].value), line)
