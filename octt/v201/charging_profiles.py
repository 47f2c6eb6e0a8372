"""Reads the charging profiles and schedules of valid payloads."""

import math
from collections.abc import Iterator
from typing import Any

from octt.common.composite_schedule import USUAL_PHASES, Period, Profile, Purpose
from octt.protocol.shapes import Location, dig, parse_date_time

MAXIMUM = "ChargingStationMaxProfile"
EXTERNAL = "ChargingStationExternalConstraints"
DEFAULT = "TxDefaultProfile"
OF_TRANSACTION = "TxProfile"
SOURCES = ["EMS", "Other", "SO", "CSO"]

_PURPOSES: dict[str, Purpose] = {
    MAXIMUM: "station",
    EXTERNAL: "external",
    DEFAULT: "default",
    OF_TRANSACTION: "transaction",
}
_CYCLES = {"Daily": 86400, "Weekly": 7 * 86400}
# A station may store a profile with these filled in, and it means the same.
_MAY_BE_ADDED = ("validFrom", "validTo", "startSchedule", "numberPhases", "transactionId", "customData")
_MAY_BE_DROPPED = ("transactionId", "customData", "salesTariff")


def moment_of(text: Any, otherwise: float) -> float:
    moment = parse_date_time(text)
    return moment.timestamp() if moment else otherwise


def _bounded(number: float) -> float:
    """The schemas admit numbers that no float can hold."""
    return max(-(2**31), min(number, 2**31))


def periods_of(schedule: Any) -> tuple[Period, ...]:
    periods = (
        Period(
            _bounded(each["startPeriod"]), _bounded(each["limit"]), int(_bounded(each.get("numberPhases", 0))) or None
        )
        for each in schedule["chargingSchedulePeriod"]
    )
    return tuple(sorted(periods, key=lambda period: period.start))


def validity_of(profile: Any) -> tuple[float, float]:
    return moment_of(profile.get("validFrom"), -math.inf), moment_of(profile.get("validTo"), math.inf)


def read_profile(profile: Any, relative_to: float) -> Profile:
    """With its first schedule. A relative one starts at `relative_to`."""
    schedule, kind = profile["chargingSchedule"][0], profile["chargingProfileKind"]
    return Profile(
        _PURPOSES[profile["chargingProfilePurpose"]],
        profile["stackLevel"],
        schedule["chargingRateUnit"],
        periods_of(schedule),
        relative_to if kind == "Relative" else moment_of(schedule.get("startSchedule"), relative_to),
        _bounded(schedule["duration"]) if "duration" in schedule else math.inf,
        _CYCLES.get(profile.get("recurrencyKind")) if kind == "Recurring" else None,
        *validity_of(profile),
    )


def end_of(profile: Any) -> float:
    """When it will never limit again, so that a station may drop it."""
    read = read_profile(profile, math.inf)
    return min(read.valid_to, math.inf if read.recurs_after else read.start + read.duration)


def is_asked_for(request: Any, evse_id: int, profile: Any, source: str) -> bool:
    """By a GetChargingProfilesRequest (K09.FR.04 to 06)."""
    criteria = request["chargingProfile"]
    return (
        request.get("evseId", evse_id) == evse_id
        and profile["id"] in criteria.get("chargingProfileId", [profile["id"]])
        and source in criteria.get("chargingLimitSource", SOURCES)
        and _has_level_and_purpose(profile, criteria)
    )


def is_cleared_by(request: Any, evse_id: int, profile: Any) -> bool:
    """By a ClearChargingProfileRequest (K10.FR.03, 04, 08 and 09)."""
    if profile["chargingProfilePurpose"] == EXTERNAL:
        return False
    if "chargingProfileId" in request:
        return bool(request["chargingProfileId"] == profile["id"])
    criteria = request.get("chargingProfileCriteria", {})
    return criteria.get("evseId", evse_id) == evse_id and _has_level_and_purpose(profile, criteria)


def _has_level_and_purpose(profile: Any, criteria: Any) -> bool:
    return all(criteria.get(name, profile[name]) == profile[name] for name in ("stackLevel", "chargingProfilePurpose"))


def differences(sent: Any, reported: Any, location: Location = ()) -> Iterator[tuple[Location, Any, Any]]:
    """Where a reported profile means something else than the one that was sent."""
    name = location[-1] if location else None
    if (sent is None and name in _MAY_BE_ADDED) or (reported is None and name in _MAY_BE_DROPPED):
        return
    if isinstance(sent, dict) and isinstance(reported, dict):
        for key in sent | reported:
            yield from differences(sent.get(key), reported.get(key), (*location, key))
    elif isinstance(sent, list) and isinstance(reported, list):
        for index in range(max(len(sent), len(reported))):
            yield from differences(dig(sent, index), dig(reported, index), (*location, index))
    elif name == "numberPhases":  # K01.FR.44 and 45 let a station drop or lower it
        if (reported or 0) > (sent or USUAL_PHASES):
            yield location, sent, reported
    elif sent != reported and not abs(moment_of(sent, math.nan) - moment_of(reported, math.nan)) < 1:
        yield location, sent, reported
