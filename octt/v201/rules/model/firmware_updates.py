"""A station's firmware updates (Part 2, L01 and L02)."""

from dataclasses import dataclass

from octt.common.model import ConversationModel, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.transfers import Transfer, TransferPart

_DOWNLOAD = ("DownloadScheduled", "Downloading", "DownloadPaused")
_INSTALLATION = ("Installing", "InstallRebooting", "Installed")
_FAILED_INSTALLATION = ("InstallationFailed", "InstallVerificationFailed")
FAILURES = ("DownloadFailed", "InvalidSignature", *_FAILED_INSTALLATION)
_AFTER_VERIFICATION = ("InstallScheduled", "Installing", "InstallRebooting", *_FAILED_INSTALLATION)
# The state diagram of L01. Any status but the last may also be repeated.
_NEXT: dict[str | None, tuple[str, ...]] = {
    None: ("DownloadScheduled", "Downloading", "DownloadFailed"),
    "DownloadScheduled": (*_DOWNLOAD, "DownloadFailed"),
    "Downloading": (*_DOWNLOAD, "Downloaded", "DownloadFailed"),
    "DownloadPaused": (*_DOWNLOAD, "Downloaded", "DownloadFailed"),
    "Downloaded": ("SignatureVerified", "InvalidSignature", *_FAILED_INSTALLATION),
    "SignatureVerified": _AFTER_VERIFICATION,
    "InstallScheduled": _AFTER_VERIFICATION,
    "Installing": (*_AFTER_VERIFICATION, "Installed"),
    "InstallRebooting": ("Installing", "Installed", *_FAILED_INSTALLATION),
}
_BEFORE_INSTALLATION = ("Downloaded", "SignatureVerified", "InstallScheduled")
_STOPPED_BY_REBOOT = ("Reboot", "PowerLoss", "ImmediateReset")
_MAX_TRANSACTIONS = 1000


@dataclass
class Update(Transfer):
    has_installed: bool = False  # it has reported Installing or later
    waits_since: float | None = None  # it is due, and is scheduled because a transaction runs

    @property
    def may_be_installed(self) -> bool:
        """A security event may overtake the statuses that are queued."""
        is_over = self.is_refused or self.is_cancelled or self.status in FAILURES
        return not is_over and (self.has_gap or self.status not in (None, *_DOWNLOAD))


def _reachable(status: str | None) -> set[str]:
    found = set(_NEXT.get(status, ()))
    while more := {later for each in found for later in _NEXT.get(each, ())} - found:
        found |= more
    return found


class FirmwareUpdates(TransferPart[Update]):
    rules = {
        "firmware-status": Rule(
            "Part 2, L01",
            "An update's statuses follow the state diagram and `retries`. "
            "One that is refused, cancelled or over has no more.",
            requirements=("L01.FR.01", "L01.FR.10", "L01.FR.15", "L01.FR.20", "L01.FR.24"),
            proved_by="firmware-refused-and-installed",
        ),
        "firmware-time": Rule(
            "Part 2, L01.FR.13 and L01.FR.16",
            "Nothing is downloaded before retrieveDateTime, nor installed before installDateTime.",
            requirements=("L01.FR.13", "L01.FR.16"),
            proved_by="firmware-dates-ignored",
        ),
        "firmware-transaction": Rule(
            "Part 2, L01.FR.06 and L01.FR.33",
            "An update that waits for transactions waits for all of them, and its reboot ends none.",
            requirements=("L01.FR.06",),
            proved_by="firmware-ignores-transactions",
        ),
    }
    notification, rule, noun = "FirmwareStatusNotification", "firmware-status", "firmware update"
    idle_reference, id_reference = "Part 2, FirmwareStatusEnumType", "L01.FR.10"
    ends = (*FAILURES, "Installed")
    kind = Update

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._transactions: set[str] = set()
        # Their Ended events may be on the way, so only a later event shows that these were still running.
        self._overtaken: dict[str, tuple[str, float, int]] = {}  # by which status, when, and on which line
        self._rebooted: set[str] = set()
        self._is_same_boot = False  # a BootNotification that was not accepted comes again

    def on_UpdateFirmware(self, request: Request) -> None:
        self.requested(request)

    def on_UpdateFirmwareResponse(self, response: Response) -> None:
        self.answered(response, "L01.FR.24")

    on_UpdateFirmwareError = on_UpdateFirmwareResponse

    def on_FirmwareStatusNotification(self, request: Request) -> None:
        self.reported(request)

    def never_requested(self, request_id: int | None) -> None:
        if not self.has_been_asked:  # otherwise it is the rule firmware-request-id
            super().never_requested(request_id)

    def judge_status(self, transfer: Update, status: str) -> None:
        last = transfer.status
        if last in self.ends:
            problem = f"it reports {status} for an update that has ended with {last}"
            is_second_cause = last in FAILURES and status in FAILURES and status != last
            self.wrong(problem, "Part 2, FirmwareStatusEnumType", path="status", actual=status, warn=is_second_cause)
        elif transfer.is_cancelled:
            has_crossed = status == last
            if not has_crossed and status not in ("DownloadFailed", "InstallationFailed"):
                problem = f"it reports {status} for the update that it has cancelled"
                self.wrong(problem, "L01.FR.24", path="status", actual=status)
        else:
            self._judge_order(transfer, status)
            self._judge_time(transfer, status)
            self._note_waiting(transfer, status)
            if status == "Downloading" and last != "DownloadPaused":
                self.count_attempt(transfer, status, self.rule)
        transfer.has_installed |= status in _INSTALLATION

    def _judge_order(self, update: Update, status: str) -> None:
        allowed = _reachable(update.status) if update.has_gap else set(_NEXT[update.status])
        if update.status == "Downloaded" and not dig(update.asked, "firmware", "signature"):
            allowed |= set(_AFTER_VERIFICATION)  # L02
        if update.status == "InstallScheduled" and update.has_installed:
            allowed.add("Installed")  # it was only the activation that waited
        if any(each.answer is None and each.request and each is not update for each in self.transfers.values()):
            allowed |= {"DownloadFailed", "InstallationFailed"}  # it is being cancelled
        if status not in allowed and status != update.status:
            problem = f"{status} cannot follow {update.status or 'the request'}"
            self.wrong(problem, "L01.FR.01", path="status", expected=" or ".join(sorted(allowed)), actual=status)

    def _due(self, update: Update, field: str) -> float | None:
        return self.part(KnownTime).at(dig(update.asked, "firmware", field))

    def _judge_time(self, update: Update, status: str) -> None:
        if status == "Downloading" and not update.attempt_count:
            field, reference = "retrieveDateTime", "L01.FR.13"
        elif status in _INSTALLATION and not update.has_installed:
            field, reference = "installDateTime", "L01.FR.16"
        else:
            return
        due = self._due(update, field)
        if due is not None and due - self.model.at > self.model.tolerance:
            problem = f"it reports {status} {due - self.model.at:.0f} s before {field}"
            self.wrong(problem, reference, "firmware-time", path="status", actual=status)

    def _note_waiting(self, update: Update, status: str) -> None:
        at = self.model.at
        if status == update.status:
            return
        has_waited = update.waits_since is not None and at - update.waits_since > self.model.tolerance
        if has_waited and status in ("Downloading", *_INSTALLATION):
            self._overtaken = dict.fromkeys(self._transactions, (status, at, self.model.line))
        update.waits_since = None
        if status in ("DownloadScheduled", "InstallScheduled") and self._transactions and update.request:
            field = "retrieveDateTime" if status == "DownloadScheduled" else "installDateTime"
            due = self._due(update, field) if field in update.asked["firmware"] else at
            update.waits_since = at if due is not None and due <= at else None

    def on_BootNotification(self, request: Request) -> None:
        if request.payload["reason"] != "FirmwareUpdate" or self._is_same_boot:
            return
        self._rebooted = set(self._transactions)
        if any(
            each.request and each.status in _BEFORE_INSTALLATION and not each.has_installed for each in self.running()
        ):
            message = "BootNotificationRequest: it has rebooted for an update without reporting InstallRebooting"
            self.breach("station", self.rule, message, path="reason", actual="FirmwareUpdate", reference="L01.FR.15")

    def on_BootNotificationResponse(self, response: Response) -> None:
        self._is_same_boot = response.status != "Accepted"

    def on_TransactionEvent(self, request: Request) -> None:
        event = request.payload
        name, made_at = event["transactionInfo"]["transactionId"], self.part(KnownTime).at(event["timestamp"])
        if name in self._overtaken and made_at is not None:
            status, at, line = self._overtaken[name]
            if made_at > at + self.model.tolerance:
                self._overtaken.clear()
                problem = f"the update has waited for transactions, and is {status} while {name} is still running"
                self.wrong(problem, "L01.FR.06", "firmware-transaction", path="status", actual=status, line=line)
        reason = event["transactionInfo"].get("stoppedReason")
        if name in self._rebooted and reason in _STOPPED_BY_REBOOT:
            message = "TransactionEventRequest: the reboot for a firmware update has ended the transaction"
            details = {"path": "transactionInfo.stoppedReason", "actual": reason, "reference": "L01.FR.33"}
            self.breach("station", "firmware-transaction", message, **details)
        if event["eventType"] == "Ended" or not event.get("offline"):
            self._rebooted.discard(name)
        if event["eventType"] == "Ended":
            self._transactions.discard(name)
        elif len(self._transactions) < _MAX_TRANSACTIONS:
            self._transactions.add(name)
