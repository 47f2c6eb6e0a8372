"""Part 5's features and questions (Edition 4), and how the device model settles some of them."""

from octt.config.model import System
from octt.script.features import Feature


def _supported(name: str, variable: str, value: str) -> Feature:
    return Feature(name, f'supports("{variable}", {value})')


def _implemented(name: str, variable: str) -> Feature:
    return Feature(name, f'implemented("{variable}")')


def _available(name: str, controller: str) -> Feature:
    return Feature(name, f'available("{controller}.Available")')


_START_POINTS = ("EVConnected", "Authorized", "DataSigned", "PowerPathClosed", "EnergyTransfer", "ParkingBayOccupancy")
_STOP_POINTS = tuple(point for point in _START_POINTS if point != "DataSigned")
_TRIGGERS = ("MeterValues", "TransactionEvent", "LogStatusNotification", "FirmwareStatusNotification")
_TOKENS = ("RFID ISO14443", "RFID ISO15693", "KeyCode", "a locally made id", "MacAddress", "NoAuthorization")
_REMOTE_TOKENS = ("RFID ISO14443", "RFID ISO15693", "a centrally made id", "NoAuthorization")

_BOTH = {
    "C-14": Feature("Customer information by customerIdentifier"),
    **{f"C-29.{n}": Feature(f"Triggering {name}") for n, name in enumerate((*_TRIGGERS, "StatusNotification"), 1)},
    **{f"C-{n}": Feature(f"Local start with {name}") for n, name in enumerate(_TOKENS, 30)},
    **{f"C-{n}": Feature(f"Remote start with {name}") for n, name in enumerate(_REMOTE_TOKENS, 36)},
    "C-61": Feature("Security profile 1"),
    "AS": Feature("The profile Advanced Security"),
    "ISO": Feature("The profile ISO 15118 Support", profile="iso-15118"),
    "R-1": Feature("Reserving a connector type"),
    "ISO-4": Feature("Customer information by customerCertificate"),
}

_STATION = {
    "C-01": Feature(
        "Offline authorization of transactions",
        '(feature("LA-0") or feature("C-49")) and (feature("C-30") or feature("C-31") or feature("C-32") '
        'or feature("C-34")) or feature("C-02") and (feature("C-30") or feature("C-31") or feature("C-32") '
        'or feature("C-33") or feature("C-34")) or feature("C-35")',
    ),
    "C-02": _supported("Offline authorization of unknown tokens", "AuthCtrlr.OfflineTxForUnknownIdEnabled", "true"),
    "C-03": _implemented("An energy limit for invalid tokens", "TxCtrlr.MaxEnergyOnInvalidId"),
    "C-06.1": _supported("Authorization outlasts an EV-side disconnect", "TxCtrlr.StopTxOnEVSideDisconnect", "false"),
    "C-06.2": _supported("Authorization ends with an EV-side disconnect", "TxCtrlr.StopTxOnEVSideDisconnect", "true"),
    "C-07": Feature("Master pass, with a UI", 'implemented("AuthCtrlr.MasterPassGroupId") and undeclared()'),
    "C-08": Feature("Master pass, without a UI", 'implemented("AuthCtrlr.MasterPassGroupId") and undeclared()'),
    **{
        f"C-09.{n}": _supported(f"Start point {point}", "TxCtrlr.TxStartPoint", f'"{point}"')
        for n, point in enumerate(_START_POINTS, 1)
    },
    **{
        f"C-10.{n}": _supported(f"Stop point {point}", "TxCtrlr.TxStopPoint", f'"{point}"')
        for n, point in enumerate(_STOP_POINTS, 1)
    },
    "C-12.1": _supported("Unlocks on an EV-side disconnect", "OCPPCommCtrlr.UnlockOnEVSideDisconnect", "true"),
    "C-12.2": _supported("Stays locked on an EV-side disconnect", "OCPPCommCtrlr.UnlockOnEVSideDisconnect", "false"),
    "C-13": Feature("Reset of one EVSE", 'var("EVSE.AllowReset") if implemented("EVSE.AllowReset") else undeclared()'),
    "C-20": _supported(
        "New sessions while a firmware update is pending",
        "ChargingStation.AllowNewSessionsPendingFirmwareUpdate",
        "true",
    ),
    "C-28": _supported("Clock-aligned values only while idle", "AlignedDataCtrlr.SendDuringIdle", "true"),
    "C-29.6": Feature("Triggering BootNotification"),
    "C-40": Feature("An energy meter", 'bool(var("SampledDataCtrlr.TxUpdatedMeasurands")) or undeclared()'),
    "C-42": _supported("Signed meter values", "SampledDataCtrlr.SignReadings", "true"),
    "C-43": Feature("Installing firmware during a transaction"),
    "C-47": Feature("Falling back to the plain reconnection mechanism when every network profile has failed"),
    "C-48.1": _supported("A remote start is authorized first", "AuthCtrlr.AuthorizeRemoteStart", "true"),
    "C-48.2": _supported("A remote start is not authorized first", "AuthCtrlr.AuthorizeRemoteStart", "false"),
    "C-49": _available("Authorization cache", "AuthCacheCtrlr"),
    "C-51": Feature("Configurable TxStartPoint", 'writable("TxCtrlr.TxStartPoint")'),
    "C-52": Feature("Configurable TxStopPoint", 'writable("TxCtrlr.TxStopPoint")'),
    "C-53": _implemented("A lifetime for cached tokens", "AuthCacheCtrlr.LifeTime"),
    "C-56": Feature("SummaryInventory"),
    "C-57": Feature("Cancelling a log upload"),
    "C-58": _supported("Disabling remote authorization", "AuthCtrlr.DisableRemoteAuthorization", "true"),
    "C-59": _supported("No new authorization of cached invalid tokens", "AuthCacheCtrlr.DisablePostAuthorize", "true"),
    "C-60": Feature("Cancelling a firmware update"),
    "AS-2": _supported("Additional root certificate check", "SecurityCtrlr.AdditionalRootCertificateCheck", "true"),
    "AS-3": _implemented("Repeating an unanswered certificate signing request", "SecurityCtrlr.CertSigningWaitMinimum"),
    **{f"C-{n}": Feature(f"Local stop with {_TOKENS[n - 70]}") for n in (70, 71, 72, 75)},
    "R-0": _available("Reservations", "ReservationCtrlr"),
    "R-2": _supported("Reserving no particular EVSE", "ReservationCtrlr.NonEvseSpecific", "true"),
    "R-3": _supported("Disabling reservations", "ReservationCtrlr.Enabled", "false"),
    "LA-0": _available("Local authorization list", "LocalAuthListCtrlr")._replace(formerly="LA"),
    "LA": Feature("The earlier id of LA-0", 'feature("LA-0")'),
    "LA-3": _supported(
        "No new authorization of listed invalid tokens", "LocalAuthListCtrlr.DisablePostAuthorize", "true"
    ),
    "DM-0": _available("Advanced device management: custom reports and monitoring", "MonitoringCtrlr"),
    "DM-3": _implemented("Queueing events by severity while offline", "MonitoringCtrlr.OfflineQueuingSeverity"),
    "UI-0": _available("Advanced user interface: messages, tariff and cost", "DisplayMessageCtrlr"),
    **{
        f"UI-1.{n}": _supported(f"Message priority {name}", "DisplayMessageCtrlr.SupportedPriorities", f'"{name}"')
        for n, name in enumerate(("AlwaysFront", "InFront", "NormalCycle"), 1)
    },
    **{
        f"UI-2.{n}": _supported(f"Message format {name}", "DisplayMessageCtrlr.SupportedFormats", f'"{name}"')
        for n, name in enumerate(("ASCII", "HTML", "URI", "UTF8"), 1)
    },
    "SC": _available("The profile Smart Charging", "SmartChargingCtrlr")._replace(profile="smart-charging"),
    "SC-2.1": _supported("Charging limits in amperes", "SmartChargingCtrlr.RateUnit", '"A"'),
    "SC-2.2": _supported("Charging limits in watts", "SmartChargingCtrlr.RateUnit", '"W"'),
    "ISO-5": _supported(
        "Passing on a contract certificate that it cannot validate",
        "ISO15118Ctrlr.CentralContractValidationAllowed",
        "true",
    ),
    "WIRELESS": Feature('The product subtype "Wireless"', 'connector_type()[:1] not in ["c", "s"] and undeclared()'),
    "AQ-4": Feature("A number of phases that it does not support"),
    "AQ-5": Feature("A hard-wired monitor"),
    "AQ-6": Feature("A preconfigured monitor"),
    "AQ-10": Feature("A Delta monitor on BasicAuthPassword"),
    "MODE-1-2": Feature(
        'The product subtype "Mode 1/2-only"', 'not (feature("AQ-9") or feature("HFS-4")) and undeclared()'
    ),
    "AQ-1": Feature("The last CSMS root certificate can be removed"),
    "AQ-2": Feature("A cable lock keeps the EV from being connected before authorization"),
    "AQ-3": Feature("The last station certificate can be removed by other means than OCPP"),
    "AQ-7": Feature("Downloading firmware during a transaction"),
    "AQ-8": Feature("An EVSE must be chosen before authorization"),
    "AQ-9": Feature("Charging by IEC 61851-1, mode 3"),
    "AQ-11": Feature("One certificate for both OCPP and ISO 15118"),
    "AQ-18": Feature("A connector with an automatic lock on the station's side"),
    "HFS-1": Feature(
        "A detachable cable", 'connector_type()[:1] == "s" or connector_type()[:1] != "c" and undeclared()'
    ),
    "HFS-2": Feature("A fixed cable", 'not feature("HFS-1")'),
    "HFS-4": Feature(
        "DC charging", 'var("EVSE.SupplyPhases") == 0 if implemented("EVSE.SupplyPhases") else undeclared()'
    ),
}

_CSMS = {
    "C-11": Feature("Unlocking a connector"),
    "C-13": Feature("Reset of one EVSE"),
    "C-15": Feature("Scheduled firmware updates"),
    "C-16": Feature("Checking a transaction's status"),
    "C-17": Feature("Asking for the ConfigurationInventory"),
    "C-44": Feature("Answering a boot with Pending before Accepted"),
    "C-45": Feature("Several elements in GetVariables"),
    "C-46": Feature("Several elements in SetVariables"),
    "C-50.1": Feature("Asking for the FullInventory during onboarding"),
    "C-50.2": Feature("Asking for the FullInventory on demand"),
    "R-0": Feature("Reservations"),
    "R-2": Feature("Reserving no particular EVSE"),
    "LA-0": Feature("Local authorization list"),
    "LA-2": Feature("Asking for the local list's version"),
    "DM-0": Feature("Advanced device management: custom reports and monitoring"),
    "UI-0": Feature("Advanced user interface: messages, tariff and cost"),
    "SC": Feature("The profile Smart Charging", profile="smart-charging"),
    "SC-4": Feature("A TxDefaultProfile on EVSE 0"),
    **{
        f"AQ-{question}.{n}": Feature(f"{kind} schedules in a {purpose}")
        for question, kind in ((13, "Absolute"), (14, "Recurring"))
        for n, purpose in enumerate(("TxDefaultProfile", "ChargingStationMaxProfile"), 1)
    },
    "AQ-12": Feature("The FullInventory is asked for in the boot cases"),
    "AQ-16": Feature("Unknown stations are turned away when they connect"),
    "AQ-17": Feature("A boot can be answered with Pending or Rejected first"),
}

FEATURES: dict[System, dict[str, Feature]] = {"CS": _BOTH | _STATION, "CSMS": _BOTH | _CSMS}
