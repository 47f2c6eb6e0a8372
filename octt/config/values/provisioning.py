"""Values of the boot, reset and availability cases."""

from octt.config.types import Positive
from octt.validation import Model


class ProvisioningValues(Model):
    heartbeat_interval: Positive = 300
    """Seconds; also the wait after a boot that was answered Pending or Rejected."""
