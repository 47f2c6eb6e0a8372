"""What outlives a case: the connection, the operator, and what is known of the other side."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from octt.clock import Clock
from octt.config.model import Config
from octt.engine.device_model import DeviceModel
from octt.engine.journal import Journal
from octt.engine.ledger import Ledger
from octt.engine.messages import Connector
from octt.engine.peer import Peer
from octt.engine.played_csms import PlayedCsms
from octt.engine.played_station import PlayedStation
from octt.engine.rules.referee import Referee
from octt.engine.services import Service, service_classes
from octt.link.dialer import Dialer
from octt.link.listener import Listener
from octt.operator.crew import Crew
from octt.protocol.schemas import load_schemas
from octt.record.redaction import Redactor
from octt.script.catalogue import Catalogue

if TYPE_CHECKING:
    from octt.pki.authority import Pki

ServiceT = TypeVar("ServiceT", bound=Service)


@dataclass
class Stage:
    """Made on a running loop."""

    config: Config
    catalogue: Catalogue
    crew: Crew
    clock: Clock
    say: Callable[[str], None]  # for what the user must see
    show_step: Callable[[str], None]  # for a status line
    is_embedded: bool = False
    allows_irreversible: bool = False
    redactor: Redactor = field(default_factory=Redactor)

    def __post_init__(self) -> None:
        config = self.config
        self.schemas = load_schemas(config.ocpp_schemas)
        self.connector = Connector(config.values.evse_id, config.values.connector_id)
        self.device = DeviceModel(config.station.variables if config.station else {})
        self.ledger = Ledger(self.device)
        self.link: Listener | Dialer
        if config.csms:
            self.link = Dialer(config.csms, self.schemas.version)
        elif config.station:
            self.link = Listener(config.station, self.schemas.version, lambda: self.pki)
            self.journal = Journal(self)
            self.link.before_sending = self.journal.before_sending
        referee = Referee(self.schemas, config.timeouts.tolerance)
        self.peer = Peer(self.link, self.schemas, referee, self.ledger, self.clock)
        self.peer.say = lambda text: self.say(self.redactor.text(text))
        if config.csms:
            self.peer.role = PlayedStation(config, self.peer, self.clock, self.connectors)
        else:
            self.peer.role = PlayedCsms(config.values, self.schemas, self.clock)
        self.redactor.add(config.credentials.password, config.identity)
        for secret in config.operator.headers.values():
            self.redactor.add(secret)
        self.services = [kind(self) for kind in service_classes()]
        self._last_id = int(self.clock.now().timestamp()) % 10**7 * 100

    @property
    def csms_root(self) -> str:
        return self.config.credentials.csms_root

    @cached_property
    def pki(self) -> "Pki":
        from octt.pki.authority import Pki, embedded_pki
        from octt.pki.folder import Folder

        return embedded_pki() if self.is_embedded else Pki(Folder(self.config.credentials.pki))

    @property
    def connectors(self) -> list[Connector]:
        section = self.config.station or self.config.csms
        if section and section.connectors:
            return sorted(Connector(*pair) for pair in section.connectors)
        if self.config.csms:
            return sorted({self.connector, Connector(2 if self.connector.evse_id == 1 else 1, 1)})
        return sorted(self.device.connectors() | self.ledger.connectors_seen) or [self.connector]

    @property
    def listener(self) -> Listener:
        assert isinstance(self.link, Listener)
        return self.link

    @property
    def dialer(self) -> Dialer:
        assert isinstance(self.link, Dialer)
        return self.link

    @property
    def played_station(self) -> PlayedStation:
        assert isinstance(self.peer.role, PlayedStation)
        return self.peer.role

    def service(self, kind: type[ServiceT]) -> ServiceT:
        return next(each for each in self.services if isinstance(each, kind))

    async def close(self) -> None:
        await self.link.stop()
        for service in self.services:
            await service.close()

    def new_id(self) -> int:
        """A request id that no earlier run has used lately."""
        self._last_id += 1
        return self._last_id
