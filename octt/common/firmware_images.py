"""The firmware images that cases offer, with their certificate and signatures. It loads `cryptography`."""

import base64
import binascii
import gzip
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import load_pem_private_key

from octt.config.transfers import FilesConfig
from octt.pki.issuing import Credential
from octt.script.expressions import Unknown

_LONGEST_CERTIFICATE = 5500  # characters, as FirmwareType has them
_LONGEST_SIGNATURE = 800


@dataclass(frozen=True)
class Image:
    name: str
    content: bytes
    certificate: str
    signature: str
    invalid_signature: str  # well formed, so that only verifying it shows the fault


def made_up_image(signer: Credential, *, is_broken: bool) -> Image:
    """A gzip file that holds a version. The broken one has a wrong checksum."""
    content = gzip.compress(b"updated\n", mtime=0)
    return _signed("firmware.gz", content[:-8] + bytes(8) if is_broken else content, signer, None)


def configured_image(config: FilesConfig, *, is_broken: bool) -> Image:
    settings = ("broken_firmware", "broken_signature") if is_broken else ("firmware", "signature")
    signature = getattr(config, settings[1])
    name, content = configured_file(config, is_broken=is_broken)
    if not (config.signing_certificate and (signature or config.signing_key)):
        raise Unknown(
            f"files.{settings[0]} needs files.signing_certificate, with files.{settings[1]} or files.signing_key"
        )
    try:
        signer = _signer(config.signing_certificate, config.signing_key)
        return _signed(name, content, signer, signature and _signature_in(signature))
    except OSError as error:
        raise _unreadable(error) from None


def configured_file(config: FilesConfig, *, is_broken: bool) -> tuple[str, bytes]:
    """An image's name and content, for which it needs no signature."""
    if (path := config.broken_firmware if is_broken else config.firmware) is None:
        raise Unknown(f"files.{'broken_' * is_broken}firmware is not set")
    try:
        # Some stations go by the file's extension, and not all of them decode a URL.
        return re.sub(r"[^A-Za-z0-9._-]", "_", path.name), path.read_bytes()
    except OSError as error:
        raise _unreadable(error) from None


def _unreadable(error: OSError) -> Unknown:
    return Unknown(f"{error.filename} of [files] cannot be read: {error.strerror}")


def _signed(name: str, content: bytes, signer: Credential, signature: bytes | None) -> Image:
    if signature is None:
        return Image(name, content, signer.pem, signer.sign(content), signer.sign(b"another image"))
    altered = signature[:-1] + bytes([signature[-1] ^ 1])
    return Image(name, content, signer.pem, base64.b64encode(signature).decode(), base64.b64encode(altered).decode())


def _signer(certificate: Path, key_file: Path | None) -> Credential:
    try:
        chain = tuple(x509.load_pem_x509_certificates(certificate.read_bytes()))
    except ValueError:
        raise Unknown("files.signing_certificate is not a certificate in PEM") from None
    if len(Credential("firmware", chain).pem) > _LONGEST_CERTIFICATE:
        raise Unknown(
            f"files.signing_certificate is longer than the {_LONGEST_CERTIFICATE} characters that OCPP allows"
        )
    if key_file is None:
        return Credential("firmware", chain)
    try:
        key = load_pem_private_key(key_file.read_bytes(), None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        raise Unknown("files.signing_key is not an unencrypted private key in PEM") from None
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) or key.public_key() != chain[0].public_key():
        raise Unknown("files.signing_key is not the RSA or EC key of files.signing_certificate")
    return Credential("firmware", chain, key)


def _signature_in(path: Path) -> bytes:
    content = path.read_bytes()
    with suppress(binascii.Error):  # it is binary
        content = base64.b64decode(b"".join(content.split()), validate=True)
    if not 0 < len(base64.b64encode(content)) <= _LONGEST_SIGNATURE:
        raise Unknown(
            f"{path.name} of [files] is no signature: OCPP allows 1 to {_LONGEST_SIGNATURE} characters of base64"
        )
    return content
