"""Vendor-specific messages, of which this station knows none (Part 2, P01)."""

from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part

_OWN_VENDOR = "org.open-octt"


class DataTransfer(Part):
    def on_DataTransfer(self, request: Payload) -> Payload:
        return {"status": "UnknownMessageId" if request["vendorId"] == _OWN_VENDOR else "UnknownVendorId"}
