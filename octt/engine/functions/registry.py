"""How a function becomes known to scripts."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script.vocabulary import NameKind

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Here:
    """The first argument of every function. Scripts leave it out."""

    run: Run
    scope: Scope


FUNCTIONS: dict[str, tuple[Callable[..., Any], NameKind | None]] = {}


def function(names_a: NameKind | None = None) -> Callable[[F], F]:
    """The docstring is the function's entry in the manual. With `names_a`, lint checks its first argument."""

    def register(implementation: F) -> F:
        FUNCTIONS[implementation.__name__.rstrip("_")] = (implementation, names_a)
        return implementation

    return register
