"""Time, real or virtual. Waiting goes through the event loop; the date comes from a `Clock`."""

import asyncio
from datetime import UTC, datetime, timedelta


class Clock:
    """The time of day on a real event loop."""

    def now(self) -> datetime:
        return datetime.now(UTC)


class VirtualClock(Clock):
    """The time of day on a loop whose time jumps."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        # A fixed time of day makes clock-aligned events repeatable; today's date keeps certificates valid.
        self._epoch = datetime.now(UTC).replace(hour=0, minute=0, second=7, microsecond=0)

    def now(self) -> datetime:
        return self._epoch + timedelta(seconds=self._loop.time())


def seconds() -> float:
    """The running loop's monotonic time."""
    return asyncio.get_running_loop().time()


def stamp(moment: datetime) -> str:
    """RFC 3339 with the three decimals that OCPP allows."""
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")
