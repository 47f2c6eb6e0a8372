"""The connection to the CSMS: network profiles and reconnecting (Part 2, B09 and B10; Part 4, 5.3)."""

import asyncio
import base64
import random
from typing import Any
from urllib.parse import quote

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from octt.clock import seconds
from octt.simulator.faults import fault
from octt.simulator.rpc import LOG, SOCKET_OPTIONS, Answer, Payload, Rpc
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.store import Var, fixed

SLOTS = (1, 2)
PRIORITY = "OCPPCommCtrlr.NetworkConfigurationPriority"

IGNORES_PRIORITY = fault("ignores-network-priority", "It keeps to its first network profile, whatever the priority.")


class Network(Part):
    variables = {
        PRIORITY: Var("1", "SequenceList", allowed="1,2"),
        "OCPPCommCtrlr.ActiveNetworkProfile": fixed("", "string"),
        "OCPPCommCtrlr.NetworkProfileConnectionAttempts": Var("3", min=1),
        "OCPPCommCtrlr.RetryBackOffWaitMinimum": Var("1", min=0, unit="s"),
        "OCPPCommCtrlr.RetryBackOffRandomRange": Var("0", min=0, unit="s"),
        "OCPPCommCtrlr.RetryBackOffRepeatTimes": Var("2", min=0),
        "OCPPCommCtrlr.WebSocketPingInterval": Var("0", min=0, unit="s"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        factory = firmware.factory
        first = {"ocppCsmsUrl": factory.url, "securityProfile": factory.security.get("profile", 1)}
        self.profiles: dict[int, Payload] = self.hardware.flash.setdefault("network_profiles", {SLOTS[0]: first})
        # A new priority takes effect at the next boot.
        self._order = [SLOTS[0]] if self.has(IGNORES_PRIORITY) else [int(slot) for slot in self.store.members(PRIORITY)]
        self.slot = self._order[0]
        self._random = random.Random(factory.identity)
        self.rpc: Rpc | None = None
        self.store.live["OCPPCommCtrlr.ActiveNetworkProfile"] = lambda *_: str(self.slot)

    @property
    def is_online(self) -> bool:
        return self.rpc is not None and self.rpc.is_open

    def started(self) -> None:
        self.spawn(self._stay_connected())

    async def _stay_connected(self) -> None:
        lost_at: float | None = None
        failures = 0
        while True:
            if socket := await self._attempt():
                await self._converse(socket, None if lost_at is None else seconds() - lost_at)
                lost_at, failures = seconds(), 0
            else:
                failures += 1
                if (
                    lost_at is None
                    and failures % self.store.number("OCPPCommCtrlr.NetworkProfileConnectionAttempts") == 0
                ):
                    self.slot = self._order[(self._order.index(self.slot) + 1) % len(self._order)]  # B10.FR.03
            await asyncio.sleep(self._back_off(failures))

    def _back_off(self, failures: int) -> float:
        doublings = min(failures, self.store.number("OCPPCommCtrlr.RetryBackOffRepeatTimes"))
        spread = self._random.uniform(0, self.store.number("OCPPCommCtrlr.RetryBackOffRandomRange"))
        return max(self.store.number("OCPPCommCtrlr.RetryBackOffWaitMinimum") * 2.0**doublings + spread, 0.1)

    def _credentials(self) -> dict[str, Any]:
        """The arguments of `connect` that the security profile calls for."""
        factory = self.firmware.factory
        secret = base64.b64encode(f"{factory.identity}:{factory.password}".encode()).decode()
        return {"additional_headers": {"Authorization": f"Basic {secret}"} if factory.password else {}}

    async def _attempt(self) -> ClientConnection | None:
        factory = self.firmware.factory
        url = f"{self.profiles[self.slot]['ocppCsmsUrl'].rstrip('/')}/{quote(factory.identity, safe='')}"
        if not factory.wire.lets_connect():
            return None
        try:
            options = SOCKET_OPTIONS | self._credentials()
            socket = await connect(url, subprotocols=[Subprotocol("ocpp2.0.1")], proxy=None, **options)
        except (OSError, EOFError, WebSocketException) as error:
            LOG.info("cannot connect to %s: %s", url, error)
            return None
        LOG.info("connected to %s", url)
        return socket

    async def _converse(self, socket: ClientConnection, offline_seconds: float | None) -> None:
        firmware = self.firmware
        self.rpc = Rpc(firmware.factory.wire.wrap(socket), self._handle, self.habits, firmware.tasks)
        try:
            for part in firmware.parts:
                part.connected(offline_seconds)
            await self.rpc.serve()
        finally:
            self.rpc = None
            socket.transport.abort()

    async def _handle(self, action: str, request: Payload) -> Payload | Answer:
        answer = await self.firmware.handle(action, request)
        if self.habits.crosses_calls and self.rpc and self.firmware.registration == "Accepted":
            await self.rpc.interject("Heartbeat")
        return answer

    def on_SetNetworkProfile(self, request: Payload) -> Payload:
        slot, profile = request["configurationSlot"], request["connectionData"]
        is_downgrade = profile["securityProfile"] < self.profiles[self.slot]["securityProfile"]  # B09.FR.04
        if slot not in SLOTS or is_downgrade or not profile["ocppCsmsUrl"].startswith(("ws://", "wss://")):
            return {"status": "Rejected"}
        self.profiles[slot] = profile
        return {"status": "Accepted"}

    def vet_setting(self, name: str, value: str) -> str | None:
        if name != PRIORITY:
            return None
        if not value or any(int(slot) not in self.profiles for slot in value.split(",")):
            return "Rejected"
        return "RebootRequired" if self.trait("priority_needs_reboot") else "Accepted"

    def variable_changed(self, name: str) -> None:
        if name == PRIORITY and self.trait("reboots_for_priority"):
            self.spawn(self._reboot_soon())

    async def _reboot_soon(self) -> None:
        await asyncio.sleep(0.2)
        self.firmware.reboot("ApplicationReset")
