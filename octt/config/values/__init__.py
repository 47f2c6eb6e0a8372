"""Part 6's <Configured ...> values. Scripts read them as `values.NAME`."""

from typing import Any

from octt.config.types import Positive
from octt.config.values.iso15118 import Iso15118Values
from octt.config.values.metering import MeteringValues
from octt.config.values.monitoring import MonitoringValues
from octt.config.values.played_station import PlayedStationValues
from octt.config.values.provisioning import ProvisioningValues
from octt.config.values.security import SecurityValues
from octt.config.values.smart_charging import SmartChargingValues
from octt.config.values.tokens import Token, TokenValues
from octt.config.values.transactions import TransactionValues
from octt.config.values.transfers import TransferValues


class Values(
    PlayedStationValues,
    Iso15118Values,
    SmartChargingValues,
    TransferValues,
    SecurityValues,
    MonitoringValues,
    MeteringValues,
    TransactionValues,
    TokenValues,
    ProvisioningValues,
):
    evse_id: Positive = 1
    """The EVSE under test."""
    connector_id: Positive = 1
    """Its connector under test."""
    custom: dict[str, Any] = {}
    """Values of your own scripts, read as `values.custom.NAME`."""

    def for_scripts(self) -> dict[str, Any]:
        return {name: value.as_id_token() if isinstance(value, Token) else value for name, value in self}
