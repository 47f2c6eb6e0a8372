"""A central system's answers, also to requests that no step sends (chapter 4)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import MAX_UNANSWERED, ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.protocol.sides import Side
from octt.v16.rules.model.registration import Registration

_CORE = ("Authorize", "Heartbeat", "MeterValues", "StartTransaction", "StatusNotification", "StopTransaction")
_USUAL_TIMEOUT = 30.0  # seconds, where the charge point's own is unknown
_JUST_NOW = 10.0  # seconds, in which nobody has changed a tag's standing
_BARRED = ("Blocked", "Expired", "Invalid")


class CentralAnswers(Part):
    rules = {
        "central-answer": Rule(
            "OCPP 1.6, chapter 4",
            "A valid request of an accepted charge point gets a result, unless its feature profile is not supported. "
            "For a StartTransaction, a warning.",
            proved_by="fails-status-notifications",
        ),
        "id-tag-info": Rule(
            "OCPP 1.6, 4.8 and 7.27",
            "A start is not accepted for a tag that was just refused. A warning if a tag is Accepted past its expiry.",
            proved_by="accepts-past-expiry",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.timeout = _USUAL_TIMEOUT
        self.left_to_step: str | None = None  # the action of a request whose answer a script judges
        self._waiting: dict[int, Request] = {}
        self._refused: tuple[str, float] | None = None
        self._clock_lead: float | None = None  # of the central system, over the trace's

    def any_request(self, request: Request) -> None:
        self.conclude()
        if request.sender != "station":
            return
        if request.action == self.left_to_step:
            self.left_to_step = None
        elif self.part(Registration).status == "Accepted" and len(self._waiting) < MAX_UNANSWERED:
            self._waiting[id(request)] = request

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._waiting = {key: each for key, each in self._waiting.items() if each.action != action}

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self.conclude()
        self._waiting.clear()

    def conclude(self) -> None:
        for key, request in list(self._waiting.items()):
            if self.model.at - request.at >= self.timeout:
                del self._waiting[key]
                self._unserved(request, f"is not answered within {self.timeout:g} s")

    def _unserved(self, request: Request, how: str) -> None:
        is_mild = request.action == "StartTransaction"  # 4.8 says SHOULD
        self.breach("csms", "central-answer", f"{request.action}Request {how}", warn=is_mild)

    def any_response(self, response: Response) -> None:
        request, error = self._waiting.pop(id(response.request), None), response.error
        if request and error and (request.action in _CORE or error not in ("NotSupported", "NotImplemented")):
            self._unserved(request, f"is valid, and is answered with the CALLERROR {error}")
        if now := parse_date_time(dig(response.payload, "currentTime")):
            self._clock_lead = now.timestamp() - response.at
        if info := dig(response.payload, "idTagInfo"):
            self._judge_tag(response, info)

    def _judge_tag(self, response: Response, info: Any) -> None:
        action, tag = response.request.action, str(response.request.payload.get("idTag")).casefold()
        refused, expiry = self._refused, parse_date_time(info.get("expiryDate"))
        if action == "Authorize":
            self._refused = (tag, response.at) if info["status"] in _BARRED else None
        if info["status"] != "Accepted":
            return
        if action == "StartTransaction" and refused and refused[0] == tag and response.at - refused[1] < _JUST_NOW:
            message = "StartTransactionResponse accepts a tag that was just refused"
            self.breach("csms", "id-tag-info", message, path="idTagInfo.status", actual="Accepted")
        if expiry is None or self._clock_lead is None:
            return
        if expiry.timestamp() < response.at + self._clock_lead - self.model.tolerance:
            message = f"{action}Response accepts a tag whose expiryDate has passed"
            self.breach(
                "csms", "id-tag-info", message, path="idTagInfo.expiryDate", actual=info["expiryDate"], warn=True
            )
