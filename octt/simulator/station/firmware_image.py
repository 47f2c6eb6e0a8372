"""What the station checks of a firmware image. An image is a gzip file whose first line is its version."""

import base64
import gzip
import zlib

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa

_LONGEST_VERSION = 50  # as a BootNotification has it


def is_signed(image: bytes, signature: str, certificate: str) -> bool:
    """By RSA-PSS or ECDSA, over the SHA-256 of the whole file."""
    try:
        key = x509.load_pem_x509_certificate(certificate.encode()).public_key()
        raw = base64.b64decode(signature)
        if isinstance(key, rsa.RSAPublicKey):
            key.verify(raw, image, padding.PSS(padding.MGF1(hashes.SHA256()), padding.PSS.AUTO), hashes.SHA256())
        elif isinstance(key, ec.EllipticCurvePublicKey):
            key.verify(raw, image, ec.ECDSA(hashes.SHA256()))
        else:
            return False
    except (ValueError, InvalidSignature):
        return False
    return True


def version_of(image: bytes) -> str | None:
    """None for an image that is damaged."""
    try:
        content = gzip.decompress(image)
    except (OSError, EOFError, zlib.error):
        return None
    return content.partition(b"\n")[0].decode(errors="replace")[:_LONGEST_VERSION] or None
