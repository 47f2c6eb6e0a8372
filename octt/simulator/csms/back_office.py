"""One connection of a station to the simulated CSMS: its registration, and which part a message goes to."""

import asyncio
import inspect
from collections.abc import Callable
from typing import Any

from octt.simulator.csms import parts
from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import Fault, fault
from octt.simulator.rpc import Answer, NoAnswer, Payload, Rpc, RpcError, Tasks
from octt.support.clock import seconds
from octt.support.discovery import subclasses_in

PARTS = subclasses_in(parts, Part)
_TIMEOUT = 30
_HEARTBEAT_INTERVAL = 300
_PENDING_INTERVAL = 3
_INVITES = {"GetBaseReport": "NotifyReport", "GetReport": "NotifyReport"}
_INTERVAL = {"component": {"name": "OCPPCommCtrlr"}, "variable": {"name": "HeartbeatInterval"}}
_VENDORS_OWN = {"component": {"name": "AcmeCtrlr"}, "variable": {"name": "Logo"}}

WRONG_TYPES = fault("boot-answer-has-wrong-types", "The interval in its answer to a boot is a string.", "CSMS")
SERVES_PENDING = fault("serves-pending-station", "It answers any request of a station that is still Pending.", "CSMS")
OWN_REPORT = fault("refuses-own-report", "It asks a Pending station for a report, and then refuses it.", "CSMS")
SAME_ID = fault("reuses-request-id", "After a boot it asks for two reports under one requestId.", "CSMS")
HANGS_UP = fault("hangs-up-on-pending", "It closes the connection after it has answered a boot with Pending.", "CSMS")


class BackOffice:
    part_kinds = PARTS

    def __init__(self, setup: Setup, station: Station, tasks: Tasks, before: "BackOffice | None") -> None:
        self.rpc: Rpc
        # A station that only lost its connection does not boot.
        self.is_accepted: bool = before is not None and before.is_accepted and not station.is_held
        self.registered_at = seconds() + setup.habits.reply_delay  # its operator sees the station from then on
        self.parts: list[Part] = before.parts if before else [kind(setup, station) for kind in self.part_kinds]
        for part in self.parts:
            part.office = self
        self._setup = setup
        self._station = station
        self._tasks = tasks
        self._is_pending = False
        self._wants_report = setup.habits.chatters  # before it accepts a station that it holds
        self._invited: set[str] = set()

    def _has(self, bug: Fault) -> bool:
        return bug.name in self._setup.faults

    def methods(self, name: str) -> list[Callable[..., Any]]:
        return [getattr(part, name) for part in self.parts if hasattr(part, name)]

    def new_id(self) -> int:
        self._station.last_id += 1
        return self._station.last_id

    async def handle(self, action: str, request: Payload) -> Payload | Answer:
        if action == "BootNotification":
            return self._boot()
        if not (self.is_accepted or action in self._invited or self._has(SERVES_PENDING)):
            raise RpcError("SecurityError", "The station is not accepted")  # B02.FR.09
        if self._setup.habits.crosses_calls and action in ("Authorize", "TransactionEvent"):
            await self.rpc.interject("GetLocalListVersion")
        self._wants_report &= action != "NotifyReport" or bool(request.get("tbc"))
        results = [method(request) for method in self.methods(f"on_{action}")]
        results = [await each if inspect.isawaitable(each) else each for each in results]
        if not results and not any(action in part.acknowledges for part in self.parts):
            raise RpcError("NotSupported")
        answers = [each if isinstance(each, Answer) else Answer(each or {}) for each in results]

        async def follow_up() -> None:
            for answer in answers:
                if answer.then and (work := answer.then()) is not None:
                    await work

        return Answer({name: value for each in answers for name, value in each.payload.items()}, follow_up)

    def _boot(self) -> Answer:
        is_released = self.is_accepted or (self._is_pending and not self._wants_report)
        self._is_pending = self._station.is_held and not is_released
        self.is_accepted = not self._is_pending
        interval = _PENDING_INTERVAL if self._is_pending else _HEARTBEAT_INTERVAL
        answer = {
            "status": "Pending" if self._is_pending else "Accepted",
            "interval": str(interval) if self._has(WRONG_TYPES) else interval,
            "currentTime": self._setup.clock.now(),
        }
        if self._is_pending and self._has(HANGS_UP):
            return Answer(answer, self.rpc.close)
        if self._is_pending and self._has(OWN_REPORT):
            return Answer(answer, self._ask_for_report)
        if self._has(SAME_ID):
            return Answer(answer, self._ask_for_two_reports)
        return Answer(answer, self._housekeeping if self._setup.habits.chatters else None)

    async def _housekeeping(self) -> None:
        await asyncio.sleep(0.05)
        await self.tell("GetVariables", {"getVariableData": [_INTERVAL, _VENDORS_OWN]})
        await self.tell("SetVariables", {"setVariableData": [_INTERVAL | {"attributeValue": "240"}]})
        await self._ask_for_report()
        await self.tell("GetLocalListVersion", {})
        status = {"requestedMessage": "StatusNotification", "evse": {"id": 1, "connectorId": 1}}
        await self.tell("TriggerMessage", status if self.is_accepted else {"requestedMessage": "BootNotification"})

    async def _ask_for_report(self) -> None:
        await self.tell("GetBaseReport", {"requestId": self.new_id(), "reportBase": "SummaryInventory"})

    async def _ask_for_two_reports(self) -> None:
        for base in ("SummaryInventory", "ConfigurationInventory"):
            await self.tell("GetBaseReport", {"requestId": 1, "reportBase": base})

    async def welcome_back(self) -> None:
        """A station that returns without a boot may have events in its queue."""
        if self.is_accepted and self._setup.habits.chatters:
            await self.tell("GetTransactionStatus", {})

    async def carry_out(self, action: str, order: Payload) -> Payload:
        """The operator's order. Returns the last answer, or raises as `request` does."""
        for prepare in self.methods(f"before_{action}"):
            await prepare(order)
        requests = [order]
        for shape in self.methods(f"send_{action}"):
            requests = [shaped for each in requests for shaped in shape(each)]
        answer: Payload = {}
        for request in requests:
            answer = await self.request(action, request)
            for follow_up in self.methods(f"after_{action}"):
                self._tasks.spawn(follow_up(request, answer))
        return answer

    async def request(self, action: str, payload: Payload) -> Payload:
        """Raises RpcError or NoAnswer."""
        if (invited := payload.get("requestedMessage") or _INVITES.get(action)) and not self._has(OWN_REPORT):
            self._invited.add(invited)
        answer = await self.rpc.call(action, payload, _TIMEOUT)
        for learn in self.methods(f"on_{action}Response"):
            learn(payload, answer)
        return answer

    async def tell(self, action: str, payload: Payload) -> Payload:
        """A request of the CSMS's own. The answer is empty if there is none."""
        try:
            return await self.request(action, payload)
        except (NoAnswer, RpcError):
            return {}
