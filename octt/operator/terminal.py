"""The person at the terminal."""

import asyncio
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from octt.api import ManualAction, OperatorError, Question


class NobodyThere(OperatorError):
    """The action was not even begun, or the question not heard."""


class Terminal:
    """Reads standard input on a thread, the one way that also works on Windows."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say = say
        self._lines: asyncio.Queue[str | None] | None = None

    @property
    def is_interactive(self) -> bool:
        return sys.stdin is not None and sys.stdin.isatty()

    async def perform(self, action: ManualAction) -> None:
        await self._ask(f"{action.text}  Then press Enter, or type s to skip the case.", ("",))

    async def observe(self, question: Question) -> bool:
        prompt = f"{question.text}  Type y or n, or s to skip the case."
        return await self._ask(prompt, ("y", "n"), at_end=NobodyThere) == "y"

    async def _ask(self, prompt: str, answers: tuple[str, ...], at_end: type[OperatorError] = OperatorError) -> str:
        """`at_end` is raised when the input ends. An action may have been done all the same."""
        lines = self._lines or self._start_reading()
        # An Enter meant for a prompt that had already moved on must not confirm this one.
        while self.is_interactive and not lines.empty():
            if lines.get_nowait() is None:
                lines.put_nowait(None)
                break
        while True:
            self._say(prompt)
            line = await lines.get()
            if line is None:
                lines.put_nowait(None)
                raise at_end("there is no terminal to ask; configure an [operator]")
            answer = line.strip().lower()[:1]
            if answer == "s":
                raise OperatorError("the person at the terminal skipped it")
            if answer in answers:
                return answer

    def _start_reading(self) -> asyncio.Queue[str | None]:
        lines = self._lines = asyncio.Queue()
        loop = asyncio.get_running_loop()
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
