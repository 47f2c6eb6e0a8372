"""An event loop with in-memory sockets, whose time jumps to the next timer. TLS works over them as over any other."""

import asyncio
from ssl import SSLContext
from typing import Any

import async_solipsism

_TLS_OPTIONS = ("ssl", "server_hostname", "ssl_handshake_timeout", "ssl_shutdown_timeout")


def _resolved(host: str | None) -> str | None:
    """RFC 6761: these names are always loopback."""
    return "127.0.0.1" if host and f".{host}".endswith(".localhost") else host


class VirtualLoop(async_solipsism.EventLoop):  # type: ignore[misc]
    def call_at(self, when: float, *args: Any, **kwargs: Any) -> asyncio.TimerHandle:
        # The library's clock counts microseconds and cannot advance by less.
        return asyncio.BaseEventLoop.call_at(self, round(when, 6), *args, **kwargs)

    def call_soon_threadsafe(self, callback: Any, *args: Any, context: Any = None) -> asyncio.Handle:
        # The library refuses other threads. This loop never sleeps, so it need not be woken.
        return asyncio.BaseEventLoop.call_soon(self, callback, *args, context=context)

    start_tls = asyncio.BaseEventLoop.start_tls

    async def create_connection(
        self, protocol_factory: Any, host: str | None = None, port: int | None = None, **options: Any
    ) -> Any:
        sock = options.pop("sock", None)
        tls = {name: options.pop(name) for name in _TLS_OPTIONS if options.get(name)}
        if sock is None:
            address = (0, 0, 0, "", (_resolved(host), port, 0, 0))
            sock = await self.aiohappyeyeballs_start_connection([address])
        if tls:
            tls.setdefault("server_hostname", host)
        return await asyncio.BaseEventLoop.create_connection(self, protocol_factory, sock=sock, **tls)

    async def create_server(
        self, protocol_factory: Any, host: str | None = None, *args: Any, ssl: SSLContext | None = None, **options: Any
    ) -> Any:
        for name in _TLS_OPTIONS:
            options.pop(name, None)
        server = await super().create_server(protocol_factory, _resolved(host), *args, **options)
        if ssl:  # the library refuses `ssl`, so its listening socket is served anew
            for sock in server._sockets:
                self._remove_reader(sock.fileno())
                self._start_serving(protocol_factory, sock, ssl, server)
        return server


def new_virtual_loop() -> asyncio.AbstractEventLoop:
    return VirtualLoop()
