"""A CSMS answers every valid request, as the station's registration demands, and keeps the connection."""

from collections.abc import Mapping
from typing import Any

from octt.common.field_rules import field_breaches
from octt.common.model import MAX_UNANSWERED, ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import parse_date_time
from octt.support.clock import Clock
from octt.v201.rules.registration import TRIGGERED

_USUAL_TIMEOUT = 30.0  # seconds, where the station's own is unknown
_CLOCK_JUMP = 60.0  # seconds; a clock that is being corrected moves less
_UNSUPPORTED = ("NotSupported", "NotImplemented")
# What every CSMS must take, with the requirement if there is a numbered one.
_OBLIGATORY = {
    "Authorize": "C01.FR.07",
    "BootNotification": "B01.FR.02",
    "DataTransfer": "P02.FR.06",
    "FirmwareStatusNotification": None,
    "Heartbeat": "G02.FR.03",
    "LogStatusNotification": None,
    "MeterValues": "J01.FR.18",
    "NotifyEvent": "N07.FR.03",
    "SecurityEventNotification": "A04.FR.03",
    "StatusNotification": None,
    "TransactionEvent": "J02.FR.19",
}
_REPORTS = {
    "GetBaseReport": "NotifyReport",
    "GetReport": "NotifyReport",
    "GetMonitoringReport": "NotifyMonitoringReport",
    "GetDisplayMessages": "NotifyDisplayMessages",
    "GetChargingProfiles": "ReportChargingProfiles",
    "CustomerInformation": "NotifyCustomerInformation",
}
_REMOTE = ("RequestStartTransaction", "RequestStopTransaction")
_ENDS_CONNECTION = ("Reset", "SetVariables", "SetNetworkProfile", "CertificateSigned", "UpdateFirmware")


class CsmsAnswers(Part):
    rules = {
        "csms-answer": Rule(
            "Part 4, 4.1.1 and 4.2.3",
            "A CSMS answers a valid request of an accepted station with a result, also one that no step sends.",
            requirements=("A04.FR.03", "B01.FR.02", "G05.FR.03", "J01.FR.18", "J02.FR.19", "N07.FR.03", "N08.FR.02"),
            proved_by="fails-heartbeats",
        ),
        "csms-security-error": Rule(
            "Part 2, B02.FR.09 and B03.FR.07",
            "Before it accepts a station, a CSMS takes what it has asked for, and answers the rest with SecurityError.",
            requirements=("B01.FR.10", "B02.FR.09", "B03.FR.07"),
            proved_by="refuses-own-report",
        ),
        "csms-hangs-up": Rule(
            "Part 2, B02.FR.06",
            "A CSMS keeps a Pending station connected. A warning if it hangs up on an accepted one without a cause.",
            requirements=("B02.FR.06",),
            proved_by="hangs-up-on-pending",
        ),
        "csms-clock": Rule(
            "Part 2, G02.FR.03",
            "The `currentTime` of a CSMS's answers neither jumps nor stands still. A warning if it is off ours.",
            requirements=("G02.FR.03",),
            proved_by="heartbeat-in-local-time",
        ),
        "csms-compression": Rule(
            "Part 4, 3.3",
            "Warning: a CSMS does not take up the offer of permessage-deflate.",
            proved_by="lacks-compression",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.timeout: float | None = None  # the station's, where the harness plays it
        self.clock: Clock | None = None  # and its clock
        self._status: str | None = None  # of the last boot
        self._url: Any = None  # known only where the harness dials
        self._invited: set[str] = set()
        self._for_step: str | None = None
        self._waiting: dict[int, tuple[Request, str | None]] = {}  # with the status that it was sent under
        self._case_began = 0.0
        self._clock_lead: float | None = None
        self._may_hang_up = self._has_warned = False

    def leave_to_step(self, action: str) -> None:
        """A step sends the next such request, and judges its answer by what the script allows."""
        self._for_step = action

    def any_request(self, request: Request) -> None:
        if request.sender == "csms":
            requested = request.payload.get("requestedMessage") or _REPORTS.get(request.action)
            self._invited.update(TRIGGERED.get(requested, (requested,)) if requested else ())
            if self._status == "Pending" and self._url and request.action in _REMOTE:
                message = f"{request.action}Request is sent to a Pending station, which must reject it"
                self.breach("csms", "csms-security-error", message, reference="B02.FR.05")
            self._may_hang_up |= request.action in _ENDS_CONNECTION
            return
        if self.timeout:
            self._report_silence()
        if request.action == self._for_step:
            self._for_step = None
        elif len(self._waiting) < MAX_UNANSWERED:
            self._waiting[id(request)] = request, self._status

    def invalid_frame(self, sender: str, action: str) -> None:
        if sender == "csms":
            self._waiting = {key: each for key, each in self._waiting.items() if each[0].action != action}

    def any_response(self, response: Response) -> None:
        if self.timeout:
            self._report_silence()
        request, status = self._waiting.pop(id(response.request), (None, None))
        if request is None:
            return
        name, error = f"{request.action}Request", response.error
        is_withheld = status in ("Pending", "Rejected") and request.action != "BootNotification"
        is_invited = request.action in self._invited
        if is_withheld and not (is_invited and status == "Pending"):
            if error != "SecurityError":
                message = f"{name} is not refused, although the boot is {status}"
                self._wrong_answer("csms-security-error", message, "a CALLERROR SecurityError", error)
        elif is_withheld and error == "SecurityError":
            message = f"{name}, which the CSMS has asked the Pending station for, is refused"
            self._wrong_answer("csms-security-error", message, "a CALLRESULT", error, "B02.FR.09")
        elif error in _UNSUPPORTED and not (is_invited or request.action in _OBLIGATORY):
            return
        elif error and (status or error != "SecurityError") and not self._is_flawed(request):
            message = f"{name} is answered with a CALLERROR {error}"
            self._wrong_answer("csms-answer", message, "a CALLRESULT", error, _OBLIGATORY.get(request.action))

    def _is_flawed(self, request: Request) -> bool:
        """In what its schema cannot say, such as a time with six decimals."""
        shape = self.model.schemas.request(request.action).shape
        return any(not each.warn for each in field_breaches(request.action, request.payload, shape))

    def _wrong_answer(
        self, rule: str, message: str, expected: str, error: str | None, reference: str | None = None
    ) -> None:
        actual = f"a CALLERROR {error}" if error else "a CALLRESULT"
        self.breach("csms", rule, message, expected=expected, actual=actual, reference=reference)

    def _report_silence(self) -> None:
        timeout = self.timeout or _USUAL_TIMEOUT
        for key, (request, status) in list(self._waiting.items()):
            if self.model.at - request.at > timeout - 0.05:
                del self._waiting[key]
                if status != "Rejected":
                    message = f"{request.action}Request is not answered within {timeout:g} s"
                    line = request.line if request.at >= self._case_began else None
                    self.breach("csms", "csms-answer", message, line=line, reference=_OBLIGATORY.get(request.action))

    def on_BootNotificationResponse(self, response: Response) -> None:
        self._status, self._may_hang_up = response.status, False
        if response.status != "Pending":
            self._invited.discard("BootNotification")
        if (interval := response.payload["interval"]) < 0:
            message = "BootNotificationResponse: the interval is negative"
            self.breach("csms", "csms-answer", message, path="interval", expected="seconds", actual=interval, warn=True)
        told = parse_date_time(response.payload["currentTime"])
        if told and self.clock and abs(lead := told.timestamp() - self.clock.now().timestamp()) > _CLOCK_JUMP:
            message = f"BootNotificationResponse: the CSMS's clock is {lead:+.0f} s off the harness's"
            self.breach("csms", "csms-clock", message, path="currentTime", actual=told.isoformat(), warn=True)
        self.on_HeartbeatResponse(response)

    def on_HeartbeatResponse(self, response: Response) -> None:
        if not (told := parse_date_time(response.payload["currentTime"])):
            return
        lead, before = told.timestamp() - response.at, self._clock_lead
        self._clock_lead = lead if before is None else before
        if before is not None and abs(lead - before) > _CLOCK_JUMP + response.at - response.request.at:
            self._clock_lead = lead
            message = f"{response.request.action}Response: the CSMS's clock is off its earlier answers"
            expected = f"{before - lead:+.0f} s from this"
            self.breach(
                "csms",
                "csms-clock",
                message,
                path="currentTime",
                expected=expected,
                actual=response.payload["currentTime"],
            )

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if event.get("refused"):
            return
        self._report_silence()
        self._waiting.clear()
        self._for_step = None
        if event["event"] == "open":
            self._opened(event)
        elif event.get("by") == "csms" and self._url:
            if self._status == "Pending":
                self.breach("csms", "csms-hangs-up", "the CSMS closes the connection of a station that is Pending")
            elif self._status == "Accepted" and not self._may_hang_up:
                self.breach("csms", "csms-hangs-up", "the CSMS closes the connection of an accepted station", warn=True)

    def _opened(self, event: Mapping[str, Any]) -> None:
        if event.get("url") != self._url or self._status != "Accepted":
            self._status = None
            self._invited.clear()
        self._url, self._may_hang_up = event.get("url"), False
        if event.get("compression") is False and not self._has_warned:
            self._has_warned = True
            self.breach("csms", "csms-compression", "the CSMS does not take up permessage-deflate", warn=True)

    def conclude(self) -> None:
        self._report_silence()
        self._case_began, self._has_warned = self.model.at, False
