"""The station that the harness plays: what it has told the CSMS, and the routine fields of what it sends next."""

import uuid
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from octt.config.model import Config
from octt.engine.messages import Connector
from octt.link.dialer import Dialer
from octt.protocol.shapes import parse_date_time
from octt.support.clock import Clock, stamp
from octt.v201.as_station.played_device import PlayedDevice

_READINGS = ("meterValue.timestamp", "meterValue.sampledValue.value")
# By action: the paths that `complete` fills in. Lint does not ask scripts for them.
ROUTINE_FIELDS = {
    "BootNotification": ("reason", "chargingStation.model", "chargingStation.vendorName"),
    "StatusNotification": ("timestamp", "evseId", "connectorId"),
    "TransactionEvent": ("timestamp", "seqNo", "transactionInfo.transactionId", *_READINGS),
    "MeterValues": ("evseId", *_READINGS),
    "NotifyEvent": (
        "generatedAt",
        "seqNo",
        *(f"eventData.{name}" for name in ("eventId", "timestamp", "eventNotificationType")),
    ),
    "NotifyReport": ("generatedAt", "seqNo"),
    "NotifyMonitoringReport": ("generatedAt", "seqNo"),
    "NotifyCustomerInformation": ("generatedAt", "seqNo"),
    "SecurityEventNotification": ("timestamp",),
}
_WATTS = 11_000
_LONGEST_SERIAL_NUMBER = 25


@dataclass
class OwnTransaction:
    id: str
    next_seq_no: int = 0
    charging_state: str = "Idle"


@dataclass
class Meter:
    """An EVSE's energy register, which runs while its transaction is Charging."""

    changes: list[tuple[datetime, bool]] = field(default_factory=list)

    def reading(self, at: datetime) -> float:
        """In Wh."""
        ends = [moment for moment, _ in self.changes[1:]] + [at]
        spans = (min(end, at) - start for (start, runs), end in zip(self.changes, ends, strict=False) if runs)
        return round(sum(max(span.total_seconds(), 0) for span in spans) * _WATTS / 3600, 1)


class PlayedStation:
    def __init__(self, config: Config, dialer: Dialer, clock: Clock, connectors: list[Connector]) -> None:
        self.dialer = dialer
        self.clock = clock
        self.statuses = dict.fromkeys(connectors, "Available")
        self.transactions: dict[Connector, OwnTransaction] = {}
        self.device = PlayedDevice(config.values, connectors)
        self.registration: Callable[[], str | None] = lambda: None  # the status of its last boot
        self._values = config.values
        self._meters: defaultdict[int, Meter] = defaultdict(Meter)
        self._last_event_id = 0

    def refresh_device(self) -> None:
        account = self.dialer.account
        self.device.put("ClockCtrlr.DateTime", stamp(self.clock.now()))
        self.device.put("SecurityCtrlr.Identity", account.identity)
        self.device.put("SecurityCtrlr.SecurityProfile", account.security_profile)
        for connector, status in self.statuses.items():
            self.device.put("Connector.AvailabilityState", status, connector)
            self.device.put("EVSE.AvailabilityState", status, connector)

    def has_place(self, evse_id: int | None, connector_id: int | None = None) -> bool:
        """What is left out matches any."""
        return any(
            evse_id in (None, each.evse_id) and connector_id in (None, each.connector_id) for each in self.statuses
        )

    def is_ongoing(self, transaction_id: str) -> bool:
        return any(each.id.casefold() == transaction_id.casefold() for each in self.transactions.values())

    def reading(self, evse_id: int, at: datetime) -> float:
        """In Wh. EVSE 0 is the main meter."""
        meters = [self._meters[evse_id]] if evse_id else self._meters.values()
        return round(sum(meter.reading(at) for meter in meters), 1)

    def complete(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any]:
        """The payload with its routine fields filled in. It is about to be sent."""
        now = stamp(self.clock.now())
        fresh: dict[str, Any] = {"timestamp": now, "generatedAt": now, "seqNo": 0, "reason": "PowerUp"}
        fresh |= {"evseId": connector.evse_id, "connectorId": connector.connector_id}
        if action == "TransactionEvent":
            payload = self._in_transaction(payload, connector)
        payload = {name: fresh[name] for name in ROUTINE_FIELDS.get(action, ()) if name in fresh} | payload
        if action == "BootNotification":
            payload["chargingStation"] = self._nameplate() | payload.get("chargingStation", {})
        if "meterValue" in payload:
            evse_id, taken = payload.get("evseId", connector.evse_id), {"timestamp": payload.get("timestamp", now)}
            payload["meterValue"] = [self._measured(taken | each, evse_id) for each in payload["meterValue"]]
        if "eventData" in payload:
            routine = {"timestamp": now, "eventNotificationType": "HardWiredNotification"}
            payload["eventData"] = [{"eventId": self._event_id()} | routine | each for each in payload["eventData"]]
        if action == "StatusNotification":
            self.statuses[Connector(payload["evseId"], payload["connectorId"])] = payload["connectorStatus"]
        return payload

    def _nameplate(self) -> dict[str, str]:
        """On security profile 3, a CSMS compares the serial number with the certificate (B01.FR.11)."""
        plate = {"model": self._values.model, "vendorName": self._values.vendor_name}
        serial_number = self.dialer.account.serial_number
        return plate | ({"serialNumber": serial_number} if len(serial_number) <= _LONGEST_SERIAL_NUMBER else {})

    def _measured(self, meter_value: dict[str, Any], evse_id: int) -> dict[str, Any]:
        reading = self.reading(evse_id, parse_date_time(meter_value["timestamp"]) or self.clock.now())
        return meter_value | {"sampledValue": [{"value": reading} | each for each in meter_value["sampledValue"]]}

    def _in_transaction(self, payload: dict[str, Any], connector: Connector) -> dict[str, Any]:
        info, transaction = payload.get("transactionInfo", {}), self.transactions.get(connector)
        if payload["eventType"] == "Started" or (transaction is None and "transactionId" not in info):
            transaction = self.transactions[connector] = OwnTransaction(info.get("transactionId") or str(uuid.uuid4()))
        if transaction is None or info.get("transactionId", transaction.id) != transaction.id:
            return {"seqNo": 0} | payload  # a late event of a transaction that has ended
        info = {"transactionId": transaction.id} | info
        payload = {"seqNo": transaction.next_seq_no} | payload | {"transactionInfo": info}
        transaction.next_seq_no = max(transaction.next_seq_no, payload["seqNo"] + 1)
        transaction.charging_state = info.get("chargingState", transaction.charging_state)
        has_ended = payload["eventType"] == "Ended"
        if has_ended:
            del self.transactions[connector]
        is_charging = transaction.charging_state == "Charging" and not has_ended
        self._meters[connector.evse_id].changes.append((self.clock.now(), is_charging))
        return payload

    def _event_id(self) -> int:
        """From the clock, as a CSMS may refuse an id that an earlier run has used."""
        self._last_event_id = max(self._last_event_id + 1, int(self.clock.now().timestamp() * 100) % 2**31)
        return self._last_event_id % 2**31

    def status_requests(self, connector: Connector, status: str) -> dict[str, dict[str, Any]]:
        evse = {"id": connector.evse_id, "connectorId": connector.connector_id}
        event = {"trigger": "Delta", "actualValue": status, "variable": {"name": "AvailabilityState"}}
        return {
            "StatusNotification": {"connectorStatus": status},
            "NotifyEvent": {"eventData": [event | {"component": {"name": "Connector", "evse": evse}}]},
        }
