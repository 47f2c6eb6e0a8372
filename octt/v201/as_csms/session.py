"""What outlives a case against a station, and a case's view of it."""

from collections.abc import Mapping
from typing import Any

from octt.common.as_csms.session import ListeningSession
from octt.config.reads import VARIABLES
from octt.engine.messages import Connector
from octt.engine.peer import Peer
from octt.engine.session import Equipment
from octt.v201.as_csms.journal import Journal201
from octt.v201.as_csms.played_csms import PlayedCsms
from octt.v201.device_model import DeviceModel, Key
from octt.v201.message_set import MESSAGES
from octt.v201.profiles import FEATURES
from octt.v201.rules.general import Rules201
from octt.v201.run import Run201
from octt.v201.station_state import StationState

_BACK_OFF = Key("OCPPCommCtrlr", None, None, None, "RetryBackOffWaitMinimum", None)
_NAMEPLATE = {
    "vendor": "vendorName",
    "model": "model",
    "serial_number": "serialNumber",
    "firmware_version": "firmwareVersion",
}


class SessionAsCsms(ListeningSession):
    features = FEATURES["CS"]
    rules: Rules201

    def __init__(self, equipment: Equipment) -> None:
        super().__init__(equipment, MESSAGES)
        assert self.config.station
        self.device = DeviceModel(self.config.station.variables)
        self.device.on_lookup = lambda name: self.reads.note(VARIABLES + name)
        self.station = StationState(self.device)
        self.journal = Journal201(self, self.station)
        self.rules = Rules201(self.schemas, self.config.timeouts.tolerance)
        self.peer = Peer(self.link, self.schemas, self.rules, self.clock)
        self.played_csms = self.peer.played = PlayedCsms(self, self.station)

    @property
    def registration(self) -> str | None:
        return self.rules.registration.status

    @property
    def nameplate(self) -> Mapping[str, Any]:
        boot = self.station.boot
        return {name: boot.get("chargingStation", key) for name, key in _NAMEPLATE.items()} if boot else {}

    def described_connectors(self) -> set[Connector]:
        return self.device.connectors()

    def back_off(self) -> int:
        variable = self.device.lookup(_BACK_OFF)
        wait = variable and variable.typed(variable.value)
        return max(wait, 0) if isinstance(wait, int) else 0


class RunAsCsms(Run201):
    session: SessionAsCsms
