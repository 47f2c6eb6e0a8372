"""Time, ids, text and the state of the case."""

from datetime import datetime
from typing import Any

from octt.common.functions.registry import Here, function
from octt.engine.messages import Connector, Message
from octt.protocol.shapes import parse_date_time
from octt.script.expressions import Unusable, as_text, plain
from octt.support.text import members


@function()
def now(here: Here) -> datetime:
    """The time of day. Adding a number adds seconds, and the difference of two times is in seconds."""
    return here.run.session.clock.now()


@function()
def time(here: Here, text: Any) -> datetime:
    """A message's date-time as a time to calculate with."""
    moment = text if isinstance(text, datetime) else parse_date_time(text)
    if moment is None:
        raise Unusable(f"{text!r} is not a date-time")
    return moment


@function()
def arrived(here: Here, message: Message | None) -> datetime:
    """When a saved message arrived."""
    if message is None:
        raise Unusable("the message did not come")
    return message.time


@function()
def new_id(here: Here) -> int:
    """A number for a requestId or the like, different each time."""
    return here.run.session.new_id()


@function()
def text(here: Here, value: Any) -> str:
    """A value as OCPP writes it in a string; a list is joined by commas."""
    return as_text(plain(value))


@function()
def split(here: Here, value: str | None) -> list[str]:
    """The members of a comma-separated list."""
    return members(value or "")


@function("state")
def reached(here: Here, state: str) -> bool:
    """Whether the case has brought the connector into this state."""
    return state in here.run.reached.get(here.scope.connector, ())


@function()
def status_of(here: Here, connector: Any) -> Any:
    """The status that the station last reported for a connector."""
    return here.run.session.statuses.last.get(Connector(**plain(connector)))


@function()
def endpoint_url(here: Here, endpoint: str) -> str:
    """The URL of the harness's `first` or `second` endpoint, for a network profile."""
    return here.run.session.listener.url(endpoint)


@function()
def came_after(here: Here, message: Message, other: Message | None) -> bool:
    """Whether a message arrived later than another, or the other not at all."""
    return other is None or message.line > other.line
