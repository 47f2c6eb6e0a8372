"""The password that a station connects with (Part 2, A00 and A01). A trace says which it is, never what it is."""

from collections.abc import Mapping
from typing import Any

from octt.common.attempts import is_attempt
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.device_model import Key

_PASSWORD = ("securityctrlr", None, None, None, "basicauthpassword", None)
_RESTARTS = ("RemoteReset", "ScheduledReset", "LocalReset", "ApplicationReset", "PowerUp")
_SHORTEST = 16


class Passwords(Part):
    rules = {
        "password": Rule(
            "Part 2, A00.FR.203 and A01",
            "Every attempt to connect has the password that the station accepted last, and no event discloses it.",
            requirements=("A00.FR.202", "A00.FR.203", "A00.FR.204", "A00.FR.301", "A00.FR.302", "A01.FR.01"),
            proved_by="forgets-password-at-reboot",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._connection: Mapping[str, Any] = {}
        self._sent = ""
        self._answer: str | None = None  # to the last password that was sent
        self._is_settled = True  # the connection's password was the one in force when the last was sent
        self._has_reconnected = False  # since that answer

    def on_SetVariables(self, request: Request) -> None:
        for data in request.payload["setVariableData"]:
            if Key.of(data).folded == _PASSWORD:
                has_changed = self._answer == "Accepted" and self._has_reconnected
                self._is_settled = not self._sent or has_changed or (self._is_settled and self._answer == "Rejected")
                self._sent, self._answer, self._has_reconnected = data["attributeValue"], None, False

    def on_SetVariablesResponse(self, response: Response) -> None:
        for result in response.payload["setVariableResult"]:
            if Key.of(result).folded == _PASSWORD:
                self._answer = result["attributeStatus"]

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if not is_attempt(event, self._connection) or "credentials" not in event:
            return
        if self._connection and event.get("security_profile") != 3:
            self._judge(event)
        if event["event"] == "open":
            self._connection, self._has_reconnected = event, True
            if self._answer == "RebootRequired" and event.get("has_latest_password"):
                self._answer = "Accepted"

    def _judge(self, event: Mapping[str, Any]) -> None:
        before, now, is_latest = self._connection["credentials"], event["credentials"], event.get("has_latest_password")
        if event.get("refused") == "password":
            self._wrong(f"the station tries to connect, and {event.get('reason')}", "A00.FR.203")
        elif self._answer == "Accepted" and is_latest is False:
            self._wrong("the station tries to connect with a password that has been replaced", "A01.FR.01")
        elif self._answer == "Rejected" and self._is_settled and is_latest and now != before:
            self._wrong("the station tries to connect with the password that it has rejected", "Part 2, A01")

    def on_BootNotification(self, request: Request) -> None:
        has_rebooted = self._has_reconnected and request.payload["reason"] in _RESTARTS
        if self._answer == "RebootRequired" and has_rebooted and self._connection.get("has_latest_password") is False:
            self._answer = None
            self._wrong("the station has rebooted, and still connects with its old password", "A01.FR.01")

    def on_SecurityEventNotification(self, request: Request) -> None:
        if len(self._sent) >= _SHORTEST and self._sent in request.payload.get("techInfo", ""):
            self._wrong("SecurityEventNotificationRequest: techInfo discloses the password", "A01.FR.12")

    def _wrong(self, message: str, reference: str) -> None:
        self.breach("station", "password", message, reference=reference)
