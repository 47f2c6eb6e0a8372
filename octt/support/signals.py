"""Turns every way of asking a process to end into one orderly stop."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Protocol

_ENDINGS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_CTRL_CLOSE_EVENT = 2  # and above it: logging off and shutting down


class Stoppable(Protocol):
    def stop(self, *, at_once: bool = False) -> None: ...


@contextmanager
def stopping_on_signals(work: Stoppable) -> Iterator[None]:
    """Only a second Ctrl-C cuts the clean-up short: a closed terminal or a cancelled job sends several signals."""
    presses = 0

    def handle(number: int, _: Any) -> None:
        nonlocal presses
        presses += number == signal.SIGINT
        if presses > 2:
            raise KeyboardInterrupt
        work.stop(at_once=presses > 1)

    with ExitStack() as stack:
        for number in _ENDINGS if threading.current_thread() is threading.main_thread() else ():
            earlier = signal.getsignal(number)
            if earlier is not None and (earlier != signal.SIG_IGN or number == signal.SIGINT):  # as under nohup
                signal.signal(number, handle)
                stack.callback(signal.signal, number, earlier)
        stack.enter_context(_on_closed_console(work.stop))
        yield


@contextmanager
def _on_closed_console(stop: Callable[[], None]) -> Iterator[None]:
    """Windows ends the process when the handler returns, or after five seconds, so the handler waits."""
    if sys.platform != "win32":
        yield
    else:
        import ctypes

        done = threading.Event()

        def handle(event: int) -> bool:
            if event >= _CTRL_CLOSE_EVENT:
                stop()
                done.wait()
            return event >= _CTRL_CLOSE_EVENT

        handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(handle)
        ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, True)
        try:
            yield
        finally:
            done.set()
            ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, False)
