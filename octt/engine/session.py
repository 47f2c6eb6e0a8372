"""What outlives a case: the connection, the operator, and what is known of the other side."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from octt.config.model import Config
from octt.config.reads import Reads
from octt.config.types import secrets_in
from octt.engine.connector_statuses import ConnectorStatuses
from octt.engine.general_rules import GeneralRules
from octt.engine.messages import Connector
from octt.engine.peer import Peer
from octt.link.base import Link
from octt.link.dialer import Dialer
from octt.link.listener import Listener
from octt.operator.operators import Operators
from octt.protocol.message_set import MessageSet
from octt.protocol.schemas import load_schemas
from octt.record.redaction import Redactor
from octt.script.catalogue import Catalogue
from octt.script.features import Feature
from octt.support.clock import Clock

if TYPE_CHECKING:
    from octt.pki.authority import Pki

T = TypeVar("T")


@dataclass
class Equipment:
    """What a session is given."""

    config: Config
    catalogue: Catalogue
    operators: Operators
    clock: Clock
    say: Callable[[str], None]  # for what the user must see
    show_step: Callable[[str], None]  # for a status line
    is_embedded: bool = False
    bench: str | None = None  # its name among [[benches]]
    is_first_of_its_id: bool = True  # among them


class Session(ABC):
    """Each role of each version has its own kind. It is made on a running loop."""

    features: Mapping[str, Feature]  # of the system under test
    link: Link
    rules: GeneralRules
    peer: Peer

    def __init__(self, equipment: Equipment, messages: MessageSet) -> None:
        self.reads = Reads()
        config = self.config = self.reads.watching(equipment.config)
        self.bench, self.is_first_of_its_id = equipment.bench, equipment.is_first_of_its_id
        self.catalogue = equipment.catalogue
        self.operators = equipment.operators
        self.clock = equipment.clock
        self.say = equipment.say
        self.show_step = equipment.show_step
        self.is_embedded = equipment.is_embedded
        self.allows_irreversible = False
        self.is_stopping = False
        self.has_met = False  # the other side has been there
        self.schemas = load_schemas(messages, config.ocpp_schemas)
        self.connector = Connector(config.values.evse_id, config.values.connector_id)
        self.statuses = ConnectorStatuses()
        self.redactor = Redactor()
        self.redactor.add(config.credentials.password, config.identity)
        for secret in secrets_in(equipment.config):
            self.redactor.add(secret)
        self.on_close: list[Callable[[], Awaitable[None]]] = []
        self._resources: dict[object, Any] = {}
        self._last_id = int(self.clock.now().timestamp()) % 10**7 * 100

    @property
    @abstractmethod
    def connectors(self) -> list[Connector]: ...

    @property
    @abstractmethod
    def registration(self) -> str | None:
        """The status of the last answer to a boot."""

    @property
    def is_accepted(self) -> bool:
        return self.link.connected and self.registration == "Accepted"

    @property
    def nameplate(self) -> Mapping[str, Any]:
        """What the other side has said of itself, by the field names of the results' `Device`."""
        return {}

    @property
    def owes(self) -> bool:
        """Something has been changed on the other side, and not yet put back."""
        return False

    @property
    def csms_root(self) -> str:
        return self.config.credentials.csms_root

    @cached_property
    def pki(self) -> "Pki":
        from octt.pki.authority import Pki, embedded_pki
        from octt.pki.folder import Folder

        return embedded_pki() if self.is_embedded else Pki(Folder(self.config.credentials.pki))

    @property
    def listener(self) -> Listener:
        assert isinstance(self.link, Listener)
        return self.link

    @property
    def dialer(self) -> Dialer:
        assert isinstance(self.link, Dialer)
        return self.link

    def new_id(self) -> int:
        """A request id that no earlier run has used lately."""
        self._last_id += 1
        return self._last_id

    def resource(self, make: "Callable[[Session], T]") -> T:
        """Something that cases need beside the connection, such as the file server. It is made once, on first use."""
        if make not in self._resources:
            self._resources[make] = make(self)
        found: T = self._resources[make]
        return found

    async def open(self) -> None:
        await self.link.start()

    async def close(self) -> None:
        await self.link.stop()
        for close in self.on_close:
            await close()
