"""The connection to the central system, the boot and the heartbeat (OCPP-J 1.6; 4.2 and 4.6)."""

import asyncio
import base64
import ssl
from contextlib import suppress
from typing import Any
from urllib.parse import quote, urlsplit

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from octt.simulator.rpc import LOG, SOCKET_OPTIONS, Answer, NoAnswer, Payload, Rpc, RpcError
from octt.simulator.station.tls_client import server_certificate
from octt.simulator.v16.authorization_key import bytes_of, is_key
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.trust_store import TrustStore
from octt.simulator.v16.faults import fault
from octt.support.clock import seconds

_TIMEOUT = 30
_BACK_OFF = 1
FORGETS_PASSWORD = fault("forgets-password-after-reset", "After a restart, its first attempt has no password.")
REPORTS_FIRST = fault("reports-before-boot", "After a restart, it sends a heartbeat before its boot.")
IMPATIENT = fault("ignores-boot-interval", "It boots again after 2 s, whatever the interval of the answer.")
FIXED_HEARTBEAT = fault("heartbeat-too-fast", "It sends a heartbeat every 3 s.")
OLD_KEY = fault("keeps-old-key", "It accepts a new AuthorizationKey, and goes on using the first one.")
KEY_AS_TEXT = fault("takes-key-as-text", "It sends the digits of a new AuthorizationKey, and not the bytes.")
FORGETS_KEY = fault("forgets-key-at-reboot", "After a restart it is back on its first password.")
PLAIN_FIRST = fault("tries-plain-first", "After a restart it tries ws:// with its password before it uses TLS.")
DOWNGRADES = fault("falls-back-to-plain", "When TLS fails, it tries the same address without TLS.")
STAYS_LOW = fault("ignores-security-profile", "It accepts a higher SecurityProfile, and goes on with the first one.")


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
        if self.has(FORGETS_KEY):
            self.flash.get("keys", {}).pop("AuthorizationKey", None)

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
        return name == "AuthorizationKey" and not is_key(value)

    def key_changed(self, name: str) -> None:
        if name == "HeartbeatInterval":
            self._interval_changed.set()
        elif name in ("AuthorizationKey", "SecurityProfile") and name not in (self.trait("needs_reboot") or ()):
            self.spawn(self.hang_up())

    async def hang_up(self) -> None:
        """To come back with new credentials."""
        if self.rpc:
            await self.rpc.close()

    def _authorization(self) -> dict[str, str]:
        factory, key = self.firmware.factory, "" if self.has(OLD_KEY) else self.text("AuthorizationKey")
        password = (key.encode() if self.has(KEY_AS_TEXT) else bytes.fromhex(key)) or bytes_of(factory.password or "")
        secret = base64.b64encode(f"{factory.identity}:".encode() + password).decode()
        return {"Authorization": f"Basic {secret}"} if password else {}

    async def _stay_connected(self) -> None:
        forgets = self._is_restarted and self.has(FORGETS_PASSWORD)
        is_plain = self._is_restarted and self.has(PLAIN_FIRST)
        while True:
            level = 1 if is_plain or self.has(STAYS_LOW) else self.number("SecurityProfile") or 1
            socket = await self._attempt(level, {} if forgets or level == 3 else self._authorization())
            forgets, is_plain = False, socket is None and not is_plain and self.has(DOWNGRADES)
            if socket:
                await self._converse(socket)
            await asyncio.sleep(_BACK_OFF)

    async def _attempt(self, security_profile: int, headers: dict[str, str]) -> ClientConnection | None:
        factory, trust = self.firmware.factory, self.part(TrustStore)
        if not factory.wire.lets_connect():
            return None
        address = urlsplit(f"{factory.url.rstrip('/')}/{quote(factory.identity, safe='')}")
        url = address._replace(scheme="wss" if security_profile > 1 else "ws").geturl()
        options: dict[str, Any] = SOCKET_OPTIONS | {
            "subprotocols": [Subprotocol("ocpp1.6")],
            "additional_headers": headers,
        }
        if security_profile > 1:
            options |= trust.tls_options(str(address.hostname), with_identity=security_profile == 3)
        try:
            socket = await connect(url, proxy=None, **options)
        except (OSError, EOFError, WebSocketException) as error:
            LOG.info("cannot connect to %s: %s", url, error)
            if isinstance(error, ssl.SSLCertVerificationError):
                self.firmware.tell("security_event", "InvalidCentralSystemCertificate")
            return None
        if security_profile > 1:
            trust.server_verified(server_certificate(socket))
        return socket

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
