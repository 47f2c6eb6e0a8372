"""Certificates, signing requests and hash data. The PKI is loaded by the first of these that a script calls."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from octt.common.functions.registry import Here, function
from octt.pki import PkiError
from octt.script.expressions import Unknown, Unusable, plain

if TYPE_CHECKING:
    from octt.pki.authority import Pki


@contextmanager
def pki_of(here: Here) -> Iterator["Pki"]:
    """What the PKI lacks is the bench's trouble, and makes the step inconclusive."""
    try:
        yield here.run.session.pki
    except PkiError as error:
        raise Unknown(str(error)) from None


@function()
def certificate(here: Here, name: str) -> str:
    """A certificate of the test PKI in PEM, such as `csms-root` or `firmware-signing`."""
    with pki_of(here) as pki:
        return pki.get(name).pem


@function()
def csms_root(here: Here) -> str:
    """The name of the CSMS root that is in use."""
    return here.run.session.csms_root


@function()
def hash_data(here: Here, which: str, algorithm: str | None = None) -> dict[str, str]:
    """The CertificateHashData of a certificate, given by its name or in PEM. The default algorithm is SHA256."""
    from octt.pki.reading import HASHES, UNREADABLE

    if algorithm and str(algorithm) not in HASHES:
        raise Unusable(f"{algorithm} is not a hash algorithm of OCPP")
    with pki_of(here) as pki:
        try:
            return pki.hash_data(which, algorithm or "SHA256")
        except UNREADABLE:
            raise Unusable("it is not a PEM certificate") from None


@function()
def identifies(here: Here, data: Any, which: str) -> bool:
    """Whether this CertificateHashData names that certificate, by the algorithm that it states."""
    with pki_of(here) as pki:
        return pki.identifies(plain(data), which)


@function()
def is_ours(here: Here, data: Any) -> bool:
    """Whether this CertificateHashData names a certificate of the test PKI, which could be installed again."""
    with pki_of(here) as pki:
        return pki.name_by_hash(plain(data)) is not None


@function()
def read_csr(here: Here, csr: Any) -> dict[str, Any] | None:
    """`common_name`, `organization`, `key_type` and `key_bits`; null unless it is a PEM request that its key signed."""
    from octt.pki.reading import UNREADABLE, facts_of, read_request

    try:
        return facts_of(read_request(str(csr)))
    except UNREADABLE:
        return None


@function()
def read_certificate(here: Here, pem: Any) -> dict[str, Any] | None:
    """As `read_csr`, with `serial_number` and `issuer`, for the first certificate of a PEM chain."""
    from octt.pki.reading import UNREADABLE, facts_of, read_chain

    try:
        return facts_of(read_chain(str(pem))[0])
    except UNREADABLE:
        return None


@function()
def has_strong_key(here: Here, facts: Any) -> bool:
    """Whether the key of a request or certificate has 2048 bits (RSA, DSA) or 224 (elliptic curve)."""
    from octt.pki.reading import is_strong

    facts = plain(facts)
    return bool(facts) and is_strong(facts)


@function()
def sign_csr(here: Here, csr: Any, root: str | None = None, flaw: str | None = None) -> str:
    """A PEM certificate for a request. The default root is the one in use. `flaw`: unknown, expired or future."""
    from octt.pki.reading import UNREADABLE, read_request

    try:
        request = read_request(str(csr))
    except UNREADABLE:
        raise Unusable("the csr is not a valid signing request in PEM") from None
    with pki_of(here) as pki:
        return pki.sign(request, root=root or here.run.session.csms_root, flaw=flaw)


@function()
def new_csr(here: Here, common_name: str, organization: str | None = None) -> str:
    """A PEM signing request for a new key of the station that the harness plays (A02.FR.02)."""
    from octt.pki.issuing import ORGANIZATION, new_key, signing_request, subject

    with pki_of(here) as pki:
        key = new_key(pki.key_type)
        here.run.session.dialer.account.new_keys.append(key)
        return signing_request(subject(common_name, organization or ORGANIZATION), key)


@function()
def answers_csr(here: Here, pem: Any, csr: str) -> bool:
    """Whether the first certificate of a PEM chain is for the key of this request."""
    from octt.pki.reading import UNREADABLE, read_chain, read_request

    try:
        return read_chain(str(pem))[0].public_key() == read_request(csr).public_key()
    except UNREADABLE:
        return False


@function()
def new_password(here: Here, length: int = 32) -> str:
    """A random password of letters and digits."""
    return secrets.token_hex(length)[:length]
