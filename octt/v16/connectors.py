"""A connector of OCPP 1.6 is an EVSE of its own, so both of the engine's numbers are its connectorId."""

from octt.config.model import Config
from octt.engine.messages import Connector


def numbered(connector_id: int) -> Connector:
    return Connector(connector_id, connector_id)


CHARGE_POINT = numbered(0)


def up_to(count: int) -> list[Connector]:
    return [numbered(number) for number in range(1, count + 1)]


def configured_connectors(config: Config) -> list[Connector]:
    """They are numbered without gaps (3.8), so the length of the configured list says all."""
    section = config.station or config.csms
    return up_to(len(section.connectors or ())) if section else []
