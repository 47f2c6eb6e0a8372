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

PERIODIC = ("MeterValuePeriodic", "MeterValueClock")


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

    @property
    def transaction_id(self) -> str:
        return str(self.get("transactionInfo", "transactionId")).casefold()

    @property
    def seq_no(self) -> int:
        number = self.get("seqNo")
        return number if isinstance(number, int) else -1

    @property
    def is_periodic(self) -> bool:
        """A TransactionEvent that only carries meter values."""
        return self.get("triggerReason") in PERIODIC and self.get("eventType") == "Updated"

    @property
    def is_background(self) -> bool:
        return self.action in ("Heartbeat", "MeterValues") or self.is_periodic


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
    """One connector's status, from a StatusNotification or from an element of a NotifyEvent."""

    message: Message
    connector: Connector
    status: Any
    location: Location  # of the status in the message
    is_repeat: bool = False
    is_repeat_on_channel: bool = False
    taken: bool = False


def status_reports(message: Message) -> list[StatusReport]:
    found: list[tuple[Any, Any, Location]] = []
    if message.action == "StatusNotification":
        found.append((message.get("evseId"), message.get("connectorId"), ("connectorStatus",)))
    elif message.action == "NotifyEvent" and isinstance(message.get("eventData"), list):
        for index, event in enumerate(message.fields["eventData"]):
            if dig(event, "component", "name") == "Connector" and dig(event, "variable", "name") == "AvailabilityState":
                evse = dig(event, "component", "evse")
                found.append((dig(evse, "id"), dig(evse, "connectorId"), ("eventData", index, "actualValue")))
    return [
        StatusReport(message, Connector(evse_id, connector_id), message.get(*location), location)
        for evse_id, connector_id, location in found
        if isinstance(evse_id, int) and isinstance(connector_id, int)
    ]
