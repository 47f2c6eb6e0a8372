"""Making keys, certificates, signing requests and signatures."""

import base64
import ipaddress
import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Literal

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.asymmetric.types import CertificatePublicKeyTypes
from cryptography.x509.oid import AuthorityInformationAccessOID, NameOID

from octt.pki import PkiError

KeyType = Literal["ecdsa", "rsa"]
PrivateKey = ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey
Days = tuple[int, int]  # the start and end of validity, from today

ORGANIZATION = "open-octt"
VALID: Days = (-30, 3650)  # a station's clock may be behind
EXPIRED: Days = (-400, -30)
FUTURE: Days = (365, 3650)
_LONGEST_COMMON_NAME = 64  # RFC 5280


@dataclass(frozen=True)
class Credential:
    """A certificate, the intermediates above it, and its key if we have it."""

    name: str
    chain: tuple[x509.Certificate, ...]
    private_key: PrivateKey | None = None

    @property
    def certificate(self) -> x509.Certificate:
        return self.chain[0]

    @property
    def key(self) -> PrivateKey:
        if self.private_key is None:
            raise PkiError(f"the PKI folder has {self.name}.pem without {self.name}.key, which is needed here")
        return self.private_key

    @property
    def pem(self) -> str:
        return "".join(map(pem_of, self.chain))

    @property
    def key_pem(self) -> str:
        return key_pem_of(self.key)

    @cached_property
    def as_self_signed(self) -> str:
        """A root's name and key in a certificate that points to no other root; without the key, the root as it is."""
        own = self.certificate
        if own.issuer == own.subject or self.private_key is None:
            return self.pem
        return pem_of(certify(own.subject, own.public_key(), self.private_key, is_authority=True))

    def sign(self, data: bytes) -> str:
        """The base64 signature over the SHA-256 of `data`: ECDSA, or RSA-PSS."""
        if isinstance(key := self.key, rsa.RSAPrivateKey):
            scheme = padding.PSS(padding.MGF1(hashes.SHA256()), padding.PSS.DIGEST_LENGTH)
            return base64.b64encode(key.sign(data, scheme, hashes.SHA256())).decode()
        return base64.b64encode(key.sign(data, ec.ECDSA(hashes.SHA256()))).decode()


def pem_of(item: x509.Certificate | x509.CertificateSigningRequest) -> str:
    return item.public_bytes(serialization.Encoding.PEM).decode()


def key_pem_of(key: PrivateKey) -> str:
    pem, pkcs8 = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    return key.private_bytes(pem, pkcs8, serialization.NoEncryption()).decode()


def new_key(kind: KeyType) -> PrivateKey:
    return rsa.generate_private_key(65537, 2048) if kind == "rsa" else ec.generate_private_key(ec.SECP256R1())


def subject(common_name: str, organization: str = ORGANIZATION) -> x509.Name:
    if not 0 < len(common_name.encode()) <= _LONGEST_COMMON_NAME:
        raise PkiError(f"{common_name!r} does not fit a certificate's commonName, which has 1 to 64 characters")
    names = ((NameOID.ORGANIZATION_NAME, organization), (NameOID.COMMON_NAME, common_name))
    return x509.Name([x509.NameAttribute(oid, value) for oid, value in names])


def signing_request(name: x509.Name, key: PrivateKey) -> str:
    return pem_of(x509.CertificateSigningRequestBuilder().subject_name(name).sign(key, hashes.SHA256()))


def certify(
    name: x509.Name,
    public_key: CertificatePublicKeyTypes,
    issuer: Credential | PrivateKey,
    *,
    days: Days = VALID,
    is_authority: bool = False,
    host: str | None = None,
    responder: str | None = None,
) -> x509.Certificate:
    """With a key for its issuer, the certificate is self-signed. It has no Extended Key Usage (A00.FR.514)."""
    signer = issuer.key if isinstance(issuer, Credential) else issuer
    today = datetime.now(UTC)
    builder = x509.CertificateBuilder(
        issuer_name=issuer.certificate.subject if isinstance(issuer, Credential) else name,
        subject_name=name,
        public_key=public_key,
        # Neither its DER nor its hex form has a leading zero, so stations cannot differ in how they report it.
        serial_number=2**126 + secrets.randbits(126),
        not_valid_before=(today + timedelta(days[0])).replace(tzinfo=None),
        not_valid_after=(today + timedelta(days[1])).replace(tzinfo=None),
    )
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=False,
        key_encipherment=not is_authority and isinstance(public_key, rsa.RSAPublicKey),
        data_encipherment=False,
        key_agreement=not is_authority and isinstance(public_key, ec.EllipticCurvePublicKey),
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        encipher_only=False,
        decipher_only=False,
    )
    builder = builder.add_extension(x509.BasicConstraints(is_authority, None), critical=True)
    builder = builder.add_extension(usage, critical=True)
    builder = builder.add_extension(x509.SubjectKeyIdentifier.from_public_key(public_key), critical=False)
    builder = builder.add_extension(_key_identifier(issuer), critical=False)
    if host:
        # OCPP goes by the commonName, but many TLS libraries no longer do. Both say the same.
        builder = builder.add_extension(x509.SubjectAlternativeName(_alternative_names(host)), critical=False)
    if responder:
        access = x509.AccessDescription(AuthorityInformationAccessOID.OCSP, x509.UniformResourceIdentifier(responder))
        builder = builder.add_extension(x509.AuthorityInformationAccess([access]), critical=False)
    return builder.sign(signer, hashes.SHA256())


def _key_identifier(issuer: Credential | PrivateKey) -> x509.AuthorityKeyIdentifier:
    """A user's own root may have computed its identifier in another way, and the two must match."""
    if not isinstance(issuer, Credential):
        return x509.AuthorityKeyIdentifier.from_issuer_public_key(issuer.public_key())
    for extension in issuer.certificate.extensions:
        if isinstance(extension.value, x509.SubjectKeyIdentifier):
            return x509.AuthorityKeyIdentifier.from_issuer_subject_key_identifier(extension.value)
    return _key_identifier(issuer.key)


def _alternative_names(host: str) -> list[x509.GeneralName]:
    try:
        # Some embedded libraries compare an address with the DNS names only.
        return [x509.IPAddress(ipaddress.ip_address(host)), x509.DNSName(host)]
    except ValueError:
        return [x509.DNSName(host.encode("idna").decode())]
