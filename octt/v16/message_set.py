"""Who sends which message, and what the specification says about fields beyond the schemas."""

import re
from typing import Any

from octt.protocol.message_set import MessageSet
from octt.protocol.shapes import FieldFacts, dig

# OCPP-J 1.6, table 7. The errata keep both misspellings.
_ERROR_CODES = (
    "FormationViolation",
    "GenericError",
    "InternalError",
    "NotImplemented",
    "NotSupported",
    "OccurenceConstraintViolation",
    "PropertyConstraintViolation",
    "ProtocolError",
    "SecurityError",
    "TypeConstraintViolation",
)
_SPELLINGS = {
    "FormatViolation": "FormationViolation",
    "OccurrenceConstraintViolation": "OccurenceConstraintViolation",
    "RpcFrameworkError": "FormationViolation",
}
_CASELESS = {"idTag", "parentIdTag", "key", "unknownKey", "issuerNameHash", "issuerKeyHash", "serialNumber"}
_SAMPLE_DEFAULTS = {
    "context": "Sample.Periodic",
    "format": "Raw",
    "measurand": "Energy.Active.Import.Register",
    "location": "Outlet",
}


def _amend(node: Any) -> None:
    """The schemas lack the defaults of 7.43, and their multipleOf 0.1 refuses 21.4, as floats are inexact."""
    if not isinstance(node, dict):
        return
    node.pop("$schema", None)
    node.pop("multipleOf", None)
    if sample := dig(node, "properties", "sampledValue", "items", "properties"):
        for name, default in _SAMPLE_DEFAULTS.items():
            sample[name]["default"] = default
    for child in node.values():
        _amend(child)


def password_forms(password: str) -> list[str]:
    """32 to 40 hexadecimal digits stand for the bytes of an AuthorizationKey. Some firmware sends the digits."""
    if re.fullmatch(r"(?:[0-9a-fA-F]{2}){16,20}", password):
        return [bytes.fromhex(password).decode(errors="surrogateescape"), password]
    return [password]


def authorization_key(password: str) -> str:
    """A password as the value of AuthorizationKey."""
    return password_forms(password)[0].encode(errors="surrogateescape").hex()


def _stopped_locally(stop: dict[str, Any]) -> None:
    stop.setdefault("reason", "Local")  # 6.49


MESSAGES = MessageSet(
    name="1.6",
    subprotocol="ocpp1.6",
    schema_folder="v16/schemas",
    boot="BootNotification",
    station_actions=frozenset(
        {
            "Authorize",
            "BootNotification",
            "DiagnosticsStatusNotification",
            "FirmwareStatusNotification",
            "Heartbeat",
            "LogStatusNotification",
            "MeterValues",
            "SecurityEventNotification",
            "SignCertificate",
            "SignedFirmwareStatusNotification",
            "StartTransaction",
            "StatusNotification",
            "StopTransaction",
        }
    ),
    shared_actions=frozenset({"DataTransfer"}),
    error_codes=_ERROR_CODES,
    fields=FieldFacts(
        (),
        _CASELESS,
        {"limit", "minChargingRate"},
        {"StopTransactionRequest": _stopped_locally},
        limits_second_decimals=False,
    ),
    request_file="{}.json",
    error_spellings=_SPELLINGS,
    amend_schema=_amend,
    password_forms=password_forms,
    limits_error_text=False,
)
