"""What the harness does as one side of one OCPP version, during one case. The engine knows no more of either."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Iterable, Mapping
from typing import Any

from octt.engine.matching import Matching
from octt.engine.messages import Connector
from octt.engine.scope import Execution, Scope
from octt.script import steps as s
from octt.script.expressions import ExpressionError

Ahead = tuple[s.Step, Scope]
Verb = Callable[[Execution, Any, Iterable[Ahead]], Awaitable[None]]  # gets its step, and the expectations after it


class Role(ABC):
    matching: Matching
    verbs: Mapping[type[s.Step], Verb]  # the kinds of step that the engine leaves to it

    async def get_to_know(self, scope: Scope) -> None:
        """Learns what decides whether the case applies."""

    async def learn_nameplate(self) -> None:
        """Has the other side say what it is, if it has not yet."""

    def facts_behind(self, expression: str, scope: Scope) -> Iterable[str]:
        """In words, what the other side has told that bears on a condition."""
        return ()

    def shown_feature(self, name: str) -> bool | None:
        """Whether this case has shown that the other side has a feature of Part 5, or lacks it."""
        return None

    def unread_description(self) -> str | None:
        """A sentence, if the other side was asked to describe itself and did not."""
        return None

    def lacking_values(self, scope: Scope) -> list[str]:
        """The variables that the script computes with, and that have no value."""
        return []

    @abstractmethod
    async def prepare(self, scope: Scope) -> None:
        """Brings about the general preconditions of a case that applies."""

    async def configure(self, execution: Execution, settings: s.Settings) -> None:
        raise ExpressionError("only a station can be configured")

    async def pause_before(self, step: s.Step) -> None:
        """Lets the other side catch up, where the harness would be quicker than the world."""

    async def pause_after_scenario(self) -> None:
        """Waits for what the other side may still do about the scenario, beyond the usual silence."""

    @abstractmethod
    async def probe(self) -> None:
        """A harmless request, whose answer shows that the other side has read all before it."""

    @abstractmethod
    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        """The payload with its routine fields, when it is about to be sent."""

    @abstractmethod
    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        """Leaves the other side as it was found. `own_steps` is the script's clean-up."""
