"""The whole station: hardware that stays, and firmware that starts anew at each boot."""

import asyncio
from typing import Any

from octt.simulator.rpc import Tasks
from octt.simulator.station.firmware import Factory, Firmware, Query
from octt.simulator.station.hardware import Hardware


class SimulatedStation:
    def __init__(self, factory: Factory) -> None:
        self._factory = factory
        self._hardware = Hardware.of(factory.personality)
        self._tasks = Tasks()
        self._is_up = asyncio.Event()
        self.firmware: Firmware

    def start(self, reason: str = "PowerUp") -> None:
        self.firmware = Firmware(self._factory, self._hardware, reason, self._reboot)
        for part in self.firmware.parts:
            part.started()
        self._is_up.set()

    async def stop(self) -> None:
        await self._tasks.cancel()
        await self.firmware.tasks.cancel()

    def _reboot(self, reason: str) -> None:
        if self._is_up.is_set():
            self._is_up.clear()
            self._tasks.spawn(self._restart(reason))

    async def _restart(self, reason: str) -> None:
        await self.firmware.tasks.cancel()
        await asyncio.sleep(self._factory.boot_seconds)
        self.start(reason)

    async def operate(self, route: str, query: Query, body: Any = None) -> Any:
        """An operator's route. Raises LookupError for one that does not exist, and ValueError for a bad query."""
        await self._is_up.wait()
        if route == "reboot":
            return self._reboot("PowerUp")
        method = self.firmware.method(f"question_{query.get('name')}" if route == "observe" else f"route_{route}")
        if method is None:
            raise LookupError(route)
        result = method(query)
        return {"answer": result} if route == "observe" else None
