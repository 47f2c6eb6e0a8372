"""A station's boots, and what it makes of a Reset (Part 2, B01, B02, B11 and B12)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v201.rules.model.restarts import Restarts
from octt.v201.rules.model.running_transactions import RunningTransactions

_ORDERED = ("RemoteReset", "ScheduledReset", "FirmwareUpdate", "Triggered")


class Boots(Part):
    rules = {
        "uncaused-boot": Rule(
            "Part 6, 2.1",
            "Inconclusive: a boot that nobody caused. A warning if it only follows a connection that the CSMS closed.",
            "general",
            proved_by="crashes-on-new-threshold",
        ),
        "boot-reason": Rule(
            "Part 2, B01.FR.09",
            "A boot names its cause. A warning for Unknown, and for another local reason after a power cycle.",
            requirements=("B01.FR.09",),
            proved_by="power-up-says-remote-reset",
        ),
        "boot-first": Rule(
            "Part 2, B01.FR.08",
            "After a reboot, BootNotification is the first request.",
            requirements=("B01.FR.01", "B01.FR.08"),
            proved_by="heartbeat-before-boot",
        ),
        "pending-connection": Rule(
            "Part 2, B02.FR.06",
            "A station that is Pending keeps its connection.",
            requirements=("B02.FR.06",),
            proved_by="hangs-up-when-pending",
        ),
        "reset": Rule(
            "Part 2, B11 and B12",
            "A station does not reboot for a Reset that it refused or that names an EVSE, nor before the transactions "
            "that a scheduled one waits for have ended. Only an Immediate Reset ends a transaction.",
            requirements=("B11.FR.08", "B12.FR.03", "B12.FR.07"),
            proved_by="reset-after-first-transaction",
        ),
        "dial-before-reboot": Rule(
            "Part 2, B11.FR.03",
            "Warning: a connection between an accepted Reset and its reboot, which a lab may take for the reboot.",
            requirements=("B11.FR.03", "B12.FR.04"),
            proved_by="dials-before-reboot",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._registration: str | None = None
        self._is_up = False  # it has shown that it runs, so a boot is news
        self._is_triggered = False
        self._was_cut_off = False  # the CSMS closed the last connection, and this one has had no boot
        self._dialled: int | None = None  # the line of a connection made while a reboot was due, and without a boot
        self._early: Request | None = None  # the first request on that connection

    def link_changed(self, event: Mapping[str, Any]) -> None:
        restarts = self.part(Restarts)
        if event.get("refused"):
            return
        if event.get("event") == "open":
            is_due = restarts.is_power_cycled or self._has_accepted_reset()
            self._dialled, self._early = self.model.line if is_due else None, None
            return
        self._was_cut_off = event.get("by") != "station"
        if self._was_cut_off:
            self._dialled = None
        elif self._dialled and self._has_accepted_reset():
            message = "the station connected again between the accepted Reset and its reboot"
            self.breach("station", "dial-before-reboot", message, warn=True, line=self._dialled)
        elif self._registration == "Pending" and restarts.knows_operator and not restarts.may_reboot:
            self.breach("station", "pending-connection", "the station closed the connection while it was Pending")

    def _has_accepted_reset(self) -> bool:
        return any(each.reboots and each.status == "Accepted" for each in self.part(Restarts).resets)

    def any_request(self, request: Request) -> None:
        if request.sender == "station" and request.action != "BootNotification":
            self._is_up |= self._dialled is None
            self._early = self._early or (request if self._dialled else None)

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "BootNotification":
            self._registration, self._is_up, self._dialled, self._early = None, False, None, None
        self._is_triggered |= action == "TriggerMessage"

    def on_TriggerMessage(self, request: Request) -> None:
        self._is_triggered |= request.payload["requestedMessage"] == "BootNotification"

    def any_response(self, response: Response) -> None:
        if response.request.payload.get("requestedMessage") == "BootNotification" and response.status != "Accepted":
            self._is_triggered = False

    def on_BootNotification(self, request: Request) -> None:
        reason = request.payload["reason"]
        if self._early:
            message = f"{self._early.action}Request is sent before the BootNotification of a reboot"
            self.breach("station", "boot-first", message, line=self._early.line)
        if self._is_up and not self._is_triggered and self._registration in (None, "Accepted"):
            self._judge_cause(reason)
        self._is_up = self._was_cut_off = False  # until the answer, a boot may be repeated
        self._dialled = self._early = None

    def on_BootNotificationResponse(self, response: Response) -> None:
        self._registration, self._is_up, self._is_triggered = response.status, True, False

    def _judge_cause(self, reason: str) -> None:
        restarts = self.part(Restarts)
        if restarts.is_free_to_reboot:
            return
        resets = [each for each in restarts.resets if each.reboots]
        if resets or restarts.is_power_cycled:
            due = ["PowerUp"] * restarts.is_power_cycled + ["RemoteReset"] * bool(resets)
            due += ["ScheduledReset"] * any(each.kind == "OnIdle" or each.status == "Scheduled" for each in resets)
            if reason not in due:
                self._wrong_reason(
                    reason, " or ".join(due), warn=reason == "Unknown" or not (resets or reason in _ORDERED)
                )
            if not restarts.is_power_cycled and all(
                (each.kind, each.status) == ("OnIdle", "Scheduled") for each in resets
            ):
                self._judge_scheduled_reboot()
        elif not restarts.knows_operator:
            return
        elif restarts.resets:
            which = "that it refused" if restarts.resets[-1].is_refused else "of one EVSE"
            reference = "B11.FR.06" if restarts.resets[-1].is_refused else "B11.FR.08"
            self.breach("station", "reset", f"the station rebooted after a Reset {which}", reference=reference)
        elif self._was_cut_off:
            message = f"BootNotificationRequest ({reason}) follows a reconnection, and nobody caused a reboot"
            self.breach("station", "uncaused-boot", message, warn=True)
        elif reason == "Triggered":
            self._wrong_reason(reason, "no boot, as no trigger for one was accepted", warn=False)
        else:
            message = f"the station booted with the reason {reason}, and nobody caused that"
            self.breach("station", "uncaused-boot", message, is_inconclusive=True)

    def _wrong_reason(self, reason: str, expected: str, *, warn: bool) -> None:
        message = "BootNotificationRequest: the reason is not what caused this boot"
        self.breach("station", "boot-reason", message, path="reason", expected=expected, actual=reason, warn=warn)

    def _judge_scheduled_reboot(self) -> None:
        if not self._was_cut_off and any(each.has_begun_in_sight for each in self.part(RunningTransactions).at()):
            message = "the station rebooted for a scheduled Reset before every transaction had ended"
            self.breach("station", "reset", message, reference="B12.FR.03")

    def on_TransactionEvent(self, request: Request) -> None:
        event, restarts = request.payload, self.part(Restarts)
        transaction = self.part(RunningTransactions).of(request)
        blames_reset = (
            event["triggerReason"] == "ResetCommand"
            or event["transactionInfo"].get("stoppedReason") == "ImmediateReset"
        )
        if event["eventType"] != "Ended" or not blames_reset or not transaction.has_begun_in_sight:
            return
        if not restarts.resets or restarts.is_free_to_reboot or restarts.is_power_cycled:
            return
        named = {each.evse_id for each in restarts.resets if each.kind == "Immediate" and not each.is_refused}
        if not named or (transaction.evse_id is not None and named.isdisjoint({None, transaction.evse_id})):
            message = "TransactionEventRequest: a Reset ends this transaction, and no Immediate one applies to it"
            reference = "B12.FR.03" if restarts.resets[-1].evse_id is None else "B12.FR.07"
            self.breach("station", "reset", message, reference=reference)

    def is_awaiting(self) -> bool:
        return self._has_accepted_reset()
