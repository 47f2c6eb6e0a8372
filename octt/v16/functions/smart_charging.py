"""Charging profiles, and the composite schedule that follows from them."""

from dataclasses import replace
from datetime import timedelta
from typing import Any

from octt.common.composite_schedule import VOLTS, Period, Profile, Unit
from octt.common.functions.registry import function
from octt.common.schedule_comparison import MAX_DURATION, Comparison
from octt.engine.messages import Message
from octt.script.expressions import Unknown, Unusable
from octt.v16.charging_profiles import as_profile, periods_in, posix_time, rate_unit_of
from octt.v16.rules.model.profiles import InstalledProfiles
from octt.v16.run import Here16

_MULTIPLIERS = {"A": 1, "W": 1000}
_LEAST_CURRENT = 6  # amperes, below which no EV charges


@function()
def rate_unit(here: Here16) -> Unit:
    """`values.charging_rate_unit`, or else the only unit that the charge point allows."""
    return rate_unit_of(here.run.session.configuration, here.run.values["charging_rate_unit"])


@function()
def stack_level(here: Here16) -> int:
    """`values.stack_level`, and no higher than ChargeProfileMaxStackLevel."""
    level: int = here.run.values["stack_level"]
    highest = here.run.session.configuration.number("ChargeProfileMaxStackLevel")
    return level if highest is None or highest < 0 else min(level, highest)


@function()
def charging_profile(
    here: Here16, purpose: str, limits: Any, duration: int, number: int = 0, valid_for: int | None = None, **fields: Any
) -> dict[str, Any]:
    """An Absolute profile that began a clock tolerance ago. `limits` are pairs of startPeriod and amperes or kilowatts.

    Its id is `number` above the configured one. Against a charge point, the tolerance is added to `duration` and
    `valid_for`. Keywords replace its fields.
    """
    run, unit = here.run, rate_unit(here)
    slack, now = round(run.timeouts.tolerance), run.session.clock.now().replace(microsecond=0)
    start, more = now - timedelta(seconds=slack), slack if run.file.system == "CS" else 0
    periods = [
        {"startPeriod": second, "limit": limit * _MULTIPLIERS[unit], "numberPhases": run.values["number_phases"]}
        for second, limit in limits
    ]
    validity = {"validFrom": start, "validTo": now + timedelta(seconds=valid_for + more)} if valid_for else {}
    return {
        "chargingProfileId": run.values["charging_profile_id"] + number,
        "stackLevel": stack_level(here),
        "chargingProfilePurpose": purpose,
        "chargingProfileKind": "Absolute",
        "chargingSchedule": {
            "startSchedule": start,
            "duration": duration + more,
            "chargingRateUnit": unit,
            "chargingSchedulePeriod": periods,
        },
        **validity,
        **fields,
    }


@function()
def compare_composite(here: Here16, answer: Message) -> dict[str, str]:
    """The connector's composite schedule as `reported`, and as `expected` from the accepted profiles, in words.

    The texts are the same if the two agree within the clock tolerance, with or without the charge point's own limit.
    """
    session, number = here.run.session, here.scope.connector.connector_id
    if session.schemas.response(answer.action).violations(answer.payload):
        raise Unusable("the schedule is not valid")
    schedule, installed = answer.payload["chargingSchedule"], session.rules.model.part(InstalledProfiles)
    start, unit = posix_time(answer.get("scheduleStart"), answer.time.timestamp()), schedule["chargingRateUnit"]
    running: Any = next((each.start for each in session.transactions.ongoing() if each.connector_id == number), {})
    profiles = [as_profile(each, posix_time(running.get("timestamp"), start)) for each in installed.bearing_on(number)]
    comparison = Comparison(
        profiles,
        periods_in(schedule),
        start,
        min(max(schedule.get("duration", 1), 1), MAX_DURATION),
        unit,
        here.run.timeouts.tolerance,
        own_limit_above=_LEAST_CURRENT * (VOLTS if unit == "W" else 1) - 1,
    )
    own = installed.own_limits.get((number, unit))
    if comparison.difference is not None and own is not None and profiles:
        comparison = _under_own_limit(comparison, own, here.run.values["number_phases"])
    here.run.log.plots.append(comparison.plot(f"Composite schedule of connector {number} (trace line {answer.line})"))
    expected = comparison.expected_text
    return {"expected": expected, "reported": expected if comparison.difference is None else comparison.reported_text}


def _under_own_limit(comparison: Comparison, own: float, phases: int) -> Comparison:
    """Local limits may be taken into account (5.7)."""
    limit = Profile("external", 0, comparison.unit, (Period(0, own, phases),), comparison.start - MAX_DURATION)
    capped = replace(comparison, profiles=[*comparison.profiles, limit])
    if capped.difference is not None:
        return comparison
    if all(each.limit is None or each.limit >= own for each in comparison.expected):
        raise Unknown(f"the charge point's own limit of {own:g} {comparison.unit} hides every limit of the case")
    return capped
