"""The three levels at which availability is changed: the station, an EVSE, a connector."""

from datetime import datetime
from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Connector
from octt.script.expressions import ExpressionError, plain
from octt.v201.run import Here201


@function()
def evse_field(here: Here201, level: str) -> dict[str, int] | None:
    """A request's `evse` for the `station` (null), or for the `evse` or `connector` under test."""
    own = here.scope.connector
    fields = {
        "station": None,
        "evse": {"id": own.evse_id},
        "connector": {"id": own.evse_id, "connectorId": own.connector_id},
    }
    if level not in fields:
        raise ExpressionError(f"{level} is not a level. One of: {', '.join(fields)}")
    return fields[level]


@function()
def connectors_of(here: Here201, level: str) -> list[Connector]:
    """The connectors of the `station`, or of the `evse` or `connector` under test."""
    place = evse_field(here, level) or {}
    return [
        each
        for each in here.run.session.connectors
        if place.get("id") in (None, each.evse_id) and place.get("connectorId") in (None, each.connector_id)
    ]


@function()
def siblings(here: Here201) -> list[Connector]:
    """The other connectors of the EVSE under test."""
    return [each for each in connectors_of(here, "evse") if each != here.scope.connector]


@function()
def connectors_outside(here: Here201, level: str) -> list[Connector]:
    """The connectors that do not belong to the `station`, or to the `evse` or `connector` under test."""
    inside = connectors_of(here, level)
    return [each for each in here.run.session.connectors if each not in inside]


@function()
def departures(here: Here201, connectors: list[Any], status: str) -> list[str]:
    """Each time since the last stimulus that one of these connectors has gone from this status to another."""
    log, watched = here.run.log, {Connector(**each) for each in plain(connectors)}
    booted = max((each.line for each in log.inbox["BootNotification"]), default=0)
    last = {} if booted else dict.fromkeys(watched, "Available")  # a case begins with an idle station
    found = []
    for report in (each for each in log.statuses if each.message.line > booted and each.connector in watched):
        has_left = last.get(report.connector) == status != report.status and not report.is_repeat
        if has_left and report.message.line > here.run.position.stimulus:
            found.append(f"{report.connector}: {report.status}")
        last[report.connector] = report.status
    return found


@function()
def has_booted_since(here: Here201, moment: datetime) -> bool:
    """Whether a BootNotification has come since this time."""
    return any(each.time >= moment for each in here.run.log.inbox["BootNotification"])
