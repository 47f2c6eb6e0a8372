"""What may be sent before a station is accepted (Part 2, B01 to B03)."""

from typing import Any

from octt.engine.general_rules import Breach
from octt.protocol.shapes import dig
from octt.protocol.sides import Side

TRIGGERED = {
    "StatusNotification": ("StatusNotification", "NotifyEvent"),
    "SignChargingStationCertificate": ("SignCertificate",),
    "SignV2GCertificate": ("SignCertificate",),
    "SignCombinedCertificate": ("SignCertificate",),
}


class Registration:
    def __init__(self, tolerance: float) -> None:
        self.status: str | None = None  # of the last answer to a boot
        self._tolerance = tolerance
        self._sees_connections = False  # a log without them cannot show a power cycle
        self._invited: set[str] = set()
        self._answered_at = 0.0
        self._interval = 0
        self._was_configured = False

    @property
    def is_withheld(self) -> bool:
        return self.status in ("Pending", "Rejected")

    def boot_answered(self, answer: Any, at: float) -> None:
        status, interval = dig(answer, "status"), dig(answer, "interval")
        self.status = status if isinstance(status, str) else None
        self._interval = interval if isinstance(interval, int) and interval < 2**31 else 0
        self._answered_at, self._was_configured = at, False
        self._invited.discard("BootNotification")
        if not self.is_withheld:
            self._invited.clear()

    def expect_reboot(self) -> None:
        self._invited.add("BootNotification")

    def reconnected(self) -> None:
        self._sees_connections = True
        if self._was_configured:  # some settings make a station reboot by itself
            self.expect_reboot()

    def judge(self, sender: Side, action: str, payload: Any, at: float) -> Breach | None:
        if not self.is_withheld:
            return None
        if sender == "csms":
            self._invite(action, payload)
            if self.status == "Rejected":  # one side's frames cannot cross each other
                return Breach("registration", f"{action}Request is sent to a station that was rejected")
            return None
        if action in self._invited:
            return None
        if action != "BootNotification":
            return Breach("registration", f"{action}Request is sent unasked while the boot is {self.status}")
        waited = at - self._answered_at
        if self._sees_connections and waited < self._interval - self._tolerance:
            message = f"BootNotificationRequest comes before the interval of the {self.status} answer has passed"
            return Breach("boot-interval", message, expected=f"{self._interval} s", actual=f"{waited:.1f} s")
        return None

    def _invite(self, action: str, payload: Any) -> None:
        if action == "TriggerMessage":
            requested = str(dig(payload, "requestedMessage"))
            self._invited.update(TRIGGERED.get(requested, (requested,)))
        elif action in ("GetBaseReport", "GetReport"):
            self._invited.add("NotifyReport")
        elif action == "Reset":
            self.expect_reboot()
        self._was_configured |= action == "SetVariables"
