"""The charge point that the harness plays: its state, and the routine fields of what it sends next."""

from typing import Any

from octt.engine.messages import Connector
from octt.protocol.shapes import parse_date_time
from octt.support.clock import stamp
from octt.v16.connectors import CHARGE_POINT, numbered
from octt.v16.session import Session16

# By action: the paths that `complete` fills in. Lint does not ask scripts for them.
ROUTINE_FIELDS = {
    "BootNotification": ("chargePointVendor", "chargePointModel"),
    "StatusNotification": ("connectorId", "errorCode", "timestamp"),
    "StartTransaction": ("connectorId", "meterStart", "timestamp"),
    "StopTransaction": ("transactionId", "meterStop", "timestamp"),
    "MeterValues": ("connectorId",),
    "SecurityEventNotification": ("timestamp",),
}
_WATTS = 11_000


class PlayedChargePoint:
    def __init__(self, session: Session16) -> None:
        self.session = session
        self.statuses = dict.fromkeys([CHARGE_POINT, *session.connectors], "Available")

    def reading(self, connector: Connector, at: str | None = None) -> int:
        """In Wh. The register runs during a transaction."""
        last = self.session.transactions.last_on(connector.connector_id)
        if last is None:
            return 0
        if last.stop:
            return int(last.stop["meterStop"])
        now = self.session.clock.now()
        lasted = (parse_date_time(at) or now) - (parse_date_time(last.start["timestamp"]) or now)
        return int(last.start["meterStart"] + max(lasted.total_seconds(), 0) * _WATTS / 3600)

    def complete(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any]:
        """The payload with its routine fields filled in. It is about to be sent."""
        session, values = self.session, self.session.config.values
        last = session.transactions.last_on(connector.connector_id)
        reading = self.reading(connector, payload.get("timestamp"))
        fresh: dict[str, Any] = {
            "chargePointVendor": values.vendor_name[:20],
            "chargePointModel": values.model,
            "connectorId": connector.connector_id,
            "errorCode": "NoError",
            "timestamp": stamp(session.clock.now()),
            "meterStart": reading,
            "meterStop": reading,
            "transactionId": last.id if last and last.id is not None else -1,  # errata 3.18
        }
        payload = {name: fresh[name] for name in ROUTINE_FIELDS.get(action, ())} | payload
        if action == "BootNotification" and len(serial_number := session.dialer.account.serial_number) <= 25:
            payload = {"chargePointSerialNumber": serial_number} | payload
        elif action == "StatusNotification":
            self.statuses[numbered(payload["connectorId"])] = payload["status"]
        return payload
