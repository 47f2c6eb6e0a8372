"""Who sends which message, and what Part 2 says about fields beyond the schemas."""

from typing import Any

from octt.protocol.message_set import MessageSet
from octt.protocol.shapes import FieldFacts, FieldName

_ERROR_CODES = (
    "FormatViolation",
    "GenericError",
    "InternalError",
    "MessageTypeNotSupported",
    "NotImplemented",
    "NotSupported",
    "OccurrenceConstraintViolation",
    "PropertyConstraintViolation",
    "ProtocolError",
    "RpcFrameworkError",
    "SecurityError",
    "TypeConstraintViolation",
)
# Part 2 gives these the type identifierString: a field name, or (owning type, field name).
_IDENTIFIERS: set[FieldName] = {
    "additionalIdToken",
    "checksum",
    "iccid",
    "imsi",
    "preferredNetwork",
    "transactionId",
    ("CertificateHashDataType", "issuerNameHash"),
    ("CertificateHashDataType", "serialNumber"),
    ("ComponentType", "instance"),
    ("ComponentType", "name"),
    ("IdTokenType", "idToken"),
    ("OCSPRequestDataType", "issuerNameHash"),
    ("OCSPRequestDataType", "serialNumber"),
    ("VariableType", "instance"),
    ("VariableType", "name"),
}
_ALSO_CASELESS = {"issuerKeyHash", "reasonCode", "responderURL"}
_ONE_DECIMAL = {("ChargingSchedulePeriodType", "limit"), ("ChargingScheduleType", "minChargingRate")}


def _stopped_locally(event: dict[str, Any]) -> None:
    if event.get("eventType") == "Ended" and isinstance(event.get("transactionInfo"), dict):
        event["transactionInfo"].setdefault("stoppedReason", "Local")  # E06.FR.09


MESSAGES = MessageSet(
    name="2.0.1",
    subprotocol="ocpp2.0.1",
    schema_folder="v201/schemas",
    boot="BootNotification",
    station_actions=frozenset(
        {
            "Authorize",
            "BootNotification",
            "ClearedChargingLimit",
            "FirmwareStatusNotification",
            "Get15118EVCertificate",
            "GetCertificateStatus",
            "Heartbeat",
            "LogStatusNotification",
            "MeterValues",
            "NotifyChargingLimit",
            "NotifyCustomerInformation",
            "NotifyDisplayMessages",
            "NotifyEVChargingNeeds",
            "NotifyEVChargingSchedule",
            "NotifyEvent",
            "NotifyMonitoringReport",
            "NotifyReport",
            "PublishFirmwareStatusNotification",
            "ReportChargingProfiles",
            "ReservationStatusUpdate",
            "SecurityEventNotification",
            "SignCertificate",
            "StatusNotification",
            "TransactionEvent",
        }
    ),
    shared_actions=frozenset({"DataTransfer"}),
    error_codes=_ERROR_CODES,
    fields=FieldFacts(_IDENTIFIERS, _ALSO_CASELESS, _ONE_DECIMAL, {"TransactionEventRequest": _stopped_locally}),
)
