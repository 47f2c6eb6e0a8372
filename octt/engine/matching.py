"""What a version says about which message a step takes. The defaults suit messages that simply come in order."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any, NamedTuple

from octt.engine.messages import Message
from octt.engine.scope import Execution, Scope
from octt.script import steps as s
from octt.script.checks import Checks


class Mismatch(NamedTuple):
    path: str
    expected: Any
    actual: Any


class Matching:
    def may_overtake(self, action: str) -> bool:
        """Whether it is one of the messages that may come in any order among themselves."""
        return False

    def passed_over_as(self, message: Message, step: s.Expect | s.Absent, scope: Scope) -> Mismatch | None:
        """Why this step does not look at the message, whatever its `where` says."""
        return None

    def order_of(self, message: Message) -> int:
        """Its place among the messages of its action."""
        return message.line

    def next_of(self, candidates: list[Message], *, despite_gap: bool) -> Message | None:
        """The one that is due. None while an earlier one is still on its way, unless `despite_gap`."""
        return candidates[0]

    def taking(self, execution: Execution, message: Message, checks: Checks) -> AbstractContextManager[Checks]:
        """Surrounds a step's checks on the message that it takes, and gives those that hold."""
        return nullcontext(checks)

    def pass_by(self) -> None:
        """A stimulus follows, so no step will take what has come since the last one."""

    def is_refusal(self, answer: Message) -> bool:
        """Whether what the request asked for will not happen."""
        return bool(answer.get("status") == "Rejected")

    def exceeded_limit(self, request: Any, answer: Message) -> str | None:
        """In words, if the answer refuses a request that is larger than the other side has said it takes."""
        return None

    def says_offline(self, message: Message) -> bool:
        """Whether it claims to have been made without a connection."""
        return False

    def made_at(self, message: Message) -> float:
        """When it was made, as a POSIX time on our clock."""
        return message.time.timestamp()

    async def has_queued(self) -> bool:
        """Whether the other side says that it has more to send."""
        return False
