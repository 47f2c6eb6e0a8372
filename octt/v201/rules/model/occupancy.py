"""A connector is Occupied while a cable is in, and not otherwise (Part 2, E02.FR.05 and G01)."""

from collections.abc import Iterator, Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import PLUGGING, UNPLUGGING, Driver
from octt.v201.rules.model.tokens import Tokens
from octt.v201.rules.model.transactions import Transactions

_MAX_REMEMBERED = 1000


def statuses_in(request: Request) -> Iterator[tuple[Connector, Any, str]]:
    """Each connector's status, with its path."""
    payload = request.payload
    if request.action == "StatusNotification":
        yield Connector(payload["evseId"], payload["connectorId"]), payload["connectorStatus"], "connectorStatus"
    for index, each in enumerate(payload["eventData"] if request.action == "NotifyEvent" else ()):
        evse = dig(each, "component", "evse") or {}
        is_status = each["component"]["name"] == "Connector" and each["variable"]["name"] == "AvailabilityState"
        if is_status and "connectorId" in evse:
            yield Connector(evse["id"], evse["connectorId"]), each["actualValue"], f"eventData[{index}].actualValue"


class Occupancy(Part):
    rules = {
        "connector-occupied": Rule(
            "Part 2, E02.FR.05",
            "A connector does not become Available with the cable in, nor Occupied when nobody uses it.",
            requirements=("E02.FR.05", "F01.FR.05"),
            proved_by="available-while-charging",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.last: dict[Connector, tuple[str, float]] = {}
        # A report may be late, so only the order within one kind of message shows that it is news.
        self._by_channel: dict[tuple[Connector, str], tuple[str, float]] = {}
        self._doubtful: dict[Connector, tuple[Request, str]] = {}  # Available, and not Occupied since

    def on_BootNotification(self, request: Request) -> None:
        self.last.clear()
        self._by_channel.clear()
        self._doubtful.clear()

    def any_request(self, request: Request) -> None:
        for connector, status, path in statuses_in(request):
            is_monitor = any("variableMonitoringId" in each for each in request.payload.get("eventData", ()))
            key = (connector, "monitor" if is_monitor else request.action)
            before, at = self._by_channel.get(key, (None, 0.0))
            if len(self._by_channel) >= _MAX_REMEMBERED:
                return
            self.last[connector] = self._by_channel[key] = (status, request.at)
            if status != "Available":
                self._doubtful.pop(connector, None)
            if status == before or not self.part(Driver).covers(self.part(Backlog).earliest(request)):
                continue
            is_plugged = self.part(Driver).cable(connector) in ("plug_in", "plug_in_ev_side")
            if status == "Available" and before == "Occupied" and is_plugged:
                if self._may_be_late(connector, at):
                    self._doubtful[connector] = (request, path)
                else:
                    self._freed(connector, request, path)
            elif status == "Occupied" and connector.connector_id > 0 and self._is_unused(connector, before, at):
                message = f"{request.action}Request: {connector} is Occupied, and nobody uses it"
                self.breach("station", "connector-occupied", message, path=path, expected="not Occupied", actual=status)

    def _may_be_late(self, connector: Connector, occupied_at: float) -> bool:
        """Whether an Available may tell of an unplugging from before the cable that is in now."""
        driver, behind = self.part(Driver), self.part(Backlog).since
        plugged_at, unplugged_at = (driver.last(*names, evse_id=connector.evse_id) for names in (PLUGGING, UNPLUGGING))
        is_queued = unplugged_at is not None and behind is not None and unplugged_at >= behind
        return is_queued or (plugged_at or 0) > occupied_at

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        """A late Available is followed by Occupied before the cable is taken out again."""
        for connector in [each for each in self._doubtful if name == "unplug" and each.evse_id == args.get("evse_id")]:
            request, path = self._doubtful.pop(connector)
            if self.part(Backlog).closed_at < request.at < self.model.at:
                self._freed(connector, request, path)

    def conclude(self) -> None:
        self._doubtful.clear()

    def _freed(self, connector: Connector, request: Request, path: str) -> None:
        message = f"{request.action}Request: {connector} is Available with the cable in"
        details = {"path": path, "expected": "Occupied", "actual": "Available", "line": request.line}
        self.breach("station", "connector-occupied", message, **details)

    def _is_unused(self, connector: Connector, before: str | None, at: float) -> bool:
        driver, evse_id = self.part(Driver), connector.evse_id
        cable = driver.cable(connector)
        if before is None and not driver.is_live:
            return False
        if cable is None and driver.has_ev(evse_id):
            return False  # the operator may have taken another connector, which the step that waits for it finds
        if cable is not None:
            unplugged_at = driver.last(*UNPLUGGING, evse_id=evse_id) or 0
            if cable != "unplug" or before != "Available" or at < unplugged_at or self.part(Backlog).since is not None:
                return False
        is_expected = any(not each.is_spent for each in self.part(Tokens).offers)
        is_used = any(each.evse_id in (None, evse_id) for each in self.part(Transactions).running())
        return not (is_expected or is_used or driver.did("drive_in", evse_id=evse_id))
