"""Keeps work that grows with a run, and is repeated all through it, to a fixed share of its time."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

_PAUSE_PER_SECOND_SPENT = 50


class Budget:
    def __init__(self, negligible: float = 0.0) -> None:
        """Work that takes no more than `negligible` seconds of CPU time is always due."""
        self._negligible = negligible
        self._due = 0.0

    @property
    def is_due(self) -> bool:
        return time.monotonic() >= self._due

    @contextmanager
    def spending(self) -> Iterator[None]:
        began = time.thread_time()
        yield
        took = time.thread_time() - began
        self._due = time.monotonic() + _PAUSE_PER_SECOND_SPENT * took if took > self._negligible else 0.0
