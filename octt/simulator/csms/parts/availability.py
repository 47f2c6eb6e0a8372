"""Blocks G, J and P: heartbeats, availability, meter values and vendors' messages."""

from datetime import timedelta

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload, RpcError

NO_HEARTBEAT = fault("fails-heartbeats", "It answers Heartbeat with InternalError.", "CSMS")
LOCAL_TIME = fault("heartbeat-in-local-time", "Its answer to Heartbeat passes its local time off as UTC.", "CSMS")
UNDOES = fault("undoes-availability", "It follows each ChangeAvailability with the opposite one.", "CSMS")


class Availability(Part):
    acknowledges = ("StatusNotification", "NotifyEvent", "MeterValues")

    def on_Heartbeat(self, request: Payload) -> Payload:
        if self.has(NO_HEARTBEAT):
            raise RpcError("InternalError")
        return {"currentTime": self.setup.clock.now() + timedelta(hours=2 * self.has(LOCAL_TIME))}

    def on_DataTransfer(self, request: Payload) -> Payload:
        return {"status": "UnknownVendorId"}

    async def before_ChangeAvailability(self, order: Payload) -> None:
        other = 1 if order.get("evse", {}).get("id") == 2 else 2
        await self.housekeep("ChangeAvailability", {"operationalStatus": "Operative", "evse": {"id": other}})

    async def after_ChangeAvailability(self, request: Payload, answer: Payload) -> None:
        if self.has(UNDOES):
            opposite = "Operative" if request["operationalStatus"] == "Inoperative" else "Inoperative"
            await self.office.tell("ChangeAvailability", request | {"operationalStatus": opposite})
