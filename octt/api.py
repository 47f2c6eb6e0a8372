"""What a bench implements to perform the manual actions of a case."""

from collections.abc import Awaitable, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class ManualAction:
    """Something to do to the system under test. `text` says it in words for a person."""

    name: str
    args: Mapping[str, Any]
    text: str


@dataclass(frozen=True)
class Question:
    """A yes-or-no question about what the wire cannot show."""

    name: str
    args: Mapping[str, Any]
    text: str


class OperatorError(Exception):
    """The action was not performed. The case becomes inconclusive and shows the message."""


class AskPerson(Exception):
    """The bench cannot do this one: ask the person at the terminal."""


class Operator:
    """Base class of `kind = "python"` operators. Both methods may be plain or `async`."""

    def perform(self, action: ManualAction) -> Awaitable[None] | None:
        """Do the action, and return when it is done."""
        raise AskPerson

    def observe(self, question: Question) -> Awaitable[bool] | bool:
        """Answer the question."""
        raise AskPerson
