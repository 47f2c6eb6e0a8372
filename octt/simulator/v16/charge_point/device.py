"""The whole charge point: hardware that stays, a mains supply, and firmware that starts anew at each boot."""

import asyncio
from collections.abc import Mapping
from typing import Any

from octt.simulator.rpc import Tasks
from octt.simulator.station.firmware import Factory
from octt.simulator.station.hardware import Hardware
from octt.simulator.v16.charge_point.firmware import Firmware


class ChargePoint:
    def __init__(self, factory: Factory) -> None:
        self._factory = factory
        self._hardware = Hardware.of(factory.personality)
        self._tasks = Tasks()
        self._restarting: asyncio.Task[None] | None = None
        self._has_power = True
        self.firmware: Firmware

    def start(self) -> None:
        self.firmware = Firmware(self._factory, self._hardware, self._restart)
        self.firmware.tell("started")

    async def stop(self) -> None:
        await self._tasks.cancel()
        await self.firmware.tasks.cancel()

    def _restart(self, has_power: bool) -> None:
        async def restart() -> None:
            await self.firmware.tasks.cancel()
            await asyncio.sleep(self._factory.boot_seconds)
            if has_power:
                self.start()

        if self._restarting is None or self._restarting.done():
            self._restarting = self._tasks.spawn(restart())

    async def operate(self, route: str, query: Mapping[str, str], body: Any = None) -> Any:
        """An operator's route. Raises LookupError for one that does not exist, and ValueError for a bad query."""
        if self._restarting:
            await asyncio.shield(self._restarting)
        if route == "reboot" or (route == "power" and query["on"] == "true"):
            if route == "reboot" or not self._has_power:
                self._restart(True)
            self._has_power = True
        elif route == "power":
            self._has_power = False
            self.firmware.tell("power_failed")
        elif not self._has_power:
            raise ValueError("it has no power")
        else:
            results = self.firmware.tell(
                f"question_{query.get('name')}" if route == "observe" else f"route_{route}", query
            )
            if not results:
                raise LookupError(route)
            return {"answer": results[0]} if route == "observe" else None
        return None
