"""TriggerMessage (5.17). Any part can offer a message by `trigger_Message(connector_id)`."""

from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.charge_point.firmware import Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.meter import Meter
from octt.simulator.v16.charge_point.parts.outbox import Outbox
from octt.simulator.v16.faults import fault

DISOWNS = fault("sends-refused-trigger", "It answers NotImplemented to a trigger for a firmware status, and sends it.")


class Triggers(Part):
    profile = "RemoteTrigger"

    def on_TriggerMessage(self, request: Payload) -> Payload | Answer:
        message, number = request["requestedMessage"], request.get("connectorId")
        is_unknown = message in ("MeterValues", "StatusNotification") and number not in (None, 0, *self.sockets)
        if is_unknown or message == "BootNotification":  # errata 3.35
            return {"status": "Rejected"}
        if not (senders := self.firmware.methods(f"trigger_{message}")):
            return {"status": "NotImplemented"}
        is_disowned = self.has(DISOWNS) and message == "FirmwareStatusNotification"
        return Answer({"status": "NotImplemented" if is_disowned else "Accepted"}, lambda: senders[0](number))

    def trigger_Heartbeat(self, number: int | None) -> None:
        self.part(Outbox).post("Heartbeat", {})

    def trigger_StatusNotification(self, number: int | None) -> None:
        for each in (0, *self.sockets) if number is None else (number,):
            self.part(Connectors).report(each)

    def trigger_MeterValues(self, number: int | None) -> None:
        for each in (number,) if number else self.sockets:
            values = self.part(Meter).measured(each, "MeterValuesSampledData", "Trigger")
            self.part(Outbox).post("MeterValues", values, self.part(Connectors).transactions.get(each))
