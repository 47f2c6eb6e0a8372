"""The station's times against the CSMS's clock."""

from typing import Any

from octt.engine.general_rules import Breach
from octt.protocol.shapes import dig, parse_date_time

_MOMENT_OF_MAKING = {"TransactionEvent": "timestamp", "NotifyReport": "generatedAt", "NotifyEvent": "generatedAt"}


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
        path = _MOMENT_OF_MAKING.get(action)
        made = parse_date_time(dig(payload, path)) if path else None
        if made is None or self._offset is None or self._reported:
            return None
        made_at = made.timestamp() - self._offset
        is_early = self.idle_at is not None and made_at < self.idle_at - self._tolerance
        if not is_early and made_at <= at + self._tolerance:
            return None
        self._reported = True  # a clock that is off is one fault, however many messages show it
        return Breach(
            "clock",
            f"{action}Request: {path} is {abs(made_at - at):.0f} s {'behind' if is_early else 'ahead of'} the CSMS",
            path,
            f"within {self._tolerance:g} s of the CSMS's time",
            dig(payload, path or ""),
            warn=not self.station_follows_csms,
        )
