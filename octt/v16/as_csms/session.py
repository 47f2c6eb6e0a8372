"""What outlives a case against a charge point, and a case's view of it."""

from collections.abc import Mapping
from typing import Any

from octt.common.as_csms.session import ListeningSession
from octt.engine.messages import Connector
from octt.engine.session import Equipment
from octt.v16.as_csms.journal import Journal16
from octt.v16.as_csms.played_csms import PlayedCsms
from octt.v16.connectors import configured_connectors, up_to
from octt.v16.message_set import MESSAGES, password_forms
from octt.v16.profiles import FEATURES
from octt.v16.rules.model.statuses import MAX_CONNECTORS
from octt.v16.run import Run16
from octt.v16.session import Session16

_NAMEPLATE = {
    "vendor": "chargePointVendor",
    "model": "chargePointModel",
    "serial_number": "chargePointSerialNumber",
    "firmware_version": "firmwareVersion",
}


class SessionAsCsms(Session16, ListeningSession):
    features = FEATURES["CS"]
    journal: Journal16

    def __init__(self, equipment: Equipment) -> None:
        ListeningSession.__init__(self, equipment, MESSAGES)
        self.follow()
        self.journal = Journal16(self)
        self.played_csms = self.peer.played = PlayedCsms(self, self.journal)
        for form in password_forms(self.config.credentials.password or ""):
            self.redactor.add(form, self.config.identity)

    @property
    def nameplate(self) -> Mapping[str, Any]:
        boot = self.played_csms.boot
        return {name: boot.get(key) for name, key in _NAMEPLATE.items()} if boot else {}

    @property
    def connectors(self) -> list[Connector]:
        described = self.described_connectors() or self.statuses.seen
        return configured_connectors(self.config) or sorted(described) or [self.connector]

    def described_connectors(self) -> set[Connector]:
        return set(up_to(min(self.configuration.number("NumberOfConnectors") or 0, MAX_CONNECTORS)))

    def back_off(self) -> int:
        return 0  # OCPP 1.6 has no key for it


class RunAsCsms(Run16):
    session: SessionAsCsms
