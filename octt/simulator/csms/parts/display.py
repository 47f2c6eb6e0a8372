"""Block O: display messages."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

DROPS_TIMES = fault("drops-message-times", "It leaves the start and the end out of a display message.", "CSMS")
KNOWN_ID = fault("asks-for-known-message", "Whatever id it is to ask for, it asks for the last that it set.", "CSMS")

_WELCOME = {"priority": "InFront", "state": "Faulted", "message": {"format": "ASCII", "content": "Call the help desk"}}


class Display(Part):
    features = ("UI-0",)
    acknowledges = ("NotifyDisplayMessages",)
    _last_id = 0

    async def before_SetDisplayMessage(self, order: Payload) -> None:
        await self.housekeep("SetDisplayMessage", {"message": _WELCOME | {"id": 1}})

    def send_SetDisplayMessage(self, order: Payload) -> list[Payload]:
        self._last_id = order["message"]["id"]
        dropped = {"startDateTime": None, "endDateTime": None} if self.has(DROPS_TIMES) else {}
        return [{"message": order["message"] | dropped}]

    async def before_GetDisplayMessages(self, order: Payload) -> None:
        await self.housekeep("GetDisplayMessages", {"requestId": self.office.new_id(), "state": "Faulted"})

    def send_GetDisplayMessages(self, order: Payload) -> list[Payload]:
        return [order | {"id": [self._last_id]} if "id" in order and self.has(KNOWN_ID) else order]

    async def before_ClearDisplayMessage(self, order: Payload) -> None:
        await self.housekeep("GetDisplayMessages", {"requestId": self.office.new_id()})
        await self.housekeep("ClearDisplayMessage", {"id": 1})
