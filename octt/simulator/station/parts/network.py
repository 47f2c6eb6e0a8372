"""The connection to the CSMS: network and security profiles, and reconnecting (Part 2, A00, A05, B09 and B10)."""

import asyncio
import base64
import itertools
import random
import ssl
from collections.abc import Callable, Iterator
from typing import Any
from urllib.parse import quote, urlsplit

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from octt.simulator.faults import fault
from octt.simulator.rpc import LOG, SOCKET_OPTIONS, Answer, Payload, Rpc
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.trust_store import CSMS_ROOT, TrustStore
from octt.simulator.station.store import Var, fixed
from octt.simulator.station.tls_client import server_certificate, verifying
from octt.support.clock import seconds

SLOTS = (1, 2)
PRIORITY = "OCPPCommCtrlr.NetworkConfigurationPriority"
PASSWORD = "SecurityCtrlr.BasicAuthPassword"
_SECURITY_PROFILE = "SecurityCtrlr.SecurityProfile"
_VERSION_ERRORS = ("TLSV1_ALERT_PROTOCOL_VERSION", "UNSUPPORTED_PROTOCOL")

IGNORES_PRIORITY = fault("ignores-network-priority", "It keeps to its first network profile, whatever the priority.")
LISTED_ONLY = fault("refuses-unlisted-slot", "It refuses a profile for a slot that is not in its priority list.")
EXTRA_ATTEMPT = fault("one-attempt-too-many", "It tries a network profile once more than is configured.")
ONE_ATTEMPT = fault("one-attempt-only", "It tries each network profile once, whatever is configured.")
NO_BACK_OFF = fault("no-back-off", "It reconnects at once, whatever RetryBackOffWaitMinimum says.")
NO_DOUBLING = fault("back-off-never-doubles", "It waits RetryBackOffWaitMinimum before every attempt.")
HEX_PASSWORD = fault("password-in-hex-after-reset", "After a reset it sends its password in hex, as in OCPP 1.6.")
OLD_PASSWORD = fault("keeps-old-password", "It accepts a new password, and goes on using the first one.")
CREDULOUS = fault("accepts-any-certificate", "It does not verify the CSMS's certificate.")
WILDCARDS = fault("accepts-wildcard-certificate", "It takes a wildcard for the CSMS's name.")
DOWNGRADES = fault("falls-back-to-plain", "When TLS fails, it tries the same address without TLS.")
PLAIN_FIRST = fault("tries-plain-first", "After a reset it tries ws:// with its password before it uses TLS.")
GIVES_IN = fault("retries-without-verifying", "After a failed attempt it does not verify the CSMS's certificate.")
FORGETS_PASSWORD = fault("forgets-password-at-reboot", "After a reboot it is back on its first password.")
TAKES_LOWER = fault("accepts-lower-profile", "It stores a network profile with a lower security profile.")
USES_REFUSED = fault("uses-refused-profile", "It tries a network profile that it has refused to store or to prefer.")
RETURNS = fault("returns-to-old-profile", "Soon after it has moved to a new network profile it goes back to the old.")


class Network(Part):
    variables = {
        PRIORITY: Var("1", "SequenceList", allowed="1,2"),
        PASSWORD: Var("", "string", "WriteOnly", max=40),
        _SECURITY_PROFILE: fixed(1),
        "OCPPCommCtrlr.ActiveNetworkProfile": fixed(SLOTS[0]),
        "OCPPCommCtrlr.NetworkProfileConnectionAttempts": Var("3", min=1),
        "OCPPCommCtrlr.RetryBackOffWaitMinimum": Var("1", min=0, unit="s"),
        "OCPPCommCtrlr.RetryBackOffRandomRange": Var("0", min=0, unit="s"),
        "OCPPCommCtrlr.RetryBackOffRepeatTimes": Var("2", min=0),
        "OCPPCommCtrlr.WebSocketPingInterval": Var("0", min=0, unit="s"),
    }
    features = {"C-47": True, "C-61": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        factory = firmware.factory
        first = {"ocppCsmsUrl": factory.url, "securityProfile": self.security_profile}
        self.profiles: dict[int, Payload] = self.hardware.flash.setdefault("network_profiles", {SLOTS[0]: first})
        # A new priority takes effect at the next boot.
        self._order = [SLOTS[0]] if self.has(IGNORES_PRIORITY) else [int(slot) for slot in self.store.members(PRIORITY)]
        self.slot = self._order[0]
        self.password = self.store.get(PASSWORD) or factory.password
        if self.has(FORGETS_PASSWORD):
            self.password = factory.password
        self.report: Callable[[str], None]  # a security event
        self._reported: set[str] = set()  # since the last connection
        self._is_deliberate = False
        self._verifies = True
        self._random = random.Random(factory.identity)
        self.rpc: Rpc | None = None
        self.store.live["OCPPCommCtrlr.ActiveNetworkProfile"] = lambda *_: str(self.slot)

    @property
    def is_online(self) -> bool:
        return self.rpc is not None and self.rpc.is_open

    @property
    def security_profile(self) -> int:
        return self.store.number(_SECURITY_PROFILE)

    @property
    def _last_good_slot(self) -> int:
        return int(self.hardware.flash.get("last_good_slot", SLOTS[0]))

    def started(self) -> None:
        self.spawn(self._stay_connected())

    async def reconnect(self) -> None:
        """With new credentials, and without the back-off of a lost connection."""
        if self.rpc:
            self._is_deliberate = True
            await self.rpc.close()

    def _slots_after_boot(self) -> Iterator[int]:
        attempts = self.store.number("OCPPCommCtrlr.NetworkProfileConnectionAttempts") + self.has(EXTRA_ATTEMPT)
        while True:
            for slot in self._order:
                yield from itertools.repeat(slot, 1 if self.has(ONE_ATTEMPT) else attempts)  # B10.FR.03
            if self.feature("C-47"):
                yield from itertools.repeat(self._last_good_slot)  # B10.FR.07

    async def _stay_connected(self) -> None:
        lost_at: float | None = None
        failures = 0
        slots = self._slots_after_boot()
        if self.has(PLAIN_FIRST) and self.security_profile > 1 and self.firmware.boot_reason != "PowerUp":
            await self._try_once(_without_tls(self.profiles[self.slot]))
        while True:
            self.slot = next(slots)
            profile = self.profiles[self.slot]
            if failures % 2 and self.has(DOWNGRADES):
                profile = _without_tls(profile)
            self._verifies = not (self.has(CREDULOUS) or (failures and self.has(GIVES_IN)))
            if socket := await self._attempt(profile):
                if self.has(RETURNS) and self.slot != SLOTS[0]:
                    self.spawn(self._return_soon())
                self._note_success(profile["securityProfile"])
                await self._converse(socket, None if lost_at is None else seconds() - lost_at)
                lost_at, failures, slots = seconds(), 0, itertools.repeat(self.slot)
            else:
                failures += 1
            await asyncio.sleep(self._back_off(failures))

    async def _try_once(self, profile: Payload) -> None:
        if socket := await self._attempt(profile):
            await socket.close()

    async def _return_soon(self) -> None:
        await asyncio.sleep(3)
        self.slot = SLOTS[0]
        await self.reconnect()

    async def _use_anyway(self, profile: Payload) -> None:
        await asyncio.sleep(2)
        await self._try_once(profile)

    def _note_success(self, security_profile: int) -> None:
        self._reported.clear()
        self.hardware.flash["last_good_slot"] = self.slot
        if security_profile > self.security_profile:  # A05.FR.06
            self.store.set(_SECURITY_PROFILE, str(security_profile))
            for slot in [slot for slot, each in self.profiles.items() if each["securityProfile"] < security_profile]:
                del self.profiles[slot]
            self.store.set(
                PRIORITY, ",".join(slot for slot in self.store.members(PRIORITY) if int(slot) in self.profiles)
            )

    def _back_off(self, failures: int) -> float:
        is_deliberate, self._is_deliberate = self._is_deliberate, False
        if is_deliberate or self.has(NO_BACK_OFF):
            return 0.1
        doublings = min(failures, self.store.number("OCPPCommCtrlr.RetryBackOffRepeatTimes"))
        factor = 1 if self.has(NO_DOUBLING) else 2.0**doublings
        spread = self._random.uniform(0, self.store.number("OCPPCommCtrlr.RetryBackOffRandomRange"))
        return max(self.store.number("OCPPCommCtrlr.RetryBackOffWaitMinimum") * factor + spread, 0.1)

    def _basic_authentication(self) -> dict[str, str]:
        factory = self.firmware.factory
        password = factory.password if self.has(OLD_PASSWORD) else self.password
        if password and self.has(HEX_PASSWORD) and self.firmware.boot_reason != "PowerUp":
            password = password.encode().hex()
        secret = base64.b64encode(f"{factory.identity}:{password}".encode()).decode()
        return {"Authorization": f"Basic {secret}"} if password else {}

    def _tls(self, url: str, security_profile: int) -> dict[str, Any]:
        """The arguments of `connect` that secure the connection."""
        is_new_csms = self.slot != self._last_good_slot
        context = self.part(TrustStore).client_context(is_new_csms=is_new_csms, with_identity=security_profile == 3)
        context.check_hostname = False  # OCPP has its own rule, which `verifying` applies
        if not self._verifies:
            context.verify_mode = ssl.CERT_NONE
            return {"ssl": context}
        host = str(urlsplit(url).hostname)
        allows_wildcard = self.has(WILDCARDS) or self.store.is_on("SecurityCtrlr.AllowCSMSTLSWildcards")
        return {"ssl": context, "create_connection": verifying(host, allows_wildcard=allows_wildcard)}

    async def _attempt(self, profile: Payload) -> ClientConnection | None:
        factory, security_profile = self.firmware.factory, profile["securityProfile"]
        url = f"{profile['ocppCsmsUrl'].rstrip('/')}/{quote(factory.identity, safe='')}"
        if not factory.wire.lets_connect():
            return None
        try:
            options = SOCKET_OPTIONS | (self._tls(url, security_profile) if security_profile > 1 else {})
            options["additional_headers"] = self._basic_authentication() if security_profile < 3 else {}
            socket = await connect(url, subprotocols=[Subprotocol("ocpp2.0.1")], proxy=None, **options)
        except (OSError, EOFError, WebSocketException) as error:
            LOG.info("cannot connect to %s: %s", url, error)
            self._report_failure(error)
            return None
        LOG.info("connected to %s", url)
        if security_profile > 1:
            self.part(TrustStore).connected_with(server_certificate(socket))
        return socket

    def _report_failure(self, error: Exception) -> None:
        event = "InvalidTLSVersion" if getattr(error, "reason", None) in _VERSION_ERRORS else None  # A00.FR.316
        if isinstance(error, ssl.SSLCertVerificationError):
            event = "InvalidCsmsCertificate"  # A00.FR.310
        if event and event not in self._reported:
            self._reported.add(event)
            self.report(event)

    async def _converse(self, socket: ClientConnection, offline_seconds: float | None) -> None:
        firmware = self.firmware
        self.rpc = Rpc(firmware.factory.wire.wrap(socket), self._handle, self.habits, firmware.tasks)
        try:
            for part in firmware.parts:
                part.connected(offline_seconds)
            await self.rpc.serve()
        finally:
            self.rpc = None
            if not socket.transport.is_closing():
                socket.transport.abort()

    async def _handle(self, action: str, request: Payload) -> Payload | Answer:
        answer = await self.firmware.handle(action, request)
        if self.habits.crosses_calls and self.rpc and self.firmware.registration == "Accepted":
            await self.rpc.interject("Heartbeat")
        return answer

    def on_SetNetworkProfile(self, request: Payload) -> Payload:
        slot, profile = request["configurationSlot"], request["connectionData"]
        level = profile["securityProfile"]
        is_valid = level <= 3 and profile["ocppCsmsUrl"].startswith("wss://" if level > 1 else "ws://")
        if self.has(LISTED_ONLY) and str(slot) not in self.store.members(PRIORITY):
            return {"status": "Rejected", "statusInfo": {"reasonCode": "InvalidConfSlot"}}
        is_lower = level < self.security_profile and not self.has(TAKES_LOWER)
        if slot not in SLOTS or not is_valid or is_lower:  # B09.FR.02, 04 and 05
            if self.has(USES_REFUSED):
                self.spawn(self._use_anyway(profile))
            return {"status": "Rejected"}
        self.profiles[slot] = profile
        return {"status": "Accepted"}

    def vet_setting(self, name: str, value: str) -> str | None:
        if name != PRIORITY:
            return None
        if not value or any(int(slot) not in self.profiles for slot in value.split(",")):
            return "Rejected"
        trust, highest = (
            self.part(TrustStore),
            max(self.profiles[int(slot)]["securityProfile"] for slot in value.split(",")),
        )
        if highest > self.security_profile and not (trust.roots(CSMS_ROOT) and (highest < 3 or trust.identity)):
            if self.has(USES_REFUSED):
                self.spawn(self._use_anyway(self.profiles[int(value.partition(",")[0])]))
            return "Rejected"  # A05.FR.02 and 03
        return "RebootRequired" if self.trait("priority_needs_reboot") else "Accepted"

    def variable_changed(self, name: str) -> None:
        if name == PRIORITY and self.trait("reboots_for_priority"):
            self.spawn(self._reboot_soon())

    async def _reboot_soon(self) -> None:
        await asyncio.sleep(0.2)
        self.firmware.reboot("ApplicationReset")


def _without_tls(profile: Payload) -> Payload:
    return {"ocppCsmsUrl": profile["ocppCsmsUrl"].replace("wss:", "ws:"), "securityProfile": 1}
