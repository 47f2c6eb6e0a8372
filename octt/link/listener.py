"""The harness as CSMS: two endpoints that a station connects to, each with a door that scripts open and shut."""

import asyncio
import errno
import math
from dataclasses import dataclass, field
from functools import partial
from http import HTTPStatus
from typing import Any
from urllib.parse import quote

from websockets.asyncio.server import Server, ServerConnection, serve
from websockets.http11 import Request, Response
from websockets.typing import Subprotocol

from octt.config.systems import StationConfig
from octt.config.types import Address
from octt.errors import UsageError
from octt.link.admission import Refusal, offered_subprotocols, refusal_of, split_path
from octt.link.base import SOCKET_OPTIONS, Link
from octt.protocol.versions import Version

ENDPOINTS = ("first", "second")
_TLS_HANDSHAKE = b"\x16"
_WILDCARDS = ("0.0.0.0", "::")


@dataclass
class Endpoint:
    name: str
    address: Address
    refusals_left: float = 0  # infinite while the door is shut
    server: Server | None = field(default=None, repr=False)


class _Visitor(ServerConnection):
    """A connection that tells why it never became a WebSocket."""

    listener: "Listener"
    endpoint: Endpoint
    refusal: Refusal | None = None
    _has_spoken = False

    def data_received(self, data: bytes) -> None:
        if not self._has_spoken and data.startswith(_TLS_HANDSHAKE):
            self.refusal = Refusal("tls", "it speaks TLS (wss://) to a plain port; use ws://, or security_profile = 2")
            self.transport.abort()
        else:
            super().data_received(data)
        self._has_spoken = True

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        if self.response is None and self._has_spoken:
            self.listener.turned_away(self, self.refusal or Refusal("http", "it sends no valid HTTP request"))


class Listener(Link):
    side = "csms"

    def __init__(self, config: StationConfig, version: Version) -> None:
        super().__init__()
        self._config = config
        self._subprotocol = Subprotocol(version.subprotocol)
        second = config.second_listen or Address(config.listen.host, 0)
        self.endpoints = {"first": Endpoint("first", config.listen), "second": Endpoint("second", second)}
        self.passwords = [config.password] if config.password else []
        self.endpoint = "first"  # the one last connected to
        self._path = "/ocpp"
        self._reached_at: str | None = None

    async def start(self) -> None:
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
        listening = self._config.listen.host
        return self._config.host or (self._reached_at or listening if listening in _WILDCARDS else listening)

    def url(self, endpoint: str) -> str:
        """The endpoint's URL for a network profile, which leaves the identity out."""
        return f"ws://{Address(self.host, self.endpoints[endpoint].address.port)}{self._path}"

    def invitation(self) -> str:
        url = f"{self.url(self.endpoint)}/{quote(self._config.id, safe='')}"
        return f"{url} (with this machine's address for {self.host})" if self.host in _WILDCARDS else url

    def refuse(self, endpoint: str | None = None, attempts: float = math.inf) -> None:
        for name in [endpoint] if endpoint else ENDPOINTS:
            self.endpoints[name].refusals_left = attempts

    def accept(self, endpoint: str | None = None) -> None:
        self.refuse(endpoint, 0)

    def turned_away(self, visitor: _Visitor, refusal: Refusal) -> None:
        details = {"refused": refusal.cause, "reason": refusal.reason, "by": self.side}
        self.observer.link_changed({"event": "close", **details, **self._details(visitor)})

    async def _serve(self, endpoint: Endpoint) -> Server:
        visitor = type("Visitor", (_Visitor,), {"listener": self, "endpoint": endpoint})
        return await serve(
            self._handle,
            endpoint.address.host,
            endpoint.address.port,
            create_connection=visitor,
            process_request=partial(self._screen, endpoint),
            process_response=self._note_bad_upgrade,
            select_subprotocol=lambda _, offered: self._subprotocol if self._subprotocol in offered else None,
            compression="deflate",  # Part 4, 3.3: a CSMS supports it
            server_header=None,
            **SOCKET_OPTIONS,
        )

    def _screen(self, endpoint: Endpoint, visitor: ServerConnection, request: Request) -> Response | None:
        assert isinstance(visitor, _Visitor)
        refusal = refusal_of(request.path, request.headers, self._config.id, self.passwords, self._subprotocol)
        if refusal is None and endpoint.refusals_left > 0:
            endpoint.refusals_left -= 1
            refusal = Refusal("door", "the case refuses connections now", HTTPStatus.SERVICE_UNAVAILABLE)
        visitor.refusal = refusal
        if refusal is None or refusal.status is None:
            return None
        response = visitor.respond(refusal.status, refusal.status.phrase + "\n")
        if refusal.status == HTTPStatus.UNAUTHORIZED:
            response.headers["WWW-Authenticate"] = 'Basic realm="OCPP", charset="UTF-8"'
        return response

    def _note_bad_upgrade(self, visitor: ServerConnection, _: Request, response: Response) -> None:
        assert isinstance(visitor, _Visitor)
        if visitor.refusal is None and response.status_code != HTTPStatus.SWITCHING_PROTOCOLS:
            visitor.refusal = Refusal("http", f"it asks for no valid WebSocket: {visitor.protocol.handshake_exc}")
        if visitor.refusal:
            self.turned_away(visitor, visitor.refusal)

    async def _handle(self, visitor: ServerConnection) -> None:
        assert isinstance(visitor, _Visitor) and visitor.request
        if visitor.refusal:
            await visitor.close(1002, "no common subprotocol")  # Part 4, 3.2
            return
        self.endpoint = visitor.endpoint.name
        self._path = split_path(visitor.request.path)[0]
        self._reached_at = visitor.local_address[0]
        self._adopt(visitor, {"subprotocol": visitor.subprotocol, **self._details(visitor)})
        await self._converse(visitor)

    @staticmethod
    def _details(visitor: _Visitor) -> dict[str, Any]:
        details: dict[str, Any] = {"endpoint": visitor.endpoint.name, "port": visitor.endpoint.address.port}
        if request := visitor.request:
            offered = offered_subprotocols(request.headers)
            details |= {"path": request.path, "offered": offered, "headers": dict(request.headers.raw_items())}
        return details


def cannot_listen(address: Address, error: OSError) -> str:
    if error.errno == errno.EADDRINUSE:
        return f"port {address.port} on {address.host} is already in use. Stop what uses it, or configure another."
    return f"cannot listen on {address}: {error.strerror or error}"
