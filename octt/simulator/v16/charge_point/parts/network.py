"""The connection to the central system, the boot and the heartbeat (OCPP-J 1.6; 4.2 and 4.6)."""

import asyncio
import base64
from contextlib import suppress
from typing import Any
from urllib.parse import quote

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from octt.simulator.rpc import LOG, SOCKET_OPTIONS, Answer, NoAnswer, Payload, Rpc, RpcError
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.faults import fault
from octt.support.clock import seconds

_TIMEOUT = 30
_BACK_OFF = 1
FORGETS_PASSWORD = fault("forgets-password-after-reset", "After a restart, its first attempt has no password.")
REPORTS_FIRST = fault("reports-before-boot", "After a restart, it sends a heartbeat before its boot.")
IMPATIENT = fault("ignores-boot-interval", "It boots again after 2 s, whatever the interval of the answer.")
FIXED_HEARTBEAT = fault("heartbeat-too-fast", "It sends a heartbeat every 3 s.")


class Network(Part):
    keys = {"HeartbeatInterval": Key("300"), "AuthorizationKey": Key("", is_secret=True)}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.rpc: Rpc | None = None
        self._next_boot = 0.0
        self._last_request = 0.0
        self._interval_changed = asyncio.Event()
        self._is_restarted = self.flash.setdefault("boots", 0) > 0
        self.flash["boots"] += 1

    @property
    def is_online(self) -> bool:
        return self.rpc is not None and self.rpc.is_open and self.firmware.registration == "Accepted"

    def started(self) -> None:
        self.spawn(self._stay_connected())
        self.spawn(self._beat())

    async def call(self, action: str, payload: Payload) -> Payload:
        """Raises NoAnswer or RpcError."""
        if self.rpc is None:
            raise NoAnswer
        self._last_request = seconds()
        return await self.rpc.call(action, payload, _TIMEOUT)

    def refuses_value(self, name: str, value: str) -> bool:
        is_key = 32 <= len(value) <= 40 and len(value) % 2 == 0 and set(value.lower()) <= set("0123456789abcdef")
        return name == "AuthorizationKey" and not is_key

    def key_changed(self, name: str) -> None:
        if name == "HeartbeatInterval":
            self._interval_changed.set()
        elif name == "AuthorizationKey" and self.rpc:
            self.spawn(self.rpc.close())

    async def _stay_connected(self) -> None:
        factory, forgets = self.firmware.factory, self._is_restarted and self.has(FORGETS_PASSWORD)
        url = f"{factory.url.rstrip('/')}/{quote(factory.identity, safe='')}"
        while True:
            password = bytes.fromhex(self.text("AuthorizationKey")) or (factory.password or "").encode()
            secret = base64.b64encode(f"{factory.identity}:".encode() + password).decode()
            headers, forgets = {"Authorization": f"Basic {secret}"} if password and not forgets else {}, False
            try:
                if factory.wire.lets_connect():
                    options: dict[str, Any] = SOCKET_OPTIONS | {
                        "subprotocols": [Subprotocol("ocpp1.6")],
                        "additional_headers": headers,
                    }
                    await self._converse(await connect(url, proxy=None, **options))
            except (OSError, EOFError, WebSocketException) as error:
                LOG.info("cannot connect to %s: %s", url, error)
            await asyncio.sleep(_BACK_OFF)

    async def _converse(self, socket: ClientConnection) -> None:
        firmware = self.firmware
        LOG.info("connected to %s", firmware.factory.url)
        self.rpc = Rpc(firmware.factory.wire.wrap(socket), self._handle, self.habits, firmware.tasks)
        booting = self.spawn(self._register())
        try:
            await self.rpc.serve()
        finally:
            self.rpc = None
            booting.cancel()
            if not socket.transport.is_closing():
                socket.transport.abort()

    async def _register(self) -> None:
        firmware = self.firmware
        plate = {"chargePointVendor": "open-octt", "chargePointModel": firmware.factory.personality.name}
        plate |= {
            "chargePointSerialNumber": firmware.factory.identity[:25],
            "firmwareVersion": self.flash.get("version", "1.0"),
        }
        while firmware.registration != "Accepted":
            await asyncio.sleep(max(self._next_boot - seconds(), 0))
            self._next_boot = seconds() + _TIMEOUT
            with suppress(NoAnswer, RpcError):
                if self._is_restarted and self.has(REPORTS_FIRST):
                    await self.call("Heartbeat", {})
                answer = await self.call("BootNotification", plate)
                firmware.registration = answer["status"]
                self._next_boot = seconds() + (2 if self.has(IMPATIENT) else int(answer["interval"]) or _TIMEOUT)
                if firmware.registration == "Accepted":
                    self.store("HeartbeatInterval", str(answer["interval"]))
                    firmware.tell("accepted")
        firmware.tell("connected")

    async def _beat(self) -> None:
        while True:
            self._interval_changed.clear()
            interval = 3 if self.has(FIXED_HEARTBEAT) else self.number("HeartbeatInterval") or 86400
            with suppress(TimeoutError):
                await asyncio.wait_for(self._interval_changed.wait(), interval)
                continue
            is_needless = self.trait("skips_heartbeats") and seconds() - self._last_request < interval - 1  # 4.6
            if self.is_online and not is_needless:
                with suppress(NoAnswer, RpcError):
                    await self.call("Heartbeat", {})

    async def _handle(self, action: str, request: Payload) -> Payload | Answer:
        if self.firmware.registration == "Rejected":
            await asyncio.Event().wait()  # it does not respond (4.2)
        if not (answers := self.firmware.tell(f"on_{action}", request)):
            raise RpcError("NotSupported", f"{action} is not supported")
        if self.habits.crosses_calls and self.rpc and self.is_online:
            await self.rpc.interject("Heartbeat")
        answer: Payload | Answer = answers[0]
        return answer
