"""Tells a device that has stopped answering altogether from one that misses a message."""

import asyncio
from collections.abc import Callable

from octt.engine.exchanges import send_probe
from octt.engine.run import Run
from octt.support.clock import seconds


class HangWatch:
    """After one wait in vain it probes. Two unanswered requests in a row, or one after a silence, are a hang."""

    def __init__(self, run: Run, on_hang: Callable[[], None]) -> None:
        self._run = run
        self._on_hang = on_hang
        self._suspected_at: float | None = None
        self._has_hung = False
        self._probe: asyncio.Task[None] | None = None
        run.judge.on_miss = self._missed
        run.peer.on_unanswered = self._unanswered

    async def conclude(self) -> None:
        """A suspicion is not left to the next case."""
        if self._probe and self._is_suspected:
            await asyncio.wait([self._probe])

    def close(self) -> None:
        self._run.judge.on_miss = self._run.peer.on_unanswered = lambda: None
        if self._probe:
            self._probe.cancel()

    @property
    def _is_suspected(self) -> bool:
        """A new connection clears a device, unless it has hung before: then only an answer does."""
        peer = self._run.peer
        cleared_at = peer.last_answer if self._has_hung else max(peer.last_answer, peer.last_opened)
        return self._suspected_at is not None and cleared_at <= self._suspected_at

    def _missed(self) -> None:
        run = self._run
        if not self._is_suspected and seconds() - run.peer.last_heard > run.timeouts.message - 0.01:
            self._suspect()

    def _unanswered(self) -> None:
        if not self._is_suspected:
            self._suspect()
        elif self._run.session.is_accepted:
            self._has_hung = True
            if self._probe:
                self._probe.cancel()
            self._on_hang()

    def _suspect(self) -> None:
        if self._run.session.is_accepted:  # one that is not accepted need not answer
            self._suspected_at = seconds()
            if self._probe is None or self._probe.done():
                self._probe = asyncio.create_task(send_probe(self._run))
