"""How a function becomes known to scripts."""

from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any, Generic, NamedTuple, TypeVar

from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.script.vocabulary import NameKind
from octt.support.discovery import modules_in

F = TypeVar("F", bound=Callable[..., Any])
RunT = TypeVar("RunT", bound=Run, covariant=True)


@dataclass(frozen=True)
class Where(Generic[RunT]):
    """The first argument of every function. Scripts leave it out."""

    run: RunT
    scope: Scope


Here = Where[Run]


class Function(NamedTuple):
    implementation: Callable[..., Any]
    names_a: NameKind | None


_BY_PACKAGE: dict[str, dict[str, Function]] = {}


def function(names_a: NameKind | None = None) -> Callable[[F], F]:
    """The docstring is the function's entry in the manual. With `names_a`, lint checks its first argument."""

    def register(implementation: F) -> F:
        known = _BY_PACKAGE.setdefault(implementation.__module__.rpartition(".")[0], {})
        name = implementation.__name__.rstrip("_")
        assert name not in known, f"two functions are named {name}"
        known[name] = Function(implementation, names_a)
        return implementation

    return register


def functions_in(package: ModuleType) -> dict[str, Function]:
    modules_in(package)
    return dict(sorted(_BY_PACKAGE[package.__name__].items(), key=lambda item: item[1].implementation.__module__))
