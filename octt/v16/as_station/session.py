"""What outlives a case against a central system, and a case's view of it."""

from octt.common.as_station.session import DialingSession
from octt.engine.messages import Connector
from octt.engine.session import Equipment
from octt.v16.as_station.answers import Answers
from octt.v16.as_station.played_charge_point import PlayedChargePoint
from octt.v16.connectors import configured_connectors, up_to
from octt.v16.message_set import MESSAGES
from octt.v16.profiles import FEATURES
from octt.v16.run import Run16
from octt.v16.session import Session16


class SessionAsStation(Session16, DialingSession):
    features = FEATURES["CSMS"]

    def __init__(self, equipment: Equipment) -> None:
        DialingSession.__init__(self, equipment, MESSAGES)
        self.follow()
        self.charge_point = PlayedChargePoint(self)
        self.answers = self.peer.played = Answers(self.charge_point)
        self.on_close.append(self.answers.close)

    @property
    def connectors(self) -> list[Connector]:
        return configured_connectors(self.config) or up_to(max(self.connector.connector_id, 2))

    async def finish_owed(self) -> bool:
        return await self.answers.finish()


class RunAsStation(Run16):
    session: SessionAsStation
