"""The played charge point's configuration keys."""

from typing import Any

from octt.v16.as_station.block import Block
from octt.v16.as_station.played_charge_point import PlayedChargePoint
from octt.v16.keys import STANDARD_KEYS, typed
from octt.v16.profiles import PROFILE_NAMES

_BY_KIND = {bool: "true", int: "60", list: "Energy.Active.Import.Register"}
_VALUES = {
    "ChargingScheduleAllowedChargingRateUnit": "Current,Power",
    "ConnectorPhaseRotation": "NotApplicable",
    "HeartbeatInterval": "300",
    "ResetRetries": "1",
    "StopTransactionOnEVSideDisconnect": "true",
    "SupportedFeatureProfiles": ",".join(PROFILE_NAMES),
    "TransactionMessageAttempts": "3",
}


class Keys(Block):
    def __init__(self, charge_point: PlayedChargePoint) -> None:
        super().__init__(charge_point)
        self.values = {name: _BY_KIND[key.kind] for name, key in STANDARD_KEYS.items() if key.required_by} | _VALUES
        self.values["NumberOfConnectors"] = str(len(self.session.connectors))

    def _named(self, name: str) -> str | None:
        return next((each for each in self.values if each.casefold() == name.casefold()), None)

    def on_GetConfiguration(self, request: Any) -> dict[str, Any]:
        asked = {name: self._named(name) for name in request.get("key") or self.values}
        listed = [
            {"key": name, "readonly": bool(STANDARD_KEYS[name].is_read_only), "value": self.values[name]}
            for name in asked.values()
            if name
        ]
        unknown = [name for name, known in asked.items() if known is None]
        return {"configurationKey": listed} | ({"unknownKey": unknown} if unknown else {})

    def on_ChangeConfiguration(self, request: Any) -> dict[str, Any]:
        if (name := self._named(request["key"])) is None:
            return {"status": "NotSupported"}
        key, value = STANDARD_KEYS[name], typed(name, request["value"])
        is_valid = type(value) is key.kind and not (isinstance(value, int) and value < 0)
        return {"status": "Accepted" if is_valid and not key.is_read_only else "Rejected"}

    def after_ChangeConfiguration(self, request: Any, answer: Any) -> None:
        if answer["status"] == "Accepted" and (name := self._named(request["key"])):
            self.values[name] = request["value"]
