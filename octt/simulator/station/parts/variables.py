"""Reading, setting and reporting variables (Part 2, B05 to B07)."""

import re

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Address, Var, fixed, flag

_NAME = re.compile(r"(\w+)\.(\w+)(?:\[(\w+)\])?")
_DATE_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)")
_LISTS = ("MemberList", "SequenceList", "OptionList")

INCOMPLETE = fault("report-lacks-variables", "A base report leaves out required variables.")
OUTDATED = fault("report-lacks-newer-variables", "The FullInventory lacks the variables that the errata made required.")
NO_CHOICES = fault("report-empties-values-lists", "The valuesList of each list variable is reported empty.")
STRAY_VALUE = fault("report-value-not-in-list", "A list variable is reported with a value that its valuesList lacks.")
REVEALS = fault("report-reveals-write-only", "A report has the values of WriteOnly variables.")
NO_VALUES = fault("report-omits-values", "A report leaves out the values of read-only variables.")
TAKES_ANYTHING = fault("accepts-malformed-values", "SetVariables does not hold a value to the variable's data type.")
FUSSY = fault("refuses-custom-data", "A request that has customData gets a CALLERROR.")


def _reference(address: Address) -> Payload:
    name, evse_id, connector_id = address
    found = _NAME.fullmatch(name)
    assert found
    evse = {"id": evse_id, "connectorId": connector_id} if evse_id else None
    return {"component": {"name": found[1], "evse": evse}, "variable": {"name": found[2], "instance": found[3]}}


def _identity(element: Payload) -> tuple[tuple[object, ...], tuple[str, str]]:
    component, variable = element["component"], element["variable"]
    evse = component.get("evse") or {}
    return (
        (component["name"].lower(), component.get("instance"), evse.get("id"), evse.get("connectorId")),
        (variable["name"].lower(), (variable.get("instance") or "").lower()),
    )


def _fits(spec: Var, value: str) -> bool:
    if spec.type == "boolean":
        return value.lower() in ("true", "false")
    if spec.type == "dateTime":
        return _DATE_TIME.fullmatch(value) is not None
    if spec.type in _LISTS:
        members = [value] if spec.type == "OptionList" else filter(None, value.split(","))
        return all(member.strip() in (spec.allowed or "").split(",") for member in members)
    if spec.type in ("integer", "decimal") and not re.fullmatch(
        r"-?\d+" if spec.type == "integer" else r"-?\d+(\.\d+)?", value
    ):
        return False
    size = float(value) if spec.type in ("integer", "decimal") else len(value)
    return (spec.min is None or size >= spec.min) and (spec.max is None or size <= spec.max)


class Variables(Part):
    variables = {
        **{
            f"DeviceDataCtrlr.ItemsPerMessage[{kind}]": fixed(25)
            for kind in ("GetReport", "GetVariables", "SetVariables")
        },
        **{
            f"DeviceDataCtrlr.BytesPerMessage[{kind}]": fixed(32000)
            for kind in ("GetReport", "GetVariables", "SetVariables")
        },
        **{f"{name}.Available": flag(True, "ReadOnly") for name in ("ChargingStation", "EVSE", "Connector")},
        **{f"{name}.SupplyPhases": fixed(3) for name in ("ChargingStation", "EVSE", "Connector")},
        "Connector.ConnectorType": fixed("", "string"),
        "SmartChargingCtrlr.Available": flag(False, "ReadOnly"),
        "SmartChargingCtrlr.LimitChangeSignificance": Var("5", "decimal", min=0, max=100, unit="Percent"),
    }
    features = {"C-56": False}

    def started(self) -> None:
        types = {(socket.evse_id, socket.id): socket.type for socket in self.hardware.sockets}
        self.store.live["Connector.ConnectorType"] = lambda *place: types[place]
        self._index: dict[tuple[object, ...], dict[tuple[str, str], Address]] = {}
        for address in self.store.addresses():
            component, variable = _identity(_reference(address))
            self._index.setdefault(component, {})[variable] = address

    def _locate(self, element: Payload) -> tuple[Address | None, Payload]:
        """The variable, and the start of the result, whose status says why there is none."""
        component, variable = _identity(element)
        kind = element.get("attributeType", "Actual")
        result = {"component": element["component"], "variable": element["variable"], "attributeType": kind}
        if component not in self._index:
            return None, result | {"attributeStatus": "UnknownComponent"}
        if variable not in self._index[component]:
            return None, result | {"attributeStatus": "UnknownVariable"}
        if kind != "Actual":
            return None, result | {"attributeStatus": "NotSupportedAttributeType"}
        return self._index[component][variable], result

    def on_GetVariables(self, request: Payload) -> Payload:
        results = []
        for address, result in map(self._locate, request["getVariableData"]):
            if address and self.store.specs[address[0]].mutability == "WriteOnly":
                result["attributeStatus"] = "Rejected"  # B06.FR.09
            elif address:
                result |= {"attributeStatus": "Accepted", "attributeValue": self.store.get(*address)}
            results.append(result)
        return {"getVariableResult": results}

    def on_SetVariables(self, request: Payload) -> Answer:
        if "customData" in request and self.has(FUSSY):
            raise RpcError("FormatViolation", "customData is not expected")
        results, changed = [], []
        for element in request["setVariableData"]:
            address, result = self._locate(element)
            results.append(result)
            if address:
                result["attributeStatus"] = self._vet(address[0], element["attributeValue"])
                if not self._is_valid(address[0], element["attributeValue"]):
                    result["attributeStatusInfo"] = {"reasonCode": "InvalidValue"}
            if address and result["attributeStatus"] != "Rejected":
                self.store.set(address[0], element["attributeValue"], *address[1:])
                changed.append(address[0])

        def announce() -> None:
            for name in changed:
                for part in self.firmware.parts:
                    part.variable_changed(name)

        return Answer({"setVariableResult": results}, announce)

    def _is_valid(self, name: str, value: str) -> bool:
        return self.has(TAKES_ANYTHING) or _fits(self.store.specs[name], value)

    def _vet(self, name: str, value: str) -> str:
        if self.store.specs[name].mutability == "ReadOnly" or not self._is_valid(name, value):
            return "Rejected"
        opinions = {part.vet_setting(name, value) for part in self.firmware.parts}
        return next((status for status in ("Rejected", "RebootRequired") if status in opinions), "Accepted")

    def on_GetBaseReport(self, request: Payload) -> Payload | Answer:
        addresses = list(self.store.addresses())
        if request["reportBase"] == "SummaryInventory":
            return {"status": "NotSupported"}
        if request["reportBase"] == "ConfigurationInventory":
            addresses = [each for each in addresses if self.store.specs[each[0]].mutability != "ReadOnly"]
        if self.has(INCOMPLETE):
            addresses = [each for each in addresses if not each[0].startswith("ClockCtrlr.")]
        if self.has(OUTDATED):
            addresses = [each for each in addresses if each[0] != "OCPPCommCtrlr.ActiveNetworkProfile"]
        return Answer({"status": "Accepted"}, lambda: self._report(request["requestId"], addresses))

    def _report(self, request_id: int, addresses: list[Address]) -> None:
        size = self.store.number("DeviceDataCtrlr.ItemsPerMessage[GetReport]")
        for number, start in enumerate(range(0, len(addresses), size)):
            part = {
                "requestId": request_id,
                "generatedAt": self.now(),
                "seqNo": number,
                "tbc": start + size < len(addresses),
            }
            part["reportData"] = [self._described(address) for address in addresses[start : start + size]]
            self.part(Outbox).post("NotifyReport", part, invited=True)

    def _described(self, address: Address) -> Payload:
        spec = self.store.specs[address[0]]
        is_secret = spec.mutability == "WriteOnly" and not self.has(REVEALS)
        value = (
            None if is_secret or (spec.mutability == "ReadOnly" and self.has(NO_VALUES)) else self.store.get(*address)
        )
        if address[0] == "ClockCtrlr.TimeSource" and self.has(STRAY_VALUE):
            value = f"{value},NTP"
        allowed = "" if spec.allowed and self.has(NO_CHOICES) else spec.allowed
        limits = {"valuesList": allowed, "minLimit": spec.min, "maxLimit": spec.max, "unit": spec.unit}
        return _reference(address) | {
            "variableAttribute": [{"type": "Actual", "value": value, "mutability": spec.mutability}],
            "variableCharacteristics": {"dataType": spec.type, "supportsMonitoring": spec.monitored, **limits},
        }
