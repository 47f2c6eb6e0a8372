"""Secure firmware update (Part 2, L01).

The trait `firmware_install` picks one of the ways that Part 2 allows:
`then_reboot`, `on_spare_partition` (the same, also during a transaction), `reports_then_reboots` (L01.FR.32 b),
`in_bootloader`, `in_silent_bootloader` (L01.FR.23), and `in_place` (it only reconnects).
"""

import asyncio
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.network import Network
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.security import Security
from octt.simulator.station.parts.transactions import Transactions
from octt.simulator.station.parts.transfers import Transfers
from octt.simulator.station.parts.trust_store import TrustStore
from octt.simulator.station.store import flag

_ALLOWS_SESSIONS = "ChargingStation.AllowNewSessionsPendingFirmwareUpdate"
_PENDING = "firmware_update"  # in flash, and as the reason for which connectors are blocked
_WRITING = 0.5  # seconds
_LULL = 4.5
_SELF_TEST = 0.5
_FAREWELL = 5  # for the last messages to be delivered

TRUSTS_ANY = fault("firmware-certificate-unchecked", "It takes any firmware signing certificate.")
SKIPS_SIGNATURE = fault("firmware-signature-unchecked", "It installs firmware without verifying the signature.")
IGNORES_DATES = fault("firmware-dates-ignored", "It reports an update as scheduled, and carries on at once.")
IGNORES_DRIVERS = fault("firmware-ignores-transactions", "It does not wait for transactions before it updates.")
STAYS_CONNECTED = fault("firmware-without-reconnect", "It reports an update as installed, and never reconnects.")
CARRIES_ON = fault("firmware-refused-and-installed", "It refuses an update, and carries it out a little later.")
FETCHES = fault("firmware-refused-and-fetched", "It refuses an update, and downloads the image without a word.")
RETRIES_ANYWAY = fault("firmware-download-retried-anyway", "It tries a download again, though `retries` is 0.")
BOASTS = fault("firmware-failure-reported-as-update", "It reports FirmwareUpdated after an invalid signature.")
IMPATIENT = fault("firmware-waits-for-one-transaction", "It updates soon after the first of two transactions ends.")
UNBLOCKS = fault("firmware-unblocks-early", "Its free connectors are Available again while an update still waits.")
REPORTS_EARLY = fault(
    "firmware-installed-before-reboot", "It reports Installed before the reboot, which Part 2 allows."
)


@dataclass
class _Installation:
    """An update that is past cancelling. It outlasts reboots."""

    request_id: int
    image: bytes
    is_written: bool = False


class FirmwareUpdate(Part):
    variables = {_ALLOWS_SESSIONS: flag(False)}
    features = {"C-29.4": True, "C-43": False, "C-60": True, "AQ-7": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._way = "in_place" if self.has(STAYS_CONNECTED) else self.trait("firmware_install", "then_reboot")
        if self.has(REPORTS_EARLY) and self._way != "in_place":
            self._way = "reports_then_reboots"
        self._work: asyncio.Task[None] | None = None
        self._last: Payload = {"status": "Idle"}
        self._transactions_changed = asyncio.Event()

    @property
    def _installation(self) -> _Installation | None:
        return self.hardware.flash.get(_PENDING)

    @property
    def _is_busy(self) -> bool:
        return self._work is not None and not self._work.done()

    def started(self) -> None:
        self.part(Transactions).watchers.append(lambda _: self._transactions_changed.set())
        if self._installation:
            self.part(Availability).blocked.add(_PENDING)

    def accepted(self) -> None:
        if self._installation and not self._is_busy:
            self._begin(self._resume(self._installation))

    def on_UpdateFirmware(self, request: Payload) -> Payload | Answer:
        from octt.simulator.station.x509 import is_trusted

        firmware = request["firmware"]
        if not (firmware.get("signingCertificate") and firmware.get("signature")):
            return Answer({"status": "Rejected"}, lambda: self._refuse(request))
        roots = self.part(TrustStore).roots("ManufacturerRootCertificate")
        if not (is_trusted(firmware["signingCertificate"], roots, self.now()) or self.has(TRUSTS_ANY)):  # L01.FR.22
            event = "InvalidFirmwareSigningCertificate"
            return Answer({"status": "InvalidCertificate"}, lambda: self._refuse(request, event))
        if self._installation or (self._is_busy and not self.feature("C-60")):
            return {"status": "Rejected"}  # L01.FR.27
        status = "Accepted"
        if self._work and self._is_busy:  # L01.FR.24
            self._work.cancel()
            if self._last["status"] == "Downloading":
                self._report(self._last["requestId"], "DownloadFailed")
            status = "AcceptedCanceled"
        return Answer({"status": status}, lambda: self._begin(self._update(request)))

    def _refuse(self, request: Payload, event: str | None = None) -> None:
        async def carry_on() -> None:
            await asyncio.sleep(2)
            await self._update(request)

        if event:
            self.part(Security).report(event)
        if self.has(CARRIES_ON):
            self._begin(carry_on())
        if self.has(FETCHES):
            self.spawn(self._download(request))

    async def _download(self, request: Payload) -> bytes | None:
        location = request["firmware"]["location"]
        return await self.part(Transfers).with_retries(request, lambda client: client.download(location))

    def _begin(self, work: Coroutine[Any, Any, None]) -> None:
        def free_connectors(task: asyncio.Task[None]) -> None:
            if not task.cancelled():  # by a reboot, or by the update that takes over
                self._block(False)

        self._work = task = self.spawn(work)
        task.add_done_callback(free_connectors)

    async def _update(self, request: Payload) -> None:
        from octt.simulator.station.firmware_image import is_signed

        request_id, firmware = request["requestId"], request["firmware"]
        any_time = self.feature("C-43")
        await self._wait(
            request_id, "DownloadScheduled", firmware["retrieveDateTime"], any_time or self.feature("AQ-7")
        )
        self._report(request_id, "Downloading")
        image = await self._download(request)
        if image is None:
            if self.has(RETRIES_ANYWAY):
                self._report(request_id, "Downloading")
            self._report(request_id, "DownloadFailed")
            return
        self._report(request_id, "Downloaded")
        is_trusting = self.has(SKIPS_SIGNATURE) or self.has(CARRIES_ON)
        if not (is_trusting or is_signed(image, firmware["signature"], firmware["signingCertificate"])):
            self._report(request_id, "InvalidSignature")
            self.part(Security).report("InvalidFirmwareSignature")
            if self.has(BOASTS):
                self.part(Security).report("FirmwareUpdated")
            return
        self._report(request_id, "SignatureVerified")
        while_charging = any_time or self._way == "on_spare_partition"
        await self._wait(request_id, "InstallScheduled", firmware.get("installDateTime"), while_charging)
        await self._install(_Installation(request_id, image))

    async def _wait(self, request_id: int, status: str, moment: str | None, works_while_charging: bool) -> None:
        """For the time, and for the transactions to end (L01.FR.06, L01.FR.13, L01.FR.16)."""
        delay = (datetime.fromisoformat(moment) - self.now()).total_seconds() if moment else 0
        if delay > 0 or (self.part(Transactions).running() and not works_while_charging):
            self._report(request_id, status)
        if delay > 0 and not self.has(IGNORES_DATES):
            await asyncio.sleep(delay)
        if not works_while_charging:
            await self._transactions_end()

    async def _transactions_end(self) -> None:
        most = 0
        while (running := len(self.part(Transactions).running())) and not self.has(IGNORES_DRIVERS):
            most = max(most, running)
            if running < most and self.has(IMPATIENT):
                await asyncio.sleep(_LULL)
                return
            if not self.store.is_on(_ALLOWS_SESSIONS):
                self._block(True)  # L01.FR.07
                if self.has(UNBLOCKS):
                    self.spawn(self._unblock_soon())
            self._transactions_changed.clear()
            await self._transactions_changed.wait()

    async def _unblock_soon(self) -> None:
        await asyncio.sleep(_LULL)
        self._block(False)

    async def _install(self, installation: _Installation) -> None:
        self.hardware.flash[_PENDING] = installation
        if not self.part(Transactions).running():
            self._block(True)
        if self._way in ("in_bootloader", "in_silent_bootloader"):
            self._report(installation.request_id, "InstallRebooting")  # L01.FR.15
            await self._reboot()
        elif not await self._write(installation):
            return
        elif self._way == "in_place":
            await self._activate_in_place(installation)
        else:
            await self._transactions_end()  # L01.FR.33
            if self._way == "reports_then_reboots":
                self._conclude(installation)
            else:
                self._report(installation.request_id, "InstallRebooting")
            await self._reboot()

    async def _activate_in_place(self, installation: _Installation) -> None:
        if self.has(REPORTS_EARLY):
            self._conclude(installation)
        await self.part(Outbox).drained(_FAREWELL)
        if not self.has(STAYS_CONNECTED):
            await self.part(Network).reconnect()
        if not self.has(REPORTS_EARLY):
            self._conclude(installation)

    async def _resume(self, installation: _Installation) -> None:
        if not installation.is_written:
            is_silent = self._way == "in_silent_bootloader"
            if not await self._write(installation, is_silent=is_silent):
                return
            if not is_silent:
                await self._reboot()
        self._conclude(installation)
        await asyncio.sleep(_SELF_TEST)

    async def _write(self, installation: _Installation, *, is_silent: bool = False) -> bool:
        from octt.simulator.station.firmware_image import version_of

        if not is_silent:
            self._report(installation.request_id, "Installing")
        await asyncio.sleep(_WRITING)
        if version := version_of(installation.image):
            self.hardware.flash["firmware_version"], installation.is_written = version, True
        else:
            del self.hardware.flash[_PENDING]
            self._report(installation.request_id, "InstallVerificationFailed")  # L01.FR.29
        return installation.is_written

    async def _reboot(self) -> None:
        await self.part(Outbox).drained(_FAREWELL)
        self.firmware.reboot("FirmwareUpdate")
        await asyncio.Future()  # until the reboot ends this task

    def _conclude(self, installation: _Installation) -> None:
        del self.hardware.flash[_PENDING]
        self._report(installation.request_id, "Installed")
        self.part(Security).report("FirmwareUpdated")  # L01.FR.31

    def _block(self, is_blocked: bool) -> None:
        availability = self.part(Availability)
        (availability.blocked.add if is_blocked else availability.blocked.discard)(_PENDING)
        availability.report_changes()

    def _report(self, request_id: int, status: str) -> None:
        self._last = {"status": status, "requestId": request_id}
        self.part(Outbox).post("FirmwareStatusNotification", self._last, kept=True)

    def trigger_FirmwareStatusNotification(self, evse: Payload | None) -> Callable[[], None]:
        def report() -> None:
            is_updating = self._is_busy and self._last["status"] != "Installed"  # F06.FR.16, L01.FR.25
            self.part(Outbox).post(
                "FirmwareStatusNotification", self._last if is_updating else {"status": "Idle"}, invited=True
            )

        return report
