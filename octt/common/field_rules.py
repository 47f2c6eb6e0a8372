"""What Part 2 and Part 6 say about a payload, and its schema cannot."""

from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Any

from octt.engine.general_rules import Breach
from octt.protocol.schemas import MAX_VIOLATIONS
from octt.protocol.shapes import IDENTIFIER, Location, Shape, dig, parse_date_time, path_text

_DATE_TIME = "RFC 3339 with a zone and at most 3 decimals"


def field_breaches(name: str, payload: Any, shape: Shape) -> list[Breach]:
    found: list[Breach] = []

    def note(rule: str, location: Location, problem: str, expected: str, actual: Any) -> None:
        if len(found) < MAX_VIOLATIONS:
            path = path_text(location)
            found.append(Breach(rule, f"{name}: {path} {problem}", path, expected, actual, rule == "empty-payload"))

    def visit(value: Any, shape: Shape, location: Location) -> None:
        if isinstance(value, dict):
            watched = _watched_fields(shape)
            for key, item in value.items():
                if (child := watched.get(key)) is None:
                    continue
                if item == {} and child.type == "object" and not child.required and key not in shape.required:
                    note("empty-payload", (*location, key), "is an empty object", "omitted", item)
                visit(item, child, (*location, key))
        elif isinstance(value, list):
            if shape.items:
                for index, item in enumerate(value):
                    visit(item, shape.items, (*location, index))
            if location and location[-1] == "chargingSchedulePeriod":
                periods(value, location)
        elif isinstance(value, str):
            if shape.is_date_time and not _is_date_time(value, shape):
                expected = _DATE_TIME if shape.limits_second_decimals else "RFC 3339 with a zone"
                note("date-time", location, "is not a valid date-time", expected, value)
            elif shape.is_identifier and not IDENTIFIER.fullmatch(value):
                note("identifier", location, "is no identifierString", "letters, digits and *-_=:+|@.", value)
        elif type(value) in (int, float):
            if shape.type == "integer" and not -(2**31) <= value < 2**31:
                note("integer", location, "is out of range", "a 32-bit integer", value)
            elif shape.has_one_decimal and isinstance(value, float) and _decimals(value) > 1:
                note("decimal", location, "has too many decimals", "at most one decimal", value)

    def periods(listed: list[Any], location: Location) -> None:
        starts = [dig(period, "startPeriod") for period in listed]
        for index, (before, start) in enumerate(pairwise(starts), 1):
            if isinstance(before, int) and isinstance(start, int) and start <= before:
                note("schedule", (*location, index, "startPeriod"), "is out of order", f"above {before}", start)
        for index, period in enumerate(listed):
            phase = dig(period, "phaseToUse")
            if phase is not None and dig(period, "numberPhases") != 1:
                note("schedule", (*location, index, "phaseToUse"), "needs numberPhases 1", "absent", phase)

    visit(payload, shape, ())
    return found


@lru_cache(maxsize=4096)
def _watched_fields(shape: Shape) -> dict[str, Shape]:
    """Most fields are plain text or numbers, which no rule here is about."""
    return {
        key: child
        for key, child in shape.fields.items()
        if child.type in ("object", "array", "integer")
        or child.is_date_time
        or child.is_identifier
        or child.has_one_decimal
    }


def _is_date_time(text: str, shape: Shape) -> bool:
    fraction = text.partition(".")[2] if shape.limits_second_decimals else ""
    return parse_date_time(text) is not None and not (len(fraction) > 3 and fraction[:4].isdigit())


def _decimals(number: float) -> int:
    return -int(Decimal(repr(number)).as_tuple().exponent)
