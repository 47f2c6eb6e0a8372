"""The V2G and MO chains of ISO 15118. They are ECDSA on P-256, whatever the PKI's key type."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Protocol

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.x509.oid import NameOID

from octt.pki.issuing import ORGANIZATION, Credential, PrivateKey, certify, new_key, subject
from octt.pki.reading import UNREADABLE, facts_of

EMAID = "NLOCTC12345678"
ROOTS = ("v2g-root", "mo-root")
V2G_SIGNER, MO_SIGNER, REVOKED = "v2g-sub-ca-2", "mo-sub-ca-2", "contract-revoked"
# A station only passes this on to its CSMS, and the harness answers without it.
NO_RESPONDER = "http://ocsp.open-octt.invalid/"


class Credentials(Protocol):
    def get(self, name: str) -> Credential: ...


class Link(NamedTuple):
    issuer: str
    domain: str
    common_name: str | None = None  # of a leaf


CHAINS = {
    "v2g-sub-ca-1": Link("v2g-root", "V2G"),
    V2G_SIGNER: Link("v2g-sub-ca-1", "V2G"),
    "v2g-station": Link(V2G_SIGNER, "CPO", "NLOCTS00000000000000000000000000000001"),
    "mo-sub-ca-1": Link("mo-root", "MO"),
    MO_SIGNER: Link("mo-sub-ca-1", "MO"),
    "contract": Link(MO_SIGNER, "MO", EMAID),
    REVOKED: Link(MO_SIGNER, "MO", EMAID),
}


def root_name(pki: Credentials, root: str) -> str:
    """One of ROOTS; or, where the PKI has that with an RSA key, the ECDSA root beside it."""
    return root if facts_of(pki.get(root).certificate)["key_type"] == "ecdsa" else f"{root}-ecdsa"


def issuer_name(pki: Credentials, name: str) -> str:
    issuer = CHAINS[name].issuer
    return root_name(pki, issuer) if issuer in ROOTS else issuer


def title(common_name: str, domain: str) -> x509.Name:
    return x509.Name([*subject(common_name), x509.NameAttribute(NameOID.DOMAIN_COMPONENT, domain)])


def _under(issuer: Credential, name: str, certificate: x509.Certificate, key: PrivateKey | None) -> Credential:
    """A chain ends below its root."""
    above = tuple(each for each in issuer.chain if each.issuer != each.subject)
    return Credential(name, (certificate, *above), key)


def make(pki: Credentials, name: str, key: PrivateKey) -> Credential:
    link, issuer = CHAINS[name], pki.get(issuer_name(pki, name))
    own = title(link.common_name or f"{ORGANIZATION} test {name}", link.domain)
    certificate = certify(own, key.public_key(), issuer, is_authority=not link.common_name, responder=NO_RESPONDER)
    return _under(issuer, name, certificate, key)


def sign_station(pki: Credentials, request: x509.CertificateSigningRequest) -> Credential:
    issuer = pki.get(V2G_SIGNER)
    certificate = certify(request.subject, request.public_key(), issuer, responder=NO_RESPONDER)
    return _under(issuer, "v2g-station", certificate, None)


def reissued(pki: Credentials, name: str, responder: str) -> list[Credential]:
    """A sub-CA and all above it, root included. New serial numbers keep a CSMS from using a cached status."""
    if name not in CHAINS:
        return [pki.get(name)]
    stored, above = pki.get(name), reissued(pki, issuer_name(pki, name), responder)
    own = stored.certificate
    certificate = certify(own.subject, own.public_key(), above[0], is_authority=True, responder=responder)
    return [_under(above[0], name, certificate, stored.key), *above]


def new_contract(pki: Credentials, emaid: str, responder: str) -> list[Credential]:
    """A contract certificate and all above it, root included."""
    above, key = reissued(pki, MO_SIGNER, responder), new_key("ecdsa")
    certificate = certify(title(emaid, "MO"), key.public_key(), above[0], responder=responder)
    return [_under(above[0], "contract", certificate, key), *above]


def leads_to(chain: Sequence[x509.Certificate], root: x509.Certificate) -> bool:
    try:
        for certificate, issuer in pairwise([*chain, root]):
            certificate.verify_directly_issued_by(issuer)
    except (*UNREADABLE, TypeError, InvalidSignature):
        return False
    return True
