"""A triggered message follows the answer that accepts the trigger (5.17)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule


def _needs_a_trigger(request: Request) -> bool:
    """Any other message may be due anyway."""
    if request.action == "MeterValues":
        samples = (sample for entry in request.payload["meterValue"] for sample in entry["sampledValue"])
        return any(sample.get("context") == "Trigger" for sample in samples)
    return bool(request.payload.get("status") == "Idle")


class TriggerAnswers(Part):
    rules = {
        "trigger-answer": Rule(
            "OCPP 1.6, 5.17",
            "What only a trigger can cause is not sent before the answer to it, nor after a refusal.",
            proved_by="sends-refused-trigger",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._unaccepted: dict[str, str] = {}  # by requested message: how its trigger stands
        self._accepted: set[str] = set()  # these may still be on their way, one for each connector

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._unaccepted.clear()

    def conclude(self) -> None:
        self._unaccepted, self._accepted = {}, set()

    def on_TriggerMessage(self, request: Request) -> None:
        self._unaccepted[request.payload["requestedMessage"]] = "not answered yet"

    def on_TriggerMessageResponse(self, response: Response) -> None:
        requested = response.request.payload["requestedMessage"]
        if response.status == "Accepted":
            self._accepted.add(requested)
        else:
            self._unaccepted[requested] = f"answered {response.status or response.error}"

    on_ExtendedTriggerMessage = on_TriggerMessage
    on_TriggerMessageError = on_ExtendedTriggerMessageResponse = on_TriggerMessageResponse

    def any_request(self, request: Request) -> None:
        if request.action in self._unaccepted.keys() - self._accepted and _needs_a_trigger(request):
            message = f"{request.action}Request is sent for a trigger that is {self._unaccepted.pop(request.action)}"
            self.breach("station", "trigger-answer", message)
