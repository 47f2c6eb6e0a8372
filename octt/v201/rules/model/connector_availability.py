"""Connectors' statuses against the availability that was set (Part 2, G01, G03 and G04)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v201.rules.model.reports import Reports
from octt.v201.rules.model.restarts import Restarts
from octt.v201.rules.model.running_transactions import RunningTransactions
from octt.v201.variables import CONNECTOR_STATUSES

Level = tuple[int | None, int | None]  # an EVSE and a connector; both None for the station
_MAX_CONNECTORS = 1000
_FAULTS = {"cause_fault": "clear_fault", "jam_lock": "free_lock", "plug_in_halfway": "unplug"}  # and what ends them


@dataclass
class _Order:
    """To be inoperative."""

    status: str | None = None  # until it is answered
    shown_by: set[Connector] = field(default_factory=set)  # what these had queued before the order has arrived
    has_rebooted: bool = False
    is_undisturbed: bool = True  # nothing has been done since to end a transaction


def _levels(connector: Connector) -> tuple[Level, ...]:
    return (None, None), (connector.evse_id, None), (connector.evse_id, connector.connector_id)


def _level_of(evse: Any) -> Level:
    return dig(evse, "id") or None, dig(evse, "connectorId") or None


class ConnectorAvailability(Part):
    rules = {
        "inoperative": Rule(
            "Part 2, G03 and G04",
            "What was made inoperative is reported operative in no message, after a reboot neither; "
            "and a scheduled change waits for the transaction.",
            requirements=(
                *("B01.FR.07", "B11.FR.02", "B12.FR.06", "G01.FR.02"),
                *("G03.FR.05", "G03.FR.06", "G03.FR.08", "G04.FR.06", "G04.FR.07", "G04.FR.09"),
            ),
            proved_by="inoperative-wears-off",
        ),
        "uncaused-status": Rule(
            "Part 6, 2.1",
            "Inconclusive: a connector turns Faulted or Unavailable without a cause. "
            "A warning for an idle EVSE that is Unavailable while another is in use.",
            "general",
            proved_by="faulted-after-order",
        ),
        "connector-status": Rule(
            "Part 2, G01.FR.01",
            "A status is one of the five, and is about a connector of the device model.",
            requirements=("G01.FR.01", "G03.FR.04"),
            proved_by="status-for-missing-evse",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._orders: dict[Level, _Order] = {}
        self._withdrawn: dict[Level, _Order] = {}  # in this case; their statuses may still be on the way
        self._last: dict[Connector, dict[str, str]] = {}  # by action
        self._booting: set[Connector] = set()  # may be Unavailable until their first other status
        self._in_use: set[int | None] = set()  # EVSEs, in this case; None for one that is not known
        self._faults: dict[tuple[str, Any], bool] = {}  # by action and EVSE: whether it still holds

    def on_ChangeAvailability(self, request: Request) -> None:
        level = _level_of(request.payload.get("evse"))
        if request.payload["operationalStatus"] == "Inoperative":
            if len(self._orders) < _MAX_CONNECTORS:
                self._orders.setdefault(level, _Order())
            return
        # Part 2 keeps the levels apart, and no case shows whether a station does; so the model lets go of those below.
        for each in [
            each for each in self._orders if all(mine in (None, its) for mine, its in zip(level, each, strict=True))
        ]:
            self._withdrawn[each] = self._orders.pop(each)

    def any_response(self, response: Response) -> None:
        request = response.request
        if request.action != "ChangeAvailability" or request.payload["operationalStatus"] != "Inoperative":
            return
        level = _level_of(request.payload.get("evse"))
        if (order := self._orders.get(level)) and order.status is None:
            order.status = response.status
            if response.status not in ("Accepted", "Scheduled"):
                del self._orders[level]

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "ChangeAvailability":
            self._withdrawn |= self._orders | {(None, None): _Order()}
            self._orders = {}
        elif action in ("StatusNotification", "NotifyEvent", "BootNotification"):
            self._last.clear()

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        evse_id = args.get("evse_id") if isinstance(args.get("evse_id"), int) else None
        self._disturb(evse_id)
        if name in _FAULTS:
            self._faults[name, evse_id] = True
        for cause, place in self._faults:
            self._faults[cause, place] &= (_FAULTS[cause], place) != (name, evse_id)

    def any_request(self, request: Request) -> None:
        if request.action in ("RequestStartTransaction", "RequestStopTransaction", "ReserveNow", "UnlockConnector"):
            self._disturb(request.payload.get("evseId"))

    def _disturb(self, evse_id: int | None) -> None:
        if len(self._in_use) < _MAX_CONNECTORS:
            self._in_use.add(evse_id)
        for order in self._orders.values():
            order.is_undisturbed = False

    def on_BootNotification(self, request: Request) -> None:
        self._booting = set(self._last)
        for order in self._orders.values():
            order.has_rebooted, order.is_undisturbed = order.status is not None, False

    def on_StatusNotification(self, request: Request) -> None:
        connector = Connector(request.payload["evseId"], request.payload["connectorId"])
        self._judge(request, connector, request.payload["connectorStatus"], "connectorStatus")

    def on_NotifyEvent(self, request: Request) -> None:
        for index, event in enumerate(request.payload["eventData"]):
            if event["variable"]["name"] != "AvailabilityState":
                continue
            name, status, path = event["component"]["name"], event["actualValue"], f"eventData[{index}].actualValue"
            evse_id, connector_id = _level_of(event["component"].get("evse"))
            if name == "Connector" and evse_id and connector_id:
                self._judge(request, Connector(evse_id, connector_id), status, path)
            elif name == "ChargingStation" or (name == "EVSE" and evse_id):
                self._judge_parent(request, evse_id if name == "EVSE" else None, status, path)

    def _judge_parent(self, request: Request, evse_id: int | None, status: str, path: str) -> None:
        children = [each for each in self._last if evse_id in (None, each.evse_id)]
        # Each level has a state of its own, so an order for what lies below does not bind it (G03, note 1).
        is_ordered = (None, None) in self._orders or (evse_id, None) in self._orders
        if status == "Available" and is_ordered and children and all(map(self._is_bound, children)):
            self._contradicts(request, f"EVSE {evse_id}" if evse_id else "the station", status, path)

    def _judge(self, request: Request, connector: Connector, status: str, path: str) -> None:
        if min(connector.evse_id, connector.connector_id) < 1:
            return  # the cases that forbid this say so
        details = {"path": path, "actual": status}
        existing = self.part(Reports).connectors
        if status not in CONNECTOR_STATUSES:
            message = f"{request.action}Request: {connector} has a status that does not exist"
            self.breach("station", "connector-status", message, expected=" or ".join(CONNECTOR_STATUSES), **details)
        elif existing and connector not in existing:
            message = f"{request.action}Request: the station's FullInventory has no {connector}"
            self.breach("station", "connector-status", message)
        elif connector in self._last or len(self._last) < _MAX_CONNECTORS:
            by_action = self._last.setdefault(connector, {})
            previous = by_action.get(request.action) or next(iter(by_action.values()), None)
            is_news = previous is not None and status != previous and status not in by_action.values()
            by_action[request.action] = status
            if status == "Faulted":
                self._faulted(request, connector, is_news, details)
            elif status == "Unavailable":
                self._unavailable(request, connector, is_news, details)
            else:
                self._booting.discard(connector)
                self._in_use |= {connector.evse_id} if status != "Available" else set()
                if self._is_bound(connector):
                    self._contradicts(request, str(connector), status, path)

    def _is_bound(self, connector: Connector) -> bool:
        """Whether it must be inoperative by now."""
        if self.part(Restarts).is_played:
            return False
        if any(each.has_begun_in_sight for each in self.part(RunningTransactions).at(connector.evse_id)):
            return False
        orders = filter(None, map(self._orders.get, _levels(connector)))
        return any(each.status and (connector in each.shown_by or each.has_rebooted) for each in orders)

    def _contradicts(self, request: Request, subject: str, status: str, path: str) -> None:
        message = f"{request.action}Request: {subject} was made inoperative, and is {status}"
        self.breach("station", "inoperative", message, path=path, expected="Unavailable", actual=status)

    def _faulted(self, request: Request, connector: Connector, is_news: bool, details: dict[str, Any]) -> None:
        if is_news and not self._faults and self.part(Restarts).knows_operator:
            message = f"{request.action}Request: {connector} is Faulted, and nobody caused a fault"
            self.breach("station", "uncaused-status", message, is_inconclusive=True, **details)

    def _unavailable(self, request: Request, connector: Connector, is_news: bool, details: dict[str, Any]) -> None:
        restarts, running = self.part(Restarts), self.part(RunningTransactions)
        orders = list(filter(None, map(self._orders.get, _levels(connector))))
        for order in orders:
            order.shown_by.add(connector)
        is_excused = restarts.may_reset(connector.evse_id) or connector in self._booting or bool(self._faults)
        if not is_news or is_excused or not restarts.knows_operator:
            return
        is_charging = any(
            each.is_charging and (each.evse_id, each.connector_id) == (connector.evse_id, connector.connector_id)
            for each in running.at(connector.evse_id)
        )
        if orders and is_charging and all(each.status == "Scheduled" and each.is_undisturbed for each in orders):
            message = f"{request.action}Request: {connector} is Unavailable before its transaction has ended"
            self.breach("station", "inoperative", message, expected="Occupied", reference="G03.FR.05", **details)
        if orders or any(self._is_still_owed(connector, level) for level in _levels(connector)):
            return
        # An EVSE serves one connector at a time, and some stations say so.
        has_siblings = sum(each.evse_id == connector.evse_id for each in self._last) > 1
        is_in_use = connector.evse_id in self._in_use or bool(running.at(connector.evse_id))
        is_ordered = any(evse_id == connector.evse_id for evse_id, _ in (*self._orders, *self._withdrawn))
        if has_siblings and (is_in_use or is_ordered or None in self._in_use):
            return
        message = f"{request.action}Request: {connector} is Unavailable, and nobody caused that"
        shares_power = not is_in_use and bool(self._in_use)
        self.breach("station", "uncaused-status", message, is_inconclusive=True, warn=shares_power, **details)

    def _is_still_owed(self, connector: Connector, level: Level) -> bool:
        order = self._withdrawn.get(level)
        is_owed = order is not None and connector not in order.shown_by
        if order:
            order.shown_by.add(connector)
        return is_owed

    def conclude(self) -> None:
        self._withdrawn, self._in_use = {}, set()
        self._faults = {cause: True for cause, holds in self._faults.items() if holds}
