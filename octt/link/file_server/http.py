"""The file server over HTTP and HTTPS: GET with ranges, PUT, and POST with a plain or a multipart body."""

import asyncio
import logging
import ssl
from typing import Any

from aiohttp import BodyPartReader, web
from aiohttp.multipart import content_disposition_filename, parse_content_disposition

from octt.config.types import Address
from octt.link.file_server.site import SLOW, UNREACHABLE, Place, Site, TooLarge

_SILENT = logging.Logger("octt.file_server", logging.CRITICAL + 1)  # a station that hangs up is no error of ours
_HANDLING: dict[str, Any] = {"access_log": None, "logger": _SILENT, "auto_decompress": False}  # a log is kept as sent
_RECHECK = 0.1  # seconds


class _Connection(web.RequestHandler):
    """It answers a client that closes its own side once the request is sent, which aiohttp takes for hanging up."""

    request: web.Request | None = None  # that is being served

    def eof_received(self) -> bool:  # type: ignore[override]
        if self.transport is None or self.transport.get_extra_info("ssl_object"):
            return False
        asyncio.get_running_loop().call_later(_RECHECK, self._close_when_served)
        return True

    def _close_when_served(self) -> None:
        if self.transport and self.request and self.request.content.is_eof():
            asyncio.get_running_loop().call_later(_RECHECK, self._close_when_served)
        elif self.transport:
            self.transport.close()


class HttpServer:
    def __init__(self, site: Site, tls: ssl.SSLContext | None = None) -> None:
        self._site = site
        self._tls = tls
        self._server: asyncio.Server | None = None
        application = web.Application()
        application.router.add_route("*", "/{path:.*}", self._handle)
        self._runner = web.AppRunner(application, handler_cancellation=True, shutdown_timeout=0.1)

    async def start(self, address: Address) -> int:
        """Returns the port."""
        await self._runner.setup()
        handlers = self._runner.server
        assert handlers
        loop = asyncio.get_running_loop()
        self._server = await loop.create_server(
            lambda: _Connection(handlers, loop=loop, **_HANDLING), *address, ssl=self._tls
        )
        return int(self._server.sockets[0].getsockname()[1])

    async def stop(self) -> None:
        if self._server:
            self._server.close()
        await self._runner.cleanup()

    async def _handle(self, request: web.Request) -> web.StreamResponse:
        place, connection = self._site.visit(request.path.split("/")), request.protocol
        assert isinstance(connection, _Connection)
        # A slow transfer is there to be cancelled, and that looks just like a client that has closed its side.
        connection.request = None if place.mode == SLOW else request
        try:
            return await self._serve(request, place)
        finally:
            connection.request = None

    async def _serve(self, request: web.Request, place: Place) -> web.StreamResponse:
        if place.mode == UNREACHABLE and request.transport:
            request.transport.abort()
            raise web.HTTPServiceUnavailable
        if request.method in ("GET", "HEAD") and place.parts in self._site.downloads:
            return await self._send(request, place)
        if request.method not in ("PUT", "POST") or not self._site.takes_uploads(place):
            raise web.HTTPNotFound
        await self._site.linger(place)
        try:
            await (self._take_form if request.content_type == "multipart/form-data" else self._take)(request, place)
        except TooLarge:
            return web.Response(status=413, text="The upload is over files.max_upload_mib.")
        except ValueError as error:
            raise web.HTTPBadRequest(text=f"The body cannot be read: {error}") from None
        return web.Response(text="Stored.")

    async def _send(self, request: web.Request, place: Place) -> web.StreamResponse:
        size = len(self._site.downloads[place.parts])
        try:
            start, stop, _ = request.http_range.indices(size)
            is_partial = "Range" in request.headers
        except ValueError:  # several ranges, or another unit: RFC 9110, 14.2 lets a server send all
            start, stop, is_partial = 0, size, False
        response = web.StreamResponse(headers={"Accept-Ranges": "bytes", "Content-Type": "application/octet-stream"})
        if is_partial:
            if start >= stop:
                raise web.HTTPRequestRangeNotSatisfiable(headers={"Content-Range": f"bytes */{size}"})
            response.set_status(206)
            response.headers["Content-Range"] = f"bytes {start}-{stop - 1}/{size}"
        response.content_length = stop - start
        await response.prepare(request)
        if request.method == "GET":
            async for piece in self._site.pieces(place, start, stop):
                await response.write(piece)
        return response

    async def _take(self, request: web.Request, place: Place) -> None:
        _, disposition = parse_content_disposition(request.headers.get("Content-Disposition"))
        with self._site.receiving(content_disposition_filename(disposition) or place.parts[-1]) as write:
            async for piece in request.content.iter_any():
                write(piece)

    async def _take_form(self, request: web.Request, place: Place) -> None:
        async for part in await request.multipart():
            if not isinstance(part, BodyPartReader):
                raise ValueError("its parts are nested")
            with self._site.receiving(part.filename or part.name or place.parts[-1]) as write:
                while not part.at_eof():
                    write(await part.read_chunk())
