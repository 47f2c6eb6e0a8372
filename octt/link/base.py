"""What listening and dialling share: one current connection, read and written in order."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any, Protocol

from websockets.asyncio.connection import Connection
from websockets.exceptions import ConnectionClosed
from websockets.frames import Close, CloseCode

from octt.protocol.sides import Side, other_side

MAX_FRAME_BYTES = 4 * 2**20
CLOSE_TIMEOUT = 0.5  # libocpp never echoes Close
_MAX_UNSENT = 64  # past this, reading waits for writing, so a side that never reads cannot fill our memory

# What goes wrong on a connection is reported in the trace; the library's log could also show credentials.
_SILENT = logging.Logger("octt.link", logging.CRITICAL + 1)

# Each default of `websockets` that would alter a test. Without pings, a side that never answers one stays connected.
SOCKET_OPTIONS: dict[str, Any] = {
    "ping_interval": None,
    "max_size": MAX_FRAME_BYTES,
    "close_timeout": CLOSE_TIMEOUT,
    "logger": _SILENT,
}

_UNREADABLE: dict[int, str] = {
    CloseCode.MESSAGE_TOO_BIG: "oversized",
    CloseCode.INVALID_DATA: "not UTF-8",
    CloseCode.PROTOCOL_ERROR: "not a valid WebSocket frame",
}


def _why_unreadable(close: Close) -> str:
    if close.code != CloseCode.PROTOCOL_ERROR or not close.reason:
        return _UNREADABLE[close.code]
    cause = "it is marked as compressed and cannot be inflated" if "decompress" in close.reason else close.reason
    return f"{_UNREADABLE[close.code]}: {cause}"


class Observer(Protocol):
    def frame_received(self, text: str, *, binary: bool) -> bool:
        """Returns whether other tasks should run before the next frame is read."""

    def frame_sent(self, text: str) -> None: ...

    def link_changed(self, event: dict[str, Any]) -> None:
        """`event` holds the keys of a trace entry: `event` (open or close) and its details."""


class Link:
    side: Side  # the one that the harness plays

    def __init__(self) -> None:
        self.observer: Observer
        self.before_sending: Callable[[str], None] = lambda _: None
        self._connection: Connection | None = None
        self._unsent: asyncio.Queue[str] = asyncio.Queue()
        self._tasks: set[asyncio.Task[Any]] = set()

    @property
    def connected(self) -> bool:
        return self._connection is not None

    async def start(self) -> None:
        """Take what the link needs from the system, such as its ports."""

    async def stop(self) -> None:
        await self.drop()
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def send(self, text: str) -> None:
        """Queue a frame. It is lost if the connection closes first, as it would be on any network."""
        if self._connection:
            self.before_sending(text)
            self._unsent.put_nowait(text)

    async def drop(self) -> None:
        """Close the connection, after what is queued has been written."""
        if connection := self._connection:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._unsent.join(), CLOSE_TIMEOUT)
            self._closed(connection, {"code": 1000, "by": self.side})
            await self._close(connection)

    async def _close(self, connection: Connection) -> None:
        try:
            await asyncio.wait_for(connection.close(), 2 * CLOSE_TIMEOUT)
        except (TimeoutError, AttributeError):
            with suppress(AttributeError):  # from aborting an asyncio transport that its last write has closed
                connection.transport.abort()

    def _spawn(self, work: Coroutine[Any, Any, Any]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    def _adopt(self, connection: Connection, details: dict[str, Any]) -> None:
        """Make this the current connection. One that is still open, perhaps half dead, gives way."""
        if previous := self._connection:
            self._closed(previous, {"by": other_side(self.side), "reason": "replaced by a new connection"})
            self._spawn(self._close(previous))
        self._connection = connection
        self._unsent = asyncio.Queue()
        self.observer.link_changed({"event": "open", **details})

    def _closed(self, connection: Connection, details: dict[str, Any]) -> None:
        if self._connection is connection:
            self._connection = None
            self.observer.link_changed({"event": "close", **details})

    async def _converse(self, connection: Connection) -> None:
        """Read until the connection ends. A task of its own writes, so a CALL sent too early is seen as such."""
        unsent = self._unsent
        writer = asyncio.create_task(self._write(connection, unsent))
        try:
            while True:
                data = await connection.recv()
                if self._connection is not connection:
                    continue
                text = data if isinstance(data, str) else data.decode(errors="replace")
                if self.observer.frame_received(text, binary=not isinstance(data, str)):
                    await asyncio.sleep(0)
                if unsent.qsize() > _MAX_UNSENT:
                    await unsent.join()
        except ConnectionClosed as closed:
            details: dict[str, Any] = {"code": closed.rcvd.code if closed.rcvd else 1006, "by": other_side(self.side)}
            if closed.sent and not closed.rcvd_then_sent and closed.sent.code in _UNREADABLE:
                details = {"code": closed.sent.code, "by": self.side, "unreadable": _why_unreadable(closed.sent)}
            self._closed(connection, details)
        finally:
            writer.cancel()

    async def _write(self, connection: Connection, unsent: asyncio.Queue[str]) -> None:
        while True:
            text = await unsent.get()
            if self._connection is connection:
                self.observer.frame_sent(text)
                with suppress(ConnectionClosed, AttributeError):  # websockets aborts too; see _close
                    await connection.send(text)
            unsent.task_done()
