"""What the played station does where no script says: it serves a CSMS's housekeeping, and keeps the bench as it is."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

from octt.engine.messages import Message
from octt.engine.played_side import PlayedSide, Reply
from octt.engine.session import Session
from octt.protocol.shapes import dig
from octt.support.discovery import subclasses_in
from octt.v201.as_station import blocks
from octt.v201.as_station.block import Block, OwedRequest
from octt.v201.as_station.played_station import PlayedStation

BlockT = TypeVar("BlockT", bound=Block)
_MAX_SENDING = 50
_ACCEPTING = ("Accepted", "AcceptedCanceled", "Scheduled", "Unlocked")


class Answers(PlayedSide):
    def __init__(self, station: PlayedStation, session: Session) -> None:
        self._station = station
        self._session = session
        self._peer = session.peer
        self._timeout = session.config.timeouts.message
        self._sending: set[asyncio.Task[None]] = set()
        self._heart: asyncio.Task[None] | None = None
        self.overruled: str | None = None  # why the script's course cannot be followed any further
        self.blocks = [kind(station) for kind in subclasses_in(blocks, Block)]
        for block in self.blocks:
            station.device.add(block.variables)

    def block(self, kind: type[BlockT]) -> BlockT:
        return next(each for each in self.blocks if isinstance(each, kind))

    def _methods(self, name: str) -> list[Callable[..., Any]]:
        return [getattr(block, name) for block in self.blocks if hasattr(block, name)]

    def default_reply(self, request: Message) -> Reply:
        self._station.refresh_device()
        if refusal := self._refusal(request):
            return Reply({"status": refusal})
        for answer in self._methods(f"on_{request.action}"):
            return Reply(answer(request.payload))
        for block in self.blocks:
            if request.action in block.statuses:
                return Reply({"status": block.statuses[request.action]})
        return Reply(error_code="NotSupported")

    def _refusal(self, request: Message) -> str | None:
        return next(filter(None, (each(request.payload) for each in self._methods(f"refuse_{request.action}"))), None)

    def amended(self, request: Message, scripted: Reply) -> Reply:
        if dig(scripted.payload, "status") in _ACCEPTING and (refusal := self._refusal(request)):
            self.overruled = f"a station has to answer this {request.name} with {refusal}"
            return Reply({"status": refusal})
        return scripted

    def end_scenario(self) -> None:
        self.overruled = None

    def result_came(self, action: str, request: Any, result: Any) -> None:
        for learn in self._methods(f"on_{action}Response"):
            learn(request, result)

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """What was accepted takes effect. Messages that a scripted answer promises are for the script to send."""
        if reply.payload is None or reply.error_code:
            return
        for take_effect in self._methods(f"after_{request.action}"):
            if (owed := take_effect(request.payload, reply.payload)) and not scripted:
                self._start(self._send(owed))

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        if len(self._sending) >= _MAX_SENDING:
            work.close()
            return
        task = asyncio.create_task(work)
        self._sending.add(task)
        task.add_done_callback(self._sending.discard)

    async def _send(self, owed: list[OwedRequest]) -> None:
        station = self._station
        connection = station.dialer.attempts
        for action, payload, connector in owed:
            if not station.dialer.connected or station.dialer.attempts != connection:
                return
            # As things are now, which a script may have changed since the trigger (F06.FR.09).
            if action == "StatusNotification":
                payload = {"connectorStatus": station.statuses[connector]}
            elif action == "TransactionEvent":
                if connector not in station.transactions:
                    continue
                payload = payload | {
                    "transactionInfo": {"chargingState": station.transactions[connector].charging_state}
                }
            answer = await self._peer.call(action, station.complete(action, payload, connector), self._timeout)
            if answer is None:
                return

    async def finish(self) -> bool:
        """Waits for the messages that are still owed. Returns whether there were any."""
        if owed := set(self._sending):
            await asyncio.wait(owed, timeout=self._timeout)
        return bool(owed)

    def keep_alive(self, interval: int) -> None:
        """From here on, a Heartbeat goes out at this interval, also while a person is being waited for."""
        self._station.device.put("OCPPCommCtrlr.HeartbeatInterval", interval)
        self._heart = self._heart or asyncio.create_task(self._beat())

    async def _beat(self) -> None:
        peer = self._peer
        while True:
            interval = min(int(self._station.device.value("OCPPCommCtrlr.HeartbeatInterval")[:9]), 86400) or 300
            await asyncio.sleep(interval)
            if self._session.is_accepted:
                await peer.call("Heartbeat", {}, self._timeout)

    async def close(self) -> None:
        tasks = [*self._sending, *filter(None, [self._heart])]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
