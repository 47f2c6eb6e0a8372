"""What the played charge point does where no script says: it serves a central system's housekeeping."""

from typing import Any

from octt.common.as_station.answers import BlockAnswers
from octt.engine.messages import Connector
from octt.support.discovery import subclasses_in
from octt.v16.as_station import blocks
from octt.v16.as_station.block import Block
from octt.v16.as_station.blocks.configuration import Keys
from octt.v16.as_station.played_charge_point import PlayedChargePoint


class Answers(BlockAnswers[Block]):
    def __init__(self, charge_point: PlayedChargePoint) -> None:
        super().__init__(charge_point.session, [kind(charge_point) for kind in subclasses_in(blocks, Block)])
        self._charge_point = charge_point

    def as_of_now(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any] | None:
        if action == "StatusNotification":
            payload = {"status": self._charge_point.statuses[connector]}
        return self._charge_point.complete(action, payload, connector)

    def keep_alive(self, interval: int) -> None:
        """From here on, a Heartbeat goes out at this interval, also while a person is being waited for."""
        values = self.block(Keys).values
        values["HeartbeatInterval"] = str(interval)
        self.repeat("Heartbeat", lambda: values["HeartbeatInterval"])
