"""Uploading diagnostics and logs (5.9; white paper, N01)."""

from typing import TYPE_CHECKING

from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Part
from octt.simulator.v16.charge_point.parts.transfers import Transfers
from octt.simulator.v16.faults import fault

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

PRETENDS = fault("log-is-not-uploaded", "It reports Uploaded, and uploads nothing.")


class Uploads(Part):
    profile = "FirmwareManagement"

    def _diagnostics(self) -> str:
        return f"boots: {self.flash['boots']}\nversion: {self.flash.get('version', '1.0')}\n"

    def on_GetDiagnostics(self, request: Payload) -> Answer:
        name = "diagnostics.txt"
        return Answer({"fileName": name}, lambda: self._upload(request, request["location"], name, self._diagnostics()))

    def on_GetLog(self, request: Payload) -> Payload | Answer:
        if "SecurityProfile" not in self.firmware.keys:
            raise RpcError("NotImplemented")
        if self.flash.get("LogStatusNotification"):
            return {"status": "Rejected"}
        name, url = f"{request['logType']}.txt", request["log"]["remoteLocation"]
        text = "\n".join(self.flash["security_log"]) if request["logType"] == "SecurityLog" else self._diagnostics()
        return Answer({"status": "Accepted", "filename": name}, lambda: self._upload(request, url, name, text))

    async def _upload(self, request: Payload, url: str, name: str, text: str) -> None:
        transfers, number = self.part(Transfers), request.get("requestId")
        action = "DiagnosticsStatusNotification" if number is None else "LogStatusNotification"

        async def send(client: "FileClient") -> bool:
            for _ in range(1 + self.habits.chatters):
                transfers.report(action, "Uploading", number)
            if not self.has(PRETENDS):
                await client.upload(url, name, text.encode(), as_form=self.habits.omits_defaults)
            return True

        failure = "UploadFailed" if number is None else "UploadFailure"
        transfers.report(
            action, "Uploaded" if await transfers.attempt(request, send) else failure, number, is_last=True
        )
