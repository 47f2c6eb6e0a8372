"""The standard configuration keys (chapter 9, its errata, and the security white paper)."""

from typing import Any, NamedTuple

from octt.script.vocabulary import VENDORS_OWN

AUTHORIZATION_KEY = "AuthorizationKey"
SECURITY_PROFILE = "SecurityProfile"


class StandardKey(NamedTuple):
    kind: type
    is_read_only: bool | None  # None where the charge point chooses
    required_by: str | None = None  # a feature profile


STANDARD_KEYS = {
    "AllowOfflineTxForUnknownId": StandardKey(bool, False),
    "AuthorizationCacheEnabled": StandardKey(bool, False),
    "AuthorizeRemoteTxRequests": StandardKey(bool, None, "Core"),
    "BlinkRepeat": StandardKey(int, False),
    "ClockAlignedDataInterval": StandardKey(int, False, "Core"),
    "ConnectionTimeOut": StandardKey(int, False, "Core"),
    "ConnectorPhaseRotation": StandardKey(list, False, "Core"),
    "ConnectorPhaseRotationMaxLength": StandardKey(int, True),
    "GetConfigurationMaxKeys": StandardKey(int, True, "Core"),
    "HeartbeatInterval": StandardKey(int, False, "Core"),
    "LightIntensity": StandardKey(int, False),
    "LocalAuthorizeOffline": StandardKey(bool, False, "Core"),
    "LocalPreAuthorize": StandardKey(bool, False, "Core"),
    "MaxEnergyOnInvalidId": StandardKey(int, False),
    "MessageTimeout": StandardKey(int, False),
    "MeterValuesAlignedData": StandardKey(list, False, "Core"),
    "MeterValuesAlignedDataMaxLength": StandardKey(int, True),
    "MeterValuesSampledData": StandardKey(list, False, "Core"),
    "MeterValuesSampledDataMaxLength": StandardKey(int, True),
    "MeterValueSampleInterval": StandardKey(int, False, "Core"),
    "MinimumStatusDuration": StandardKey(int, False),
    "NumberOfConnectors": StandardKey(int, True, "Core"),
    "ResetRetries": StandardKey(int, False, "Core"),
    "StopTransactionOnEVSideDisconnect": StandardKey(bool, None),
    "StopTransactionOnInvalidId": StandardKey(bool, False, "Core"),
    "StopTxnAlignedData": StandardKey(list, False, "Core"),
    "StopTxnAlignedDataMaxLength": StandardKey(int, True),
    "StopTxnSampledData": StandardKey(list, False, "Core"),
    "StopTxnSampledDataMaxLength": StandardKey(int, True),
    "SupportedFeatureProfiles": StandardKey(list, True, "Core"),
    "SupportedFeatureProfilesMaxLength": StandardKey(int, True),
    "SupportedFileTransferProtocols": StandardKey(list, True),
    "TransactionMessageAttempts": StandardKey(int, False, "Core"),
    "TransactionMessageRetryInterval": StandardKey(int, False, "Core"),
    "UnlockConnectorOnEVSideDisconnect": StandardKey(bool, None, "Core"),
    "WebSocketPingInterval": StandardKey(int, False),
    "LocalAuthListEnabled": StandardKey(bool, False, "LocalAuthListManagement"),
    "LocalAuthListMaxLength": StandardKey(int, True, "LocalAuthListManagement"),
    "SendLocalListMaxLength": StandardKey(int, True, "LocalAuthListManagement"),
    "ReserveConnectorZeroSupported": StandardKey(bool, True),
    "ChargeProfileMaxStackLevel": StandardKey(int, True, "SmartCharging"),
    "ChargingScheduleAllowedChargingRateUnit": StandardKey(list, True, "SmartCharging"),
    "ChargingScheduleMaxPeriods": StandardKey(int, True, "SmartCharging"),
    "ConnectorSwitch3to1PhaseSupported": StandardKey(bool, True),
    "MaxChargingProfilesInstalled": StandardKey(int, True, "SmartCharging"),
    "AdditionalRootCertificateCheck": StandardKey(bool, True),
    "AllowCentralSystemTLSWildcards": StandardKey(bool, None),
    "AllowSecurityProfileDowngrade": StandardKey(bool, None),
    "AuthorizationKey": StandardKey(str, None),
    "CertificateSignedMaxChainSize": StandardKey(int, True),
    "CertificateStoreMaxLength": StandardKey(int, True),
    "CpoName": StandardKey(str, False),
    "SecurityProfile": StandardKey(int, False),
}
_BY_FOLDED_NAME = {name.casefold(): key for name, key in STANDARD_KEYS.items()}


def on_the_wire(name: str) -> str:
    return name.removeprefix(VENDORS_OWN)


def typed(name: str, value: str | None) -> Any:
    """As a number, boolean or list, where the key is standard and the text is one."""
    key = _BY_FOLDED_NAME.get(name.casefold())
    if value is None or key is None:
        return value
    text = value.strip()
    if key.kind is list:
        return [each.strip() for each in text.split(",") if each.strip()]
    if key.kind is bool:
        return {"true": True, "false": False}.get(text.lower(), value)
    is_number = key.kind is int and text.removeprefix("-").isdecimal() and len(text) < 12
    return int(text) if is_number else value


def same_value(name: str, one: str | None, other: str | None) -> bool:
    """Keys and values are CiStrings, and the order in a list means nothing."""

    def meant(value: str | None) -> Any:
        found = typed(name, value and value.casefold())
        return sorted(found) if isinstance(found, list) else found

    return bool(meant(one) == meant(other))
