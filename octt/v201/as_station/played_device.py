"""The device model of the station that the harness plays."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from octt.config.values import Values
from octt.engine.messages import Connector
from octt.v201.device_model import Key
from octt.v201.variables import STANDARD_VARIABLES

ENERGY = "Energy.Active.Import.Register"
PASSWORD = "SecurityCtrlr.BasicAuthPassword"
_ITEMS_PER_REPORT = 20
_POINTS = "ParkingBayOccupancy,EVConnected,Authorized,DataSigned,PowerPathClosed,EnergyTransfer"
_CHOICES = {
    "TxStartPoint": _POINTS,
    "TxStopPoint": _POINTS.replace("DataSigned,", ""),
    "AvailabilityState": "Available,Occupied,Reserved,Unavailable,Faulted",
    "NetworkConfigurationPriority": "0,1,2,3",
}
# With Part 6's general preconditions for a CSMS among them.
_WRITABLE = {
    "AlignedDataCtrlr.Interval": "0",
    "AlignedDataCtrlr.Measurands": ENERGY,
    "AlignedDataCtrlr.SendDuringIdle": "false",
    "AlignedDataCtrlr.TxEndedInterval": "0",
    "AlignedDataCtrlr.TxEndedMeasurands": ENERGY,
    "AuthCacheCtrlr.Enabled": "true",
    "AuthCtrlr.AuthorizeRemoteStart": "false",
    "AuthCtrlr.Enabled": "true",
    "AuthCtrlr.LocalAuthorizeOffline": "true",
    "AuthCtrlr.LocalPreAuthorize": "false",
    "ChargingStation.AllowNewSessionsPendingFirmwareUpdate": "false",
    "ClockCtrlr.TimeSource": "Heartbeat",
    "OCPPCommCtrlr.HeartbeatInterval": "300",
    "OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]": "10",
    "OCPPCommCtrlr.MessageAttempts[TransactionEvent]": "3",
    "OCPPCommCtrlr.NetworkConfigurationPriority": "1",
    "OCPPCommCtrlr.NetworkProfileConnectionAttempts": "3",
    "OCPPCommCtrlr.OfflineThreshold": "60",
    "OCPPCommCtrlr.ResetRetries": "2",
    "OCPPCommCtrlr.UnlockOnEVSideDisconnect": "true",
    "SampledDataCtrlr.TxEndedInterval": "0",
    "SampledDataCtrlr.TxEndedMeasurands": ENERGY,
    "SampledDataCtrlr.TxStartedMeasurands": ENERGY,
    "SampledDataCtrlr.TxUpdatedInterval": "0",
    "SampledDataCtrlr.TxUpdatedMeasurands": ENERGY,
    "TxCtrlr.EVConnectionTimeOut": "60",
    "TxCtrlr.StopTxOnEVSideDisconnect": "true",
    "TxCtrlr.StopTxOnInvalidId": "true",
    "TxCtrlr.TxStartPoint": "EVConnected,Authorized",
    "TxCtrlr.TxStopPoint": "EVConnected",
}
_FIXED = {
    "AuthCacheCtrlr.Available": "true",
    "ChargingStation.AvailabilityState": "Available",
    "ChargingStation.Available": "true",
    "ChargingStation.SupplyPhases": "3",
    "ClockCtrlr.DateTime": "",
    **{
        f"DeviceDataCtrlr.{limit}PerMessage[{action}]": value
        for limit, value in (("Items", "100"), ("Bytes", "65536"))
        for action in ("GetReport", "GetVariables", "SetVariables")
    },
    "OCPPCommCtrlr.FileTransferProtocols": "HTTP,HTTPS",
    "OCPPCommCtrlr.MessageTimeout[Default]": "30",
    "SecurityCtrlr.AdditionalRootCertificateCheck": "false",
    "SecurityCtrlr.CertificateEntries": "2",
    "SecurityCtrlr.Identity": "",
    "SecurityCtrlr.SecurityProfile": "1",
}
_OF_EACH_CONNECTOR = {
    "EVSE.AllowReset": "true",
    "EVSE.AvailabilityState": "Available",
    "EVSE.Available": "true",
    "EVSE.Power": "0",
    "EVSE.SupplyPhases": "3",
    "Connector.AvailabilityState": "Available",
    "Connector.Available": "true",
    "Connector.ConnectorType": "sType2",
    "Connector.SupplyPhases": "3",
}


@dataclass
class _Variable:
    key: Key
    value: str
    mutability: str

    @property
    def data_type(self) -> str:
        if self.key.variable == "Power":
            return "decimal"
        name = STANDARD_VARIABLES[self.key.name].data_type
        return "string" if name.endswith("String") else name

    @property
    def is_monitored(self) -> bool:
        return self.key.variable in ("AvailabilityState", "Power")

    def reported(self) -> dict[str, Any]:
        attribute = {"type": "Actual", "mutability": self.mutability, "value": self.value}
        characteristics: dict[str, Any] = {"dataType": self.data_type, "supportsMonitoring": self.is_monitored}
        if self.data_type.endswith("List"):
            characteristics["valuesList"] = _CHOICES.get(self.key.variable, self.value)
        if self.key.name == "EVSE.Power":
            characteristics |= {"unit": "W", "maxLimit": 11000}
        return self.key.reference() | {"variableAttribute": [attribute], "variableCharacteristics": characteristics}

    def takes(self, value: str) -> bool:
        if self.data_type == "boolean":
            return value in ("true", "false")
        return self.data_type != "integer" or (value.isascii() and value.isdigit())


class PlayedDevice:
    def __init__(self, values: Values, connectors: list[Connector]) -> None:
        self._anywhere = connectors[0]
        named = {"ChargingStation.Model": values.model, "ChargingStation.VendorName": values.vendor_name}
        groups = [
            (_WRITABLE | {"SecurityCtrlr.OrganizationName": values.operator_name}, "ReadWrite", connectors[:1]),
            ({PASSWORD: ""}, "WriteOnly", connectors[:1]),
            (_FIXED | named, "ReadOnly", connectors[:1]),
            (_OF_EACH_CONNECTOR, "ReadOnly", connectors),
        ]
        variables = (
            _Variable(Key.named(name, place), value, mutability)
            for group, mutability, places in groups
            for place in places
            for name, value in group.items()
        )
        self._variables = {each.key.folded: each for each in variables}

    def add(self, read_only: Mapping[str, str]) -> None:
        for name, value in read_only.items():
            key = Key.named(name, self._anywhere)
            self._variables[key.folded] = _Variable(key, value, "ReadOnly")

    def value(self, name: str) -> str:
        return self._variables[Key.named(name, self._anywhere).folded].value

    def put(self, name: str, value: object, connector: Connector | None = None) -> None:
        if variable := self._variables.get(Key.named(name, connector or self._anywhere).folded):
            variable.value = str(value)

    def read(self, element: dict[str, Any]) -> dict[str, Any]:
        """The GetVariableResult for a GetVariableData."""
        found = self._find(element)
        if isinstance(found, str):
            return result_for(element, found)
        if found.mutability == "WriteOnly":
            return result_for(element, "Rejected")
        return result_for(element, "Accepted") | {"attributeValue": found.value}

    def consider(self, element: dict[str, Any]) -> dict[str, Any]:
        """The SetVariableResult for a SetVariableData. A password that no script expects would lock the bench out."""
        found = self._find(element)
        if isinstance(found, str):
            return result_for(element, found)
        is_fine = found.mutability == "ReadWrite" and found.takes(element["attributeValue"])
        return result_for(element, "Accepted" if is_fine else "Rejected")

    def refuses_monitor(self, element: dict[str, Any]) -> str | None:
        """The status that says why a SetMonitoringData's variable cannot be monitored."""
        found = self._find(element)
        return found if isinstance(found, str) else None if found.is_monitored else "Rejected"

    def write(self, element: dict[str, Any]) -> str | None:
        """Returns the variable's standard name."""
        found = self._find(element)
        if isinstance(found, str):
            return None
        found.value = element["attributeValue"]
        return found.key.name

    def _find(self, element: dict[str, Any]) -> _Variable | str:
        """The variable, or the status that says why there is none."""
        key = Key.of(element).folded
        if key not in self._variables:
            return "UnknownVariable" if any(each[:4] == key[:4] for each in self._variables) else "UnknownComponent"
        is_actual = element.get("attributeType", "Actual") == "Actual"
        return self._variables[key] if is_actual else "NotSupportedAttributeType"

    def report(self, request: dict[str, Any]) -> list[dict[str, Any]]:
        """The NotifyReport payloads for a GetBaseReport or a GetReport."""
        data = [each.reported() for each in self._selected(request)]
        parts = [data[start : start + _ITEMS_PER_REPORT] for start in range(0, len(data), _ITEMS_PER_REPORT)]
        return [
            {"requestId": request["requestId"], "seqNo": index, "tbc": index < len(parts) - 1, "reportData": part}
            for index, part in enumerate(parts)
        ]

    def _selected(self, request: dict[str, Any]) -> Iterator[_Variable]:
        wanted, criteria = request.get("componentVariable"), request.get("componentCriteria")
        for variable in self._variables.values():
            # A CSMS may store the entry, which has no value, over the password, and lock the bench out.
            if variable.key.name == PASSWORD:
                continue
            match request.get("reportBase"):
                case "ConfigurationInventory":
                    is_selected = variable.mutability != "ReadOnly"
                case "SummaryInventory":
                    is_selected = variable.key.variable == "AvailabilityState"
                case _:
                    is_selected = not wanted or any(covers(each, variable.key) for each in wanted)
            if is_selected and (not criteria or any(self._meets(each, variable.key) for each in criteria)):
                yield variable

    def _meets(self, criterion: str, key: Key) -> bool:
        """A component without the criterion's variable is active, available and enabled (B08.FR.07 to 10)."""
        for other, variable in self._variables.items():
            if other[:4] == key.folded[:4] and variable.key.variable == criterion:
                return variable.value == "true"
        return criterion != "Problem"


def covers(component_variable: dict[str, Any], key: Key) -> bool:
    """What a ComponentVariable leaves out matches everything."""
    pattern = Key.of({"variable": {"name": None}} | component_variable).folded
    return all(part in (None, own) for part, own in zip(pattern, key.folded, strict=True))


def result_for(element: dict[str, Any], status: str) -> dict[str, Any]:
    named = {key: element[key] for key in ("component", "variable", "attributeType") if key in element}
    return named | {"attributeStatus": status}


def is_bad_password(element: dict[str, Any]) -> bool:
    """Whether a SetVariableData has a password that a station must not take (A00.FR.205)."""
    is_password = Key.of(element).name.casefold() == PASSWORD.casefold()
    return is_password and not re.fullmatch(r"[\w*\-=:+|@.]{16,64}", element["attributeValue"], re.ASCII)
