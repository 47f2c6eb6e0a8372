"""A request, an answer or a link event, as the steps see it."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Any

from octt.protocol.frames import CallError
from octt.protocol.shapes import Location, Shape, as_meant, dig
from octt.record.results import Finding
from octt.script.events import request_name
from octt.script.expressions import HasFields


@dataclass(eq=False)
class Message(HasFields):
    action: str
    payload: Any  # as it was on the wire
    shape: Shape
    line: int  # in the case's trace, so also the order of arrival
    at: float  # the loop's seconds
    time: datetime
    id: str = ""
    text: str = ""
    is_answer: bool = False
    error: CallError | None = None
    is_retry: bool = False
    is_background: bool = False  # it may come at any time, and shows no reaction
    is_refused: bool = False  # a general rule had it answered with a CALLERROR
    is_acknowledged: bool = False  # it got a CALLRESULT
    taken: bool = False
    replied_for: object = None  # the step whose scripted reply it got
    breaches: list[Finding] = field(default_factory=list)

    @cached_property
    def fields(self) -> Any:
        return as_meant(self.payload, self.shape)

    @property
    def name(self) -> str:
        return f"{self.action}Response" if self.is_answer else request_name(self.action)

    def get(self, *location: str | int) -> Any:
        return dig(self.payload, *location)


@dataclass(frozen=True, order=True)
class Connector(HasFields):
    evse_id: int
    connector_id: int

    @property
    def fields(self) -> dict[str, int]:
        return {"evse_id": self.evse_id, "connector_id": self.connector_id}

    def __str__(self) -> str:
        return f"EVSE {self.evse_id}, connector {self.connector_id}"


@dataclass(eq=False)
class StatusReport:
    """One connector's status, from a message or from an element of one."""

    message: Message
    connector: Connector
    status: Any
    location: Location  # of the status in the message
    required: dict[Location, Any] = field(default_factory=dict)  # what else the message must hold
    ids: dict[str, int] = field(default_factory=dict)  # the fields that `ids_not_zero` is about
    is_repeat: bool = False
    is_repeat_on_channel: bool = False
    taken: bool = False
    is_passed_over: bool = False  # by a step's `past`
