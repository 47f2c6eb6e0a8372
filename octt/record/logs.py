"""Finds the frames in another program's log, whatever stands between them."""

import html
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

LAYOUTS = (
    "this tool's traces; the logs of the Alliance's tool, EVerest, the Python ocpp package and SteVe; "
    'and any text with whole frames in it, such as [2, "id", "Action", {}]'
)

_START = re.compile(
    r'"(?=\[\s*[234]\s*,\s*\\")|\[(?=\s*[234]\s*,\s*")'
)  # of a frame, or of a JSON string that holds one
_TIME = re.compile(r"(?:(\d{4}-\d\d-\d\d)[T ])?(?<![\d:])([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:[.,:](\d{1,9}))?")
_WAY = re.compile(
    r"ChargePoint>CentralSystem|CentralSystem>ChargePoint|\bmsg-(?:in|out)\b|\breceiv(?:e|ed|ing)\b|\bsen(?:d|t|ding)\b",
    re.IGNORECASE,
)
_STATION = re.compile(r"chargeBoxId=([^,\]\s]+)|(\S+): (?:receive message|send) ?$")
_SESSION = re.compile(r"sessionId=([^,\]\s]+)")
_DAY = 86400
_LONGEST_HEAD = 1000  # characters before a frame that may say something about it


@dataclass(frozen=True)
class Logged:
    line: int
    text: str | None  # None if the frame is cut off
    at: float | None  # seconds
    way: str | None  # the log's own word for the direction
    station: str
    session: str | None


def frames_in(text: str) -> Iterator[Logged]:
    text = html.unescape(text) if "&quot;" in text else text
    decoder, clock = json.JSONDecoder(), _Clock()
    position, line = 0, 1
    while found := _START.search(text, position):
        start = found.start()
        head = _head(text, position, start)
        line += text.count("\n", position, start)
        try:
            value, position = decoder.raw_decode(text, start)
            frame = value if isinstance(value, str) else text[start:position]
        except (ValueError, RecursionError):
            frame, position = None, end if (end := text.find("\n", start)) >= 0 else len(text)
        way, station, session = _WAY.search(head), _STATION.search(head.rstrip()), _SESSION.search(head)
        name = station[1] or station[2] if station else ""
        yield Logged(line, frame, clock.read(head), way and way[0].lower(), name, session and session[1])
        line += text.count("\n", start, position)


def _head(text: str, earliest: int, start: int) -> str:
    """What stands before a frame on its line, or on the line above where it has one to itself."""
    lines = text[max(earliest, start - _LONGEST_HEAD) : start].split("\n")
    return lines[-1] if lines[-1].strip() else "".join(lines[-2:])


class _Clock:
    """Seconds since the first time in the log, which may give no date."""

    def __init__(self) -> None:
        self._first: float | None = None
        self._last = 0.0

    def read(self, head: str) -> float | None:
        if not (found := _TIME.search(head)):
            return None
        day, hours, minutes, seconds, fraction = found.groups()
        at = int(hours) * 3600 + int(minutes) * 60 + float(f"{seconds}.{fraction or 0}")
        try:
            at += date.fromisoformat(day or "").toordinal() * _DAY
        except ValueError:
            at += round((self._last - at) / _DAY) * _DAY if self._first is not None else 0
        self._first, self._last = at if self._first is None else self._first, at
        return round(at - self._first, 3)
