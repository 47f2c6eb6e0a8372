"""The events that monitors set off (Part 2, N07 and N08)."""

import asyncio
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.meter import Meter
from octt.simulator.station.parts.monitors import LEVEL, NUMERIC, PERIODIC, TEMPERATURE, THRESHOLDS, Monitor, Monitors
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Transactions
from octt.simulator.station.parts.variables import reference
from octt.simulator.station.store import Address, flag

_QUEUED_UP_TO = "MonitoringCtrlr.OfflineQueuingSeverity"
_DOOR = "CaseAccessSensor.Active"

IGNORES_LEVEL = fault("ignores-monitoring-level", "It reports events of any severity.")
QUEUES_ALL = fault("queues-every-monitor-event", "While offline, it queues events of any severity.")
CRIES_WOLF = fault("alerts-without-crossing", "A threshold monitor alerts when it is set, whatever the value.")
HASTY = fault("periodic-monitor-too-fast", "A Periodic monitor fires at a third of its interval.")
CONFUSED = fault("alerts-say-cleared", "The event of a threshold that is passed has cleared set.")
JUMPY = fault("delta-fires-on-any-change", "A Delta monitor on a number fires on a change that is within its value.")


class MonitorEvents(Part):
    variables = {_DOOR: flag(False, "ReadOnly")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._timers: dict[Monitor, asyncio.Task[Any]] = {}
        self._is_check_due = False
        self._transactions: dict[int, str] = {}  # by EVSE, as they were when a value changed

    @property
    def _monitors(self) -> list[Monitor]:
        return list(self.part(Monitors).active.values())

    def started(self) -> None:
        self.part(Availability).before_report.append(self._value_changed)
        self.part(Meter).watchers.append(self._value_changed)
        self.part(Monitors).watchers.append(self._monitors_changed)

    def accepted(self) -> None:
        self._monitors_changed()  # N07.FR.14

    def variable_changed(self, name: str) -> None:
        self._check()

    def _monitors_changed(self) -> None:
        periodic = [each for each in self._monitors if each.type in PERIODIC]
        for monitor in [each for each in self._timers if each not in periodic]:
            self._timers.pop(monitor).cancel()
        for monitor in periodic:
            if monitor not in self._timers:
                self._timers[monitor] = self.spawn(self._repeat(monitor))
        self._check()

    def _running(self) -> dict[int, str]:
        return {each.evse.id: each.transaction.id for each in self.part(Transactions).running() if each.transaction}

    def _value_changed(self) -> None:
        """Values are sampled once the firmware has finished what it is doing."""

        async def check() -> None:
            self._is_check_due = False
            self._check()

        self._transactions |= self._running()
        if not self._is_check_due:
            self._is_check_due = True
            self.spawn(check())

    def _check(self) -> None:
        if self.firmware.registration == "Accepted":
            self._transactions |= self._running()
            self._send(
                [(each, news) for each in self._monitors if self._is_active(each) and (news := self._news(each))]
            )
        self._transactions = {}

    def _is_active(self, monitor: Monitor) -> bool:
        running = self._transactions | self._running()
        is_in_transaction = monitor.address[1] in running if monitor.address[1] else bool(running)
        return self.store.is_on("MonitoringCtrlr.Enabled", True) and (is_in_transaction or not monitor.transaction)

    def _news(self, monitor: Monitor) -> Payload | None:
        value = self.store.get(*monitor.address)
        if monitor.type in THRESHOLDS:
            is_beyond = (float(value) - monitor.value) * (1 if monitor.type == "UpperThreshold" else -1) > 0
            is_beyond |= self.has(CRIES_WOLF) and value == monitor.last_value
            was_beyond, monitor.is_alerting = monitor.is_alerting, is_beyond
            is_cleared = was_beyond or self.has(CONFUSED)
            return {"trigger": "Alerting", "cleared": is_cleared or None} if is_beyond != was_beyond else None
        last = monitor.last_value = value if monitor.last_value is None else monitor.last_value
        is_numeric = self.store.specs[monitor.address[0]].type in NUMERIC and not self.has(JUMPY)
        if monitor.type == "Delta" and (
            abs(float(value) - float(last)) > monitor.value if is_numeric else value != last
        ):
            monitor.last_value = value
            return {"trigger": "Delta"}
        return None

    async def _repeat(self, monitor: Monitor) -> None:
        interval = max(monitor.value, 1) / (3 if self.has(HASTY) else 1)
        if monitor.type == "PeriodicClockAligned":
            wait = interval - self.now().timestamp() % 86400 % interval
        else:
            wait = interval
        while True:
            await asyncio.sleep(wait)
            wait = interval
            if self._is_active(monitor) and monitor in self._monitors:
                self._send([(monitor, {"trigger": "Periodic"})])

    def _send(self, fired: list[tuple[Monitor, Payload]]) -> None:
        limit = 9 if self.has(IGNORES_LEVEL) else self.store.number(LEVEL)
        if not self.part(Outbox).is_online and not self.has(QUEUES_ALL):
            limit = min(limit, self.store.number(_QUEUED_UP_TO) if _QUEUED_UP_TO in self.store.specs else -1)
        events = [
            self._event(each.address, each.origin) | news | {"variableMonitoringId": each.id}
            for each, news in fired
            if each.severity <= limit
        ]
        for batch in [events] if events and self.trait("batches_monitor_events") else ([each] for each in events):
            self._post(batch)

    def _event(self, address: Address, origin: str) -> Payload:
        self.hardware.flash["event_id"] = event_id = self.hardware.flash.get("event_id", 0) + 1
        is_secret = self.store.specs[address[0]].mutability == "WriteOnly"  # N07.FR.10
        return reference(address) | {
            "eventId": event_id,
            "timestamp": self.now(),
            "actualValue": "" if is_secret else self.store.get(*address),
            "eventNotificationType": origin,
            "transactionId": self._transactions.get(address[1] or 0),
        }

    def _post(self, events: list[Payload]) -> None:
        self.part(Outbox).post("NotifyEvent", {"generatedAt": self.now(), "seqNo": 0, "eventData": events}, kept=True)

    def route_notification(self, query: Query) -> None:
        """Someone opens the housing for a moment."""
        event = self._event((_DOOR, None, None), "HardWiredNotification")
        self._post([event | {"trigger": "Alerting", "actualValue": "true"}])

    def route_variable(self, query: Query) -> None:
        """Someone warms the sensor, or lets it cool down."""
        if query["variable"].lower() != TEMPERATURE.lower():
            raise ValueError(f"only {TEMPERATURE} can be moved by hand")
        usual = float(self.store.specs[TEMPERATURE].value)
        value = float(query["above"]) + 1 if "above" in query else min(float(query["below"]) - 1, usual)
        self.store.set(TEMPERATURE, f"{value:g}")
        self._check()
