"""The two sides of a connection."""

from typing import Literal

Side = Literal["station", "csms"]
SIDE_NAMES: dict[Side, str] = {"station": "station", "csms": "CSMS"}


def other_side(side: Side) -> Side:
    return "csms" if side == "station" else "station"
