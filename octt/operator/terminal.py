"""The person at the terminal."""

import asyncio
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from octt.api import OperatorError
from octt.operator.person import Answer, NobodyThere, Person, Prompt

_WAYS_OUT: dict[str, Answer] = {"s": "skip", "q": "stop"}


class Terminal(Person):
    """Reads standard input on a thread, the one way that also works on Windows."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say = say
        self._loop: asyncio.AbstractEventLoop | None = None
        self._lines: asyncio.Queue[str | None] | None = None

    @property
    def is_interactive(self) -> bool:
        return sys.stdin is not None and sys.stdin.isatty()

    async def ask(self, prompt: Prompt) -> Answer:
        answers: dict[str, Answer] = {"y": "yes", "n": "no"} if prompt.is_question else {"": "done"}
        reply = "Type y or n" if prompt.is_question else "Then press Enter"
        skipped = "leave it undone" if prompt.place.is_cleanup else "skip the case"
        lines = self._lines if self._lines and self._loop is asyncio.get_running_loop() else self._start_reading()
        # An Enter meant for a prompt that had already moved on must not confirm this one.
        while self.is_interactive and not lines.empty():
            if lines.get_nowait() is None:
                lines.put_nowait(None)
                break
        while True:
            self._say(f"{prompt.place}: {prompt.text}")
            self._say(f"  {reply}, or type s to {skipped}, q to stop the run.")
            line = await lines.get()
            if line is None:
                lines.put_nowait(None)
                # An action may have been done all the same.
                raise (NobodyThere if prompt.is_question else OperatorError)(
                    "there is no terminal to ask; configure an [operator]"
                )
            if answer := (answers | _WAYS_OUT).get(line.strip().lower().replace("stop", "q")[:1]):
                return answer

    def _start_reading(self) -> asyncio.Queue[str | None]:
        lines = self._lines = asyncio.Queue()
        loop = self._loop = asyncio.get_running_loop()
        try:
            # A copy of the descriptor stays on the terminal when pytest redirects the original.
            descriptor = os.dup(sys.stdin.fileno())
        except (OSError, ValueError, AttributeError):
            lines.put_nowait(None)
            return lines

        def read() -> None:
            with suppress(RuntimeError):  # the loop has closed
                with suppress(OSError), os.fdopen(descriptor, "rb", buffering=0) as stream:
                    for line in stream:
                        loop.call_soon_threadsafe(lines.put_nowait, line.decode(errors="replace"))
                loop.call_soon_threadsafe(lines.put_nowait, None)

        threading.Thread(target=read, daemon=True).start()
        return lines
