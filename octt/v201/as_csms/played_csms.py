"""The CSMS that the harness plays: what it notes of the station, and its answers where no script gives one."""

from typing import Any

from octt.common.as_csms.session import ListeningSession
from octt.engine.messages import Message, StatusReport
from octt.engine.played_side import PlayedSide, Reply
from octt.protocol.frames import Call
from octt.protocol.shapes import dig, smallest_value
from octt.support.clock import stamp
from octt.v201.messages import is_background, status_reports
from octt.v201.station_state import StationState

_PLAIN = {
    "DataTransfer": {"status": "UnknownVendorId"},
    "Get15118EVCertificate": {"status": "Failed", "exiResponse": ""},
    "GetCertificateStatus": {"status": "Failed"},
    "SignCertificate": {"status": "Rejected"},
}


class PlayedCsms(PlayedSide):
    def __init__(self, session: ListeningSession, station: StationState) -> None:
        self.takes_invalid_events = False  # a station retries a refused TransactionEvent, and its queue waits
        self._session = session
        self._station = station
        self._boot: dict[str, Any] = {}
        self._tokens: dict[str, Any] = {}

    def begin_case(self) -> None:
        self._station.begin_case()
        self.end_scenario()

    def end_scenario(self) -> None:
        values = self._session.config.values
        self._boot = {"status": "Accepted", "interval": values.heartbeat_interval}
        with self._session.reads.unnoted():
            refused = {"Invalid": values.invalid_idtoken, "Blocked": values.blocked_idtoken}
            refused["Expired"] = values.expired_idtoken
        self._tokens = {token.id.casefold(): {"status": status} for status, token in refused.items()}

    def connection_opened(self) -> None:
        self._station.connection_opened()

    def attempt_refused(self, reason: str) -> None:
        self._session.turned_away(reason)

    def overlooks(self, call: Call, *, is_waived: bool) -> bool:
        is_known = call.action in self._session.schemas.messages.station_actions
        return (is_waived and is_known) or (self.takes_invalid_events and call.action == "TransactionEvent")

    def request_came(self, request: Message, *, is_valid: bool) -> list[StatusReport]:
        request.is_background = is_background(request)
        if request.action == "BootNotification":
            self._session.statuses.booted()
        self._station.station_called(request, is_valid)
        reports = status_reports(request)
        for report in reports:
            self._session.statuses.add(report)
        return reports

    def result_sent(self, action: str, result: Any) -> None:
        self._station.csms_answered(action, result)

    def result_came(self, action: str, request: Any, result: Any) -> None:
        self._station.station_answered(action, request, result)

    def default_reply(self, request: Message) -> Reply:
        now = stamp(self._session.clock.now())
        if request.action == "BootNotification":
            return Reply({"currentTime": now, **self._boot})
        if request.action in ("Authorize", "TransactionEvent") and request.get("idToken"):
            return Reply({"idTokenInfo": self._tokens.get(_token_of(request), {"status": "Accepted"})})
        return Reply(
            _PLAIN.get(request.action) or smallest_value(self._session.schemas.response(request.action).shape, now)
        )

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """A CSMS does not contradict itself: a scripted decision stands until the script makes another."""
        if not scripted or reply.payload is None:
            return
        if request.action == "BootNotification":
            self._boot = {key: reply.payload[key] for key in ("status", "interval")}
        elif (info := dig(reply.payload, "idTokenInfo")) and request.get("idToken"):
            self._tokens[_token_of(request)] = info


def _token_of(request: Message) -> str:
    return str(request.get("idToken", "idToken")).casefold()
