"""Limits over time, kept as stretches of whole seconds that are laid over each other."""

from collections.abc import Callable, Iterator
from datetime import datetime
from typing import NamedTuple

from octt.simulator.rpc import Payload

VOLTS = 230
_FOREVER = 2**40
_RECURRENCE = {"Daily": 24 * 3600, "Weekly": 7 * 24 * 3600}


class Limit(NamedTuple):
    amperes: float  # on each phase
    phases: int


class Stretch(NamedTuple):
    begin: int  # seconds since 1970
    end: int
    limit: Limit


def epoch(moment: str | datetime) -> int:
    return int((datetime.fromisoformat(moment) if isinstance(moment, str) else moment).timestamp())


def stretches_of(profile: Payload, begin: int, end: int, relative_start: int) -> Iterator[Stretch]:
    """Those between `begin` and `end`."""
    schedule = profile["chargingSchedule"][0]
    begin = max(begin, epoch(profile["validFrom"])) if "validFrom" in profile else begin
    end = min(end, epoch(profile["validTo"])) if "validTo" in profile else end
    start = epoch(schedule["startSchedule"]) if "startSchedule" in schedule else relative_start
    cycle = _RECURRENCE.get(profile.get("recurrencyKind", ""), _FOREVER)
    length = min(schedule.get("duration", _FOREVER), cycle)
    start += max(begin - start, 0) // cycle * cycle
    periods = schedule["chargingSchedulePeriod"]
    ends = [each["startPeriod"] for each in periods[1:]] + [length]
    while start < end:
        for period, until in zip(periods, ends, strict=True):
            phases = period.get("numberPhases") or 3  # K01.FR.49
            amperes = period["limit"] / (VOLTS * phases if schedule["chargingRateUnit"] == "W" else 1)  # K01.FR.50
            first, last = max(start + period["startPeriod"], begin), min(start + min(until, length), end)
            if first < last:
                yield Stretch(first, last, Limit(amperes, phases))
        start += cycle


def laid_over(below: list[Stretch], top: Stretch, mix: Callable[[Limit, Limit], Limit]) -> list[Stretch]:
    """`mix(below, top)` gives the limit where both are. Where nothing is below, nothing is added."""
    pieces = (
        piece
        for each in below
        for piece in (
            each._replace(end=min(each.end, top.begin)),
            Stretch(max(each.begin, top.begin), min(each.end, top.end), mix(each.limit, top.limit)),
            each._replace(begin=max(each.begin, top.end)),
        )
    )
    return [piece for piece in pieces if piece.begin < piece.end]


def covering(below: Limit, top: Limit) -> Limit:
    return top


def lower(below: Limit, top: Limit) -> Limit:
    return Limit(min(below.amperes, top.amperes), min(below.phases, top.phases))


def added(below: Limit, top: Limit) -> Limit:
    return Limit(below.amperes + top.amperes, max(below.phases, top.phases))
