"""The station's times against the CSMS's clock."""

from typing import Any

from octt.engine.general_rules import Breach
from octt.protocol.shapes import Location, dig, parse_date_time, path_text

_MOMENT_OF_MAKING = {"TransactionEvent": "timestamp", "NotifyReport": "generatedAt", "NotifyEvent": "generatedAt"}
# These may tell of something that happened long ago, but not of the future.
_MOMENT_OF_EVENT: dict[str, Location] = {
    "MeterValues": ("meterValue", 0, "timestamp"),
    "StatusNotification": ("timestamp",),
}


class ClockRule:
    def __init__(self, tolerance: float) -> None:
        self.station_follows_csms = False
        self.idle_at: float | None = None  # when the station last had nothing queued; no message is older
        self._tolerance = tolerance
        self._offset: float | None = None  # from the trace's seconds to the CSMS's time of day
        self._reported = False

    def csms_answered(self, payload: Any, at: float) -> None:
        if told := parse_date_time(dig(payload, "currentTime")):
            self._offset = told.timestamp() - at

    def begin_case(self, at: float) -> None:
        self.idle_at = at
        self._reported = False

    def judge(self, action: str, payload: Any, at: float) -> Breach | None:
        location = (_MOMENT_OF_MAKING[action],) if action in _MOMENT_OF_MAKING else _MOMENT_OF_EVENT.get(action, ())
        path, made = path_text(location), parse_date_time(dig(payload, *location)) if location else None
        if made is None or self._offset is None or self._reported:
            return None
        made_at = made.timestamp() - self._offset
        is_early = self.idle_at is not None and made_at < self.idle_at - self._tolerance
        is_early &= action in _MOMENT_OF_MAKING
        if not is_early and made_at <= at + self._tolerance:
            return None
        self._reported = True  # a clock that is off is one fault, however many messages show it
        return Breach(
            "clock",
            f"{action}Request: {path} is {abs(made_at - at):.0f} s {'behind' if is_early else 'ahead of'} the CSMS",
            path,
            f"within {self._tolerance:g} s of the CSMS's time",
            dig(payload, *location),
            warn=not self.station_follows_csms,
        )
