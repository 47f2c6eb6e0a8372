"""What firmware updates and uploads share: the file client, and the status that a trigger asks for."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, TypeVar

from octt.simulator.rpc import Payload
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.charge_point.parts.outbox import Outbox
from octt.simulator.v16.charge_point.parts.trust_store import CENTRAL, TrustStore

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

T = TypeVar("T")


class Transfers(Part):
    profile = "FirmwareManagement"
    keys = {"SupportedFileTransferProtocols": Key("HTTP,HTTPS,FTP", readonly=True)}

    async def attempt(self, request: Payload, work: "Callable[[FileClient], Awaitable[T]]") -> T | None:
        """None when every attempt has failed."""
        from octt.simulator.station.file_client import FileClient

        protocols = (self.text("SupportedFileTransferProtocols") or "FTP").split(",")
        client = FileClient(protocols, lambda: list(self.part(TrustStore).roots(CENTRAL)))
        return await client.with_retries(request, work)

    def report(self, action: str, status: str, request_id: int | None, *, is_last: bool = False) -> None:
        report = {"status": status, "requestId": request_id}
        self.flash[action] = None if is_last else report
        self.part(Outbox).post(action, report)

    def _repeat(self, action: str) -> None:
        self.part(Outbox).post(action, self.flash.get(action) or {"status": "Idle"})

    def trigger_DiagnosticsStatusNotification(self, number: int | None) -> None:
        self._repeat("DiagnosticsStatusNotification")

    def trigger_FirmwareStatusNotification(self, number: int | None) -> None:
        self._repeat("FirmwareStatusNotification")

    def trigger_LogStatusNotification(self, number: int | None) -> None:
        self._repeat("LogStatusNotification")

    def trigger_SignedFirmwareStatusNotification(self, number: int | None) -> None:
        self._repeat("SignedFirmwareStatusNotification")
