"""Tunes the garbage collector for a process that runs cases."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


@contextmanager
def starting_up() -> Iterator[None]:
    """What is made inside lives as long as the process, and a case keeps its frames: scanning either frees nothing."""
    is_first = gc.get_threshold()[0] != _ALLOCATIONS_BETWEEN_COLLECTIONS
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    yield
    if is_first:
        gc.freeze()
