"""Reading the chains of ISO 15118. It is slow to load, so the parts import it when they first need it."""

from collections.abc import Sequence
from itertools import pairwise

from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.oid import AuthorityInformationAccessOID

from octt.simulator.station.x509 import hash_data, is_signed_by


def split(chain: str) -> list[str]:
    return [each.public_bytes(Encoding.PEM).decode() for each in x509.load_pem_x509_certificates(chain.encode())]


def with_issuers(chain: str, roots: Sequence[str]) -> list[tuple[str, str]]:
    """Each certificate of the chain whose issuer is at hand, with that issuer."""
    pems = split(chain)
    return list(pairwise([*pems, *[root for root in roots if is_signed_by(pems[-1], root)][:1]]))


def ocsp_data(pem: str, issuer: str, algorithm: str) -> dict[str, str]:
    extensions = x509.load_pem_x509_certificate(pem.encode()).extensions
    urls = [
        str(access.access_location.value)
        for each in extensions
        if isinstance(each.value, x509.AuthorityInformationAccess)
        for access in each.value
        if access.access_method == AuthorityInformationAccessOID.OCSP
    ]
    return hash_data(pem, issuer, algorithm) | {"responderURL": "".join(urls[:1])}
