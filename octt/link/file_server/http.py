"""The file server over HTTP and HTTPS: GET with ranges, PUT, and POST with a plain or a multipart body."""

import logging
import ssl

from aiohttp import BodyPartReader, web
from aiohttp.multipart import content_disposition_filename, parse_content_disposition

from octt.config.types import Address
from octt.link.file_server.site import UNREACHABLE, Place, Site, TooLarge

_SILENT = logging.Logger("octt.file_server", logging.CRITICAL + 1)  # a station that hangs up is no error of ours


class HttpServer:
    def __init__(self, site: Site, tls: ssl.SSLContext | None = None) -> None:
        self._site = site
        self._tls = tls
        application = web.Application()
        application.router.add_route("*", "/{path:.*}", self._handle)
        self._runner = web.AppRunner(
            application,
            access_log=None,
            logger=_SILENT,
            handler_cancellation=True,
            shutdown_timeout=0.1,
            auto_decompress=False,  # a log is kept as it was sent
        )

    async def start(self, address: Address) -> int:
        """Returns the port."""
        await self._runner.setup()
        await web.TCPSite(self._runner, address.host, address.port, ssl_context=self._tls).start()
        return int(self._runner.addresses[0][1])

    async def stop(self) -> None:
        await self._runner.cleanup()

    async def _handle(self, request: web.Request) -> web.StreamResponse:
        place = self._site.visit(request.path.split("/"))
        if place.mode == UNREACHABLE and request.transport:
            request.transport.abort()
            raise web.HTTPServiceUnavailable
        if request.method in ("GET", "HEAD") and place.parts in self._site.downloads:
            return await self._send(request, place)
        if request.method not in ("PUT", "POST") or not place.takes_uploads:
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
        except ValueError:
            start = stop = size
        response = web.StreamResponse(headers={"Accept-Ranges": "bytes", "Content-Type": "application/octet-stream"})
        if "Range" in request.headers:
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
