"""Part 6's <Configured ...> values. Scripts read them as `values.NAME`."""

from typing import Any, Literal

from pydantic import Field, model_validator

from octt.config.types import Identifier, Positive, Whole
from octt.validation import Model


class Token(Model):
    id: Identifier
    type: Literal["Central", "eMAID", "ISO14443", "ISO15693", "KeyCode", "Local", "MacAddress", "NoAuthorization"] = (
        "ISO14443"
    )

    @model_validator(mode="before")
    @classmethod
    def _from_id_alone(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Token) else {"id": value}

    def as_id_token(self) -> dict[str, str]:
        return {"idToken": self.id, "type": self.type}


class Values(Model):
    evse_id: Positive = 1
    """The EVSE under test."""
    connector_id: Positive = 1
    """Its connector under test."""
    authorization: Literal["local", "remote"] = "local"
    """How a transaction is started and stopped where the case leaves it open."""
    valid_idtoken: Token = Token(id="100000C01")
    """A token that is accepted."""
    valid_idtoken2: Token = Token(id="100000C02")
    """Another token that is accepted."""
    invalid_idtoken: Token = Token(id="100000C03")
    """A token that nobody knows."""
    blocked_idtoken: Token = Token(id="100000C04")
    """A token that is blocked."""
    expired_idtoken: Token = Token(id="100000C05")
    """A token that has expired."""
    masterpass_idtoken: Token = Token(id="100000C06")
    """A token in the master pass group."""
    group_idtoken: Token = Token(id="GROUP001", type="Central")
    """The group of the two valid tokens."""
    masterpass_group_idtoken: Token = Token(id="MASTERPASS", type="Central")
    """The master pass group."""
    heartbeat_interval: Positive = 300
    """Seconds; also the wait after a boot that was answered Pending or Rejected."""
    transaction_duration: Whole = 5
    """Seconds that a transaction runs before it is stopped."""
    tx_updated_interval: Positive = 5
    """Seconds between sampled meter values in a transaction."""
    tx_updated_measurands: list[str] = Field(default=["Energy.Active.Import.Register"], min_length=1)
    """The measurands of those values."""
    retry_backoff_wait_minimum: Positive = 20
    """Seconds before the station reconnects; longer than `tx_updated_interval`."""
    configuration_slots: list[Whole] = Field(default=[1, 2], min_length=1)
    """The network profile slots that may be used."""
    message_timeout: Positive = 30
    """`messageTimeout` of a network profile."""
    ocpp_interface: Literal[
        "Wired0", "Wired1", "Wired2", "Wired3", "Wireless0", "Wireless1", "Wireless2", "Wireless3"
    ] = "Wired0"
    """`ocppInterface` of a network profile."""
    self_reboot_wait: Positive = 5
    """Seconds that a station gets to reboot by itself before it is sent a Reset."""
    model: str = Field(default="open-octt", max_length=20)
    """The model that the harness reports when it plays the station."""
    vendor_name: str = Field(default="open-octt", max_length=50)
    """The vendor that it reports."""
    custom: dict[str, Any] = {}
    """Values of your own scripts, read as `values.custom.NAME`."""

    def for_scripts(self) -> dict[str, Any]:
        return {name: value.as_id_token() if isinstance(value, Token) else value for name, value in self}
