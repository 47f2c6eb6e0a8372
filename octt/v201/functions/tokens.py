"""Sessions on several EVSEs."""

from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Connector
from octt.script.expressions import Unknown
from octt.v201.run import Here201


@function()
def one_connector_per_evse(here: Here201) -> list[Connector]:
    """The connector under test, then the first connector of each other EVSE."""
    session = here.run.session
    chosen = {session.connector.evse_id: session.connector}
    for connector in session.connectors:
        chosen.setdefault(connector.evse_id, connector)
    return list(chosen.values())


@function()
def token_for(here: Here201, connector: Connector) -> Any:
    """A valid token that no other EVSE gets: `valid_idtoken`, `valid_idtoken2`, then the `further_idtokens`."""
    values = here.run.values
    first = values["valid_idtoken"]
    tokens = [first, values["valid_idtoken2"], *(first | {"idToken": each} for each in values["further_idtokens"])]
    place = [each.evse_id for each in one_connector_per_evse(here)].index(connector.evse_id)
    if place >= len(tokens):
        raise Unknown(f"there is no token for EVSE {connector.evse_id}; add one to values.further_idtokens")
    return tokens[place]
