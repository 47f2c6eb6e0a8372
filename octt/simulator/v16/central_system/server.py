"""The central system: the endpoints of the simulated CSMS, with the back office of OCPP 1.6."""

import asyncio
from dataclasses import replace

from websockets.typing import Subprotocol

from octt.simulator.csms import certificates, server
from octt.simulator.csms.back_office import BackOffice
from octt.simulator.csms.part import Part
from octt.simulator.v16.authorization_key import bytes_of
from octt.simulator.v16.central_system import parts
from octt.simulator.v16.faults import FAULTS
from octt.support.discovery import subclasses_in

_OF_THE_ENDPOINTS = (
    *(server.ANY_PASSWORD, server.NO_CREDENTIALS, server.NO_ENTRY, server.DOWNGRADE, server.ANY_PROTOCOL),
    *(certificates.NO_RSA, certificates.WEAK_KEY, certificates.WRONG_NAME),
)
FAULTS.update({each.name: each for each in _OF_THE_ENDPOINTS})


class _Office(BackOffice):
    part_kinds = subclasses_in(parts, Part)

    async def _housekeeping(self) -> None:
        await asyncio.sleep(0.05)
        await self.tell("GetConfiguration", {"key": ["HeartbeatInterval", "AcmeLogo"]})
        await self.tell("ChangeConfiguration", {"key": "HeartbeatInterval", "value": "240"})
        await self.tell("GetLocalListVersion", {})
        await self.tell(
            "TriggerMessage", {"requestedMessage": "StatusNotification" if self.is_accepted else "BootNotification"}
        )

    async def welcome_back(self) -> None:
        if self.is_accepted and self._setup.habits.chatters:
            await self.tell("TriggerMessage", {"requestedMessage": "Heartbeat"})


class CentralSystem(server.SimulatedCsms):
    subprotocol = Subprotocol("ocpp1.6")
    office_kind = _Office

    def __init__(self, setup: server.Setup) -> None:
        password = setup.password and bytes_of(setup.password).decode(errors="surrogateescape")
        super().__init__(replace(setup, password=password))
