"""Booting and heartbeats (Part 2, B01 to B03 and G02)."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from octt import __version__
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.network import Network
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Var, fixed

_INTERVAL = "OCPPCommCtrlr.HeartbeatInterval"
_OWN_WAIT = 10  # seconds, where the CSMS names none (B02.FR.07)

WRONG_REASON = fault("triggered-boot-says-powerup", "A boot that was triggered gives the reason PowerUp.")
IMPATIENT = fault("heartbeat-while-pending", "It sends a heartbeat although its boot is still Pending.")
NAGS = fault("heartbeat-while-rejected", "It sends a heartbeat although its boot was Rejected.")
BOOTS_EARLY = fault("ignores-boot-interval", "It boots again without waiting out the interval that it was given.")
CLAIMS_RESET = fault("power-up-says-remote-reset", "A boot after a power cycle gives the reason RemoteReset.")
LEAVES = fault("hangs-up-when-pending", "It closes the connection when its boot is answered Pending.")
SPEAKS_FIRST = fault("heartbeat-before-boot", "After a start-up, it sends a heartbeat before its BootNotification.")
CRASHES = fault("crashes-on-new-threshold", "Its watchdog reboots it when OfflineThreshold is set to 300.")


class Boot(Part):
    variables = {
        _INTERVAL: Var("300", min=1, unit="s"),
        "ChargingStation.Model": fixed("Simulator", "string"),
        "ChargingStation.VendorName": fixed("open-octt", "string"),
        "ClockCtrlr.DateTime": fixed("", "dateTime"),
        "ClockCtrlr.NextTimeOffsetTransitionDateTime": Var("2038-01-01T00:00:00Z", "dateTime"),
        "ClockCtrlr.TimeSource": Var("Heartbeat", "SequenceList", allowed="Heartbeat,RealTimeClock"),
    }
    features = {"C-29.6": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._wake = asyncio.Event()
        self._is_triggered = False
        self.store.live["ClockCtrlr.DateTime"] = lambda *_: self.habits.stamp(self.now())

    def started(self) -> None:
        self.spawn(self._run())

    def connected(self, offline_seconds: float | None) -> None:
        if self.firmware.registration is None:
            self._wake.set()

    def variable_changed(self, name: str) -> None:
        if name == _INTERVAL and self.firmware.registration == "Accepted":
            self._wake.set()
        if self.has(CRASHES) and name == "OCPPCommCtrlr.OfflineThreshold" and self.store.number(name) == 300:
            self.firmware.reboot("Watchdog")

    async def _sleep(self, duration: float | None) -> bool:
        """Returns whether the whole time has passed."""
        with suppress(TimeoutError):
            async with asyncio.timeout(duration):
                await self._wake.wait()
        woken = self._wake.is_set()
        self._wake.clear()
        return not woken

    async def _run(self) -> None:
        firmware, outbox = self.firmware, self.part(Outbox)
        wait: float | None = None
        while firmware.registration != "Accepted":
            await self._sleep(wait)
            if self.has(SPEAKS_FIRST) and firmware.registration is None:
                await outbox.call("Heartbeat", {}, invited=True)
            answer = await outbox.call("BootNotification", self._notification(), invited=True) or {}
            firmware.registration = answer.get("status", firmware.registration)
            wait = _OWN_WAIT if self.has(BOOTS_EARLY) else answer.get("interval") or _OWN_WAIT
            is_rejected = firmware.registration == "Rejected"
            if (firmware.registration == "Pending" and self.has(IMPATIENT)) or (is_rejected and self.has(NAGS)):
                outbox.post("Heartbeat", {}, invited=True)
            hangs_up = self.trait("hangs_up_when_rejected") if is_rejected else self.has(LEAVES)  # B03.FR.04
            if hangs_up and firmware.registration != "Accepted" and (rpc := self.part(Network).rpc):
                await rpc.close()
        if answer["interval"] > 0:
            self.store.set(_INTERVAL, str(answer["interval"]))
        for part in firmware.parts:
            part.accepted()
        event = "StartupOfTheDevice" if firmware.boot_reason == "PowerUp" else "ResetOrReboot"
        outbox.post("SecurityEventNotification", {"type": event, "timestamp": self.now()})
        while True:
            if await self._sleep(self.store.number(_INTERVAL)):
                outbox.post("Heartbeat", {})

    def _notification(self) -> Payload:
        is_triggered, self._is_triggered = self._is_triggered and not self.has(WRONG_REASON), False
        reason = "RemoteReset" if self.has(CLAIMS_RESET) else self.firmware.boot_reason
        return {
            "reason": "Triggered" if is_triggered else reason,
            "chargingStation": {
                "model": f"Simulator {self.firmware.factory.personality.name}"[:20],
                "vendorName": "open-octt",
                "serialNumber": self.firmware.factory.identity[:25],
                "firmwareVersion": self.hardware.flash.get("firmware_version", __version__),
            },
        }

    def trigger_BootNotification(self, evse: Payload | None) -> Callable[[], None] | None:
        def boot() -> None:
            self._is_triggered = True
            self._wake.set()

        return None if self.firmware.registration == "Accepted" else boot  # F06.FR.17

    def trigger_Heartbeat(self, evse: Payload | None) -> Callable[[], None]:
        return lambda: self.part(Outbox).post("Heartbeat", {}, invited=True)
