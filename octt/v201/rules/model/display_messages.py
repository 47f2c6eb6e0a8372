"""The station's display messages, against its answers and its reports of them (Part 2, block O)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.protocol.sides import Side
from octt.support.text import members
from octt.v201.rules.model.settings import KnownSettings

_CHANGING = ("SetDisplayMessage", "ClearDisplayMessage")
_MAX_MESSAGES = 1000
_MAX_REPORTS = 20
_SUPPORT = (
    (("priority",), "SupportedPriorities", "NotSupportedPriority", "O01.FR.01"),
    (("state",), "SupportedStates", "NotSupportedState", "O01.FR.02"),
    (("message", "format"), "SupportedFormats", "NotSupportedMessageFormat", "O01.FR.03"),
)
_ECHOED = (("priority",), ("state",), ("transactionId",), ("message", "format"), ("message", "content"))
_SCOPE = ("display", "state", "transactionId", "startDateTime", "endDateTime")


@dataclass
class _Report:
    request: Any
    version: int  # of the messages, when it was asked for
    listed: set[int] = field(default_factory=set)
    is_over: bool = False


def _is_asked_for(info: Any, request: Any, *, surely: bool = False) -> bool:
    """A message without a state is shown in each, so a station may count it for any."""
    states = (request.get("state"),) if surely else (request.get("state"), None)
    has_state = "state" not in request or info.get("state") in states
    has_priority = request.get("priority", info["priority"]) == info["priority"]
    return info["id"] in request.get("id", [info["id"]]) and has_priority and has_state


def _may_lapse(info: Any) -> bool:
    return "endDateTime" in info or "transactionId" in info


class DisplayMessages(Part):
    rules = {
        "display-answer": Rule(
            "O01, O05",
            "The answer to setting or clearing a display message fits what the station supports and holds.",
            requirements=(
                *("O01.FR.01", "O01.FR.02", "O01.FR.03", "O02.FR.03", "O02.FR.04", "O02.FR.05", "O05.FR.01"),
                "O05.FR.02",
            ),
            proved_by="accepts-any-display-message",
        ),
        "display-report": Rule(
            "O03, O04",
            "A report of display messages has those that were asked for, as they were set, and no others. "
            "Warning: one of them twice.",
            requirements=(
                *("O01.FR.10", "O01.FR.16", "O02.FR.18", "O03.FR.01", "O03.FR.02", "O03.FR.04", "O03.FR.05"),
                *("O04.FR.01", "O04.FR.02", "O04.FR.03", "O04.FR.05", "O04.FR.06", "O06.FR.01"),
            ),
            proved_by="replaced-message-stays",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._held: dict[int, Any] = {}
        self._removed: set[int] = set()
        self._change: Request | None = None  # that has no answer yet
        self._reports: dict[int, _Report] = {}
        self._version = 0

    def _forget(self) -> None:
        self._held, self._removed, self._change = {}, set(), None
        self._version += 1

    def any_request(self, request: Request) -> None:
        if request.sender == "csms" and self._change:
            self._forget()
        if request.sender == "csms" and request.action in _CHANGING:
            self._change = request
            self._version += 1

    def any_response(self, response: Response) -> None:
        if response.request is self._change:
            self._change = None
            if response.error or len(self._held) + len(self._removed) > _MAX_MESSAGES:
                self._forget()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in (*_CHANGING, "NotifyDisplayMessages"):
            self._forget()
        if action == "GetDisplayMessages":
            self._reports.clear()

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._version += 1  # parts of a report may be lost
        if self._change:
            self._forget()

    def on_SetVariablesResponse(self, response: Response) -> None:
        if any(each["component"]["name"] == "DisplayMessageCtrlr" for each in response.payload["setVariableResult"]):
            self._forget()

    def _wrong(self, requirement: str, message: str, **details: Any) -> None:
        rule = "display-answer" if requirement in self.rules["display-answer"].requirements else "display-report"
        self.breach("station", rule, message, reference=requirement, **details)

    def on_SetDisplayMessageResponse(self, response: Response) -> None:
        info, status = response.request.payload["message"], response.status
        for path, name, refusal, requirement in _SUPPORT:
            value, listed = dig(info, *path), self.part(KnownSettings).value(f"DisplayMessageCtrlr.{name}")
            listed = members(listed) if isinstance(listed, str) else listed
            if not value or not listed or not isinstance(listed, list):
                continue
            if status == "Accepted" and value not in listed:
                message = f"A message with the {path[-1]} {value} is accepted, which {name} does not list"
                self._wrong(requirement, message, path="status", expected=refusal, actual=status)
            elif status == refusal and value in listed:
                message = f"A message is refused for its {path[-1]} {value}, which {name} lists"
                self._wrong(requirement, message, path="status", actual=status)
        if status != "Accepted":
            return
        for other in list(self._held.values()):
            if other["priority"] == info["priority"] == "AlwaysFront":  # O01.FR.16
                del self._held[other["id"]]
                if all(other.get(key) == info.get(key) for key in _SCOPE):  # or else both may have their moment
                    self._removed.add(other["id"])
        self._held[info["id"]] = info
        self._removed.discard(info["id"])

    def on_ClearDisplayMessageResponse(self, response: Response) -> None:
        number, status = response.request.payload["id"], response.status
        info = self._held.pop(number, None)
        if status == "Unknown" and info and not _may_lapse(info):
            message = f"Message {number} is held, and is called Unknown"
            self._wrong("O05.FR.01", message, path="status", expected="Accepted", actual=status)
        elif status == "Accepted" and number in self._removed:
            message = f"Message {number} has been removed, and is cleared again"
            self._wrong("O05.FR.02", message, path="status", expected="Unknown", actual=status)
        self._removed.add(number)

    def on_GetDisplayMessages(self, request: Request) -> None:
        self._reports.pop(request.payload["requestId"], None)
        self._reports[request.payload["requestId"]] = _Report(request.payload, self._version)
        if len(self._reports) > _MAX_REPORTS:
            del self._reports[next(iter(self._reports))]

    def on_GetDisplayMessagesResponse(self, response: Response) -> None:
        report = self._reports.get(response.request.payload["requestId"])
        if report and response.status == "Unknown":
            self._judge_whole(report)

    def on_NotifyDisplayMessages(self, request: Request) -> None:
        number = request.payload["requestId"]
        report = self._reports.get(number)
        if report is None or report.is_over:
            if self._reports:
                requirement, why = ("O03.FR.04", "is over") if report else ("O03.FR.05", "was not asked for")
                self._wrong(requirement, f"A part comes for report {number}, which {why}", path="requestId")
            return
        ids = [info["id"] for info in request.payload.get("messageInfo", ())]
        if len(set(ids)) < len(ids):
            self._wrong("O03.FR.02", "A part of the report has one message id twice", path="messageInfo", warn=True)
        for index, info in enumerate(request.payload.get("messageInfo", ())):
            self._judge_listed(report, info, f"messageInfo[{index}]")
        if not request.payload["tbc"]:
            if not report.listed and report.version == self._version:
                self._wrong("O04.FR.02", "A report without messages was Accepted, where Unknown is due")
            self._judge_whole(report)

    def _judge_listed(self, report: _Report, info: Any, path: str) -> None:
        number = info["id"]
        subject = f"The report has message {number}"
        if not _is_asked_for(info, report.request):
            self._wrong("O04.FR.03", f"{subject}, which was not asked for", path=path)
        if len(report.listed) < _MAX_MESSAGES:
            report.listed.add(number)
        if report.version != self._version:
            return
        if number in self._removed:
            self._wrong("O03.FR.02", f"{subject}, which has been removed", path=f"{path}.id")
            self._removed.discard(number)
        elif (held := self._held.get(number)) and (differing := self._difference(held, info)):
            details = {"expected": dig(held, *differing), "actual": dig(info, *differing)}
            self._wrong("O06.FR.01", f"{subject}, and not as it was set", path=".".join((path, *differing)), **details)
        if len(self._held) < _MAX_MESSAGES:
            self._held[number] = info

    def _difference(self, held: Any, info: Any) -> tuple[str, ...] | None:
        for name in ("startDateTime", "endDateTime"):
            wanted, got = parse_date_time(held.get(name)), parse_date_time(info.get(name))
            if wanted and (got is None or abs((wanted - got).total_seconds()) > self.model.tolerance):
                return (name,)
        if added := next(
            (name for name in ("endDateTime", "transactionId") if name in info and name not in held), None
        ):
            return (added,)  # either would end the message
        return next((path for path in _ECHOED if dig(held, *path) not in (None, dig(info, *path))), None)

    def _judge_whole(self, report: _Report) -> None:
        report.is_over = True
        if report.version != self._version:
            return
        for number, info in list(self._held.items()):
            if number not in report.listed and _is_asked_for(info, report.request, surely=True):
                del self._held[number]
                if not _may_lapse(info):
                    self._wrong("O03.FR.02", f"The report lacks message {number}")
