"""A session in which the harness connects to a CSMS."""

from abc import abstractmethod

from octt.common.as_station.kept_passwords import KeptPasswords
from octt.engine.messages import Connector
from octt.engine.session import Equipment, Session
from octt.link.dialer import Dialer
from octt.protocol.message_set import MessageSet


class DialingSession(Session):
    def __init__(self, equipment: Equipment, messages: MessageSet) -> None:
        super().__init__(equipment, messages)
        assert self.config.csms
        self._configured_connectors = self.config.csms.connectors
        dialer = self.link = Dialer(self.config.csms, messages)
        dialer.pki = lambda: self.pki
        dialer.organization = self.config.values.operator_name
        dialer.rest = self.config.values.played_reconnect_wait
        for account in dialer.accounts:
            self.redactor.add(account.password, account.identity)
        dialer.on_new_password = self.resource(KeptPasswords).note

    async def open(self) -> None:
        await super().open()
        await self.resource(KeptPasswords).take_over()

    @property
    def connectors(self) -> list[Connector]:
        if self._configured_connectors:
            return sorted(Connector(*pair) for pair in self._configured_connectors)
        return sorted({self.connector, Connector(2 if self.connector.evse_id == 1 else 1, 1)})

    @abstractmethod
    async def finish_owed(self) -> bool:
        """Waits for the played station to send what the CSMS has asked for. Returns whether there was any."""
