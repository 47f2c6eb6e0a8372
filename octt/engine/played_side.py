"""The side that the harness plays, for as long as the connection lasts."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

from octt.engine.messages import Message, StatusReport
from octt.protocol.frames import Call


@dataclass
class Reply:
    """A payload, an error code, or neither for no answer at all."""

    payload: Any = None
    error_code: str | None = None


class PlayedSide(ABC):
    """It follows the conversation, and answers where no script says what to do."""

    @abstractmethod
    def default_reply(self, request: Message) -> Reply: ...

    @abstractmethod
    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None: ...

    def amended(self, request: Message, scripted: Reply) -> Reply:
        """The script's reply, unless the standard forbids it for this request."""
        return scripted

    def begin_case(self) -> None:
        """Forgets what the cases so far have left."""

    def end_scenario(self) -> None:
        """Forgets what a script has decided."""

    def connection_opened(self) -> None: ...

    def attempt_refused(self, reason: str) -> None:
        """An attempt to connect has failed for a new reason, and not because a script wanted it."""

    def overlooks(self, call: Call, *, is_waived: bool) -> bool:
        """Whether this request is acknowledged although it is invalid."""
        return False

    def request_came(self, request: Message, *, is_valid: bool) -> list[StatusReport]:
        """Marks it as background traffic or as a retry. Returns the statuses that it reports."""
        return []

    def result_sent(self, action: str, result: Any) -> None: ...

    def result_came(self, action: str, request: Any, result: Any) -> None:
        """The result is valid."""
