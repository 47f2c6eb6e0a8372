"""The charging profiles of OCPP 1.6, in the terms of the common arithmetic."""

import math
from typing import Any

from octt.common.composite_schedule import Period, Profile, Purpose, Unit
from octt.protocol.shapes import parse_date_time
from octt.v16.rules.model.configuration import Configuration

MAXIMUM, DEFAULT, OF_TRANSACTION = "ChargePointMaxProfile", "TxDefaultProfile", "TxProfile"
_PURPOSES: dict[str, Purpose] = {MAXIMUM: "station", DEFAULT: "default", OF_TRANSACTION: "transaction"}
_CYCLES = {"Daily": 86400, "Weekly": 7 * 86400}
_UNITS: dict[str, Unit] = {"current": "A", "power": "W"}


def rate_unit_of(configuration: Configuration, configured: Unit) -> Unit:
    allowed = configuration.value("ChargingScheduleAllowedChargingRateUnit") or []
    return _UNITS.get(allowed[0].casefold(), configured) if len(allowed) == 1 else configured


def posix_time(text: str | None, otherwise: float) -> float:
    moment = parse_date_time(text)
    return moment.timestamp() if moment else otherwise


def periods_in(schedule: Any) -> tuple[Period, ...]:
    listed = sorted(schedule["chargingSchedulePeriod"], key=lambda each: each["startPeriod"])
    return tuple(Period(each["startPeriod"], each["limit"], each.get("numberPhases")) for each in listed)


def as_profile(payload: Any, charging_began: float) -> Profile:
    schedule, kind = payload["chargingSchedule"], payload["chargingProfileKind"]
    return Profile(
        _PURPOSES[payload["chargingProfilePurpose"]],
        payload["stackLevel"],
        schedule["chargingRateUnit"],
        periods_in(schedule),
        posix_time(None if kind == "Relative" else schedule.get("startSchedule"), charging_began),
        schedule.get("duration", math.inf),
        _CYCLES.get(payload.get("recurrencyKind")) if kind == "Recurring" else None,
        posix_time(payload.get("validFrom"), -math.inf),
        posix_time(payload.get("validTo"), math.inf),
    )
