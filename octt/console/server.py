"""The server's life: it listens until it is told to stop, and then until a run has cleaned up."""

import asyncio
import socket
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from aiohttp import web

from octt.config.types import Address
from octt.console.access import Access, is_loopback
from octt.console.bodies import Choice
from octt.console.controller import Controller
from octt.console.offer import target_of
from octt.console.routes import application
from octt.link.listener import cannot_listen
from octt.support.errors import UsageError

_GLANCE = 0.1  # seconds


class Server:
    def __init__(self, config: Path | None, address: Address, token: str, say: Callable[[str], None]) -> None:
        """Raises UsageError for a bad configuration."""
        self.target = target_of(config, Choice())
        self._controller = Controller(config)
        self._address, self._token, self._say = address, token, say
        self._is_stopping = False
        self._interrupted_run = False

    def stop(self, *, at_once: bool = False) -> None:
        """For a signal handler."""
        run = self._controller.run
        self._interrupted_run |= run is not None and run.is_active
        self._is_stopping = True
        self._controller.close(at_once=at_once)

    async def serve(self) -> int:
        """Returns 0, or the exit code of the run that it had to stop."""
        host, port = self._address
        app = application(self._controller, Access(self._token, host))
        runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
        await runner.setup()
        try:
            try:
                await web.TCPSite(runner, host, port).start()
            except OSError as error:
                raise UsageError(cannot_listen(self._address, error)) from None
            self._announce(runner.addresses[0][1])
            await self._until_stopped()
        finally:
            await runner.cleanup()
        return self._controller.run.exit_code if self._controller.run and self._interrupted_run else 0

    def _announce(self, port: int) -> None:
        host = self._address.host
        is_wildcard = host in ("0.0.0.0", "::")
        address = Address(socket.gethostname() if is_wildcard else host, port)
        self._say(f"The console is at http://{address}/?token={quote(self._token, safe='')}")
        if is_wildcard:
            self._say("Any address of this machine serves in place of its name.")
        if not is_loopback(host):
            self._say("This is plain HTTP: whoever can read the network's traffic can use the bench.")

    async def _until_stopped(self) -> None:
        """The page stays up for the clean-up, which may need a person."""
        told = None
        while not self._is_stopping or self._controller.active:
            job = self._controller.active
            if self._is_stopping and job and (prompt := job.prompt_view()) and prompt["id"] != told:
                told = prompt["id"]
                self._say(f"The clean-up waits for this, on the page: {prompt['text']}")
            await asyncio.sleep(_GLANCE)
