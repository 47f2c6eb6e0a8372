"""The central system that the harness plays: what it notes, and its answers where no script gives one."""

from typing import Any

from octt.common.as_csms.session import ListeningSession
from octt.engine.messages import Message, StatusReport
from octt.engine.played_side import PlayedSide, Reply
from octt.protocol.frames import Call
from octt.protocol.shapes import dig, smallest_value
from octt.support.clock import stamp
from octt.v16.as_csms.journal import Journal16
from octt.v16.connectors import numbered

_PLAIN = {"DataTransfer": {"status": "UnknownVendorId"}, "SignCertificate": {"status": "Rejected"}}
_QUEUED = ("StartTransaction", "StopTransaction", "MeterValues")


class PlayedCsms(PlayedSide):
    def __init__(self, session: ListeningSession, journal: Journal16) -> None:
        self.boot: Message | None = None
        self.is_cleaning_up = False  # a charge point retries a refused transaction message, and its queue waits
        self._session = session
        self._journal = journal
        self._changes = journal.changes
        self._boot_answer: dict[str, Any] = {}
        self._tags: dict[str, Any] = {}
        self._last_start: tuple[Any, int] = (None, 0)  # with its id, which a retry gets again

    def begin_case(self) -> None:
        self.end_scenario()

    def end_scenario(self) -> None:
        values = self._session.config.values
        self._boot_answer = {"status": "Accepted", "interval": values.heartbeat_interval}
        refused = {
            "Invalid": values.invalid_idtoken,
            "Blocked": values.blocked_idtoken,
            "Expired": values.expired_idtoken,
        }
        self._tags = {token.id.casefold(): {"status": status} for status, token in refused.items()}

    def attempt_refused(self, reason: str) -> None:
        self._session.turned_away(reason)

    def overlooks(self, call: Call, *, is_waived: bool) -> bool:
        return is_waived or (self.is_cleaning_up and call.action in _QUEUED)

    def request_came(self, request: Message, *, is_valid: bool) -> list[StatusReport]:
        request.is_background = request.action in ("Heartbeat", "MeterValues")
        if request.action == "BootNotification":
            self.boot = request
            self._session.statuses.booted()
        if request.action in ("StartTransaction", "StopTransaction"):
            self._changes.authorization_waits = False
        number = request.get("connectorId")
        if request.action != "StatusNotification" or not isinstance(number, int):
            return []
        report = StatusReport(request, numbered(number), request.get("status"), ("status",))
        self._session.statuses.add(report)
        if number > 0 and report.status == "Available" and not report.is_repeat:  # an idle one may repeat itself
            self._changes.authorization_waits = False
        return [report]

    def result_came(self, action: str, request: Any, result: Any) -> None:
        self._changes.authorization_waits |= action == "RemoteStartTransaction" and result["status"] == "Accepted"

    def default_reply(self, request: Message) -> Reply:
        now = stamp(self._session.clock.now())
        if request.action == "BootNotification":
            return Reply({"currentTime": now, **self._boot_answer})
        payload = _PLAIN.get(request.action) or smallest_value(
            self._session.schemas.response(request.action).shape, now
        )
        if request.get("idTag") is not None:
            payload = payload | {"idTagInfo": self._tags.get(_tag_of(request), {"status": "Accepted"})}
        if request.action == "StartTransaction":
            if self._last_start[0] != request.payload:
                self._last_start = (request.payload, self._session.new_id())
            payload = payload | {"transactionId": self._last_start[1]}
        return Reply(payload)

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """A central system does not contradict itself: a scripted decision stands until the script makes another."""
        if info := dig(reply.payload, "idTagInfo"):
            self._changes.tags_judged = True
            if request.action == "Authorize":
                self._changes.authorization_waits = info["status"] == "Accepted"
            if scripted:
                self._tags[_tag_of(request)] = info
        elif scripted and reply.payload and request.action == "BootNotification":
            self._boot_answer = {key: reply.payload[key] for key in ("status", "interval")}
            self._journal.note_key("HeartbeatInterval")
            self._journal.update()


def _tag_of(request: Message) -> str:
    return str(request.get("idTag")).casefold()
