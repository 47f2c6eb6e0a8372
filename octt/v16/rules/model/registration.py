"""Boots, and what may be sent before a charge point is accepted (4.2)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.operator.actions import REQUEST, STATION_ACTIONS
from octt.protocol.sides import Side

_CROSSING = 1.0  # seconds in which a CALL may have left before the answer to the boot was sent
_POWER = ("reboot", "cut_power", "restore_power")
_MAY_RESTART = ("Reset", "ChangeConfiguration", "UpdateFirmware", "SignedUpdateFirmware", "CertificateSigned")
_TRIGGERED = {
    "SignChargePointCertificate": ("SignCertificate",),
    "FirmwareStatusNotification": ("FirmwareStatusNotification", "SignedFirmwareStatusNotification"),
}


def triggered_by(request: Request) -> tuple[str, ...]:
    """The actions that a request of the central system asks for."""
    requested = request.payload.get("requestedMessage")
    return _TRIGGERED.get(requested, (requested,)) if requested else ()


class Registration(Part):
    rules = {
        "registration": Rule(
            "OCPP 1.6, 4.2",
            "Until it is accepted a charge point sends only what it is asked for, and nobody starts or stops remotely.",
        ),
        "boot-interval": Rule(
            "OCPP 1.6, 4.2",
            "Unless asked, a charge point waits out the boot's interval. After Pending, a warning.",
            proved_by="ignores-boot-interval",
        ),
        "boot-first": Rule(
            "OCPP 1.6, 4.2",
            "After a hard reset or a power cycle, the first request is a BootNotification.",
            proved_by="reports-before-boot",
        ),
        "unasked-boot": Rule("OCPP 1.6, 4.2", "Warning: a second boot on one connection, which nothing has caused."),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.status: str | None = None  # of the last answer to a boot
        self.boots = 0
        self.was_triggered = False  # the last boot, which then shows no restart
        self.hard_reset_due = False
        self._answered_at = 0.0
        self._interval = 0
        self._invited: set[str] = set()
        self._may_restart = False
        self._was_configured = False
        self._is_new_connection = True
        self._has_reconnected = False  # since the hard reset
        self._was_switched_off = False  # or the operator has been asked to
        self._is_fresh_start = False  # this connection began after that
        self._first_request: Request | None = None  # on such a connection

    @property
    def is_withheld(self) -> bool:
        return self.status in ("Pending", "Rejected")

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        is_ours = name in (*STATION_ACTIONS, REQUEST) or name.startswith("observe ")
        self._may_restart |= name in _POWER or not is_ours  # other tools have names of their own for a reboot
        self._was_switched_off |= name in ("reboot", "cut_power")

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if event.get("event") == "open":
            self._is_new_connection = self._has_reconnected = True
            self._is_fresh_start, self._first_request = self._was_switched_off, None

    def invalid_frame(self, sender: Side, action: str) -> None:
        self.hard_reset_due &= action != "BootNotification"
        if action == "BootNotification":
            self._was_switched_off = self._is_fresh_start = False

    def any_request(self, request: Request) -> None:
        name = f"{request.action}Request"
        if request.sender == "csms":
            self._invited.update(triggered_by(request))
            self._may_restart |= request.action == "Reset"
            self._was_configured |= request.action in _MAY_RESTART
            if request.at - self._answered_at > _CROSSING and self.status == "Rejected":
                self.breach("csms", "registration", f"{name} is sent to a charge point that was rejected", warn=True)
            elif self.status == "Pending" and request.action in ("RemoteStartTransaction", "RemoteStopTransaction"):
                self.breach("csms", "registration", f"{name} is sent while the boot is Pending")
        elif request.action == "BootNotification":
            self._boot(request)
        elif self.hard_reset_due and self._has_reconnected:
            self.hard_reset_due = False
            self.breach("station", "boot-first", f"{name} is sent after a hard reset, before any BootNotification")
        elif self.is_withheld and request.action not in self._invited:
            self.breach("station", "registration", f"{name} is sent unasked while the boot is {self.status}")
        elif self._is_fresh_start:
            self._first_request = self._first_request or request

    def _judge_power_cycle(self) -> None:
        """Only the boot shows that the operator has acted."""
        if self._is_fresh_start and (early := self._first_request) and not self.was_triggered:
            message = f"{early.action}Request is sent after a power cycle, before the BootNotification"
            self.breach("station", "boot-first", message, line=early.line)
        self._was_switched_off = self._is_fresh_start = False

    def _boot(self, request: Request) -> None:
        self.boots += 1
        self.was_triggered = "BootNotification" in self._invited and not self._may_restart
        self._judge_power_cycle()
        has_cause = self.was_triggered or self._may_restart or (self._was_configured and self._is_new_connection)
        waited = request.at - self._answered_at
        if self.is_withheld and not has_cause and waited < self._interval - self.model.tolerance:
            self.breach(
                "station",
                "boot-interval",
                f"BootNotificationRequest comes before the interval of the {self.status} answer has passed",
                expected=f"{self._interval} s",
                actual=f"{waited:.1f} s",
                warn=self.status == "Pending",
            )
        elif self.status == "Accepted" and not (has_cause or self._is_new_connection or self._was_configured):
            self.breach("station", "unasked-boot", "BootNotificationRequest comes again without a cause", warn=True)
        self.hard_reset_due = self._may_restart = self._was_configured = self._is_new_connection = False

    def on_BootNotificationResponse(self, response: Response) -> None:
        self.status, self._answered_at = response.status, response.at
        self._interval = min(response.payload["interval"], 2**31)
        self._invited = self._invited - {"BootNotification"} if self.is_withheld else set()

    def on_ResetResponse(self, response: Response) -> None:
        if response.status == "Accepted" and response.request.payload["type"] == "Hard":
            self.hard_reset_due, self._has_reconnected = True, False
