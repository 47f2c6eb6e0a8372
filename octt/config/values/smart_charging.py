"""Values of the smart charging cases."""

from typing import Literal

from octt.config.types import Positive, Whole
from octt.support.validation import Model


class SmartChargingValues(Model):
    charging_profile_id: Positive = 1
    """The id of a case's charging profile. Further profiles get the ids that follow it."""
    stack_level: Whole = 0
    """Its stack level. Where a case needs a second level, that is one higher."""
    charging_schedule_duration: Positive = 3600
    """Seconds that its schedule lasts; longer than a reboot."""
    recurrency_kind: Literal["Daily", "Weekly"] = "Daily"
    """How often a recurring profile recurs."""
