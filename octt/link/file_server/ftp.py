"""The file server over FTP: passive mode, any user name, and no listings."""

import logging
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager
from pathlib import PurePath
from typing import Any

import aioftp

from octt.config.types import Address
from octt.link.file_server.site import LOGS, SLOW, UNREACHABLE, Place, Site, TooLarge

_COMMANDS = (
    "abor",
    "cdup",
    "cwd",
    "epsv",
    "pass",
    "pasv",
    "pwd",
    "quit",
    "rest",
    "retr",
    "stor",
    "syst",
    "type",
    "user",
)
_DATA_CONNECTION_WAIT = 30  # seconds

logging.getLogger("aioftp").addHandler(logging.NullHandler())  # a station that hangs up is no error of ours


class _Transfer:
    """What aioftp asks of an open file."""

    def __init__(self, site: Site, place: Place, write: Callable[[bytes], None] | None = None) -> None:
        self._site = site
        self._place = place
        self._write = write
        self._start = 0

    async def seek(self, offset: int) -> None:
        if self._write:
            raise aioftp.PathIOError  # what came before the offset was dropped
        self._start = offset

    def iter_by_block(self, size: int) -> AsyncIterator[bytes]:
        return self._site.pieces(self._place, self._start)

    async def write(self, piece: bytes) -> None:
        assert self._write
        self._write(piece)


class _Paths(aioftp.MemoryPathIO):
    """Shows the site to aioftp as a file system."""

    site: Site

    def _place(self, path: PurePath) -> Place:
        place = Place.of(path.parts)
        if place.mode == UNREACHABLE:
            raise ConnectionAbortedError  # aioftp hangs up
        return place

    async def is_dir(self, path: PurePath) -> bool:
        return self.site.has_folder(self._place(path))

    async def is_file(self, path: PurePath) -> bool:
        return self._place(path).parts in self.site.downloads

    async def exists(self, path: PurePath) -> bool:
        return await self.is_dir(path) or await self.is_file(path)

    @asynccontextmanager
    async def open(self, path: PurePath, mode: str) -> AsyncIterator[_Transfer]:  # type: ignore[override]
        place = self._place(path)
        if mode == "rb":
            yield _Transfer(self.site, place)
            return
        try:
            with self.site.receiving(path.name) as write:
                yield _Transfer(self.site, place, write)
        except TooLarge:
            raise aioftp.PathIOError from None
        await self.site.linger(place)


class FtpServer:
    def __init__(self, site: Site, data_ports: Sequence[int] = ()) -> None:
        self._site = site
        writable = [aioftp.Permission(path) for path in (f"/{LOGS}", f"/{SLOW}/{LOGS}", f"/{UNREACHABLE}")]
        self._server = aioftp.Server(
            [aioftp.User(permissions=[aioftp.Permission(writable=False), *writable])],
            path_io_factory=type("Paths", (_Paths,), {"site": site}),
            wait_future_timeout=_DATA_CONNECTION_WAIT,
            data_ports=data_ports or None,
        )
        commands: dict[str, Any] = {name: self._server.commands_mapping[name] for name in _COMMANDS}
        self._server.commands_mapping = commands | {"size": self._size, "noop": self._noop}
        self._is_started = False

    async def start(self, address: Address) -> int:
        """Returns the port."""
        await self._server.start(address.host, address.port)
        self._is_started = True
        return int(self._server.server_port)

    async def stop(self) -> None:
        if self._is_started:
            await self._server.close()

    async def _size(self, connection: aioftp.Connection, path: str) -> bool:
        """RFC 3659. Clients ask before a download."""
        content = None
        if connection.future.logged.done():
            content = self._site.downloads.get(Place.of(self._server.get_paths(connection, path)[0].parts).parts)
        connection.response(*(("550", "no such file") if content is None else ("213", str(len(content)))))
        return True

    async def _noop(self, connection: aioftp.Connection, rest: str) -> bool:
        connection.response("200", "ok")
        return True
