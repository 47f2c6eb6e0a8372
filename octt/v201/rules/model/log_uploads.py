"""A station's log uploads (Part 2, N01)."""

from dataclasses import dataclass

from octt.common.model import Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.transfers import ACCEPTED, Transfer, TransferPart

_FAILURES = ("UploadFailure", "BadMessage", "PermissionDenied", "NotSupportedOperation")
_FINAL = ("Uploaded", "AcceptedCanceled")


@dataclass
class Upload(Transfer):
    failures: int = 0

    @property
    def may_be_retried(self) -> bool:
        """A failure may be reported for each attempt (N01.FR.10)."""
        return self.status in _FAILURES and self.failures <= self.asked.get("retries", self.failures)


class LogUploads(TransferPart[Upload]):
    rules = {
        "log-status": Rule(
            "Part 2, N01",
            "An accepted upload has a file name, and is Uploading before it is Uploaded. "
            "One that is refused, cancelled or over has no more statuses.",
            requirements=("N01.FR.01", "N01.FR.07", "N01.FR.08", "N01.FR.12", "N01.FR.13"),
            proved_by="log-upload-is-not-cancelled",
        ),
        "log-retries": Rule(
            "Part 2, GetLogRequest",
            "An upload is tried no more often, and no sooner, than `retries` and `retryInterval` allow.",
            requirements=("N01.FR.10",),
            proved_by="log-upload-retried-too-often",
        ),
    }
    notification, rule, noun = "LogStatusNotification", "log-status", "log upload"
    idle_reference, id_reference = "Part 2, UploadLogStatusEnumType", "N01.FR.07"
    ends = (*_FAILURES, *_FINAL)
    kind = Upload

    def on_GetLog(self, request: Request) -> None:
        self.requested(request)

    def on_GetLogResponse(self, response: Response) -> None:
        self.answered(response, "N01.FR.12")
        if response.status in ACCEPTED and not response.payload.get("filename"):
            message = "GetLogResponse: it accepts the request, and names no file"
            self.breach("station", self.rule, message, path="filename", expected="a name", reference="N01.FR.01")

    on_GetLogError = on_GetLogResponse

    def on_LogStatusNotification(self, request: Request) -> None:
        self.reported(request)

    def may_be_running(self, transfer: Upload, at: float) -> bool:
        if transfer.status == "AcceptedCanceled":
            return transfer.status_at >= at  # it has overtaken the answer
        return (transfer.may_be_retried and not transfer.is_cancelled) or super().may_be_running(transfer, at)

    def judge_status(self, transfer: Upload, status: str) -> None:
        last = transfer.status
        details = {"path": "status", "actual": status}
        if status == "AcceptedCanceled" and last not in _FINAL:
            is_being_replaced = any(each.request and not each.answer for each in self.transfers.values())
            if transfer.request and not (transfer.is_cancelled or is_being_replaced):
                self.wrong("it has cancelled an upload that no newer request replaces", "N01.FR.20", **details)
        elif last in _FINAL or (last in _FAILURES and not transfer.may_be_retried):
            self.wrong(f"it reports {status} for an upload that has ended with {last}", "Part 2, N01", **details)
        elif transfer.is_cancelled:
            if status != last and status not in _FAILURES:  # a repeat may have crossed the answer
                self.wrong(f"it reports {status} for the upload that it has cancelled", "N01.FR.12", **details)
        elif status == "Uploading":
            self.count_attempt(transfer, status, "log-retries")
        elif status == "Uploaded" and last is None and not transfer.has_gap:
            self.wrong("Uploaded comes without Uploading", "N01.FR.08", expected="Uploading", **details)
        transfer.failures += status in _FAILURES
