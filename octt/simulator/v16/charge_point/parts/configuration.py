"""GetConfiguration, ChangeConfiguration and DataTransfer (5.3, 5.6 and 5.8)."""

from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.faults import fault

LEAVES_OUT = fault("leaves-out-asked-key", "Asked for GetConfigurationMaxKeys, it answers with empty lists.")
FORGETS = fault("forgets-accepted-value", "It accepts a new MeterValueSampleInterval, and keeps the old one.")
REVEALS = fault("reveals-password", "It lists AuthorizationKey with its value.")
DISOWNS = fault("disowns-listed-key", "It answers NotSupported where it does not like a value.")


class Configuration(Part):
    keys = {"GetConfigurationMaxKeys": Key("10", readonly=True), "ConnectorPhaseRotation": Key("0.RST")}

    def _named(self, name: str) -> str | None:
        return next((each for each in self.firmware.keys if each.lower() == name.lower()), None)

    def on_GetConfiguration(self, request: Payload) -> Payload:
        keys = self.firmware.keys
        if len(request.get("key", ())) > self.number("GetConfigurationMaxKeys"):
            raise RpcError("OccurenceConstraintViolation", "Too many keys")
        if self.has(LEAVES_OUT) and request.get("key") == ["GetConfigurationMaxKeys"]:
            return {}
        asked = {name: self._named(name) for name in request.get("key") or keys}
        listed = [
            {
                "key": name.swapcase() if self.habits.swaps_case else name,
                "readonly": keys[name].readonly,
                "value": None if keys[name].is_secret and not self.has(REVEALS) else self.text(name),
            }
            for name in asked.values()
            if name
        ]
        unknown = [name for name, known in asked.items() if known is None]
        return {"configurationKey": listed, "unknownKey": unknown or (None if self.habits.omits_defaults else [])}

    def on_ChangeConfiguration(self, request: Payload) -> Payload | Answer:
        name, value = self._named(request["key"]), request["value"]
        if name is None:
            return {"status": "NotSupported"}
        key = self.firmware.keys[name]
        is_wrong = value.lower() not in ("true", "false") if key.value in ("true", "false") else False
        is_wrong |= key.value.isdecimal() and not (value.isdecimal() and len(value) < 10)
        if is_wrong and self.trait("errs_on_bad_value"):
            raise RpcError("PropertyConstraintViolation", "The value is out of range")
        if key.readonly or is_wrong or any(self.firmware.tell("refuses_value", name, value)):
            return {"status": "NotSupported" if self.has(DISOWNS) else "Rejected"}
        if self.has(FORGETS) and name == "MeterValueSampleInterval":
            return {"status": "Accepted"}
        status = "RebootRequired" if name in (self.trait("needs_reboot") or ()) else "Accepted"
        return Answer({"status": status}, lambda: self.store(name, value))

    def on_DataTransfer(self, request: Payload) -> Payload:
        return {"status": "UnknownVendorId"}
