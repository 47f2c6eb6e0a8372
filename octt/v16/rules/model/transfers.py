"""The statuses that follow a request for a firmware update or an upload (4.4, 4.5; white paper, L01 and N01)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v16.rules.model.registration import triggered_by

REPORTS = {
    "UpdateFirmware": "FirmwareStatusNotification",
    "SignedUpdateFirmware": "SignedFirmwareStatusNotification",
    "GetDiagnostics": "DiagnosticsStatusNotification",
    "GetLog": "LogStatusNotification",
}
_TRANSFER, _INSTALLATION = 0, 3
# The statuses of a job that is under way, by how far it is. Any other ends it.
STAGES = {
    **dict.fromkeys(("Uploading", "DownloadScheduled", "Downloading", "DownloadPaused"), _TRANSFER),
    "Downloaded": 1,
    "SignatureVerified": 2,
    **dict.fromkeys(("InstallScheduled", "Installing", "InstallRebooting"), _INSTALLATION),
}
_SUCCESSES = ("Installed", "Uploaded")
_REFUSALS = ("Rejected", "InvalidCertificate", "RevokedCertificate")
_FAILED_INSTALLATION = ("InstallationFailed", "InstallVerificationFailed")


@dataclass
class _Job:
    request: Request
    before: "_Job | None"  # which may still report, if this one is refused or cancels it
    answer: str | None = None
    last: str | None = None
    has_restarted: bool = False  # since its last status

    @property
    def is_refused(self) -> bool:
        return self.answer in _REFUSALS

    @property
    def is_over(self) -> bool:
        return self.is_refused or (self.last is not None and self.last not in STAGES)

    def allows(self, status: str) -> bool:
        last = self.last
        if last is None or status == last:
            return True
        if last in _SUCCESSES:
            return False
        if STAGES.get(status) == _TRANSFER and self.request.payload.get("retries") != 0:
            return STAGES.get(last, _TRANSFER) < _INSTALLATION or self.has_restarted
        if last in STAGES:
            return STAGES.get(status, _INSTALLATION) >= STAGES[last] or self.has_restarted
        is_failure = status not in STAGES and status not in _SUCCESSES
        return is_failure or (status == "InstallRebooting" and last in _FAILED_INSTALLATION)  # to roll back


class Transfers(Part):
    rules = {
        "transfer-status": Rule(
            "OCPP 1.6, 4.4 and 4.5; white paper, L01.FR.01, L01.FR.10 and N01.FR.07",
            "The statuses of an update or an upload carry its requestId, and go forward except for a retry. "
            "None follows a refusal or a success, and nothing is installed after a failure.",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._jobs: dict[str, _Job] = {}  # by the action that reports on it
        self._triggered: set[str] = set()

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._jobs.pop(REPORTS.get(action, action), None)

    def link_changed(self, event: Mapping[str, Any]) -> None:
        for job in self._jobs.values():
            job.has_restarted = True

    def any_request(self, request: Request) -> None:
        self._triggered.update(triggered_by(request))
        if report := REPORTS.get(request.action):
            if before := self._jobs.get(report):
                before.before = None
            self._jobs[report] = _Job(request, before if before and not before.is_over else None)
        elif request.action in self._triggered:
            self._triggered.discard(request.action)
            if job := self._jobs.get(request.action):
                job.last = (
                    request.payload["status"] if request.payload["status"] in STAGES and not job.is_over else job.last
                )
        elif (job := self._jobs.get(request.action)) and request.payload["status"] != "Idle":
            self._judge(job, request)

    def any_response(self, response: Response) -> None:
        report = REPORTS.get(response.request.action, "")
        if (job := self._jobs.get(report)) and job.request is response.request:
            job.answer = "Rejected" if response.error else response.status
            if job.is_refused and job.before:
                self._jobs[report] = job.before
            elif job.is_refused and response.error != "NotSupported" and job.answer == "Rejected":
                del self._jobs[report]  # it may be busy with one that we know nothing of

    def _judge(self, job: _Job, report: Request) -> None:
        name, status = f"{report.action}Request", report.payload["status"]
        wanted, given = job.request.payload.get("requestId"), report.payload.get("requestId")
        if job.is_refused:
            if status in STAGES or status in _SUCCESSES:
                self._wrong(f"{name} is {status}, although the request was refused", path="status", actual=status)
        elif given != wanted:
            if job.answer == "Accepted" and not (job.before and given == job.before.request.payload.get("requestId")):
                self._wrong(f"{name} is not about the last request", path="requestId", expected=wanted, actual=given)
        elif job.allows(status) or (job.before and wanted is None):  # without ids, two jobs cannot be told apart
            job.last, job.has_restarted = status, False
        else:
            self._wrong(f"{name} is {status} after {job.last}", path="status", actual=status)

    def _wrong(self, message: str, **details: Any) -> None:
        self.breach("station", "transfer-status", message, **details)
