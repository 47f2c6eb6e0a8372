"""The three levels at which availability is changed: the station, an EVSE, a connector."""

from octt.common.functions.registry import function
from octt.engine.messages import Connector
from octt.script.expressions import ExpressionError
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
