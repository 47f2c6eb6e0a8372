"""The station's variables, as far as the frames have shown them. Other parts ask it."""

from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.messages import Connector
from octt.v201.device_model import DeviceModel, Key

_UNKNOWN = ("UnknownComponent", "UnknownVariable")


class KnownSettings(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.device = DeviceModel({})

    def value(self, name: str, connector: Connector | None = None) -> Any:
        """A number, boolean, list or text. None if the station has no such variable, or no frame has shown it."""
        connector = connector or Connector(1, 1)
        variable = self.device.lookup(Key.named(name, connector), connector.evse_id)
        return variable and variable.typed(variable.value)

    def on_NotifyReport(self, request: Request) -> None:
        self.device.learn_report(request.payload.get("reportData", ()))

    def on_GetVariablesResponse(self, response: Response) -> None:
        for result in response.payload["getVariableResult"]:
            if result["attributeStatus"] in _UNKNOWN:
                self.device.learn_absent(Key.of(result))
            elif result["attributeStatus"] == "Accepted" and result["attributeType"] == "Actual":
                self.device.learn_value(Key.of(result), result.get("attributeValue"))

    def on_SetVariablesResponse(self, response: Response) -> None:
        statuses = {Key.of(each).folded: each["attributeStatus"] for each in response.payload["setVariableResult"]}
        for data in response.request.payload["setVariableData"]:
            status = statuses.get(Key.of(data).folded)
            if data["attributeType"] == "Actual" and status in ("Accepted", "RebootRequired"):
                # Until the reboot, either value may be in force.
                self.device.learn_value(Key.of(data), data["attributeValue"] if status == "Accepted" else None)
