"""What the operator has been asked to do at the station. It may not be done yet, so it only makes a thing possible."""

from collections.abc import Iterable, Mapping
from math import inf
from typing import Any

from octt.common.model import ConversationModel, Part
from octt.engine.messages import Connector

PLUGGING = ("plug_in", "plug_in_halfway", "plug_in_ev_side")
UNPLUGGING = ("unplug", "unplug_ev_side")
_OPENING = (*PLUGGING, "present_token", "drive_in")
_FOUND = "found plugged in"
_MAX_REMEMBERED = 1000


class Driver(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.is_live = False  # the harness runs the case, so it also knows the device model and every connector
        self._recorded_since = inf
        self._asked: dict[tuple[str, Any], float] = {}  # the last time, by action and EVSE
        self._cables: dict[Connector, str] = {}  # the last action

    def station_is_idle(self, occupied: Iterable[Connector]) -> None:
        """`occupied` are connectors that somebody else uses."""
        self.is_live, self._recorded_since = True, self.model.at
        self._asked.clear()
        self._cables = dict.fromkeys(occupied, _FOUND)

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        evse_id, connector_id = (args.get(key) for key in ("evse_id", "connector_id"))
        if len(self._asked) + len(self._cables) > _MAX_REMEMBERED:
            self._recorded_since = inf
            return
        name = "suspend_ev" if name == "ev_stop_session" else name  # either way it is the EV that stops
        self._asked[name, evse_id if isinstance(evse_id, int) else None] = self.model.at
        if isinstance(evse_id, int) and name in _OPENING:  # other tools' actions have other arguments
            self._recorded_since = min(self._recorded_since, self.model.at)
        if isinstance(evse_id, int) and isinstance(connector_id, int) and name in (*PLUGGING, *UNPLUGGING):
            self._cables[Connector(evse_id, connector_id)] = name

    def covers(self, since: float) -> bool:
        """Whether all that was done from then on is on record."""
        return since >= self._recorded_since

    def last(self, *names: str, evse_id: int | None = None) -> float | None:
        """When one of these was last asked for, at this EVSE or else at any."""
        found = (
            at
            for (name, where), at in self._asked.items()
            if name in names and (evse_id is None or where in (None, evse_id))
        )
        return max(found, default=None)

    def done_by(self, *names: str) -> float | None:
        """A time by which the last of these had been done, as the operator was then asked for something else."""
        asked = self.last(*names)
        return None if asked is None else min((at for at in self._asked.values() if at > asked), default=None)

    def did(self, *names: str, evse_id: int | None = None, since: float = -inf) -> bool:
        at = self.last(*names, evse_id=evse_id)
        return at is not None and at >= since

    def cable(self, connector: Connector) -> str | None:
        """The last of PLUGGING and UNPLUGGING that was asked for there."""
        return self._cables.get(connector)

    def has_ev(self, evse_id: int | None) -> bool:
        """Whether one was asked to be connected, at this EVSE or else at any, and not yet to be disconnected."""
        return any(name not in UNPLUGGING and evse_id in (None, each.evse_id) for each, name in self._cables.items())

    def may_have_had_ev(self, evse_id: int | None, since: float) -> bool:
        unplugged = self.last(*UNPLUGGING, evse_id=evse_id)
        return self.has_ev(evse_id) or (unplugged is not None and unplugged > since)
