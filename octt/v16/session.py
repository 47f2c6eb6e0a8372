"""What the sessions of both roles know from the model."""

from octt.engine.peer import Peer
from octt.engine.session import Session
from octt.v16.connectors import numbered
from octt.v16.rules.general import Rules16
from octt.v16.rules.model.configuration import Configuration
from octt.v16.rules.model.registration import Registration
from octt.v16.rules.model.transactions import Transactions


class Session16(Session):
    rules: Rules16

    def follow(self) -> None:
        """Call it once there is a link."""
        self.connector = numbered(self.config.values.connector_id)
        self.rules = Rules16(self.schemas, self.config.timeouts.tolerance)
        self.peer = Peer(self.link, self.schemas, self.rules, self.clock)
        self.boots = self.rules.model.part(Registration)
        self.configuration = self.rules.model.part(Configuration)
        self.transactions = self.rules.model.part(Transactions)

    @property
    def registration(self) -> str | None:
        return self.boots.status
