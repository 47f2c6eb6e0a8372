"""The CSMS that the harness plays: its answers where no script gives one."""

from typing import Any

from octt.clock import Clock, stamp
from octt.config.values import Values
from octt.engine.messages import Message
from octt.engine.peer import Reply
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import dig, smallest_value

_PLAIN = {
    "DataTransfer": {"status": "UnknownVendorId"},
    "Get15118EVCertificate": {"status": "Failed", "exiResponse": ""},
    "GetCertificateStatus": {"status": "Failed"},
    "SignCertificate": {"status": "Rejected"},
}


class PlayedCsms:
    def __init__(self, values: Values, schemas: Schemas, clock: Clock) -> None:
        self._values = values
        self._schemas = schemas
        self._clock = clock
        self._boot: dict[str, Any] = {}
        self._tokens: dict[str, Any] = {}

    def begin_case(self) -> None:
        """Forget what a script has decided about the station and the tokens."""
        values = self._values
        self._boot = {"status": "Accepted", "interval": values.heartbeat_interval}
        refused = {"Invalid": values.invalid_idtoken, "Blocked": values.blocked_idtoken}
        refused["Expired"] = values.expired_idtoken
        self._tokens = {token.id.casefold(): {"status": status} for status, token in refused.items()}

    def default_reply(self, request: Message) -> Reply:
        now = stamp(self._clock.now())
        if request.action == "BootNotification":
            return Reply({"currentTime": now, **self._boot})
        if request.action in ("Authorize", "TransactionEvent") and request.get("idToken"):
            return Reply({"idTokenInfo": self._tokens.get(_token_of(request), {"status": "Accepted"})})
        return Reply(_PLAIN.get(request.action) or smallest_value(self._schemas.response(request.action).shape, now))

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
