"""Holds a reported schedule to the expected one as a function of time, however each is cut into periods."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from octt.common.composite_schedule import USUAL_PHASES, Period, Profile, Unit, composite
from octt.record.results import Plot, Series

MAX_DURATION = 31 * 86400  # beyond this, a recurring profile has too many periods to compare
_ROUNDING = 0.1  # a limit has one decimal
_NAMED = 20  # periods that a text lists


@dataclass(frozen=True)
class Comparison:
    profiles: Sequence[Profile]
    reported: Sequence[Period]
    start: float
    duration: float
    unit: Unit
    tolerance: float  # seconds by which a change may be early or late
    is_ceiling: bool = False  # a lower limit than the expected is right too
    own_limit_above: float | None = None  # where no profile limits

    @cached_property
    def expected(self) -> list[Period]:
        return composite(self.profiles, self.start, self.duration, self.unit)

    @cached_property
    def difference(self) -> float | None:
        """The first second at which the report has a limit that is expected at no moment within the tolerance."""
        slack = self.tolerance
        wider = composite(self.profiles, self.start - slack, self.duration + 2 * slack, self.unit)
        starts = [period.start - slack for period in wider]
        reported = sorted(self.reported, key=_start)
        cuts = {start + shift for start in starts for shift in (-slack, slack)} | {each.start for each in reported}
        for moment, following in pairwise([0, *sorted(cut for cut in cuts if 0 < cut < self.duration), self.duration]):
            middle = (moment + following) / 2
            near = wider[max(bisect_right(starts, middle - slack) - 1, 0) : bisect_right(starts, middle + slack)]
            index = bisect_right(reported, middle, key=_start)
            if not index or not any(self._agrees(reported[index - 1], each) for each in near):
                return moment
        return None

    def _agrees(self, reported: Period, expected: Period) -> bool:
        assert reported.limit is not None
        if expected.limit is None:
            return self.own_limit_above is None or reported.limit > self.own_limit_above
        # Fewer phases are the station's right, and one without phases leaves them out.
        if (reported.phases or 0) > (expected.phases or USUAL_PHASES):
            return False
        excess = round(reported.limit - expected.limit, 6)
        return excess < _ROUNDING and (self.is_ceiling or excess > -_ROUNDING)

    @property
    def expected_text(self) -> str:
        return self._text(self.expected, "at most " if self.is_ceiling else "")

    @property
    def reported_text(self) -> str:
        where = "" if self.difference is None else f" (wrong from {self.difference:.0f} s)"
        return self._text(self.reported, "") + where

    def _text(self, periods: Sequence[Period], bound: str) -> str:
        above = "" if self.own_limit_above is None else f", above {self.own_limit_above:g} {self.unit},"
        texts = []
        for period in periods[:_NAMED]:
            phases = f" on {period.phases} phase{'s' * (period.phases != 1)}" if period.phases else ""
            limit = f"its own limit{above}" if period.limit is None else f"{bound}{period.limit:g} {self.unit}{phases}"
            texts.append(f"{limit} from {period.start:.0f} s")
        return "; ".join(texts) + (f"; and {len(periods) - _NAMED} more" if len(periods) > _NAMED else "")

    def plot(self, title: str) -> Plot:
        """Where the station's own limit holds, the expected schedule has a gap."""
        name = "Expected at most" if self.is_ceiling else "Expected"
        series = [Series(name=name, points=points) for points in self._stretches(self.expected)]
        series += [Series(name="Reported", points=points) for points in self._stretches(self.reported)]
        return Plot(title=title, x_label="Seconds from its start", y_label=f"Limit ({self.unit})", series=series)

    def _stretches(self, periods: Sequence[Period]) -> Iterator[list[list[float]]]:
        inside = [replace(each, start=round(each.start, 3)) for each in periods if each.start < self.duration]
        points: list[list[float]] = []
        for period in [*sorted(inside, key=_start), Period(self.duration, None)]:
            if period.limit is not None:
                points.append([period.start, period.limit])
            elif points:
                yield [*points, [period.start, points[-1][1]]]
                points = []


def _start(period: Period) -> float:
    return period.start
