"""How far a script has come in the conversation. Every number is a line of the case's trace."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


class Position:
    """A step looks only at what came after the last stimulus, and after what the steps before it took.

    Some messages may overtake each other. Taking one of those does not close the way back to the others.
    """

    def __init__(self) -> None:
        self._stimulus = 0
        self._ordered = 0  # the last message taken whose order is fixed
        self._unordered = 0  # the last one taken of those that may overtake each other
        self._refused: int | None = None

    @property
    def stimulus(self) -> int:
        """The line before the last thing that the harness or the operator did."""
        return self._stimulus

    @property
    def was_refused(self) -> bool:
        """The last stimulus was a request that the other side wrongly refused."""
        return self._refused == self._stimulus

    def start(self, *, may_overtake: bool) -> int:
        """The line after which the next step looks."""
        return max(self._stimulus, self._ordered, 0 if may_overtake else self._unordered)

    def stimulate(self, line: int) -> None:
        self._stimulus = line

    def refuse(self) -> None:
        self._refused = self._stimulus

    def take(self, line: int, *, may_overtake: bool) -> None:
        if may_overtake:
            self._unordered = max(self._unordered, line)
        else:
            self._ordered = max(self._ordered, line)

    def rewind(self, line: int) -> None:
        self._stimulus = self._ordered = self._unordered = line

    def in_any_order(self, steps: Iterable[T]) -> Iterator[T]:
        """Each step starts where the first did. What follows them starts after all that they took."""
        first = furthest = (self._ordered, self._unordered)
        for step in steps:
            self._ordered, self._unordered = first
            yield step
            furthest = (max(furthest[0], self._ordered), max(furthest[1], self._unordered))
        self._ordered, self._unordered = furthest
