"""Statuses and meter values that the charge point has sent."""

from itertools import pairwise
from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig, parse_date_time
from octt.v16.functions.configuration import var
from octt.v16.run import Here16


@function()
def status_reports(here: Here16) -> list[Message]:
    """The StatusNotifications of this case for the connector."""
    return [each.message for each in here.run.log.statuses if each.connector == here.scope.connector]


@function()
def last_status_report(here: Here16) -> Message | None:
    """The last of them, or null."""
    return next(reversed(status_reports(here)), None)


@function("variable")
def unsampled(here: Here16, name: str, sampled_values: Any) -> list[str]:
    """The measurands of this key that a `sampledValue` list lacks. An entry may end in a phase."""
    samples = [each for each in sampled_values or () if isinstance(each, dict)]
    measured = {str(each.get("measurand")).casefold() for each in samples}
    measured |= {f"{each.get('measurand')}.{each.get('phase')}".casefold() for each in samples}
    return [each for each in var(here, name) or ["Energy.Active.Import.Register"] if each.casefold() not in measured]


@function()
def off_the_clock(here: Here16, moment: Any, interval: int) -> float:
    """The seconds from a time to the nearest whole number of intervals after midnight, in UTC or its own zone."""
    local = moment.timestamp() + moment.utcoffset().total_seconds()
    past = [each % 86400 % interval for each in (moment.timestamp(), local)]
    return float(min(*past, *(interval - each for each in past)))


@function()
def out_of_service(here: Here16) -> list[int]:
    """The connectors whose last status of this case is Unavailable, or for the one under test not Available."""
    last = {each.connector: each.message.get("status") for each in here.run.log.statuses}
    return [
        connector.connector_id
        for connector, status in last.items()
        if status == "Unavailable" or (connector == here.scope.connector and status != "Available")
    ]


@function()
def is_evenly_sampled(here: Here16, meter_values: Any, interval: int) -> bool:
    """Whether a `meterValue` list has entries, each of the same moment as the one before or one interval later."""
    moments = [moment for each in meter_values or () if (moment := parse_date_time(dig(each, "timestamp")))]
    gaps = [(later - earlier).total_seconds() for earlier, later in pairwise(moments)]
    return bool(moments) and all(abs(gap) < 1 or abs(gap - interval) <= here.run.timeouts.tolerance for gap in gaps)
