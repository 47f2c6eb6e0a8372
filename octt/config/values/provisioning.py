"""Values of the boot, reset, availability and data transfer cases."""

from typing import Literal

from pydantic import Field

from octt.config.types import Positive
from octt.support.validation import Model


class ProvisioningValues(Model):
    heartbeat_interval: Positive = 90
    """Seconds; also the wait after a boot that was answered Pending or Rejected."""
    judged_heartbeat_interval: Positive = 15
    """OCPP 1.6: seconds between the boots and the heartbeats whose interval is judged."""
    offline_threshold: int = Field(default=30, ge=3, lt=2**31 - 2)
    """Seconds of OfflineThreshold; the operator needs less than this to plug in."""
    evse_reset_wait: Positive = 10
    """Seconds that an EVSE takes to be back from a reset."""
    charging_rate_unit: Literal["A", "W"] = "A"
    """The unit of the limits in a charging profile."""
    number_phases: int = Field(default=3, ge=1, le=3)
    """The phases that a charging profile is for."""
    unknown_message_id: str = Field(default="UnknownMessage", max_length=50)
    """A DataTransfer messageId that the station does not know."""
    unsupported_criterion: str = "Unsupported"
    """A componentCriteria value that the station does not support. The default is none of the schema's."""
