"""The server's side of TLS. It is driven here, as asyncio hides failed handshakes and sends no alert for them."""

import asyncio
import ssl
import warnings
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from octt.pki import PkiError
from octt.support.files import display, read_text
from octt.support.tls import ECDSA_SUITES, RSA_SUITES, load_identity

if TYPE_CHECKING:
    from octt.pki.authority import Pki
    from octt.pki.issuing import Credential

# A station with other suites, or with a weak key, still gets in, so that a case can say what is wrong with it.
_SUITES = f"{ECDSA_SUITES}:ECDHE+AESGCM:{RSA_SUITES}:ECDHE+CHACHA20:ECDHE+AES:RSA+AES:@SECLEVEL=0"
_CHUNK = 2**16


@dataclass
class Offer:
    """What an endpoint presents in a handshake."""

    root: str | None = None  # instead of the one in use
    with_root: bool = False  # the root is sent too, so that the root that signed it vouches as well
    flaw: str | None = None
    is_old: bool = False  # TLS 1.1 at most

    @property
    def defect(self) -> str | None:
        """Why a station must hang up."""
        return "old-tls" if self.is_old else self.flaw


class Contexts:
    """Each handshake gets a new context, so that no station resumes a session instead of checking a certificate."""

    def __init__(self, pki: Callable[[], "Pki"], root: str, trusted_roots: Path | None) -> None:
        self.root = root
        self._pki = pki
        self._trusted_roots = trusted_roots

    def make(self, host: str, offer: Offer, profiles: Collection[int], *, for_p224: bool = False) -> ssl.SSLContext:
        """Raises PkiError."""
        context = _context(ssl.PROTOCOL_TLS_SERVER, offer.is_old)
        if for_p224 and not offer.is_old:
            # TLS 1.3 has no such curve, and `ssl` cannot add one to OpenSSL's list, only put one in its place.
            context.maximum_version = ssl.TLSVersion.TLSv1_2
            context.set_ecdh_curve("secp224r1")
        context.options |= ssl.OP_NO_TICKET
        context.num_tickets = 0
        root = offer.root or self.root
        above = self._pki().get(root).pem if offer.with_root else ""
        for server in self._servers(host, root, offer.flaw):
            load_identity(context, server.pem + above, server.key_pem)
        if 3 in profiles:
            context.verify_mode = ssl.CERT_OPTIONAL if 2 in profiles else ssl.CERT_REQUIRED
            context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
            self._trust(context)
        return context

    def _servers(self, host: str, root: str, flaw: str | None) -> Iterable["Credential"]:
        """One for the ECDSA suites and one for the RSA suites. A user's own PKI may have only one of them."""
        servers, problems = [], []
        for key_type in ("ecdsa", "rsa"):
            try:
                servers.append(self._pki().server(host, key_type, root=root, flaw=flaw))
            except PkiError as problem:
                problems.append(problem)
        if not servers:
            raise problems[0]
        return servers

    def _trust(self, context: ssl.SSLContext) -> None:
        from octt.pki.authority import UNKNOWN_ROOT

        pki = self._pki()
        # A station that wrongly took a certificate of the unknown root must still get in, to be given a good one.
        for root in [*pki.csms_roots(), pki.get(UNKNOWN_ROOT)]:
            # OpenSSL completes the server's chain from these. One that the old root signed would lead back to that.
            context.load_verify_locations(cadata=root.as_self_signed)
        if self._trusted_roots:
            try:
                context.load_verify_locations(cadata=read_text(self._trusted_roots))
            except (ssl.SSLError, ValueError, TypeError):
                raise PkiError(f"{display(self._trusted_roots)}: holds no PEM certificate") from None

    def require(self, host: str, offer: Offer) -> None:
        """Raises PkiError unless a station could be served this way."""
        context = self.make(host, offer, ())
        if offer.is_old and not _shakes_hands(context):
            raise PkiError(f"the local {ssl.OPENSSL_VERSION} cannot offer a TLS version below 1.2")


def _context(side: int, is_old: bool) -> ssl.SSLContext:
    context = ssl.SSLContext(side)
    context.set_ciphers(_SUITES)
    context.minimum_version = ssl.TLSVersion.TLSv1_2  # A00.FR.315
    if is_old:
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning), suppress(ValueError):
            context.minimum_version = ssl.TLSVersion.MINIMUM_SUPPORTED
            context.maximum_version = ssl.TLSVersion.TLSv1_1
    return context


def _shakes_hands(old: ssl.SSLContext) -> bool:
    """With a client of the same OpenSSL, which a system's policy may forbid."""
    willing = _context(ssl.PROTOCOL_TLS_CLIENT, is_old=True)
    willing.check_hostname, willing.verify_mode = False, ssl.CERT_NONE
    there, back = ssl.MemoryBIO(), ssl.MemoryBIO()
    client, server = willing.wrap_bio(back, there), old.wrap_bio(there, back, server_side=True)
    with suppress(ssl.SSLError):
        for side in (client, server) * 3:
            with suppress(ssl.SSLWantReadError):
                side.do_handshake()
    return server.version() in ("TLSv1", "TLSv1.1")


class Session(asyncio.Transport):
    """A transport that encrypts, over one that does not."""

    def __init__(self, raw: asyncio.Transport, context: ssl.SSLContext) -> None:
        super().__init__()
        self.is_established = False
        self.has_ended = False  # the client has sent close_notify
        self._raw = raw
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._tls = context.wrap_bio(self._incoming, self._outgoing, server_side=True)
        self.facts: dict[str, Any] = {}

    def decrypt(self, data: bytes) -> bytes:
        """Raises SSLError, after sending the alert."""
        self._incoming.write(data)
        plain = bytearray()
        try:
            if not self.is_established:
                self._tls.do_handshake()
                self._established()
            while chunk := self._tls.read(_CHUNK):
                plain += chunk
            self.has_ended = True
        except ssl.SSLZeroReturnError:
            self.has_ended = True
        except ssl.SSLWantReadError:
            pass
        finally:
            self._flush()
        return bytes(plain)

    def _established(self) -> None:
        self.is_established = True
        self.facts = {"tls_version": self._tls.version(), "cipher_suite": (self._tls.cipher() or [None])[0]}
        if certificate := self._tls.getpeercert(binary_form=True):
            self.facts["certificate"] = ssl.DER_cert_to_PEM_cert(certificate)

    def _flush(self) -> None:
        if (data := self._outgoing.read()) and not self._raw.is_closing():
            self._raw.write(data)

    def write(self, data: bytes | bytearray | memoryview) -> None:
        with suppress(ssl.SSLError):  # the session has failed, and the connection is about to be lost
            self._tls.write(data)
        self._flush()

    def can_write_eof(self) -> bool:
        return False

    def close(self) -> None:
        with suppress(ssl.SSLError):
            self._tls.unwrap()
        self._flush()
        self._raw.close()

    def abort(self) -> None:
        with suppress(AttributeError):  # from an asyncio transport that its last write has closed
            self._raw.abort()

    def is_closing(self) -> bool:
        return self._raw.is_closing()

    def get_extra_info(self, name: str, default: Any = None) -> Any:
        return self._raw.get_extra_info(name, default)
