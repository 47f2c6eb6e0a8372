"""Uploading logs (Part 2, N01)."""

import asyncio
from collections.abc import Callable
from datetime import datetime
from typing import TYPE_CHECKING

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transfers import Transfers

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

PRETENDS = fault("log-is-not-uploaded", "It reports a log as uploaded without sending it.")
GIVES_UP = fault("log-upload-is-not-retried", "It makes one attempt to upload a log, whatever `retries` says.")
DAWDLES = fault("log-retries-are-late", "It waits three times the `retryInterval` between attempts to upload a log.")
INSISTS = fault("log-upload-retried-too-often", "It reports one more attempt to upload a log than `retries` allows.")
KEEPS_UPLOADING = fault("log-upload-is-not-cancelled", "It reports an upload as cancelled, and later as uploaded.")
TWO_FILES = fault("log-in-two-files", "It uploads a log as two files.")
MISNAMES = fault("log-has-another-name", "It uploads a log under another name than the one that it has announced.")
MISCOUNTS = fault(
    "log-statuses-for-retries-only", "It reports the start and the failure of every upload attempt but one."
)


class Logs(Part):
    """The trait `log_upload` is `put` or `post`; with `reports_each_attempt`, every retry has its own statuses."""

    features = {"C-29.3": True, "C-57": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._upload: asyncio.Task[None] | None = None
        self._request_id = 0
        self._security_log: list[str] = self.hardware.flash.setdefault("security_log", [])

    def started(self) -> None:
        self._security_log.append(f"{self.now().isoformat()} Booted: {self.firmware.boot_reason}")

    @property
    def _is_uploading(self) -> bool:
        return self._upload is not None and not self._upload.done()

    def on_GetLog(self, request: Payload) -> Payload | Answer:
        status = "Accepted"
        if not self._lines(request):
            return {"status": "Rejected"}  # N01.FR.05
        if self._upload and self._is_uploading:
            if not self.feature("C-57"):
                return {"status": "Rejected"}
            self._upload.cancel()
            self._report("AcceptedCanceled")  # N01.FR.20
            status = "AcceptedCanceled"
            if self.has(KEEPS_UPLOADING):
                self.spawn(self._report_later("Uploaded", self._request_id))
        name = f"{request['logType']}-{self.now():%Y%m%dT%H%M%S}.txt"

        def start() -> None:
            self._request_id = request["requestId"]
            self._upload = self.spawn(self._send(request, name))

        return Answer({"status": status, "filename": "diagnostics.log" if self.has(MISNAMES) else name}, start)

    async def _send(self, request: Payload, name: str) -> None:
        content = "".join(f"{line}\n" for line in self._lines(request)).encode()
        attempts = 0

        async def attempt(client: "FileClient") -> bool:
            nonlocal attempts
            attempts += 1
            if attempts > (2 if self.has(MISCOUNTS) else 1) and (
                self.trait("reports_each_attempt") or self.has(MISCOUNTS)
            ):
                self._report("UploadFailure")
                self._report("Uploading")
            if self.has(PRETENDS):
                await asyncio.sleep(1)  # as long as an upload might take
            else:
                as_form = self.trait("log_upload") == "post"
                await client.upload(request["log"]["remoteLocation"], name, content, as_form=as_form)
                if self.has(TWO_FILES):
                    await client.upload(request["log"]["remoteLocation"], f"2-{name}", content, as_form=as_form)
            return True

        if self.has(GIVES_UP):
            request = request | {"retries": 0}
        if self.has(DAWDLES):
            request = request | {"retryInterval": 3 * request.get("retryInterval", 1)}
        for _ in range(request.get("retries", 0) + 2 if self.has(INSISTS) else 1):
            self._report("Uploading")
        self._report("Uploaded" if await self.part(Transfers).with_retries(request, attempt) else "UploadFailure")

    def _lines(self, request: Payload) -> list[str]:
        def is_wanted(moment: datetime) -> bool:
            oldest, latest = (request["log"].get(name) for name in ("oldestTimestamp", "latestTimestamp"))
            is_too_old = oldest and moment < datetime.fromisoformat(oldest)
            return not (is_too_old or (latest and moment > datetime.fromisoformat(latest)))

        if request["logType"] == "SecurityLog":
            return [line for line in self._security_log if is_wanted(datetime.fromisoformat(line.partition(" ")[0]))]
        if not is_wanted(self.now()):  # its diagnostics are the present values
            return []
        readable = (each for each in self.store.addresses() if self.store.specs[each[0]].mutability != "WriteOnly")
        return [f"{'/'.join(map(str, filter(None, address)))} = {self.store.get(*address)}" for address in readable]

    async def _report_later(self, status: str, request_id: int) -> None:
        await asyncio.sleep(3)
        self.part(Outbox).post("LogStatusNotification", {"status": status, "requestId": request_id}, kept=True)

    def _report(self, status: str) -> None:
        self.part(Outbox).post("LogStatusNotification", {"status": status, "requestId": self._request_id}, kept=True)

    def trigger_LogStatusNotification(self, evse: Payload | None) -> Callable[[], None]:
        def report() -> None:
            running = {"status": "Uploading", "requestId": self._request_id}  # F06.FR.14
            self.part(Outbox).post(
                "LogStatusNotification", running if self._is_uploading else {"status": "Idle"}, invited=True
            )

        return report
