"""Values of the cases against a CSMS."""

from typing import Literal

from pydantic import Field

from octt.config.types import Positive, Seconds
from octt.support.validation import Model

Flaw = Literal["unknown", "expired", "future", "wrong-name"]


class PlayedStationValues(Model):
    model: str = Field(default="open-octt", max_length=20)
    """The model that the harness reports when it plays the station."""
    vendor_name: str = Field(default="open-octt", max_length=50)
    """The vendor that it reports."""
    operator_name: str = Field(default="open-octt", min_length=1, max_length=64)
    """The CSMS's owner, for the organizationName of the played station's certificates."""
    played_vendor_id: str = Field(default="invalid.open-octt", max_length=255)
    """The `vendorId` of its DataTransfer and custom data, which the CSMS does not know."""
    played_meter_interval: Positive = 2
    """Seconds between its clock-aligned meter values, and between those of a transaction's last event."""
    played_connection_timeout: Positive = 5
    """Seconds after which it gives up waiting for an EV."""
    played_reconnect_wait: Seconds = 2
    """Seconds between its connections, in which the CSMS can clear the last one."""
    invalid_client_certificates: list[Flaw] = Field(default=["unknown", "expired", "wrong-name"], min_length=1)
    """The kinds of client certificate that the CSMS must turn away."""
    confirms_by_operator: bool | None = None
    """Whether the operator is asked what the CSMS shows of variables and reports. Default: only a person is."""
    played_connector_type: str = "sType2"
    """The `connectorType` that the CSMS is asked to reserve."""
    played_message_priority: Literal["AlwaysFront", "InFront", "NormalCycle"] = "NormalCycle"
    """The priority of the display messages that the CSMS is asked to set."""
    played_message_state: Literal["Charging", "Faulted", "Idle", "Unavailable"] = "Idle"
    """The state in which they are to be shown."""
    played_message_format: Literal["ASCII", "HTML", "URI", "UTF8"] = "UTF8"
    """Their format."""
