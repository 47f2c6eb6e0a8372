"""Firmware updates: plain (5.19), or signed where it has the white paper (L01)."""

import asyncio
from datetime import datetime
from typing import TYPE_CHECKING

from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.outbox import Outbox
from octt.simulator.v16.charge_point.parts.transfers import Transfers
from octt.simulator.v16.charge_point.parts.trust_store import MANUFACTURER, TrustStore
from octt.simulator.v16.faults import fault

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

STAYS_OUT = fault("stays-unavailable-after-update", "After an update that failed, its connectors stay Unavailable.")
FEIGNS = fault("feigns-download", "It reports an image as Downloaded without having fetched it.")
UNVERIFIED = fault("ignores-firmware-signature", "It installs an image whatever its signature.")


class Updates(Part):
    profile = "FirmwareManagement"

    @property
    def _is_signed(self) -> bool:
        return "SecurityProfile" in self.firmware.keys

    def _report(self, request: Payload, status: str, *, is_last: bool = False) -> None:
        action = f"{'Signed' * self._is_signed}FirmwareStatusNotification"
        self.part(Transfers).report(action, status, request.get("requestId"), is_last=is_last)

    def on_UpdateFirmware(self, request: Payload) -> Answer:
        if self._is_signed:
            raise RpcError("NotSupported")  # L01.FR.20
        order = {"location": request["location"], "retrieveDateTime": request["retrieveDate"]}
        return Answer({}, lambda: self._update(request, order))

    def on_SignedUpdateFirmware(self, request: Payload) -> Payload | Answer:
        from octt.simulator.station import x509

        if not self._is_signed:
            raise RpcError("NotImplemented")
        if self.flash.get("SignedFirmwareStatusNotification"):
            return {"status": "Rejected"}  # L01.FR.27
        order, roots = request["firmware"], list(self.part(TrustStore).roots(MANUFACTURER))
        if x509.is_trusted(order["signingCertificate"], roots, self.now()):
            return Answer({"status": "Accepted"}, lambda: self._update(request, order))
        return Answer({"status": "InvalidCertificate"}, lambda: self._event("InvalidFirmwareSigningCertificate"))

    def _event(self, kind: str) -> None:
        self.firmware.tell("security_event", kind)

    def _hold_connectors(self, is_held: bool) -> None:
        self.part(Connectors).is_updating = is_held
        self.part(Connectors).refresh()

    async def _wait_for(self, request: Payload, moment: str | None, status: str) -> None:
        if moment and (left := (datetime.fromisoformat(moment) - self.now()).total_seconds()) > 0:
            if self._is_signed:
                self._report(request, status)
            await asyncio.sleep(left)

    async def _update(self, request: Payload, order: Payload) -> None:
        await self._wait_for(request, order["retrieveDateTime"], "DownloadScheduled")
        self._hold_connectors(True)
        if failure := await self._install(request, order):
            if failure == "InvalidSignature" and self.habits.event_before_status:
                self._event("InvalidFirmwareSignature")
            self._report(request, failure, is_last=True)
            if failure == "InvalidSignature" and not self.habits.event_before_status:
                self._event("InvalidFirmwareSignature")
            self._hold_connectors(self.has(STAYS_OUT))
            return
        self.flash["installed"] = request
        if self.trait("updates_without_reboot"):
            self.connected()
            self._hold_connectors(False)
            return
        if self._is_signed and self.habits.chatters:
            self._report(request, "InstallRebooting")
        await self.part(Outbox).drained()
        self.firmware.restart(True)

    async def _install(self, request: Payload, order: Payload) -> str | None:
        """The status of a failure."""
        from octt.simulator.station import firmware_image

        async def download(client: "FileClient") -> bytes:
            self._report(request, "Downloading")
            return b"" if self.has(FEIGNS) else await client.download(order["location"])

        if (image := await self.part(Transfers).attempt(request, download)) is None:
            return "DownloadFailed"
        self._report(request, "Downloaded")
        if self._is_signed:
            is_genuine = firmware_image.is_signed(image, order["signature"], order["signingCertificate"])
            if not (is_genuine or self.has(UNVERIFIED)):
                return "InvalidSignature"
            self._report(request, "SignatureVerified")
        await self._wait_for(request, order.get("installDateTime"), "InstallScheduled")
        while self.part(Connectors).transactions:  # noqa: ASYNC110
            await asyncio.sleep(0.5)
        version = firmware_image.version_of(image)
        if version or not self.habits.omits_defaults:
            self._report(request, "Installing")
            await asyncio.sleep(0.3)
        if version is None:
            return "InstallationFailed"
        self.flash["version"] = version
        return None

    def connected(self) -> None:
        if request := self.flash.pop("installed", None):
            self._report(request, "Installed", is_last=True)
            self._event("FirmwareUpdated")
