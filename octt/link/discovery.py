"""Learns who a station is from its first attempt to connect."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus

from websockets.asyncio.server import ServerConnection, serve
from websockets.http11 import Request, Response

from octt.config.types import Address
from octt.link.admission import basic_credentials, offered_subprotocols, split_path
from octt.link.base import SOCKET_OPTIONS
from octt.link.listener import cannot_listen
from octt.support.errors import UsageError

Credentials = tuple[str, str | None, list[str]]  # with the subprotocols on offer


def first_identity(
    address: Address, wanted: str | None, timeout: float, say: Callable[[str], None]
) -> Credentials | None:
    """The identity and password of the first station that knocks. It is asked to come back."""

    async def listen() -> Credentials | None:
        heard: asyncio.Future[Credentials] = asyncio.get_running_loop().create_future()

        def note(connection: ServerConnection, request: Request) -> Response:
            identity, credentials = split_path(request.path)[1], basic_credentials(request.headers)
            if identity and wanted in (None, identity) and "Upgrade" in request.headers and not heard.done():
                heard.set_result(
                    (identity, credentials[1] if credentials else None, offered_subprotocols(request.headers))
                )
            elif not heard.done():
                say(f"A connection was turned away: its URL ends in {identity!r}.")
            return connection.respond(HTTPStatus.SERVICE_UNAVAILABLE, "Try again\n")

        try:
            server = await serve(ServerConnection.wait_closed, *address, process_request=note, **SOCKET_OPTIONS)
        except OSError as error:
            raise UsageError(cannot_listen(address, error)) from None
        say(f"Waiting for a station. Point it at ws://{address}/ocpp/{wanted or '<its identity>'}")
        async with server:
            with suppress(TimeoutError):
                return await asyncio.wait_for(heard, timeout)
        return None

    return asyncio.run(listen())
