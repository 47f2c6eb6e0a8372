"""Block O: display messages."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

DROPS_TIMES = fault("drops-message-times", "It leaves the start and the end out of a display message.", "CSMS")

_WELCOME = {"priority": "InFront", "state": "Faulted", "message": {"format": "ASCII", "content": "Call the help desk"}}


class Display(Part):
    features = ("UI-0",)
    acknowledges = ("NotifyDisplayMessages",)

    async def before_SetDisplayMessage(self, order: Payload) -> None:
        await self.housekeep("SetDisplayMessage", {"message": _WELCOME | {"id": 1}})

    def send_SetDisplayMessage(self, order: Payload) -> list[Payload]:
        dropped = {"startDateTime": None, "endDateTime": None} if self.has(DROPS_TIMES) else {}
        return [{"message": order["message"] | dropped}]

    async def before_GetDisplayMessages(self, order: Payload) -> None:
        await self.housekeep("GetDisplayMessages", {"requestId": self.office.new_id(), "state": "Faulted"})

    async def before_ClearDisplayMessage(self, order: Payload) -> None:
        await self.housekeep("GetDisplayMessages", {"requestId": self.office.new_id()})
        await self.housekeep("ClearDisplayMessage", {"id": 1})
