"""What the simulated CSMS answers to one station, and asks of it."""

from collections.abc import Collection
from contextlib import suppress

from octt.clock import Clock
from octt.simulator.faults import fault
from octt.simulator.habits import Habits
from octt.simulator.rpc import Answer, NoAnswer, Payload, Rpc, RpcError

_TIMEOUT = 30
_ACKNOWLEDGED = ("StatusNotification", "NotifyEvent", "SecurityEventNotification", "MeterValues", "NotifyReport")

WRONG_EVSE = fault(
    "triggers-wrong-evse", "It sends TriggerMessage for another EVSE than the operator asked for.", "CSMS"
)


class BackOffice:
    def __init__(self, faults: Collection[str], habits: Habits, clock: Clock) -> None:
        self.rpc: Rpc
        self._faults = faults
        self._habits = habits
        self._clock = clock

    async def handle(self, action: str, request: Payload) -> Payload | Answer:
        if action == "BootNotification":
            return Answer({"status": "Accepted", "interval": 300, "currentTime": self._clock.now()}, self._housekeeping)
        if action == "Heartbeat":
            return {"currentTime": self._clock.now()}
        if action in _ACKNOWLEDGED:
            return {}
        raise RpcError("NotSupported")

    async def _housekeeping(self) -> None:
        if self._habits.chatters:
            interval = {"component": {"name": "OCPPCommCtrlr"}, "variable": {"name": "HeartbeatInterval"}}
            with suppress(NoAnswer, RpcError):
                await self.rpc.call("GetVariables", {"getVariableData": [interval]}, _TIMEOUT)

    async def request(self, action: str, payload: Payload) -> Payload:
        if action == "TriggerMessage" and "evse" in payload and WRONG_EVSE.name in self._faults:
            payload = payload | {"evse": payload["evse"] | {"id": payload["evse"]["id"] + 1}}
        return await self.rpc.call(action, payload, _TIMEOUT)
