"""Values of the firmware and log cases."""

from typing import Literal

from pydantic import Field

from octt.config.types import Positive
from octt.support.validation import Model


class TransferValues(Model):
    log_type: Literal["DiagnosticsLog", "SecurityLog"] = "DiagnosticsLog"
    """The log that is asked for where a case leaves it open."""
    log_can_be_empty: bool = False
    """The station has no log at all for a period in which it has recorded nothing."""
    supports_signed_firmware: bool = True
    """The station takes signed firmware updates, as Core requires."""
    retry_interval: Positive = 10
    """`retryInterval` of a log upload that fails. It must be longer than all four attempts take together."""
    transfer_time: Positive = 300
    """Seconds that the station may take to gather and upload a log, or to download and verify an image."""
    install_time: Positive = 900
    """Seconds that the station may take to install an image and to reboot."""
    install_wait: Positive = 45
    """Seconds that a station gets to install an image during a transaction, before the transaction is stopped."""
    download_offset: Positive = 30
    """How far ahead a scheduled download lies, in seconds."""
    install_offset: Positive = 120
    """How far ahead a scheduled installation lies, in seconds. The download must be over by then."""
    customer_identifier: str = Field(default="OpenOcttCustomer", min_length=1, max_length=64)
    """A `customerIdentifier` under which the station can store data."""
