"""Security events, the security profile, and renewing the certificate (white paper, A02, A04 and A05)."""

from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.network import Network
from octt.simulator.v16.charge_point.parts.outbox import Outbox
from octt.simulator.v16.charge_point.parts.trust_store import CENTRAL, TrustStore
from octt.simulator.v16.faults import fault

KEEPS_CERTIFICATE = fault("keeps-old-certificate", "It accepts a new certificate, and goes on using the old one.")
USES_REJECTED = fault("uses-rejected-certificate", "It rejects a certificate, and presents it when it next connects.")
TAKES_LOWER = fault("accepts-lower-profile", "It accepts a lower SecurityProfile, and connects with it.")
LOGS_PASSWORD = fault("logs-password", "Its security log holds its password.")


class Security(Part):
    profile = "Security"
    keys = {"SecurityProfile": Key("1")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._log: list[str] = self.flash.setdefault("security_log", [])
        self._unsent: list[Payload] = self.flash.setdefault("security_events", [])  # A04.FR.02
        self._new_key: str | None = None

    def started(self) -> None:
        self.security_event("StartupOfTheDevice")
        if self.has(LOGS_PASSWORD):
            self._log.append(f"Connecting with {self.firmware.factory.password}")

    def security_event(self, kind: str) -> None:
        self._log.append(f"{self.now().isoformat()} {kind}")
        if not (self._unsent and self._unsent[-1]["type"] == kind):
            self._unsent.append({"type": kind, "timestamp": self.now()})
        self.connected()

    def connected(self) -> None:
        while self._unsent and self.part(Network).is_online:
            self.part(Outbox).post("SecurityEventNotification", self._unsent.pop(0))

    def refuses_value(self, name: str, value: str) -> bool:
        if name != "SecurityProfile":
            return False
        trust = self.part(TrustStore)
        if value not in ("1", "2", "3") or (int(value) <= self.number(name) and not self.has(TAKES_LOWER)):
            return True  # A05.FR.01
        return not trust.roots(CENTRAL) or (value == "3" and trust.identity() is None)  # A05.FR.03 and 04

    def key_changed(self, name: str) -> None:
        if name in ("AuthorizationKey", "SecurityProfile"):
            self._log.append(f"{self.now().isoformat()} ReconfigurationOfSecurityParameters: {name}")

    def on_ExtendedTriggerMessage(self, request: Payload) -> Payload | Answer:
        message = request["requestedMessage"].replace("Firmware", "SignedFirmware")
        if not (senders := self.firmware.methods(f"trigger_{message}")):
            return {"status": "NotImplemented"}
        if request.get("connectorId") not in (None, 0, *self.sockets):
            return {"status": "Rejected"}
        return Answer({"status": "Accepted"}, lambda: senders[0](request.get("connectorId")))

    def trigger_SignChargePointCertificate(self, number: int | None) -> None:
        request, self._new_key = self.part(TrustStore).new_request()
        self.part(Outbox).post("SignCertificate", {"csr": request})

    def on_CertificateSigned(self, request: Payload) -> Answer:
        from octt.simulator.station import x509

        chain, key, self._new_key = request["certificateChain"], self._new_key, None
        roots = list(self.part(TrustStore).roots(CENTRAL))
        is_valid = key is not None and x509.is_trusted(chain, roots, self.now()) and x509.is_for_key(chain, key)
        if not self.has(KEEPS_CERTIFICATE) if is_valid else key and self.has(USES_REJECTED):
            self.flash["identity"] = chain, key
        if not is_valid:
            return Answer({"status": "Rejected"}, lambda: self.security_event("InvalidChargePointCertificate"))
        return Answer(
            {"status": "Accepted"}, self.part(Network).hang_up if self.number("SecurityProfile") == 3 else None
        )
