"""The reach of a station's settings, and the order of its messages."""

from octt.engine.functions.registry import Here, function
from octt.engine.messages import Message


@function("variable")
def is_per_evse(here: Here, name: str) -> bool:
    """Whether the station has a controller's variable for the EVSE under test, and not once for all."""
    variable = here.run.stage.device.find(name, here.scope.connector)
    return variable is not None and variable.key.evse_id is not None


@function()
def came_after(here: Here, message: Message, other: Message | None) -> bool:
    """Whether a message arrived later than another, or the other not at all."""
    return other is None or message.line > other.line
