"""Values of the network profile and security cases."""

from typing import Literal

from pydantic import Field

from octt.config.types import Positive, Whole
from octt.support.validation import Model


class SecurityValues(Model):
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
    long_operation_timeout: Positive = 120
    """Seconds for a station to work through its network profiles, on top of the connect timeout."""
    cert_signing_wait_minimum: Positive = 30
    """Seconds of CertSigningWaitMinimum; well above the clock tolerance."""
    follow_up_wait: Positive = 10
    """Seconds that a station is watched after it has refused or finished an update, an upload or a network change."""
    supports_tls: bool = True
    """A station that is on security profile 1 also supports 2 or 3, as Core requires."""
    serial_number: str | None = None
    """The commonName that the station's certificate must have. Default: the serialNumber of its BootNotification."""
    station_certificate_removed: bool = False
    """The station has no certificate of its own, which OCPP can neither show nor bring about."""
