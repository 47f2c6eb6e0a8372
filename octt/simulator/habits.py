"""Ways in which correct implementations differ. No verdict may depend on them."""

import random
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from typing import Any

_DEFAULTS = {
    "attributeType": "Actual",
    "context": "Sample.Periodic",
    "measurand": "Energy.Active.Import.Register",
    "mutability": "ReadWrite",
    "offline": False,
    "stoppedReason": "Local",
    "tbc": False,
    "type": "Actual",
}
_CASELESS = {("component", "name"), ("variable", "name"), ("idToken", "idToken")}
_PLAIN = {str, int, float, bool}
STATUS_CHANNELS = (
    ("StatusNotification",),
    ("NotifyEvent",),
    ("StatusNotification", "NotifyEvent"),
    ("NotifyEvent", "StatusNotification"),
)


@dataclass(frozen=True)
class Habits:
    status_channels: tuple[str, ...] = STATUS_CHANNELS[0]
    event_before_status: bool = False
    chatters: bool = False  # a station: heartbeats, meter values and repeated statuses; a CSMS: housekeeping
    omits_defaults: bool = False
    swaps_case: bool = False
    zone_hours: float = 0
    reply_delay: float = 0
    crosses_calls: bool = False  # sends a CALL of its own before it answers one
    frees_evse_after: float = 0  # seconds by which an Ended event is ahead of the EVSE being free
    reports_rate: bool = False  # a ChargingRateChanged event follows the start of the energy
    reports_each_trigger: bool = False  # a plug-in is a CablePluggedIn event, and a ChargingStateChanged too
    batches_events: bool = False  # statuses that wait together leave in one NotifyEvent
    status_delay: float = 0  # seconds by which a connector's status lags; other requests overtake it
    stops_after_deauthorized: bool = False  # E05.FR.09 allows it; no seed draws it, as it gets a warning from Part 6

    @classmethod
    def seeded(cls, seed: int) -> "Habits":
        """Seeds 2n and 2n+1 are opposites, so that any such pair covers every habit."""
        draws = random.Random(seed // 2)
        flags = [(draws.random() < 0.5) != bool(seed % 2) for _ in range(7)]
        channels = STATUS_CHANNELS[(seed + 1) % len(STATUS_CHANNELS)]
        zone = draws.choice([2, -5, 5.5]) * flags[4]
        rate, each_trigger, is_slow = ((draws.random() < 0.5) != bool(seed % 2) for _ in range(3))
        return cls(
            status_channels=channels,
            event_before_status=flags[0],
            chatters=flags[1],
            omits_defaults=flags[2],
            swaps_case=flags[3],
            zone_hours=zone,
            reply_delay=1.2 * flags[5],
            crosses_calls=flags[6],
            frees_evse_after=0.05 * flags[1],
            reports_rate=rate,
            reports_each_trigger=each_trigger,
            batches_events=seed % 2 == 0,
            status_delay=0.08 * is_slow,
        )

    def stamp(self, moment: datetime) -> str:
        local = moment.astimezone(timezone(timedelta(hours=self.zone_hours)))
        return local.isoformat(timespec="milliseconds").replace("+00:00", "Z")

    def styled(self, value: Any, owner: str = "") -> Any:
        """A payload as this implementation writes it. Null fields are left out."""
        if isinstance(value, list):
            return [self.styled(item, owner) for item in value]
        if isinstance(value, datetime):
            return self.stamp(value)
        if not isinstance(value, dict):
            return value
        styled = {}
        for key, item in value.items():
            if item is None or (self.omits_defaults and _DEFAULTS.get(key, ...) == item):
                continue
            if self.swaps_case and (owner, key) in _CASELESS:
                styled[key] = item.swapcase()
            else:
                styled[key] = item if type(item) in _PLAIN else self.styled(item, key)
        return styled
