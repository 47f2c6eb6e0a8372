"""Meter values that a trigger asks for are current (Part 2, F06.FR.06, F06.FR.07 and F06.FR.09)."""

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.settings import KnownSettings

_INTERVALS = ("AlignedDataCtrlr.Interval", "SampledDataCtrlr.TxUpdatedInterval")
_USUAL_INTERVAL = 900  # seconds


class TriggeredValues(Part):
    rules = {
        "trigger-current": Rule(
            "Part 2, F06.FR.09",
            "A triggered meter value is at most 15 minutes older than its trigger, or one sampling interval if longer.",
            requirements=("F06.FR.06", "F06.FR.09"),
            proved_by="triggered-values-are-stale",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._asked_at: dict[str, float] = {}  # by the message, the first trigger of this case
        self._lag: float | None = None  # seconds, at most, by which the station's clock is behind the CSMS's

    def on_TriggerMessage(self, request: Request) -> None:
        self._asked_at.setdefault(request.payload["requestedMessage"], request.at)

    def any_request(self, request: Request) -> None:
        stamped = request.payload.get("timestamp") or request.payload.get("generatedAt")
        if request.sender == "station" and (made_at := self.part(KnownTime).at(stamped)) is not None:
            self._lag = max(0, request.at - made_at)

    def on_MeterValues(self, request: Request) -> None:
        if self._lag is None or request.action not in self._asked_at:
            return
        intervals = [each for each in map(self.part(KnownSettings).value, _INTERVALS) if isinstance(each, int)]
        allowed = max([_USUAL_INTERVAL, *intervals]) + self.model.tolerance + self._lag
        for index, value in enumerate(request.payload.get("meterValue", ())):
            taken_at = self.part(KnownTime).at(value["timestamp"])
            is_triggered = any(each["context"] == "Trigger" for each in value["sampledValue"])
            if is_triggered and taken_at is not None and (age := self._asked_at[request.action] - taken_at) > allowed:
                message = f"{request.action}Request: a triggered value is {age:.0f} s older than its trigger"
                details = {"path": f"meterValue[{index}].timestamp", "actual": value["timestamp"]}
                self.breach("station", "trigger-current", message, **details)
                return

    on_TransactionEvent = on_MeterValues

    def conclude(self) -> None:
        self._asked_at.clear()
