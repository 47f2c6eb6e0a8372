"""Blocks G, J and P: heartbeats, statuses, meter values and vendors' messages."""

from octt.simulator.csms.part import Part
from octt.simulator.rpc import Payload


class Availability(Part):
    acknowledges = ("StatusNotification", "NotifyEvent", "MeterValues")

    def on_Heartbeat(self, request: Payload) -> Payload:
        return {"currentTime": self.setup.clock.now()}

    def on_DataTransfer(self, request: Payload) -> Payload:
        return {"status": "UnknownVendorId"}
