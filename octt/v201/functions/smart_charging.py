"""Charging profiles, and the composite schedule that follows from them."""

from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from octt.common.composite_schedule import VOLTS
from octt.common.functions.registry import function
from octt.common.schedule_comparison import MAX_DURATION, Comparison
from octt.engine.messages import Message
from octt.script.expressions import Unknown, Unusable
from octt.v201.as_station.blocks.smart_charging import SmartCharging
from octt.v201.as_station.session import SessionAsStation
from octt.v201.charging_profiles import SOURCES, moment_of, periods_of
from octt.v201.functions.device import var
from octt.v201.rules.general import Rules201
from octt.v201.rules.model.installed_profiles import InstalledProfiles
from octt.v201.run import Here201

_WATTS_OF_A_CSMS = 1000  # Part 6's cases for a CSMS say 6.0 A or 6000.0 W
_LOWEST = 6  # amperes; Part 6 takes a station's own limit to be higher


def _known(here: Here201, name: str) -> Any:
    with suppress(Unknown):
        return var(here, name)
    return None


def _installed(here: Here201) -> InstalledProfiles:
    rules = here.run.session.rules
    assert isinstance(rules, Rules201)
    return rules.model.part(InstalledProfiles)


@function()
def rate_unit(here: Here201) -> str:
    """`values.charging_rate_unit`, or else the only unit that the station has."""
    configured, units = here.run.values["charging_rate_unit"], _known(here, "SmartChargingCtrlr.RateUnit") or []
    return str(units[0] if units in (["A"], ["W"]) else configured)


@function()
def number_phases(here: Here201) -> int | None:
    """`values.number_phases`, and no more than the EVSE has. Null for a DC EVSE, unless the value is configured."""
    values, supplied = here.run.session.config.values, _known(here, "EVSE.SupplyPhases")
    if "number_phases" in values.model_fields_set or not isinstance(supplied, int) or supplied < 0:
        return values.number_phases
    return min(values.number_phases, supplied) or None


@function()
def limit_of(here: Here201, amperes: float, unit: str | None = None) -> float:
    """A limit times Part 6's multiplier: for watts, 230 for each phase against a station, and 1000 against a CSMS."""
    if (unit or rate_unit(here)) == "A":
        return amperes
    if here.run.file.system == "CSMS":
        return amperes * _WATTS_OF_A_CSMS
    return amperes * VOLTS * (number_phases(here) or here.run.session.config.values.number_phases)


@function()
def stack_level(here: Here201, above: int = 0) -> int:
    """`values.stack_level` or a level above it, and no higher than the station's ProfileStackLevel."""
    level: int = here.run.values["stack_level"] + above
    highest = _known(here, "SmartChargingCtrlr.ProfileStackLevel")
    return min(level, highest) if isinstance(highest, int) and highest >= 0 else level


@function()
def schedule_start(here: Here201) -> datetime:
    """Now less the clock tolerance, in whole seconds: a time that has passed on any station's clock."""
    return (here.run.session.clock.now() - timedelta(seconds=here.run.timeouts.tolerance)).replace(microsecond=0)


@function()
def charging_profile(here: Here201, purpose: str, limits: Any, number: int = 0, **fields: Any) -> dict[str, Any]:
    """A ChargingProfileType with one schedule. `limits` is amperes, or pairs of startPeriod and amperes.

    Its id is `number` above the configured one. It is Absolute from `schedule_start()`. Keywords replace its fields,
    or the schedule's startSchedule, duration and chargingRateUnit.
    """
    unit, profile_id = fields.pop("chargingRateUnit", rate_unit(here)), here.run.values["charging_profile_id"] + number
    start = None if fields.get("chargingProfileKind") == "Relative" else schedule_start(here)
    schedule = {
        "id": profile_id,
        "startSchedule": fields.pop("startSchedule", start),
        "duration": fields.pop("duration", None),
        "chargingRateUnit": unit,
        "chargingSchedulePeriod": [
            {"startPeriod": second, "limit": limit_of(here, amperes, unit), "numberPhases": number_phases(here)}
            for second, amperes in (limits if isinstance(limits, list) else [(0, limits)])
        ],
    }
    return {
        "id": profile_id,
        "stackLevel": stack_level(here),
        "chargingProfilePurpose": purpose,
        "chargingProfileKind": "Absolute",
        "chargingSchedule": [schedule],
        **fields,
    }


@function()
def unused_limit_sources(here: Here201) -> list[str]:
    """The values of chargingLimitSource for which the station has no profile."""
    used = {each.source for each in _installed(here).by_id.values()}
    return [source for source in SOURCES if source not in used]


@function()
def compare_composite(here: Here201, answer: Message) -> dict[str, str]:
    """A composite schedule as `reported`, and as `expected` from the installed profiles, in words. Both are drawn.

    The texts are the same if the schedules agree within the clock tolerance. For EVSE 0, the profiles are a ceiling.
    """
    schedule, installed = answer.fields["schedule"], _installed(here)
    if here.run.session.schemas.response(answer.action).violations(answer.payload):
        raise Unusable("the schedule is not valid")
    evse_id, unit, start = schedule["evseId"], schedule["chargingRateUnit"], moment_of(schedule["scheduleStart"], 0)
    profiles = installed.as_profiles(installed.live(installed.bearing_on(evse_id)), evse_id, start)
    reported = periods_of(schedule)
    if _known(here, "EVSE.SupplyPhases") == 0:  # K01.FR.44
        reported = tuple(replace(period, phases=None) for period in reported)
    comparison = Comparison(
        profiles,
        reported,
        start,
        min(max(schedule["duration"], 1), MAX_DURATION),
        unit,
        here.run.timeouts.tolerance,
        is_ceiling=not evse_id,
        own_limit_above=limit_of(here, _LOWEST, unit) if evse_id else None,
    )
    here.run.log.plots.append(comparison.plot(f"Composite schedule of EVSE {evse_id} (trace line {answer.line})"))
    expected = comparison.expected_text
    return {"expected": expected, "reported": expected if comparison.difference is None else comparison.reported_text}


@function()
def played_profile_ids(here: Here201) -> list[int]:
    """The ids of the charging profiles that the played station has accepted, and that outlast a transaction."""
    session = here.run.session
    assert isinstance(session, SessionAsStation)
    return session.answers.block(SmartCharging).lasting_ids
