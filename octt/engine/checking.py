"""Holds a message to a script's checks."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from octt.engine.messages import Message
from octt.protocol.shapes import ANYTHING, Location, Shape, dig, parse_date_time, path_text
from octt.script.checks import EVERY, Checks, Matcher, path_parts
from octt.script.describe import check_lines, expectation
from octt.script.expressions import Evaluator, Unusable, as_text, plain

EvaluatorWith = Callable[[Mapping[str, Any]], Evaluator]
_VARIABLE_NAME = (("component", "name"), ("variable", "name"), ("variable", "instance"))


@dataclass(frozen=True)
class Node:
    """A value, and where in which message it is."""

    value: Any  # with defaults filled in
    raw: Any
    shape: Shape = ANYTHING
    message: Message | None = None
    location: Location = ()
    index: int = 0  # of the message among those that the step looks at

    @classmethod
    def of(cls, subject: Any, index: int = 0) -> "Node":
        if isinstance(subject, Message):
            return cls(subject.fields, subject.payload, subject.shape, subject, index=index)
        return cls(plain(subject), plain(subject), index=index)

    @property
    def path(self) -> str:
        return path_text(self.location)

    @property
    def variable(self) -> str | None:
        """The variable that the value is about, in a list of them such as `reportData`."""
        element = dig(self.message.fields, *self.location[:2]) if self.message and len(self.location) > 2 else None
        component, name, instance = (dig(element, *path) for path in _VARIABLE_NAME)
        return f"{component}.{name}" + (f"[{instance}]" if instance else "") if component and name else None

    def child(self, key: str | int) -> "Node":
        if isinstance(key, int) and key < 0 and isinstance(self.value, list) and self.value:
            key += len(self.value)
        value, raw = dig(self.value, key), dig(self.raw, key)
        return Node(value, raw, self.shape.child(key), self.message, (*self.location, key), self.index)

    def elements(self) -> list["Node"]:
        if isinstance(self.value, list):
            return [self.child(index) for index in range(len(self.value))]
        return [] if self.value is None else [self]

    def reach(self, path: str) -> list["Node"]:
        """`[*]` reaches every element; of an empty or absent list, the first one, which is absent."""
        nodes = [self]
        for part in path_parts(path):
            if part == EVERY:
                nodes = [each for node in nodes for each in node.elements() or [node.child(0)]]
            else:
                nodes = [node.child(part) for node in nodes]
        return nodes


@dataclass
class Outcome:
    ok: bool
    matcher: Matcher
    node: Node
    expected: Any
    accepts: Callable[[Node], bool] | None = None  # the same check, on another value
    forbidden: dict[Location, Any] = field(default_factory=dict)  # values that would break a `none`


class Checker:
    def __init__(self, evaluator_with: EvaluatorWith, tolerance: float) -> None:
        self._evaluator_with = evaluator_with
        self._tolerance = tolerance
        self.trials: list[Outcome] = []  # every single comparison that counted towards an outcome

    def passes(self, checks: Checks, node: Node) -> bool:
        return all(outcome.ok for outcome in Checker(self._evaluator_with, self._tolerance).outcomes(checks, node))

    def outcomes(self, checks: Checks, node: Node) -> Iterator[Outcome]:
        for path, matchers in checks.items():
            for matcher in matchers:
                if matcher.when is None or self._evaluator(node).value(matcher.when):
                    targets = node.reach(path)
                    if matcher.nested:
                        yield from self._quantified(matcher, targets)
                    else:
                        yield from (outcome for target in targets for outcome in self._compared(matcher, target))

    def _evaluator(self, node: Node, **names: Any) -> Evaluator:
        return self._evaluator_with({"message": node.message or node.value, "index": node.index, **names})

    def _quantified(self, matcher: Matcher, targets: list[Node]) -> Iterator[Outcome]:
        if matcher.or_absent and all(target.value is None for target in targets):
            return
        elements = [each for target in targets for each in target.elements() if self.passes(matcher.where, each)]
        if matcher.none:
            yield from self.none(matcher.none, elements, targets[0], matcher)
        elif not elements:
            wanted = f"an element with {'; '.join(check_lines(matcher.where))}" if matcher.where else "an element"
            yield Outcome(False, matcher, targets[0], self._says(matcher, targets[0]) or wanted)
        else:
            each = (outcome for element in elements for outcome in self.outcomes(matcher.each, element))
            for outcome in each if matcher.each else self.some(matcher.some, elements):
                inherited = {key: value for key in ("warn", "requirement") if (value := getattr(matcher, key))}
                yield replace(outcome, matcher=outcome.matcher.model_copy(update=inherited)) if inherited else outcome

    def some(self, checks: Checks, elements: list[Node]) -> list[Outcome]:
        """The outcomes of the element that comes nearest to passing."""
        tried = [list(self.outcomes(checks, element)) for element in elements]
        return min(tried, key=lambda outcomes: sum(not outcome.ok for outcome in outcomes))

    def none(self, checks: Checks, elements: list[Node], whole: Node, blamed: Matcher) -> Iterator[Outcome]:
        expected = self._says(blamed, whole) or f"no element with {'; '.join(check_lines(checks))}"
        offenders = [element.reach(next(iter(checks)))[0] for element in elements if self.passes(checks, element)]
        yield from (Outcome(False, blamed, offender, expected) for offender in offenders)
        if not offenders:
            first = elements[0] if elements else whole
            outcome = Outcome(True, blamed, replace(first, value="none such"), expected)
            outcome.forbidden = self.example(checks, first) if elements else {}
            self.trials.append(outcome)
            yield outcome

    def example(self, checks: Checks, node: Node) -> dict[Location, Any]:
        """Values that satisfy those of the checks that name one."""
        values: dict[Location, Any] = {}
        for path, matchers in checks.items():
            for matcher in matchers:
                if matcher.some:
                    first = node.reach(path)[0].child(0)
                    values |= self.example(matcher.where, first) | self.example(matcher.some, first)
                choices = self._evaluator(node).render(matcher.one_of or [matcher.is_])
                if choices[0] is not None:
                    values[node.reach(path)[0].location] = plain(choices[0])
        return values

    def _says(self, matcher: Matcher, node: Node) -> str | None:
        return self._evaluator(node).render(matcher.says) if matcher.says else None

    def _compared(self, matcher: Matcher, node: Node) -> Iterator[Outcome]:
        evaluator = self._evaluator(node)
        operands = {name: plain(evaluator.render(getattr(matcher, name))) for name in matcher.comparisons}
        if list(operands) == ["is_"] and isinstance(operands["is_"], dict) and isinstance(node.value, dict):
            cases = [(leaf, {"is_": wanted}) for leaf, wanted in _leaves(node, operands["is_"])]
        else:
            cases = [(node, operands)]
        for leaf, wanted in cases:

            def accepts(candidate: Node, wanted: dict[str, Any] = wanted) -> bool:
                return self._accepts(matcher, wanted, candidate)

            is_plain = list(wanted) == ["is_"] and not matcher.or_absent
            expected = wanted["is_"] if is_plain else expectation(matcher, wanted.__getitem__)
            outcome = Outcome(accepts(leaf), matcher, leaf, self._says(matcher, node) or expected, accepts)
            self.trials.append(outcome)
            yield outcome

    def _accepts(self, matcher: Matcher, operands: dict[str, Any], node: Node) -> bool:
        if matcher.present is not None:
            return (node.raw is not None) == matcher.present
        if node.raw is None and matcher.or_absent:
            return True
        return all(self._holds(name, operand, node) for name, operand in operands.items())

    def _holds(self, comparison: str, operand: Any, node: Node) -> bool:
        value, shape = node.value, node.shape
        match comparison:
            case "is_" | "not_":
                return self._equal(value, operand, shape) == (comparison == "is_")
            case "one_of" | "none_of":
                return any(self._equal(value, each, shape) for each in operand) == (comparison == "one_of")
            case "min" | "max":
                lead = self._lead(value, operand)
                slack = self._tolerance if isinstance(value, str) and parse_date_time(value) else 0
                return lead is not None and (lead if comparison == "min" else -lead) >= -slack
            case "contains":
                wanted = operand if isinstance(operand, list) else [operand]
                has = value if isinstance(value, list) else []
                return all(any(self._equal(item, each, shape.child(0)) for item in has) for each in wanted)
            case "matches":
                return isinstance(value, str) and re.fullmatch(operand, value, re.DOTALL) is not None
            case "count":
                return len(value if isinstance(value, list) else []) == int(operand)
        try:
            return bool(self._evaluator(node, value=value).value(operand))
        except Unusable:
            return False

    def _equal(self, value: Any, wanted: Any, shape: Shape) -> bool:
        if value is None or wanted is None:
            return value is wanted
        if isinstance(wanted, dict):
            return all(self._equal(dig(value, key), each, shape.child(key)) for key, each in wanted.items())
        if shape.is_date_time:
            lead = self._lead(value, wanted)
            return lead is not None and abs(lead) <= self._tolerance
        if shape.type == "string":
            return bool(value == as_text(wanted))
        if isinstance(wanted, list):
            if not isinstance(value, list) or len(value) != len(wanted):
                return False
            return all(self._equal(item, each, shape.child(0)) for item, each in zip(value, wanted, strict=True))
        return bool(value == wanted) and isinstance(value, bool) == isinstance(wanted, bool)

    @staticmethod
    def _lead(value: Any, bound: Any) -> float | None:
        """How far a number or a date-time is above another. A variable's value is a number in a string."""
        numbers = []
        for each in (value, bound):
            moment = each if isinstance(each, datetime) else parse_date_time(each)
            try:
                numbers.append(moment.timestamp() if moment else float(each))
            except (TypeError, ValueError, OverflowError):
                return None
        return numbers[0] - numbers[1]


def _leaves(node: Node, wanted: Any) -> Iterator[tuple[Node, Any]]:
    if isinstance(wanted, dict) and isinstance(node.value, dict):
        for key, each in wanted.items():
            yield from _leaves(node.child(key), each)
    else:
        yield node, wanted
