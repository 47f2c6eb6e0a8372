"""Output whose reader may go away, as `tee` does on Ctrl-C and a terminal when it is closed."""

import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TextIO


class QuietWhenClosed:
    """A text stream that drops what it cannot write."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        self._try(lambda: self._stream.write(text))
        return len(text)

    def flush(self) -> None:
        self._try(self._stream.flush)

    def _try(self, output: Callable[[], object]) -> None:
        try:
            output()
        except (OSError, ValueError):
            # Python flushes once more as it ends, and would change the exit code if that failed.
            with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
