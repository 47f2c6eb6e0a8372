"""OCSP over HTTP, by POST and by GET (RFC 6960, appendix A)."""

import asyncio
import base64
import logging
from collections.abc import Callable

from aiohttp import web

from octt.config.types import Address

_SILENT = logging.Logger("octt.ocsp", logging.CRITICAL + 1)  # a client that hangs up is no error of ours
_LARGEST_REQUEST = 2**16


class OcspServer:
    def __init__(self, answer: Callable[[bytes], bytes]) -> None:
        self._answer = answer
        self._server: asyncio.Server | None = None
        application = web.Application(client_max_size=_LARGEST_REQUEST)
        application.router.add_get("/{request:.*}", self._handle)
        application.router.add_post("/{request:.*}", self._handle)
        self._runner = web.AppRunner(application, access_log=None, logger=_SILENT, shutdown_timeout=0.1)

    async def start(self, address: Address) -> int:
        """Returns the port."""
        await self._runner.setup()
        assert self._runner.server
        self._server = await asyncio.get_running_loop().create_server(self._runner.server, *address)
        return int(self._server.sockets[0].getsockname()[1])

    async def stop(self) -> None:
        if self._server:
            self._server.close()
        await self._runner.cleanup()

    async def _handle(self, request: web.Request) -> web.Response:
        try:
            der = await request.read() if request.method == "POST" else base64.b64decode(request.path.lstrip("/"))
        except ValueError:
            der = b""
        return web.Response(body=self._answer(der), content_type="application/ocsp-response")
