"""Security events, the password, and renewing the station's certificate (Part 2, A01, A02 and A04)."""

import asyncio
from collections.abc import Callable
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.network import PASSWORD, Network
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.trust_store import CSMS_ROOT, Identity, TrustStore
from octt.simulator.station.parts.v2g_certificate import V2G, V2gCertificate
from octt.simulator.station.store import Var

_OWN = "ChargingStationCertificate"
_SHORTEST_PASSWORD = 16  # A00.FR.205

SILENT = fault("no-invalid-certificate-event", "It drops a bad server certificate, and reports no security event.")
STAYS = fault("stays-connected-after-new-password", "It uses a new password only when it next happens to connect.")
KEEPS_CERTIFICATE = fault("keeps-old-certificate", "It accepts a new certificate, and goes on using the old one.")
LOSES_CERTIFICATE = fault("loses-certificate-on-renewal", "It accepts a new certificate, and then has none at all.")
LATE = fault("repeats-csr-late", "It doubles the wait for a certificate before the first repeat.")
HASTY = fault("repeats-csr-at-once", "It repeats a signing request after a second, whatever is configured.")
USES_REJECTED = fault("uses-rejected-certificate", "It rejects a certificate, and presents it when it next connects.")
LOGS_PASSWORD = fault("logs-password", "Its security log holds its password.")


class Security(Part):
    variables = {
        "SecurityCtrlr.OrganizationName": Var("open-octt", "string"),
        "SecurityCtrlr.CertSigningWaitMinimum": Var("60", min=1, unit="s"),
        "SecurityCtrlr.CertSigningRepeatTimes": Var("2", min=0),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._key: str | None = None  # of the request that waits for its certificate
        self._asking: asyncio.Task[Any] | None = None

    def started(self) -> None:
        self.part(Network).report = self.report
        if self.has(LOGS_PASSWORD):
            self._log(f"Connecting with {self.part(Network).password}")

    def _log(self, entry: str) -> None:
        self.hardware.flash.setdefault("security_log", []).append(f"{self.now().isoformat()} {entry}")  # A04.FR.04

    def report(self, event: str) -> None:
        self._log(event)
        if not (event == "InvalidCsmsCertificate" and self.has(SILENT)):
            self.part(Outbox).post("SecurityEventNotification", {"type": event, "timestamp": self.now()})

    def vet_setting(self, name: str, value: str) -> str | None:
        if name != PASSWORD:
            return None
        if len(value) < _SHORTEST_PASSWORD:
            return "Rejected"
        return "RebootRequired" if self.trait("password_needs_reboot") else "Accepted"

    def variable_changed(self, name: str) -> None:
        if name == PASSWORD:
            self._log("ReconfigurationOfSecurityParameters: BasicAuthPassword")  # A01.FR.11
        if name == PASSWORD and not self.trait("password_needs_reboot"):
            self.part(Network).password = self.store.get(PASSWORD)
            if not self.has(STAYS):
                self.spawn(self.part(Network).reconnect())

    def trigger_SignChargingStationCertificate(self, evse: Payload | None) -> Callable[[], None]:
        def begin() -> None:
            self._stop_asking()
            self._asking = self.spawn(self._ask_for_certificate())

        return begin

    def _stop_asking(self) -> None:
        if self._asking:
            self._asking.cancel()

    async def _ask_for_certificate(self) -> None:
        csr, self._key = self.part(TrustStore).new_request()
        wait = self.store.number("SecurityCtrlr.CertSigningWaitMinimum")
        repeats = self.store.number("SecurityCtrlr.CertSigningRepeatTimes") + 1 if wait else 0
        for doublings in range(repeats + 1):  # A02.FR.17 to 19
            answer = await self.part(Outbox).call(
                "SignCertificate", {"csr": csr, "certificateType": _OWN}, invited=True
            )
            if answer and answer["status"] == "Rejected":
                return
            await asyncio.sleep(1 if self.has(HASTY) else wait * 2 ** (doublings + self.has(LATE)))

    def on_CertificateSigned(self, request: Payload) -> Answer:
        from octt.simulator.station import x509

        chain, trust = request["certificateChain"], self.part(TrustStore)
        if request.get("certificateType") == V2G and self.part(V2gCertificate).waiting_key:
            return self.part(V2gCertificate).install(chain)
        self._stop_asking()  # A02.FR.20
        is_ours = request.get("certificateType", _OWN) == _OWN and x509.is_trusted(
            chain, trust.roots(CSMS_ROOT), self.now()
        )
        if not (is_ours and self._key and x509.is_for_key(chain, self._key)):
            if self._key and self.has(USES_REJECTED):
                trust.identity = Identity(chain, self._key)
            return Answer({"status": "Rejected"}, lambda: self.report("InvalidChargingStationCertificate"))  # A02.FR.07
        if not self.has(KEEPS_CERTIFICATE):
            trust.identity = None if self.has(LOSES_CERTIFICATE) else Identity(chain, self._key)
        self._key, network = None, self.part(Network)
        return Answer({"status": "Accepted"}, network.reconnect if network.security_profile == 3 else None)  # A02.FR.08
