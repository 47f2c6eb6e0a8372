"""What the rules need of a certificate or a signing request. `cryptography` is loaded when the first one is read."""

import hashlib
from functools import lru_cache
from typing import Any, NamedTuple

_CLOCK_SLACK = 3600  # seconds; see the note to A02.FR.06


class Certificate(NamedTuple):
    serial_number: int
    issuer: bytes  # its name, in DER
    key: bytes
    valid_from: float
    valid_until: float
    common_name: str | None
    organization: str | None

    def is_out_of_date(self, now: float | None) -> bool:
        return now is not None and not self.valid_from - _CLOCK_SLACK <= now <= self.valid_until + _CLOCK_SLACK

    def issuer_name_hashes(self) -> frozenset[str]:
        return frozenset(hashlib.new(name, self.issuer).hexdigest() for name in ("sha256", "sha384", "sha512"))


class SigningRequest(NamedTuple):
    key: bytes
    key_bits: int
    is_strong: bool
    common_name: str | None
    organization: str | None


def _key_of(item: Any) -> bytes:
    from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

    return bytes(item.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo))


@lru_cache(maxsize=64)
def read_certificate(pem: str) -> Certificate | None:
    """The first of a chain."""
    from octt.pki.reading import UNREADABLE, facts_of, read_chain

    try:
        first = read_chain(pem)[0]
        validity = first.not_valid_before_utc.timestamp(), first.not_valid_after_utc.timestamp()
        facts = facts_of(first)
        subject = facts["common_name"], facts["organization"]
        return Certificate(first.serial_number, first.issuer.public_bytes(), _key_of(first), *validity, *subject)
    except UNREADABLE:
        return None


def read_signing_request(pem: str) -> SigningRequest | None:
    from octt.pki.reading import UNREADABLE, facts_of, is_strong, read_request

    try:
        request = read_request(pem)
        facts = facts_of(request)
    except UNREADABLE:
        return None
    return SigningRequest(
        _key_of(request), facts["key_bits"], is_strong(facts), facts["common_name"], facts["organization"]
    )
