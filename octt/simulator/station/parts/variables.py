"""Reading, setting and selecting variables (Part 2, B05, B06 and B08)."""

import re

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.station.firmware import Part
from octt.simulator.station.store import Address, Var, fixed, flag

_NAME = re.compile(r"(\w+)\.(\w+)(?:\[(\w+)\])?")
_DATE_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)")
LISTS = ("MemberList", "SequenceList", "OptionList")

TAKES_ANYTHING = fault("accepts-malformed-values", "SetVariables does not hold a value to the variable's data type.")
FUSSY = fault("refuses-custom-data", "A request that has customData gets a CALLERROR.")
FIRST_ONLY = fault("answers-first-variable-only", "GetVariables is answered for its first element only.")
PADS = fault("value-for-unknown-variable", "A variable that it does not have is answered with the value 0.")
FORGETS = fault("forgets-accepted-threshold", "A new OfflineThreshold is accepted, and not stored.")
STORES_REFUSED = fault("stores-refused-value", "A read-only variable takes the value that it rejects.")


def reference(address: Address) -> Payload:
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


def _is_asked_for(address: Address, element: Payload) -> bool:
    """What is left out stands for any (B08.FR.20 to 25)."""
    asked = _identity({"variable": {"name": ""}} | element)
    own = _identity(reference(address))
    return all(not part or part == mine for part, mine in zip((*asked[0], *asked[1]), (*own[0], *own[1]), strict=True))


def _fits(spec: Var, value: str) -> bool:
    if spec.type == "boolean":
        return value.lower() in ("true", "false")
    if spec.type == "dateTime":
        return _DATE_TIME.fullmatch(value) is not None
    if spec.type in LISTS:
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
    }

    def started(self) -> None:
        types = {(socket.evse_id, socket.id): socket.type for socket in self.hardware.sockets}
        self.store.live["Connector.ConnectorType"] = lambda *place: types[place]
        self._index: dict[tuple[object, ...], dict[tuple[str, str], Address]] = {}
        for address in self.store.addresses():
            component, variable = _identity(reference(address))
            self._index.setdefault(component, {})[variable] = address

    def locate(self, element: Payload) -> tuple[Address | None, Payload]:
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

    def select(self, wanted: list[Payload]) -> list[Address]:
        """The variables that a `componentVariable` list asks for. An empty list asks for all."""
        addresses = self.store.addresses()
        return [each for each in addresses if not wanted or any(_is_asked_for(each, element) for element in wanted)]

    def require_few_enough(self, action: str, elements: list[Payload]) -> None:
        if len(elements) > self.store.number(f"DeviceDataCtrlr.ItemsPerMessage[{action}]"):
            raise RpcError("OccurrenceConstraintViolation", "There are more elements than ItemsPerMessage allows")

    def on_GetVariables(self, request: Payload) -> Payload:
        self.require_few_enough("GetVariables", request["getVariableData"])
        results = []
        for address, result in map(self.locate, request["getVariableData"][: 1 if self.has(FIRST_ONLY) else None]):
            if address and self.store.specs[address[0]].mutability == "WriteOnly":
                result["attributeStatus"] = "Rejected"  # B06.FR.09
            elif address:
                result |= {"attributeStatus": "Accepted", "attributeValue": self.store.get(*address)}
            elif self.has(PADS):
                result["attributeValue"] = "0"
            results.append(result)
        return {"getVariableResult": results}

    def on_SetVariables(self, request: Payload) -> Answer:
        if "customData" in request and self.has(FUSSY):
            raise RpcError("FormatViolation", "customData is not expected")
        self.require_few_enough("SetVariables", request["setVariableData"])
        results, changed = [], []
        for element in request["setVariableData"]:
            address, result = self.locate(element)
            results.append(result)
            if address:
                result["attributeStatus"] = self._vet(address[0], element["attributeValue"])
                if not self._is_valid(address[0], element["attributeValue"]):
                    result["attributeStatusInfo"] = {"reasonCode": "InvalidValue"}
            if address and self._stores(address[0], result["attributeStatus"]):
                self.store.set(address[0], element["attributeValue"], *address[1:])
                changed.append(address[0])

        def announce() -> None:
            for name in changed:
                for part in self.firmware.parts:
                    part.variable_changed(name)

        return Answer({"setVariableResult": results}, announce)

    def _stores(self, name: str, status: str) -> bool:
        if status == "Rejected":
            return self.has(STORES_REFUSED) and self.store.specs[name].mutability == "ReadOnly"
        return not (self.has(FORGETS) and name == "OCPPCommCtrlr.OfflineThreshold")

    def _is_valid(self, name: str, value: str) -> bool:
        return self.has(TAKES_ANYTHING) or _fits(self.store.specs[name], value)

    def _vet(self, name: str, value: str) -> str:
        if self.store.specs[name].mutability == "ReadOnly" or not self._is_valid(name, value):
            return "Rejected"
        opinions = {part.vet_setting(name, value) for part in self.firmware.parts}
        return next((status for status in ("Rejected", "RebootRequired") if status in opinions), "Accepted")
