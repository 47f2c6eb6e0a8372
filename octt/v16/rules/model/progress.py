"""The statuses of firmware updates and of uploads of diagnostics (4.4 and 4.5)."""

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.v16.rules.model.registration import triggered_by

_REPORTS = ("DiagnosticsStatusNotification", "FirmwareStatusNotification")


class Progress(Part):
    rules = {
        "idle-unasked": Rule(
            "OCPP 1.6, 4.4 and 4.5", "The firmware or diagnostics status Idle is sent only on a TriggerMessage."
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._triggered: set[str] = set()
        self._has_seen_a_request = False  # a trace may begin just after the trigger

    def any_request(self, request: Request) -> None:
        self._triggered.update(triggered_by(request))
        if request.action in _REPORTS and request.payload["status"] == "Idle":
            if self._has_seen_a_request and request.action not in self._triggered:
                message = f"{request.action}Request is Idle, and nobody has asked for it"
                self.breach("station", "idle-unasked", message, path="status", actual="Idle")
            self._triggered.discard(request.action)
        self._has_seen_a_request = True
