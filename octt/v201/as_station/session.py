"""What outlives a case against a CSMS, and a case's view of it."""

from octt.common.as_station.session import DialingSession
from octt.engine.peer import Peer
from octt.engine.session import Equipment
from octt.v201.as_station.answers import Answers
from octt.v201.as_station.played_station import PlayedStation
from octt.v201.message_set import MESSAGES
from octt.v201.profiles import FEATURES
from octt.v201.rules.general import Rules201
from octt.v201.rules.model.csms_answers import CsmsAnswers
from octt.v201.run import Run201


class SessionAsStation(DialingSession):
    features = FEATURES["CSMS"]
    rules: Rules201

    def __init__(self, equipment: Equipment) -> None:
        super().__init__(equipment, MESSAGES)
        self.rules = Rules201(self.schemas, self.config.timeouts.tolerance)
        answered = self.rules.model.part(CsmsAnswers)
        answered.timeout, answered.clock = self.config.timeouts.message, self.clock
        self.peer = Peer(self.link, self.schemas, self.rules, self.clock)
        self.played_station = PlayedStation(self.config, self.dialer, self.clock, self.connectors)
        self.played_station.registration = lambda: self.registration
        self.answers = self.peer.played = Answers(self.played_station, self)
        self.on_close.append(self.answers.close)

    @property
    def registration(self) -> str | None:
        return self.rules.registration.status

    async def finish_owed(self) -> bool:
        return await self.answers.finish()


class RunAsStation(Run201):
    session: SessionAsStation
