"""The base of the modules in `blocks/`."""

from collections.abc import Mapping
from typing import Any, ClassVar

from octt.engine.messages import Connector
from octt.v16.as_station.played_charge_point import PlayedChargePoint

OwedRequest = tuple[str, dict[str, Any], Connector]


class Block:
    """One subject of the played charge point. It lasts as long as the session. Its methods are found by their names:

    `on_Action(request)` gives the default answer. `after_Action(request, answer)` lets any answer take effect, also a
    scripted one, and may return the requests that it promises; those of a scripted answer are for the script to send.
    """

    statuses: ClassVar[Mapping[str, str]] = {}  # by action, where the default answer is just a status

    def __init__(self, charge_point: PlayedChargePoint) -> None:
        self.charge_point = charge_point
        self.session = charge_point.session
