"""The schedule that follows from a set of charging profiles. Times are seconds on any one scale."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

Unit = Literal["A", "W"]
Purpose = Literal["station", "external", "default", "transaction"]

VOLTS = 230
USUAL_PHASES = 3


@dataclass(frozen=True)
class Period:
    """It lasts until the next one starts."""

    start: float  # from the start of its schedule
    limit: float | None  # None where no profile limits, so that the station's own limit holds
    phases: int | None = None


@dataclass(frozen=True)
class Profile:
    purpose: Purpose
    stack_level: int
    unit: Unit
    periods: tuple[Period, ...]  # in order
    start: float
    duration: float = math.inf
    recurs_after: float | None = None
    valid_from: float = -math.inf
    valid_to: float = math.inf

    def period_at(self, moment: float) -> Period | None:
        if not self.valid_from <= moment < self.valid_to or moment < self.start:
            return None
        elapsed = (moment - self.start) % self.recurs_after if self.recurs_after else moment - self.start
        index = bisect_right(self.periods, elapsed, key=lambda period: period.start)
        return self.periods[index - 1] if index and elapsed < self.duration else None

    def changes(self, begin: float, end: float) -> Iterator[float]:
        """Every moment between the two at which its period may change, and some outside."""
        yield from (self.valid_from, self.valid_to)
        cycle = self.recurs_after or 0
        rounds = (
            range(max(int((begin - self.start) // cycle), 0), int((end - self.start) // cycle) + 1) if cycle else [0]
        )
        for number in rounds:
            for offset in (0, self.duration, *(period.start for period in self.periods)):
                yield self.start + number * cycle + offset


def composite(profiles: Sequence[Profile], start: float, duration: float, unit: Unit) -> list[Period]:
    """Of the profiles that bear on one connection point. Equal neighbours are merged."""
    end = start + duration
    changes = {moment for profile in profiles for moment in profile.changes(start, end) if start < moment < end}
    moments = [start, *sorted(changes)]
    periods: list[Period] = []
    for moment, following in zip(moments, [*moments[1:], end], strict=True):
        # Halfway, rounding cannot put a moment on the wrong side of a change.
        period = _lowest(_leading(profiles, (moment + following) / 2), unit)
        if not periods or replace(periods[-1], start=0) != period:
            periods.append(replace(period, start=moment - start))
    return periods


def _leading(profiles: Iterable[Profile], moment: float) -> list[tuple[Period, Unit]]:
    """Of each purpose, the highest stack level that has a period. A transaction's profile displaces the default."""
    leading = {
        profile.purpose: (period, profile.unit)
        for profile in sorted(profiles, key=lambda profile: profile.stack_level)
        if (period := profile.period_at(moment))
    }
    if "transaction" in leading:
        leading.pop("default", None)
    return list(leading.values())


def _lowest(leading: list[tuple[Period, Unit]], unit: Unit) -> Period:
    """The least current on the fewest phases. A limit in watts is spread over the phases that it names."""
    currents = [
        period.limit / (VOLTS * (period.phases or USUAL_PHASES) if its_unit == "W" else 1)
        for period, its_unit in leading
        if period.limit is not None
    ]
    if not currents:
        return Period(0, None)
    phases = min(period.phases or USUAL_PHASES for period, _ in leading)
    return Period(0, round(min(currents) * (VOLTS * phases if unit == "W" else 1), 3), phases)
