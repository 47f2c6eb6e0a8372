"""The harness as station: it connects to a CSMS."""

import asyncio
import base64
import ssl
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, urlsplit

from websockets.asyncio.client import ClientConnection, connect
from websockets.asyncio.connection import Connection
from websockets.exceptions import InvalidStatus, NegotiationError, WebSocketException
from websockets.typing import Subprotocol

from octt.config.systems import CsmsConfig
from octt.link.accounts import Account, account_for, accounts_of
from octt.link.base import SOCKET_OPTIONS, Link
from octt.link.client_tls import client_context, present_certificate, trusted_roots
from octt.protocol.message_set import MessageSet
from octt.support.clock import seconds
from octt.support.errors import UsageError

if TYPE_CHECKING:
    from octt.pki.authority import Pki

_LOOPBACK = ("127.0.0.1", "::1", "localhost")  # no public authority certifies these
_WRONG_HOST = (62, 64)  # OpenSSL's codes for a name and for an address that the certificate is not for
_AT_ONCE = 5  # seconds


@dataclass(frozen=True)
class Attempt:
    """How one attempt differs from the usual."""

    station: str | None = None  # a role; its station is played from here on
    username: str | None = None
    password: str | None = None
    security_profile: int | None = None  # a higher one is kept if the CSMS accepts it
    old_tls: bool = False
    cipher: str | None = None
    certificate_flaw: str | None = None
    without_credentials: bool = False
    subprotocols: list[str] | None = None  # offered in place of the version's own


CONNECT_OPTIONS = tuple(each.name for each in fields(Attempt))


class _Connect(connect):
    def process_redirect(self, exc: Exception) -> Exception | str:
        return exc  # the configured CSMS is under test, and its password goes nowhere else


class Dialer(Link):
    side = "station"

    def __init__(self, config: CsmsConfig, messages: MessageSet) -> None:
        super().__init__()
        self._config = config
        self._subprotocol = Subprotocol(messages.subprotocol)
        self._password_forms = messages.password_forms
        self.accounts = accounts_of(config)
        self.account = self.accounts[0]
        self.attempts = 0
        self.rest = 0.0  # seconds after a close, as a CSMS may turn away an identity that it has not yet cleared
        self._closed_at: float | None = None
        self.pki: Callable[[], Pki]
        self.organization: str
        self.on_new_password: Callable[[Account], None] = lambda _: None

    def take_password(self, password: str) -> None:
        self.account.password = password
        self.on_new_password(self.account)

    @property
    def identity(self) -> str:
        return self.account.identity

    def url(self, security_profile: int | None = None) -> str:
        account = self.account
        return f"{account.urls[security_profile or account.security_profile]}/{quote(account.identity, safe='')}"

    async def connect(self, timeout: float, **options: Any) -> None:
        """One attempt. The observer learns how it went; `unreachable` means that the CSMS made no decision."""
        await self.drop()
        if self._closed_at is not None and (left := round(self._closed_at + self.rest - seconds(), 3)) > 0:
            await asyncio.sleep(left)
        self.attempts += 1
        attempt = Attempt(**options)
        if attempt.station:
            if not (account := account_for(attempt.station, self.accounts)):
                self._refused("unreachable", f"no station is configured for the role {attempt.station}", {})
                return
            self.account = account
            account.uses += 1
        profile = attempt.security_profile or self.account.security_profile
        details: dict[str, Any] = {"url": self.url(profile)}
        try:
            tls = self._tls(attempt, profile)
        except (OSError, ValueError, UsageError) as error:
            self._refused("unreachable", f"the harness cannot set up TLS for it: {error}", details)
            return
        if connection := await self._open(details, attempt, self._headers(attempt, profile), tls, timeout):
            self.account.has_connected = True
            self.account.security_profile = max(profile, self.account.security_profile)
            details |= {"subprotocol": connection.subprotocol, "compression": bool(connection.protocol.extensions)}
            self._adopt(connection, details | _tls_details(connection))
            self._spawn(self._converse(connection))

    def _headers(self, attempt: Attempt, profile: int) -> dict[str, str]:
        password = attempt.password or self.account.password
        if profile == 3 or not password or attempt.without_credentials:
            return {}
        credentials = f"{attempt.username or self.identity}:{self._password_forms(password)[0]}"
        return {"Authorization": f"Basic {base64.b64encode(credentials.encode(errors='surrogateescape')).decode()}"}

    def _tls(self, attempt: Attempt, profile: int) -> ssl.SSLContext | None:
        url = urlsplit(self.url(profile))
        if url.scheme != "wss":
            return None
        pki, config = self.pki(), self._config
        context = client_context(
            trusted_roots(config, pki),
            trusts_system=url.hostname not in _LOOPBACK,
            old_tls=attempt.old_tls,
            cipher=attempt.cipher,
        )
        if profile == 3:
            flaw = attempt.certificate_flaw
            present_certificate(context, pki, self.account, self.organization, config.csms_root, flaw)
        return context

    async def _open(
        self,
        details: dict[str, Any],
        attempt: Attempt,
        headers: dict[str, str],
        tls: ssl.SSLContext | None,
        timeout: float,
    ) -> ClientConnection | None:
        offered = [Subprotocol(each) for each in attempt.subprotocols or [self._subprotocol]]
        try:
            connection = await _Connect(
                details["url"],
                subprotocols=offered,
                additional_headers=headers,
                compression="deflate",  # a CSMS must support it (Part 4, 3.3)
                proxy=None,
                open_timeout=timeout,
                ssl=tls,
                **SOCKET_OPTIONS,
            )
        except InvalidStatus as rejected:
            status = rejected.response.status_code
            self._refused("http", f"it answers the upgrade request with HTTP {status}", details | {"status": status})
        except ssl.SSLCertVerificationError as error:
            reason = f"its certificate is not trusted: {error.verify_message} (csms.trusted_roots names further roots)"
            if tls and error.verify_code in _WRONG_HOST:
                details = details | await _misnamed_certificate(details["url"], tls, timeout)
            self._refused("unreachable", reason, details)
        except ssl.SSLError as error:
            self._refused("tls", f"its TLS handshake fails: {error.reason or error}", details)
        except NegotiationError as error:
            self._refused(
                "handshake", f"it upgrades on terms that were not offered: {error}", details | {"status": 101}
            )
        except (WebSocketException, EOFError, ConnectionResetError, BrokenPipeError) as error:
            self._refused("handshake", f"its handshake fails: {str(error) or 'it closes the connection'}", details)
        except OSError as error:
            self._refused("unreachable", f"it cannot be reached: {str(error) or 'no answer in time'}", details)
        else:
            if connection.subprotocol == self._subprotocol:
                return connection
            # A CSMS may finish the handshake, name no subprotocol, and close at once (Part 4, 3.2).
            if self._subprotocol not in offered and (connection.subprotocol or not await _closes(connection)):
                return connection
            await self._close(connection)
            self._refused("subprotocol", f"it does not agree to the subprotocol {self._subprotocol}", details)
        return None

    def _closed(self, connection: Connection, details: dict[str, Any]) -> None:
        self._closed_at = seconds()
        super()._closed(connection, details)

    def _refused(self, cause: str, reason: str, details: dict[str, Any]) -> None:
        self.observer.link_changed({"event": "close", "refused": cause, "reason": reason, "by": "csms", **details})


async def _closes(connection: ClientConnection) -> bool:
    with suppress(TimeoutError):
        await asyncio.wait_for(connection.wait_closed(), _AT_ONCE)
        return True
    return False


async def _misnamed_certificate(url: str, tls: ssl.SSLContext, timeout: float) -> dict[str, str]:
    """The certificate, if only its name is wrong. A handshake of its own fetches it, and no password is sent."""
    address = urlsplit(url)
    tls.check_hostname = False
    try:
        _, writer = await asyncio.wait_for(
            asyncio.open_connection(address.hostname, address.port or 443, ssl=tls), timeout
        )
    except OSError:
        return {}
    certificate = writer.get_extra_info("ssl_object").getpeercert(binary_form=True)
    writer.transport.abort()
    return {"certificate": ssl.DER_cert_to_PEM_cert(certificate)}


def _tls_details(connection: ClientConnection) -> dict[str, str]:
    tls = connection.transport.get_extra_info("ssl_object")
    if tls is None:
        return {}
    return {"tls_version": tls.version(), "certificate": ssl.DER_cert_to_PEM_cert(tls.getpeercert(binary_form=True))}
