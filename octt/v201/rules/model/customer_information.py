"""A station's answers about what it has stored of a customer (Part 2, N09 and N10)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v201.rules.model.known_time import KnownTime

_RULE = "customer-information"
_REFERENCES = ("idToken", "customerIdentifier", "customerCertificate")
_MAX_REMEMBERED = 100


@dataclass
class _Inquiry:
    wants_report: bool
    answer: str | None = None
    last_part: Any = None
    may_resend: bool = False


class CustomerInformation(Part):
    rules = {
        _RULE: Rule(
            "Part 2, N09 and N10",
            "A request without exactly one customer is Invalid. Data is sent only for a request that was accepted, "
            "up to its last part; a request that only clears gets one message.",
            requirements=("N09.FR.06", "N10.FR.04", "N10.FR.06"),
            proved_by="customer-data-after-last-part",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._inquiries: dict[int, _Inquiry] = {}
        self._has_lost_request = False

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._has_lost_request |= sender == "csms" and action == "CustomerInformation"

    def link_changed(self, event: Mapping[str, Any]) -> None:
        for each in self._inquiries.values():
            each.may_resend = True

    def _remember(self, request_id: int, inquiry: _Inquiry) -> _Inquiry:
        self._inquiries[request_id] = inquiry
        if len(self._inquiries) > _MAX_REMEMBERED:
            del self._inquiries[next(iter(self._inquiries))]
        return inquiry

    def on_CustomerInformation(self, request: Request) -> None:
        self._remember(request.payload["requestId"], _Inquiry(request.payload["report"]))

    def on_CustomerInformationResponse(self, response: Response) -> None:
        asked = response.request.payload
        inquiry = self._inquiries.get(asked["requestId"], _Inquiry(asked["report"]))
        inquiry.answer = response.status
        references = sum(name in asked for name in _REFERENCES)
        if references != 1 and response.status != "Invalid":
            self._wrong_answer(response, f"the request names {references} customers", "Invalid", "N09.FR.09")
        elif response.status == "Accepted" and not (asked["report"] or asked["clear"]):
            self._wrong_answer(response, "the request asks for nothing", "Rejected", "N09.FR.07", warn=True)
        elif response.status != "Accepted" and inquiry.last_part:
            self._wrong_answer(response, "it has sent the data already", "Accepted", "N09.FR.02")

    def _wrong_answer(self, response: Response, why: str, expected: str, reference: str, warn: bool = False) -> None:
        message = f"CustomerInformationResponse: it is {response.status}, and {why}"
        details = {"path": "status", "expected": expected, "actual": response.status}
        self.breach("station", _RULE, message, reference=reference, warn=warn, **details)

    def on_NotifyCustomerInformation(self, request: Request) -> None:
        part = request.payload
        inquiry = self._inquiries.get(part["requestId"])
        if inquiry is None:
            if self.part(KnownTime).knows_history and not self._has_lost_request:
                self._wrong("it answers no request that was made", "N09.FR.05", "requestId", part)
            inquiry = self._remember(part["requestId"], _Inquiry(wants_report=True))
        elif inquiry.answer not in (None, "Accepted"):
            self._wrong(f"it is for a request that was answered with {inquiry.answer}", "N09.FR.03", "requestId", part)
        elif inquiry.last_part and not inquiry.last_part["tbc"]:
            if not (inquiry.may_resend and part == inquiry.last_part):
                self._wrong("it comes after the last part", "Part 2, NotifyCustomerInformationRequest", "seqNo", part)
        elif part["tbc"] and not inquiry.wants_report:
            self._wrong("a request that only clears gets one message", "N10.FR.06", "tbc", part)
        inquiry.last_part, inquiry.may_resend = part, True

    def on_NotifyCustomerInformationResponse(self, response: Response) -> None:
        if inquiry := self._inquiries.get(response.request.payload["requestId"]):
            inquiry.may_resend = False

    def _wrong(self, problem: str, reference: str, path: str, part: Any) -> None:
        message = f"NotifyCustomerInformationRequest: {problem}"
        self.breach("station", _RULE, message, path=path, actual=part[path], reference=reference)
