"""An event loop with in-memory sockets, whose time jumps to the next timer."""

import asyncio
from typing import Any

import async_solipsism


class VirtualLoop(async_solipsism.EventLoop):  # type: ignore[misc]
    def call_at(self, when: float, *args: Any, **kwargs: Any) -> asyncio.TimerHandle:
        # The library's clock counts microseconds and cannot advance by less.
        return asyncio.BaseEventLoop.call_at(self, round(when, 6), *args, **kwargs)


def new_virtual_loop() -> asyncio.AbstractEventLoop:
    return VirtualLoop()
