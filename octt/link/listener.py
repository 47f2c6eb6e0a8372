"""The harness as CSMS: two endpoints that a station connects to, each with a door that scripts open and shut."""

import asyncio
import errno
import math
import re
import ssl
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from http import HTTPStatus
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from websockets.asyncio.server import Server, ServerConnection, serve
from websockets.http11 import Request, Response
from websockets.typing import Subprotocol

from octt.config.systems import StationConfig
from octt.config.types import Address
from octt.link.admission import Refusal, basic_credentials, offered_subprotocols, refusal_of, split_path
from octt.link.base import SOCKET_OPTIONS, Link
from octt.link.incoming import Incoming
from octt.link.tls_server import Contexts, Offer
from octt.protocol.message_set import MessageSet
from octt.support.errors import UsageError

if TYPE_CHECKING:
    from octt.pki.authority import Pki

ENDPOINTS = ("first", "second")
_WILDCARDS = ("0.0.0.0", "::")
_HOST_NAME = re.compile(r"(?=.{1,64}$)[\w-]{1,63}(\.[\w-]{1,63})*", re.ASCII)
_CURVE_TROUBLE = ("WRONG_CURVE", "PEER_DID_NOT_RETURN_A_CERTIFICATE")
_HANDSHAKE_TIMEOUT = 60  # seconds; TLS is slow on a small processor


@dataclass
class Endpoint:
    name: str
    address: Address
    refusals_left: float = 0  # infinite while the door is shut
    offer: Offer = field(default_factory=Offer)
    only_profile: int | None = None  # a script's choice
    server: Server | None = field(default=None, repr=False)


class Listener(Link):
    side = "csms"

    def __init__(self, config: StationConfig, messages: MessageSet, pki: Callable[[], "Pki"]) -> None:
        super().__init__()
        self._config = config
        self._subprotocol = Subprotocol(messages.subprotocol)
        self._password_forms = messages.password_forms
        second = config.second_listen or Address(config.listen.host, 0)
        self.endpoints = {"first": Endpoint("first", config.listen), "second": Endpoint("second", second)}
        self.contexts = Contexts(pki, config.csms_root, config.trusted_roots)
        self.security_profile = config.security_profile  # the highest that the station has connected with
        # What the station was told to use, and may come with until the change is undone.
        self.other_profiles: set[int] = set()
        self.other_passwords: list[str] = []
        self.latest_password: str | None = None  # the last that it was sent
        self.has_other_password = False  # of the last connection
        self.endpoint = "first"  # the one last connected to
        self._path = "/ocpp"
        self._reached_at: str | None = None
        self._expects_p224 = False  # as the curve of its certificate

    async def start(self) -> None:
        if self.security_profile > 1:  # what the PKI lacks is said now, and no station waits for a key to be made
            self.contexts.make(self.host, Offer(), [self.security_profile])
        for endpoint in self.endpoints.values():
            try:
                endpoint.server = await self._serve(endpoint)
            except OSError as error:
                await self.stop()
                raise UsageError(cannot_listen(endpoint.address, error)) from None
            endpoint.address = Address(endpoint.address.host, next(iter(endpoint.server.sockets)).getsockname()[1])

    async def stop(self) -> None:
        await super().stop()
        for endpoint in self.endpoints.values():
            if endpoint.server:
                endpoint.server.close()
                await asyncio.wait([asyncio.ensure_future(endpoint.server.wait_closed())], timeout=1)

    @property
    def host(self) -> str:
        """This machine, as the station knows it."""
        return self._config.host or self._reached_at or self._config.listen.host

    def url(self, endpoint: str, security_profile: int | None = None) -> str:
        """The endpoint's URL for a network profile, which leaves the identity out."""
        scheme = "wss" if (security_profile or self.security_profile) > 1 else "ws"
        return f"{scheme}://{Address(self.host, self.endpoints[endpoint].address.port)}{self._path}"

    def invitation(self) -> str:
        url = f"{self.url(self.endpoint)}/{quote(self._config.id, safe='')}"
        return f"{url} (with this machine's address for {self.host})" if self.host in _WILDCARDS else url

    def _named(self, endpoint: str | None) -> list[Endpoint]:
        return [self.endpoints[name] for name in ([endpoint] if endpoint else ENDPOINTS)]

    def refuse(self, endpoint: str | None = None, attempts: float = math.inf) -> None:
        for each in self._named(endpoint):
            each.refusals_left = attempts

    def accept(self, endpoint: str | None = None) -> None:
        self.refuse(endpoint, 0)

    def present(self, endpoint: str | None, offer: Offer, only_profile: int | None = None) -> None:
        """How the next handshakes go. Raises PkiError for what cannot be offered."""
        if offer != Offer():
            self.contexts.require(self.host, offer)
        for each in self._named(endpoint):
            each.offer, each.only_profile = offer, only_profile

    def _profiles(self, incoming: Incoming) -> set[int]:
        only = self.endpoints[incoming.endpoint].only_profile
        return {only} if only else {self.security_profile, *self.other_profiles}

    def _name_used_by(self, incoming: Incoming) -> str:
        name = incoming.hello and incoming.hello.server_name
        return name if name and _HOST_NAME.fullmatch(name) else str(incoming.local_address[0])

    def context_for(self, incoming: Incoming) -> ssl.SSLContext | Refusal:
        profiles = self._profiles(incoming)
        if profiles == {1}:
            return Refusal("tls", "it speaks TLS (wss://) to a plain port; use ws://, or security_profile = 2")
        host = self._config.host or self._name_used_by(incoming)
        offer = self.endpoints[incoming.endpoint].offer
        incoming.server_flaw = offer.defect
        try:
            return self.contexts.make(host, offer, profiles, for_p224=self._expects_p224 and _offers_p224(incoming))
        except UsageError as error:
            return Refusal("tls", f"the harness has no certificate for it: {error}")

    def turned_away(self, incoming: Incoming, refusal: Refusal) -> None:
        endpoint = self.endpoints[incoming.endpoint]
        if incoming.tls_error in _CURVE_TROUBLE and _offers_p224(incoming):
            # A00.FR.503 allows P-224, which takes a handshake of its own. Only a failed one shows the need for it.
            self._expects_p224 = not self._expects_p224
            if self._expects_p224 or incoming.tls_error == "WRONG_CURVE":
                incoming.tls_error = None
                refusal = Refusal("door", "its certificate may be on another curve, which the next handshake takes")
        if refusal.cause == "tls" and (endpoint.only_profile or endpoint.offer.defect):
            refusal = replace(refusal, cause="door", reason=f"the case has changed the handshake, and {refusal.reason}")
        self._tell_of(incoming, refusal)

    def _tell_of(self, incoming: Incoming, refusal: Refusal) -> None:
        details = {"refused": refusal.cause, "reason": refusal.reason, "by": self.side}
        self.observer.link_changed({"event": "close", **details, **self._details(incoming)})

    async def _serve(self, endpoint: Endpoint) -> Server:
        return await serve(
            self._handle,
            endpoint.address.host,
            endpoint.address.port,
            create_connection=type("Incoming", (Incoming,), {"host": self, "endpoint": endpoint.name}),
            process_request=self._screen,
            process_response=self._note_bad_upgrade,
            select_subprotocol=lambda _, offered: self._subprotocol if self._subprotocol in offered else None,
            compression="deflate",  # Part 4, 3.3: a CSMS supports it
            server_header=None,
            open_timeout=_HANDSHAKE_TIMEOUT,
            **SOCKET_OPTIONS,
        )

    def _profile_of(self, incoming: Incoming) -> int:
        if incoming.hello is None:
            return 1
        # A station on profile 2 may present a certificate that it was asked for, but it also sends its password.
        has_password = incoming.request is not None and "Authorization" in incoming.request.headers
        is_basic = "certificate" not in incoming.tls_facts or (has_password and 2 in self._profiles(incoming))
        return 2 if is_basic else 3

    def _refusal_of(self, incoming: Incoming, request: Request) -> Refusal | None:
        profile, endpoint = self._profile_of(incoming), self.endpoints[incoming.endpoint]
        if profile not in self._profiles(incoming):
            reason = f"it speaks plain ws://, and security profile {min(self._profiles(incoming))} needs wss://"
            return Refusal("tls", reason, HTTPStatus.BAD_REQUEST)
        passwords = [self._config.password, *self.other_passwords] if self._config.password and profile < 3 else []
        passwords = [form for each in passwords for form in self._password_forms(each)]
        refusal = refusal_of(request.path, request.headers, self._config.id, passwords, self._subprotocol)
        if refusal is None and endpoint.refusals_left > 0:
            endpoint.refusals_left -= 1
            return Refusal("door", "the case refuses connections now", HTTPStatus.SERVICE_UNAVAILABLE)
        return refusal

    def _screen(self, incoming: ServerConnection, request: Request) -> Response | None:
        assert isinstance(incoming, Incoming)
        refusal = incoming.refusal = self._refusal_of(incoming, request)
        if refusal is None or refusal.status is None:
            return None
        response = incoming.respond(refusal.status, refusal.status.phrase + "\n")
        if refusal.status == HTTPStatus.UNAUTHORIZED:
            response.headers["WWW-Authenticate"] = 'Basic realm="OCPP", charset="UTF-8"'
        return response

    def _note_bad_upgrade(self, incoming: ServerConnection, _: Request, response: Response) -> None:
        assert isinstance(incoming, Incoming)
        if incoming.refusal is None and response.status_code != HTTPStatus.SWITCHING_PROTOCOLS:
            incoming.refusal = Refusal("http", f"it asks for no valid WebSocket: {incoming.protocol.handshake_exc}")
        if incoming.refusal:
            self.turned_away(incoming, incoming.refusal)

    async def _handle(self, incoming: ServerConnection) -> None:
        assert isinstance(incoming, Incoming) and incoming.request
        if incoming.refusal:
            await incoming.close(1002, "no common subprotocol")  # Part 4, 3.2
            return
        details = self._details(incoming)
        self.endpoint = incoming.endpoint
        self.security_profile = max(self.security_profile, details["security_profile"])
        self.has_other_password = details["credentials"] == "new"
        self._path = split_path(incoming.request.path)[0]
        self._reached_at = self._name_used_by(incoming)
        self._adopt(incoming, {"subprotocol": incoming.subprotocol, **details})
        await self._converse(incoming)

    def _details(self, incoming: Incoming) -> dict[str, Any]:
        details = {"endpoint": incoming.endpoint, "port": self.endpoints[incoming.endpoint].address.port}
        if request := incoming.request:
            offered = offered_subprotocols(request.headers)
            details |= {"path": request.path, "offered": offered, "headers": dict(request.headers.raw_items())}
            details |= {"security_profile": self._profile_of(incoming), "credentials": self._credentials(request)}
            if self.latest_password is not None and (basic := basic_credentials(request.headers)):
                details["has_latest_password"] = basic[1] in self._password_forms(self.latest_password)
            if (basic := basic_credentials(request.headers)) and self._is_in_hex(basic[1]):
                details["password_in_hex"] = True
        return details | incoming.tls_facts

    def _is_in_hex(self, password: str) -> bool:
        """Whether these are the digits that stand for a password."""
        known = [self._config.password or "", *self.other_passwords]
        return any(password in self._password_forms(each)[1:] for each in known)

    def _credentials(self, request: Request) -> str:
        if (basic := basic_credentials(request.headers)) is None:
            return "none"
        if self._config.password is not None and basic[1] in self._password_forms(self._config.password):
            return "configured"
        return "new" if any(basic[1] in self._password_forms(each) for each in self.other_passwords) else "other"


def _offers_p224(incoming: Incoming) -> bool:
    return incoming.hello is not None and incoming.hello.offers_p224


def cannot_listen(address: Address, error: OSError) -> str:
    if error.errno == errno.EADDRINUSE:
        return f"port {address.port} on {address.host} is already in use. Stop what uses it, or configure another."
    return f"cannot listen on {address}: {error.strerror or error}"
