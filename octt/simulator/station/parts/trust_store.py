"""The installed roots and the station's own certificate (Part 2, M03 to M05)."""

import ssl
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.store import Var
from octt.support.tls import ECDSA_SUITES, RSA_SUITES, load_identity

CSMS_ROOT = "CSMSRootCertificate"
_ENTRIES = "SecurityCtrlr.CertificateEntries"
_CHECKS_ROOTS = "SecurityCtrlr.AdditionalRootCertificateCheck"
_CAPACITY = 10

WEAK_KEY = fault("weak-key", "Its keys are RSA with 1024 bits.")
WRONG_NAME = fault("certificate-names-model", "Its certificate's commonName is not its serial number.")
ONE_SUITE = fault("one-cipher-suite", "It offers only one of the two cipher suites of a pair.")
OLD_TLS = fault("accepts-old-tls", "It goes along with TLS 1.1.")
KEEPS_REFUSED = fault("installs-refused-root", "It installs a root although it answers Rejected.")
KEEPS_DELETED = fault("keeps-deleted-root", "It still lists a root that it says it has deleted.")
KEEPS_FALLBACK = fault("keeps-fallback-root", "It keeps the old CSMS root after it has connected with the new one.")
IGNORES_NEW_ROOT = fault("ignores-new-root", "It verifies the CSMS with its oldest root only.")
LAX_FALLBACK = fault("fallback-root-for-new-csms", "It verifies a new CSMS with the old root too.")
REUSES_KEY = fault("csr-reuses-key", "It asks for a new certificate for the key that it has.")


@dataclass
class Root:
    type: str
    pem: str
    issuer: str
    is_fallback: bool = False


class Identity(NamedTuple):
    chain: str
    key: str


class TrustStore(Part):
    """The factory's `security` has `roots`, a function that gives the PEM for each type, and `certify`, its CA."""

    variables = {_ENTRIES: Var("0", mutability="ReadOnly", max=_CAPACITY)}
    features = {"AQ-1": True, "AQ-3": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._flash = self.hardware.flash
        self.chains: Callable[[], list[Payload]] = list  # the entries of its V2G certificates
        self._from_factory = firmware.factory.security.get("roots", {})
        self.store.live[_ENTRIES] = lambda *_: str(len(self._flash.get("roots", self._from_factory)))

    @property
    def _roots(self) -> list[Root]:
        if "roots" not in self._flash:
            self._flash["roots"] = [Root(kind, pem(), pem()) for kind, pem in self._from_factory.items()]
        roots: list[Root] = self._flash["roots"]
        return roots

    def roots(self, kind: str) -> list[str]:
        return [root.pem for root in self._roots if root.type == kind]

    @property
    def identity(self) -> Identity | None:
        """A station that leaves the factory on security profile 3 has had its first certificate signed there."""
        if "identity" not in self._flash:
            self._flash["identity"] = None
            if self.store.specs["SecurityCtrlr.SecurityProfile"].value == "3":
                request, key = self.new_request()
                self._flash["identity"] = Identity(self.firmware.factory.security["certify"](request), key)
        identity: Identity | None = self._flash["identity"]
        return identity

    @identity.setter
    def identity(self, identity: Identity | None) -> None:
        self._flash["identity"] = identity

    def new_request(self) -> tuple[str, str]:
        from octt.simulator.station import x509

        name = "Simulator" if self.has(WRONG_NAME) else self.firmware.factory.identity[:25]
        organization = self.store.get("SecurityCtrlr.OrganizationName")
        old = self._flash.get("identity") if self.has(REUSES_KEY) else None
        return x509.new_request(name, organization, 1024 if self.has(WEAK_KEY) else None, old and old.key)

    def client_context(self, *, is_new_csms: bool = False, with_identity: bool = False) -> ssl.SSLContext:
        """It trusts the CSMS roots; for another CSMS than the last, not the fallback (M05.FR.15)."""
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN  # a root may be signed by the one that it replaced
        suites = RSA_SUITES if self.trait("tls") == "rsa" else ECDSA_SUITES
        if self.trait("tls") == "rsa":
            context.maximum_version = ssl.TLSVersion.TLSv1_2
        if self.has(OLD_TLS):
            context.minimum_version, suites = ssl.TLSVersion.MINIMUM_SUPPORTED, "ALL"
        level = 0 if self.has(OLD_TLS) or self.has(WEAK_KEY) else 2
        context.set_ciphers(f"{suites.partition(':')[0] if self.has(ONE_SUITE) else suites}:@SECLEVEL={level}")
        skips_fallback = is_new_csms and not self.has(LAX_FALLBACK)
        roots = [each for each in self._roots if each.type == CSMS_ROOT and not (each.is_fallback and skips_fallback)]
        for pem in self.roots(CSMS_ROOT)[:1] if self.has(IGNORES_NEW_ROOT) else [root.pem for root in roots]:
            context.load_verify_locations(cadata=pem)
        if with_identity and self.identity:
            load_identity(context, *self.identity)
        return context

    def connected_with(self, server_certificate: str) -> None:
        from octt.simulator.station import x509

        roots = [root for root in self._roots if root.type == CSMS_ROOT]
        uses_new = any(x509.is_signed_by(server_certificate, root.pem) for root in roots if not root.is_fallback)
        if uses_new and not self.has(KEEPS_FALLBACK):
            self._roots[:] = [root for root in self._roots if not root.is_fallback]  # M05.FR.13

    def on_InstallCertificate(self, request: Payload) -> Payload:
        from octt.simulator.station import x509

        kind, pem = request["certificateType"], request["certificate"]
        others = [root for root in self._roots if (root.type, root.pem) != (kind, pem)]  # M05.FR.17
        issuer = next((each for each in [pem, *self.roots(kind)] if x509.is_signed_by(pem, each)), None)
        replaced = [root for root in others if root.type == CSMS_ROOT and not root.is_fallback]
        replaces = kind == CSMS_ROOT and self.store.is_on(_CHECKS_ROOTS) and replaced
        is_valid = issuer and x509.is_valid_root(pem, self.now()) and len(others) < _CAPACITY
        if not is_valid or (replaces and issuer != replaced[0].pem):  # M05.FR.06, 07 and 11
            if issuer and self.has(KEEPS_REFUSED):
                self._roots.append(Root(kind, pem, issuer))
            return {"status": "Rejected"}
        if replaces:  # M05.FR.12
            others = [root for root in others if not root.is_fallback]
            replaced[0].is_fallback = True
        self._roots[:] = [*others, Root(kind, pem, issuer or pem)]
        return {"status": "Accepted"}

    def hash_data(self, pem: str, issuer: str) -> Payload:
        from octt.simulator.station import x509

        data = x509.hash_data(pem, issuer, self.trait("hash_algorithm", "SHA256"))
        return {name: value.upper() for name, value in data.items()} if self.habits.swaps_case else data

    def on_GetInstalledCertificateIds(self, request: Payload) -> Payload:
        found = [
            {"certificateType": root.type, "certificateHashData": self.hash_data(root.pem, root.issuer)}
            for root in self._roots
            if root.type in request.get("certificateType", [root.type])
        ]
        found += (
            self.chains() if "V2GCertificateChain" in request.get("certificateType", ["V2GCertificateChain"]) else []
        )
        return {"status": "Accepted", "certificateHashDataChain": found} if found else {"status": "NotFound"}

    def on_DeleteCertificate(self, request: Payload) -> Payload:
        def is_meant(pem: str, issuer: str) -> bool:
            ours = self.hash_data(pem, issuer)
            return all(request["certificateHashData"][name].lower() == value.lower() for name, value in ours.items())

        if (own := self.identity) and any(is_meant(own.chain, root) for root in self.roots(CSMS_ROOT)):
            return {"status": "Failed"}  # M04.FR.06
        root = next((root for root in self._roots if is_meant(root.pem, root.issuer)), None)
        if root is None:
            return {"status": "NotFound"}
        if len(self.roots(root.type)) == 1 and root.type == CSMS_ROOT and not self.feature("AQ-1"):
            return {"status": "Failed"}  # M04.FR.03
        if not self.has(KEEPS_DELETED):
            self._roots.remove(root)
        return {"status": "Accepted"}
