"""The requests that wait to be sent. Those of transactions outlast an outage and a restart (3.7)."""

import asyncio
from dataclasses import dataclass

from octt.simulator.rpc import NoAnswer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.network import Network


@dataclass(eq=False)
class Transaction:
    connector_id: int
    id_tag: str
    parent: str | None
    began: float
    id: int = -1  # until the central system gives one (errata 3.18)
    is_refused: bool = False


class Outbox(Part):
    keys = {"TransactionMessageAttempts": Key("3"), "TransactionMessageRetryInterval": Key("5")}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._queue: list[tuple[str, Payload, Transaction | None]] = self.flash.setdefault("queue", [])
        self._queue[:] = [each for each in self._queue if each[2]]
        self._wakes = asyncio.Event()

    def started(self) -> None:
        self.spawn(self._work())

    def connected(self) -> None:
        self._wakes.set()

    def post(self, action: str, payload: Payload, transaction: Transaction | None = None) -> None:
        """Offline, what belongs to no transaction is dropped. Every part is told `answered_Action` of the rest."""
        if transaction or self.part(Network).is_online:
            self._queue.append((action, payload, transaction))
            self._wakes.set()

    async def drained(self) -> None:
        """Or until it is offline."""
        while self._queue and self.part(Network).is_online:  # noqa: ASYNC110
            await asyncio.sleep(0.01)

    async def _work(self) -> None:
        network, failures = self.part(Network), 0
        while True:
            if not (self._queue and network.is_online):
                self._wakes.clear()
                await self._wakes.wait()
                continue
            action, payload, transaction = self._queue[0]
            if transaction and action != "StartTransaction":
                payload = payload | {"transactionId": transaction.id}
            try:
                answer = await network.call(action, payload)
            except (NoAnswer, RpcError):
                failures += network.is_online
                if transaction and failures < self.number("TransactionMessageAttempts"):
                    await asyncio.sleep(failures * self.number("TransactionMessageRetryInterval"))
                    continue
            else:
                self.firmware.tell(f"answered_{action}", payload, answer, transaction)
            del self._queue[0]
            failures = 0
