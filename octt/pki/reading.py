"""What a certificate or a signing request says, and the hash data by which OCPP names a certificate."""

from typing import Any

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509 import ocsp
from cryptography.x509.oid import NameOID

HASHES = {"SHA256": hashes.SHA256(), "SHA384": hashes.SHA384(), "SHA512": hashes.SHA512()}
_SHORTEST_KEY = {"rsa": 2048, "dsa": 2048}  # A00.FR.502
_SHORTEST_CURVE = 224  # A00.FR.503
UNREADABLE = (ValueError, UnsupportedAlgorithm, x509.InvalidVersion)


def read_request(text: str) -> x509.CertificateSigningRequest:
    """Raises one of UNREADABLE unless it is a PEM request (RFC 2986) that its own key has signed."""
    request = x509.load_pem_x509_csr(text.encode())
    if not request.is_signature_valid:
        raise ValueError("its signature does not match its key")
    return request


def read_chain(text: str) -> list[x509.Certificate]:
    return x509.load_pem_x509_certificates(text.encode())


def facts_of(item: x509.Certificate | x509.CertificateSigningRequest) -> dict[str, Any]:
    key = item.public_key()
    facts = {
        "common_name": _attribute(item.subject, NameOID.COMMON_NAME),
        "organization": _attribute(item.subject, NameOID.ORGANIZATION_NAME),
        "key_type": _type_of(key),
        "key_bits": getattr(key, "key_size", 256),  # Ed25519 is the smallest of those that state no size
    }
    if isinstance(item, x509.Certificate):
        facts |= {"serial_number": f"{item.serial_number:x}", "issuer": _attribute(item.issuer, NameOID.COMMON_NAME)}
    return facts


def is_strong(facts: dict[str, Any]) -> bool:
    return bool(facts["key_bits"] >= _SHORTEST_KEY.get(facts["key_type"], _SHORTEST_CURVE))


def _type_of(key: object) -> str:
    if isinstance(key, rsa.RSAPublicKey | ec.EllipticCurvePublicKey):
        return "rsa" if isinstance(key, rsa.RSAPublicKey) else "ecdsa"
    return "dsa" if hasattr(key, "key_size") else "other"  # naming the DSA class is deprecated


def _attribute(name: x509.Name, oid: x509.ObjectIdentifier) -> str | None:
    return next((str(each.value) for each in name.get_attributes_for_oid(oid)), None)


def hash_data_of(certificate: x509.Certificate, issuer: x509.Certificate, algorithm: str) -> dict[str, str]:
    """A CertificateHashDataType, which is the CertID of RFC 6960."""
    request = ocsp.OCSPRequestBuilder().add_certificate(certificate, issuer, HASHES[algorithm]).build()
    return {
        "hashAlgorithm": algorithm,
        "issuerNameHash": request.issuer_name_hash.hex(),
        "issuerKeyHash": request.issuer_key_hash.hex(),
        "serialNumber": f"{certificate.serial_number:x}",
    }
