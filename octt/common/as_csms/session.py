"""A session in which a station connects to the harness."""

from abc import abstractmethod

from octt.common.as_csms.journal import Journal
from octt.engine.messages import Connector
from octt.engine.session import Equipment, Session
from octt.link.listener import Listener
from octt.protocol.message_set import MessageSet


class ListeningSession(Session):
    journal: Journal

    def __init__(self, equipment: Equipment, messages: MessageSet) -> None:
        super().__init__(equipment, messages)
        assert self.config.station
        self._configured_connectors = self.config.station.connectors
        self.link = Listener(self.config.station, messages, lambda: self.pki)
        self.link.before_sending = lambda text: self.journal.before_sending(text)

    @abstractmethod
    def described_connectors(self) -> set[Connector]:
        """Those that the station has told of by other means than a status."""

    @abstractmethod
    def back_off(self) -> int:
        """The seconds that the station waits before it connects again; 0 if unknown."""

    @property
    def connectors(self) -> list[Connector]:
        if self._configured_connectors:
            return sorted(Connector(*pair) for pair in self._configured_connectors)
        return sorted(self.described_connectors() | self.statuses.seen) or [self.connector]

    @property
    def reconnect_timeout(self) -> float:
        """A station that was refused waits longer before each new attempt."""
        return self.config.timeouts.connect + min(2 * self.back_off(), 3600)

    def turned_away(self, reason: str) -> None:
        self.say(self.redactor.text(f"A station was turned away: {reason}"))

    @property
    def owes(self) -> bool:
        return self.journal.owes

    async def open(self) -> None:
        try:
            if not self.is_embedded:
                self.journal.open()
            await super().open()
        except BaseException:
            self.journal.close()
            raise

    async def close(self) -> None:
        try:
            await super().close()
        finally:
            self.journal.close()
