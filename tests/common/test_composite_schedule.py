from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from octt.common.composite_schedule import Period, Profile, composite
from octt.common.schedule_comparison import Comparison

PURPOSES = ("station", "external", "default", "transaction")
SECONDS = st.integers(-60, 120)
UNITS = st.sampled_from("AW")


@st.composite
def stacks(draw):
    """No two profiles share a purpose and a level, as Part 2 demands."""
    places = draw(st.lists(st.tuples(st.sampled_from(PURPOSES), st.integers(0, 2)), max_size=5, unique=True))
    profiles = []
    for purpose, level in places:
        unit, starts = draw(UNITS), sorted({0} | draw(st.sets(st.integers(1, 60), max_size=3)))
        limits = st.integers(0, 16).map(lambda amperes, unit=unit: amperes * (690 if unit == "W" else 1))
        periods = tuple(Period(start, draw(limits), draw(st.sampled_from([None, 1, 3]))) for start in starts)
        optional = {
            "duration": st.integers(0, 80),
            "recurs_after": st.integers(10, 70),
            "valid_from": SECONDS,
            "valid_to": SECONDS,
        }
        more = draw(st.fixed_dictionaries({}, optional=optional))
        profiles.append(Profile(purpose, level, unit, periods, draw(SECONDS), **more))
    return profiles


def played(profile, until):
    """The period of each second, by running a stopwatch from the profile's start."""
    seconds, watch, period = {}, 0, None
    for second in range(profile.start, until):
        watch = 0 if watch == profile.recurs_after else watch
        period = next((each for each in profile.periods if each.start == watch), period)
        if watch < profile.duration and profile.valid_from <= second < profile.valid_to:
            seconds[second] = period
        watch += 1
    return seconds


def second_by_second(profiles, start, duration, unit):
    runs = {profile: played(profile, start + duration) for profile in profiles}
    for second in range(start, start + duration):
        currents, phases = [], []
        for group in (["station"], ["external"], ["default", "transaction"]):
            active = [each for each in profiles if each.purpose in group and second in runs[each]]
            if active:
                leader = max(active, key=lambda each, group=group: (group.index(each.purpose), each.stack_level))
                period = runs[leader][second]
                phases.append(period.phases or 3)
                currents.append(period.limit if leader.unit == "A" else period.limit / 230 / phases[-1])
        if currents:
            yield round(min(currents) * (1 if unit == "A" else 230 * min(phases)), 3), min(phases)
        else:
            yield None, None


def as_reported(limits, own=99_999):
    return [Period(second, own if limit is None else limit, phases) for second, (limit, phases) in enumerate(limits)]


@given(stacks(), SECONDS, st.integers(1, 150), UNITS)
def test_it_agrees_with_a_reference_in_every_second(profiles, start, duration, unit):
    periods = composite(profiles, start, duration, unit)
    found = [[each for each in periods if each.start <= second][-1] for second in range(duration)]
    assert [(each.limit, each.phases) for each in found] == list(second_by_second(profiles, start, duration, unit))
    assert all(replace(a, start=0) != replace(b, start=0) for a, b in pairwise(periods))


@given(stacks(), SECONDS, st.integers(1, 150), UNITS, st.integers(-4, 4))
def test_a_report_may_be_cut_anywhere_and_shifted_by_the_tolerance(profiles, start, duration, unit, shift):
    reported = as_reported(second_by_second(profiles, start + shift, duration, unit))
    assert Comparison(profiles, reported, start, duration, unit, 4).difference is None


@given(stacks(), SECONDS, UNITS, st.integers(0, 99), st.integers(0, 17))
def test_one_second_is_wrong_unless_its_limit_is_expected_nearby(profiles, start, unit, second, amperes):
    limits = list(second_by_second(profiles, start - 4, 108, unit))
    nearby = [limit for limit, _ in limits[second : second + 9]]
    assume(None not in nearby)
    reported, limit = as_reported(limits[4:-4]), amperes * (690 if unit == "W" else 1)
    reported[second] = Period(second, limit)
    comparison = Comparison(profiles, reported, start, 100, unit, 4)
    assert comparison.difference == (None if limit in nearby else second)
    assert replace(comparison, is_ceiling=True).difference == (None if limit <= max(nearby) else second)


LATER = [Profile("default", 0, "A", (Period(0, 6, 1),), 60)]


@pytest.mark.parametrize(
    ("reported", "difference"),
    [
        ([Period(0, 32), Period(64, 6, 1)], None),
        ([Period(0, 32), Period(65, 6)], 64),
        ([Period(0, 32), Period(55, 6)], 55),
        ([Period(0, 6)], 0),
        ([Period(0, 32), Period(60, 6.1)], 64),
        ([Period(0, 32), Period(60, 6, 3)], 60),
        ([Period(5, 32), Period(60, 6)], 0),
        ([Period(0, 32), Period(60, 6), Period(100, 32)], None),
    ],
)
def test_where_a_report_goes_wrong(reported, difference):
    assert Comparison(LATER, reported, 0, 100, "A", 4, own_limit_above=6).difference == difference


def test_both_schedules_in_words_and_as_a_plot():
    comparison = Comparison(LATER, [Period(0, 32), Period(80, 6)], 0, 100, "A", 4, own_limit_above=6)
    assert comparison.expected_text == "its own limit, above 6 A, from 0 s; 6 A on 1 phase from 60 s"
    assert comparison.reported_text == "32 A from 0 s; 6 A from 80 s (wrong from 64 s)"
    assert [(each.name, each.points) for each in comparison.plot("x").series] == [
        ("Expected", [[60, 6], [100, 6]]),
        ("Reported", [[0, 32], [80, 6], [100, 6]]),
    ]
