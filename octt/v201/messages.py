"""Reading TransactionEvents and connectors' statuses, which may be invalid."""

from typing import Any

from octt.engine.messages import Connector, Message, StatusReport
from octt.protocol.shapes import Location, dig

PERIODIC = ("MeterValuePeriodic", "MeterValueClock")


def transaction_id_of(event: Message) -> str:
    return str(event.get("transactionInfo", "transactionId")).casefold()


def seq_no_of(event: Message) -> int:
    number = event.get("seqNo")
    return number if isinstance(number, int) else -1


def is_periodic(event: Message) -> bool:
    """A TransactionEvent that only carries meter values."""
    return event.get("triggerReason") in PERIODIC and event.get("eventType") == "Updated"


def is_background(request: Message) -> bool:
    return request.action in ("Heartbeat", "MeterValues") or is_periodic(request)


def status_reports(message: Message) -> list[StatusReport]:
    reports = []
    if message.action == "StatusNotification":
        if connector := _connector(message.get("evseId"), message.get("connectorId")):
            ids = {"evseId": connector.evse_id, "connectorId": connector.connector_id}
            reports.append(
                StatusReport(message, connector, message.get("connectorStatus"), ("connectorStatus",), ids=ids)
            )
    elif message.action == "NotifyEvent" and isinstance(message.get("eventData"), list):
        for index, event in enumerate(message.fields["eventData"]):
            is_status = (
                dig(event, "component", "name") == "Connector" and dig(event, "variable", "name") == "AvailabilityState"
            )
            evse, location = dig(event, "component", "evse"), ("eventData", index, "actualValue")
            if is_status and (connector := _connector(dig(evse, "id"), dig(evse, "connectorId"))):
                required: dict[Location, Any] = {("eventData", index, "trigger"): "Delta"}
                reports.append(StatusReport(message, connector, message.get(*location), location, required))
    return reports


def _connector(evse_id: Any, connector_id: Any) -> Connector | None:
    return Connector(evse_id, connector_id) if isinstance(evse_id, int) and isinstance(connector_id, int) else None
