"""What can be reserved, and for whom."""

from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Connector
from octt.v201.run import Here201


@function()
def spare_token(here: Here201, connector: Connector) -> Any:
    """A token that is never presented, and that differs for each EVSE: the holder of another reservation."""
    return {"idToken": f"0C77{connector.evse_id:04X}", "type": "ISO14443"}


@function()
def connectors_with_type(here: Here201, connector_type: str) -> list[Connector]:
    """The connectors whose ConnectorType this is."""
    found = ((each, here.run.device.find("Connector.ConnectorType", each)) for each in here.run.session.connectors)
    return [each for each, variable in found if variable and variable.has_value(connector_type)]


@function()
def is_reservable_type(here: Here201, connector_type: str) -> bool:
    """Whether a ReserveNowRequest can name this connector type."""
    request = {"id": 1, "expiryDateTime": "2000-01-01T00:00:00Z", "idToken": spare_token(here, here.scope.connector)}
    return not here.run.session.schemas.request("ReserveNow").violations(request | {"connectorType": connector_type})
