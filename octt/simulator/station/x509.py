"""The firmware's cryptography. It is slow to load, so the parts import it when they first need it."""

import hashlib
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    PublicFormat,
    load_pem_private_key,
)
from cryptography.x509.oid import NameOID


def _chain(pem: str) -> list[x509.Certificate]:
    try:
        return x509.load_pem_x509_certificates(pem.encode())
    except ValueError:
        return []


def _is_current(certificate: x509.Certificate, now: datetime) -> bool:
    return certificate.not_valid_before_utc <= now <= certificate.not_valid_after_utc


def _is_authority(certificate: x509.Certificate) -> bool:
    return any(isinstance(each.value, x509.BasicConstraints) and each.value.ca for each in certificate.extensions)


def _has_signed(issuer: x509.Certificate, certificate: x509.Certificate) -> bool:
    try:
        certificate.verify_directly_issued_by(issuer)
    except (ValueError, TypeError, InvalidSignature):
        return False
    return _is_authority(issuer)


def is_valid_root(pem: str, now: datetime) -> bool:
    return any(_is_current(each, now) and _is_authority(each) for each in _chain(pem)[:1])


def is_signed_by(pem: str, issuer: str) -> bool:
    return any(_has_signed(signer, each) for each in _chain(pem)[:1] for signer in _chain(issuer)[:1])


def is_trusted(pem: str, roots: Sequence[str], now: datetime) -> bool:
    """Whether the chain is valid now, and leads to one of the roots."""
    chain = _chain(pem)
    for index, certificate in enumerate(chain):
        if not _is_current(certificate, now) or (index and not _has_signed(certificate, chain[index - 1])):
            return False
        if any(_has_signed(_chain(root)[0], certificate) for root in roots):
            return True
    return False


def is_for_key(pem: str, key: str) -> bool:
    return any(each.public_key() == load_pem_private_key(key.encode(), None).public_key() for each in _chain(pem)[:1])


def common_name(pem: str) -> str:
    return "".join(str(each.value) for each in _chain(pem)[0].subject.get_attributes_for_oid(NameOID.COMMON_NAME))


def hash_data(pem: str, issuer: str, algorithm: str) -> dict[str, str]:
    certificate, key = _chain(pem)[0], _chain(issuer)[0].public_key()
    if isinstance(key, ec.EllipticCurvePublicKey):
        key_bytes = key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
    elif isinstance(key, rsa.RSAPublicKey):
        key_bytes = key.public_bytes(Encoding.DER, PublicFormat.PKCS1)
    else:
        key_bytes = key.public_bytes(Encoding.Raw, PublicFormat.Raw)
    return {
        "hashAlgorithm": algorithm,
        "issuerNameHash": hashlib.new(algorithm.lower(), certificate.issuer.public_bytes()).hexdigest(),
        "issuerKeyHash": hashlib.new(algorithm.lower(), key_bytes).hexdigest(),
        "serialNumber": f"{certificate.serial_number:x}",
    }


def new_request(
    serial_number: str, organization: str, rsa_bits: int | None, old_key: str | None = None
) -> tuple[str, str]:
    """A signing request and its new key, which is on an elliptic curve unless `rsa_bits` is given."""
    key: Any = rsa.generate_private_key(65537, rsa_bits) if rsa_bits else ec.generate_private_key(ec.SECP256R1())
    key = load_pem_private_key(old_key.encode(), None) if old_key else key
    names = ((NameOID.ORGANIZATION_NAME, organization), (NameOID.COMMON_NAME, serial_number))
    subject = x509.Name([x509.NameAttribute(oid, value) for oid, value in names])
    request = x509.CertificateSigningRequestBuilder().subject_name(subject).sign(key, hashes.SHA256())
    secret = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    return request.public_bytes(Encoding.PEM).decode(), secret.decode()
