"""A connection on its way to becoming a WebSocket: plain or TLS, as its first byte shows."""

import ssl
from typing import Any, Protocol

from websockets.asyncio.server import ServerConnection

from octt.link.admission import Refusal
from octt.link.hello import HANDSHAKE, LONGEST, Hello, read_hello
from octt.link.tls_server import Session

_TLS_TROUBLE = {
    "UNSUPPORTED_PROTOCOL": "it offers no TLS version that the endpoint takes",
    "NO_SHARED_CIPHER": "it offers no cipher suite that the endpoint takes",
    "PEER_DID_NOT_RETURN_A_CERTIFICATE": "it presents no client certificate, which security profile 3 requires",
    "TLSV1_ALERT_UNKNOWN_CA": "it does not trust the harness's root; `octt pki` says which to install",
}
_DISTRUST = "as a station does that does not trust the harness's certificate"


class Host(Protocol):
    def context_for(self, incoming: "Incoming") -> ssl.SSLContext | Refusal: ...

    def turned_away(self, incoming: "Incoming", refusal: Refusal) -> None: ...


class Incoming(ServerConnection):
    """It tells its host why it never became a WebSocket."""

    host: Host
    endpoint: str
    refusal: Refusal | None = None
    hello: Hello | None = None
    session: Session | None = None
    server_flaw: str | None = None  # of the handshake that it was offered
    tls_error: str | None = None  # OpenSSL's name for why that failed
    _opening = b""  # what came before it was clear how to read it
    _has_spoken = False  # in HTTP

    @property
    def tls_facts(self) -> dict[str, Any]:
        if self.hello is None:
            return {}
        facts = {
            "offered_suites": list(self.hello.suites),
            "offers_compression": self.hello.offers_compression,
            "server_flaw": self.server_flaw,
            "tls_error": self.tls_error,
        }
        return {name: value for name, value in facts.items() if value} | (self.session.facts if self.session else {})

    def data_received(self, data: bytes) -> None:
        if self.session is None and not self._has_spoken and (self._opening + data).startswith(HANDSHAKE):
            data = self._opening = self._opening + data
            if not self._begin_tls():
                return
        if self.session:
            try:
                data = self.session.decrypt(data)
            except ssl.SSLError as error:
                self.tls_error = getattr(error, "reason", None)
                self._hang_up(Refusal("tls", _in_words(error)))
                return
        if data:
            self._has_spoken = True
            super().data_received(data)
        if self.session and self.session.has_ended:
            self.transport.close()

    def _begin_tls(self) -> bool:
        self.hello = read_hello(self._opening)
        if self.hello is None:
            if len(self._opening) > LONGEST:
                self._hang_up(Refusal("tls", "its TLS handshake is malformed"))
            return False
        context = self.host.context_for(self)
        if isinstance(context, Refusal):
            self._hang_up(context)
            return False
        self.transport = self.session = Session(self.transport, context)
        return True

    def _hang_up(self, refusal: Refusal) -> None:
        self.refusal = self.refusal or refusal
        self.transport.close()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        if self.response is None and (self._has_spoken or self._opening):
            self.host.turned_away(self, self.refusal or self._why_it_left())

    def _why_it_left(self) -> Refusal:
        if self._has_spoken:
            return Refusal("http", "it sends no valid HTTP request")
        if self.session and self.session.is_established:
            return Refusal("tls", f"it hangs up after the TLS handshake, {_DISTRUST} or its host name")
        return Refusal("tls", f"it breaks off the TLS handshake, {_DISTRUST}")


def _in_words(error: ssl.SSLError) -> str:
    if isinstance(error, ssl.SSLCertVerificationError):
        advice = "for another root, set trusted_roots (`octt init --trusted-roots`)"
        return f"its client certificate is not valid ({error.verify_message}); {advice}"
    reason = str(error.reason or error.strerror)
    return _TLS_TROUBLE.get(reason, f"its TLS handshake fails: {reason.replace('_', ' ').lower()}")
