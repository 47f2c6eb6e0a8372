"""The simulated CSMS's TLS endpoint, and its signing of stations' certificates."""

import ssl
import warnings
from functools import cache
from typing import TYPE_CHECKING

from octt.pki import CSMS_ROOT
from octt.simulator.csms.registry import ORGANIZATION
from octt.simulator.faults import fault
from octt.support.tls import ECDSA_SUITES, RSA_SUITES, load_identity

if TYPE_CHECKING:
    from octt.pki.authority import Pki

OLD_TLS = fault("allows-old-tls", "It completes a handshake with TLS 1.1.", "CSMS")
NO_RSA = fault("lacks-rsa-suites", "It supports only the two ECDSA cipher suites.", "CSMS")
WEAK_KEY = fault("has-weak-server-key", "Its RSA certificate has a key of 1024 bits.", "CSMS")
WRONG_NAME = fault("has-wrong-common-name", "Only the alternative name of its certificate is its host's.", "CSMS")
DOMAIN_NAME = fault("certifies-domain-name", "Its commonName is a domain name, whatever it is reached by.", "CSMS")
OTHER_HOST = fault("certifies-another-host", "No name in its RSA certificate is that of its host.", "CSMS")
ANY_CERTIFICATE = fault("accepts-any-client", "It lets a station on profile 3 in unchecked.", "CSMS")
TLS_FAULTS = frozenset(
    each.name for each in (OLD_TLS, NO_RSA, WEAK_KEY, WRONG_NAME, DOMAIN_NAME, OTHER_HOST, ANY_CERTIFICATE)
)


@cache
def server_context(pki: "Pki", host: str, faults: frozenset[str]) -> ssl.SSLContext:
    """One endpoint for security profiles 2 and 3, so a client certificate is asked for and not required."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    suites = ECDSA_SUITES if NO_RSA.name in faults else f"{ECDSA_SUITES}:{RSA_SUITES}"
    if OLD_TLS.name in faults:
        suites = "DEFAULT"
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            context.minimum_version = ssl.TLSVersion.TLSv1
    context.set_ciphers(f"{suites}:@SECLEVEL={0 if faults & {OLD_TLS.name, WEAK_KEY.name} else 2}")
    for credential in (pki.server(host, "ecdsa"), pki.server(host, "rsa")):
        load_identity(context, credential.pem, credential.key_pem)
    if faults & {WEAK_KEY.name, WRONG_NAME.name, DOMAIN_NAME.name, OTHER_HOST.name}:
        load_identity(context, *_flawed_rsa_identity(pki, host, faults))
    context.verify_mode = ssl.CERT_NONE if ANY_CERTIFICATE.name in faults else ssl.CERT_OPTIONAL
    context.load_verify_locations(cadata=pki.get(CSMS_ROOT).pem)
    return context


def _flawed_rsa_identity(pki: "Pki", host: str, faults: frozenset[str]) -> tuple[str, str]:
    from cryptography.hazmat.primitives.asymmetric import rsa

    from octt.pki.issuing import certify, key_pem_of, pem_of, subject

    key = rsa.generate_private_key(65537, 1024) if WEAK_KEY.name in faults else pki.key("server", "rsa")
    host = "other.example" if OTHER_HOST.name in faults else host
    name = subject(
        "Back office"
        if faults & {WRONG_NAME.name, OTHER_HOST.name}
        else "csms.example"
        if DOMAIN_NAME.name in faults
        else host
    )
    return pem_of(certify(name, key.public_key(), pki.get(CSMS_ROOT), host=host)), key_pem_of(key)


def owner_of(tls: ssl.SSLObject) -> str | None:
    """The serial number in a client certificate that the handshake has verified, if the operator owns it."""
    names = dict(pair for group in (tls.getpeercert() or {}).get("subject", ()) for pair in group)  # type: ignore[misc]
    return names.get("commonName") if names.get("organizationName") == ORGANIZATION else None


def signed(pki: "Pki", csr: str, serial_number: str, *, is_v2g: bool = False) -> str | None:
    """None for a request that is unreadable, or is not this station's."""
    from cryptography import x509

    from octt.pki.iso15118 import sign_station

    try:
        request = x509.load_pem_x509_csr(csr.encode())
    except ValueError:
        return None
    names = [each.value for each in request.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)]
    if not request.is_signature_valid or names != [serial_number]:
        return None
    return sign_station(pki, request).pem if is_v2g else pki.sign(request)
