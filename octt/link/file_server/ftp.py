"""The file server over FTP: passive mode, any user name, and no listings."""

import logging
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import nullcontext
from functools import partial
from pathlib import PurePath
from typing import Any

import aioftp

from octt.config.types import Address
from octt.link.file_server.site import LOGS, SLOW, UNREACHABLE, Place, Site, TooLarge

_COMMANDS = (
    "abor",
    "cdup",
    "cwd",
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


def _is_news(record: logging.LogRecord) -> bool:
    """A connection that breaks off is no error of ours."""
    return not (record.exc_info and isinstance(record.exc_info[1], ConnectionError))


logging.getLogger("aioftp.server").addFilter(_is_news)


class _Download(nullcontext[None]):
    """A file that aioftp has opened for reading."""

    def __init__(self, site: Site, place: Place) -> None:
        super().__init__()
        self._site = site
        self._place = place
        self._start = 0

    async def seek(self, offset: int) -> None:
        self._start = offset

    def iter_by_block(self, size: int) -> AsyncIterator[bytes]:
        return self._site.pieces(self._place, self._start)


class _Upload:
    """A file that aioftp has opened for writing. A PathIOError makes it refuse the transfer."""

    def __init__(self, site: Site, place: Place) -> None:
        self._site = site
        self._place = place
        self._receiving = site.receiving(place.parts[-1])
        self._write: Callable[[bytes], object] | None = None

    async def __aenter__(self) -> None:
        """aioftp would leave the data connection open if this failed or was cancelled, so the first write opens."""

    async def __aexit__(self, *problem: Any) -> None:
        if not self._write and not problem[0]:
            await self.write(b"")  # an empty file
        if self._write:
            self._receiving.__exit__(*problem)

    async def seek(self, offset: int) -> None:
        raise aioftp.PathIOError  # what came before the offset was dropped

    async def write(self, piece: bytes) -> None:
        try:
            if not self._site.takes_uploads(self._place):
                raise aioftp.PathIOError
            if not self._write:
                await self._site.linger(self._place)
                self._write = self._receiving.__enter__()
            self._write(piece)
        except TooLarge:
            raise aioftp.PathIOError from None


class _Paths(aioftp.MemoryPathIO):
    """Shows the site to aioftp as a file system."""

    site: Site

    def _place(self, path: PurePath) -> Place:
        place = self.site.visit(path.parts)
        if place.mode == UNREACHABLE:
            raise ConnectionAbortedError  # aioftp hangs up
        return place

    async def is_dir(self, path: PurePath) -> bool:
        return self.site.has_folder(self._place(path))

    async def is_file(self, path: PurePath) -> bool:
        return self._place(path).parts in self.site.downloads

    async def exists(self, path: PurePath) -> bool:
        return await self.is_dir(path) or await self.is_file(path)

    def open(self, path: PurePath, mode: str) -> _Download | _Upload:  # type: ignore[override]
        return (_Download if mode == "rb" else _Upload)(self.site, self._place(path))


async def _only(supported: str, connection: aioftp.Connection, asked: str) -> bool:
    """RFC 959, 5.1: every server has stream mode and file structure."""
    connection.response(*(("200", "ok") if asked.strip().upper() == supported else ("504", f"only {supported}")))
    return True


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
        self._server.commands_mapping = (
            commands
            | {"size": self._size, "noop": self._noop, "epsv": self._epsv}
            | {"mode": partial(_only, "S"), "stru": partial(_only, "F")}
        )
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

    async def _epsv(self, connection: aioftp.Connection, protocol: str) -> bool:
        """RFC 2428. aioftp hangs up on any argument."""
        own, protocol = "2" if ":" in connection.server_host else "1", protocol.strip().upper()
        if protocol in ("", own):
            return bool(await self._server.epsv(connection, ""))
        connection.response(*(("200", "ok") if protocol == "ALL" else ("522", f"use ({own})")))
        return True

    async def _noop(self, connection: aioftp.Connection, rest: str) -> bool:
        connection.response("200", "ok")
        return True
