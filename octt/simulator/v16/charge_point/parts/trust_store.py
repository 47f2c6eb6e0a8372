"""The root certificates, and the charge point's own (white paper, A00 and M03 to M05)."""

import ssl
from typing import Any

from octt.simulator.rpc import Payload
from octt.simulator.station.tls_client import verifying
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.faults import fault
from octt.support.tls import ECDSA_SUITES, RSA_SUITES, load_identity

CENTRAL, MANUFACTURER = "CentralSystemRootCertificate", "ManufacturerRootCertificate"
_FROM_FACTORY = {CENTRAL: "CSMSRootCertificate", MANUFACTURER: MANUFACTURER}

CREDULOUS = fault("accepts-any-certificate", "It does not verify the central system's certificate.")
ONE_SUITE = fault("one-cipher-suite", "It offers only one of the two cipher suites of a pair.")
WEAK_KEY = fault("weak-key", "Its keys are RSA with 1024 bits.")
WRONG_NAME = fault("certificate-names-model", "Its certificate's commonName is not its serial number.")
KEEPS_DELETED = fault("keeps-deleted-root", "It still lists a root that it says it has deleted.")
DROPS_NEW = fault("drops-new-root", "It accepts a root, and does not store it.")


class TrustStore(Part):
    profile = "Security"
    keys = {
        "AdditionalRootCertificateCheck": Key("false", readonly=True),
        "AllowCentralSystemTLSWildcards": Key("false"),
        "CertificateStoreMaxLength": Key("8", readonly=True),
        "CpoName": Key("open-octt"),
    }

    def roots(self, kind: str) -> dict[str, str]:
        """Each with its issuer, the oldest first."""
        if kind not in self.flash:
            made = self.firmware.factory.security.get("roots", {}).get(_FROM_FACTORY[kind])
            self.flash[kind] = {made(): made()} if made else {}
        roots: dict[str, str] = self.flash[kind]
        return roots

    def new_request(self) -> tuple[str, str]:
        """With its private key."""
        from octt.simulator.station import x509

        name = "Simulator" if self.has(WRONG_NAME) else self.firmware.factory.identity[:25]
        return x509.new_request(name, self.text("CpoName"), 1024 if self.has(WEAK_KEY) else None)

    def identity(self) -> tuple[str, str] | None:
        """The chain and its key. One that is made for security profile 3 gets them in the factory."""
        if "identity" not in self.flash and self.firmware.keys["SecurityProfile"].value == "3":
            request, key = self.new_request()
            self.flash["identity"] = self.firmware.factory.security["certify"](request), key
        return self.flash.get("identity")

    def tls_options(self, host: str, *, with_identity: bool) -> dict[str, Any]:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname = False  # OCPP goes by the commonName
        context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
        suites = (RSA_SUITES if self.trait("rsa_suites") else ECDSA_SUITES).split(":")[
            : 1 if self.has(ONE_SUITE) else 2
        ]
        context.set_ciphers(":".join([*suites, f"@SECLEVEL={0 if self.has(WEAK_KEY) else 2}"]))
        if self.trait("rsa_suites"):
            context.maximum_version = ssl.TLSVersion.TLSv1_2
        if with_identity and (identity := self.identity()):
            load_identity(context, *identity)
        if self.has(CREDULOUS):
            context.verify_mode = ssl.CERT_NONE
            return {"ssl": context}
        for pem in self.roots(CENTRAL):
            context.load_verify_locations(cadata=pem)
        allows = self.is_on("AllowCentralSystemTLSWildcards")
        return {"ssl": context, "create_connection": verifying(host, allows_wildcard=allows)}

    def server_verified(self, certificate: str) -> None:
        from octt.simulator.station import x509

        roots = self.roots(CENTRAL)
        if self.is_on("AdditionalRootCertificateCheck") and roots and x509.is_signed_by(certificate, [*roots][-1]):
            self.flash[CENTRAL] = dict([roots.popitem()])  # M05.FR.12

    def on_InstallCertificate(self, request: Payload) -> Payload:
        from octt.simulator.station import x509

        kind, pem = request["certificateType"], request["certificate"]
        roots = self.roots(kind)
        is_checked = kind == CENTRAL and self.is_on("AdditionalRootCertificateCheck") and roots and pem not in roots
        signers = [*roots][-1:] if is_checked else [pem, *roots]
        issuer = roots.get(pem) or next((each for each in signers if x509.is_signed_by(pem, each)), None)
        is_full = sum(len(self.roots(each)) for each in _FROM_FACTORY) >= self.number("CertificateStoreMaxLength")
        if issuer is None or not x509.is_valid_root(pem, self.now()) or (is_full and pem not in roots):
            return {"status": "Rejected"}
        if not self.has(DROPS_NEW):
            self.flash[kind] = ({issuer: roots[issuer]} if is_checked else roots) | {pem: issuer}
        return {"status": "Accepted"}

    def _hash_data(self, pem: str, issuer: str) -> Payload:
        from octt.simulator.station import x509

        data = x509.hash_data(pem, issuer, self.trait("hash_algorithm") or "SHA256")
        return {name: value.upper() if self.habits.swaps_case else value for name, value in data.items()}

    def on_GetInstalledCertificateIds(self, request: Payload) -> Payload:
        listed = [self._hash_data(*each) for each in self.roots(request["certificateType"]).items()]
        return {"status": "Accepted" if listed else "NotFound", "certificateHashData": listed or None}

    def on_DeleteCertificate(self, request: Payload) -> Payload:
        wanted = request["certificateHashData"]
        for kind in _FROM_FACTORY:
            roots = self.roots(kind)
            for pem, issuer in roots.items():
                if all(wanted[name].lower() == value.lower() for name, value in self._hash_data(pem, issuer).items()):
                    if kind == CENTRAL and len(roots) == 1:
                        return {"status": "Failed"}  # M04.FR.03
                    if not self.has(KEEPS_DELETED):
                        del roots[pem]
                    return {"status": "Accepted"}
        return {"status": "NotFound"}
