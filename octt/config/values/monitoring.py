"""Values of the monitoring and display cases."""

from typing import Literal

from pydantic import Field

from octt.config.types import Positive
from octt.support.validation import Model

_NAME = r"[^.\[\]]+(\[[^\]]+\])?"
_VARIABLE = rf"^{_NAME}\.{_NAME}$"


class MonitoringValues(Model):
    monitor_severity: int = Field(default=8, ge=0, le=8)
    """The severity of a monitor, where the case names none."""
    monitored_number: str | None = Field(default=None, pattern=_VARIABLE)
    """The numeric variable for threshold and delta monitors, such as `EVSE.Power`. Default: from the device model."""
    monitored_state: str | None = Field(default=None, pattern=_VARIABLE)
    """The variable for delta monitors that is not a number. Default: an AvailabilityState that supports monitoring."""
    monitor_threshold: float | None = Field(default=None, gt=0, allow_inf_nan=False)
    """A value that the numeric variable passes on its way up. Default: a little above its value at rest."""
    preconfigured_monitor_id: int | None = None
    """The id of a preconfigured monitor. Default: one that is no longer reported under the base HardWiredOnly."""
    display_message: str = Field(default="Test message", min_length=1, max_length=160)
    """The text of a display message."""
    display_priority: Literal["AlwaysFront", "InFront", "NormalCycle"] | None = None
    """Its priority, where the case names none. Default: the lowest that the station supports."""
    display_component: str | None = Field(default=None, pattern=f"^{_NAME}$")
    """The display that it is for, such as `Display[left]`. Default: none is named."""
    display_time_offset: Positive = 30
    """Seconds until a message starts or ends; the operator needs less than this to say what the screen shows."""
    unsupported_message_state: Literal["Charging", "Faulted", "Idle", "Unavailable"] | None = None
    """A state that the station takes no message for, if it does not report SupportedStates."""
