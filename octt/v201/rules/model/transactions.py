"""A station's transactions, as their events tell them in the order of `seqNo` (Part 2, block E)."""

from dataclasses import dataclass, field, replace
from math import inf
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.messages import Connector
from octt.protocol.shapes import dig, parse_date_time
from octt.protocol.sides import Side
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.settings import KnownSettings
from octt.v201.rules.model.tokens import Token

STARTING = ("Authorized", "RemoteStart")
STOPPING = ("StopAuthorized", "RemoteStop", "Deauthorized", "EVConnectTimeout")
WITH_EV = ("EVConnected", "Charging", "SuspendedEV", "SuspendedEVSE")
_MAX_REMEMBERED = 200  # transactions, and events of one that wait for an earlier one


@dataclass(frozen=True)
class Progress:
    """A transaction after some of its events. Its times are the earliest at which the event may have been made."""

    state: str | None = None
    made: float | None = None  # POSIX time, on the station's clock
    token: Token | None = None  # the one that authorized it
    authorized_since: float | None = None
    stopped_by: str | None = None  # the trigger that ended the authorization
    without_ev_since: float | None = None  # it had one before
    remote_start_id: int | None = None
    has_connector: bool = False

    @property
    def is_authorized(self) -> bool:
        return self.authorized_since is not None and self.stopped_by is None


@dataclass(eq=False)
class Transaction:
    id: str
    since: float  # the earliest time at which it may have started
    is_whole: bool  # every event from Started on was read, and no reboot came between
    evse_id: int | None = None
    connector_id: int | None = None
    ended_at: float | None = None
    refusal: Response | None = None  # a TransactionEventResponse that refused its token, and still stands
    progress: Progress = Progress()
    next_seq_no: int = 0
    waiting: dict[int, Request] = field(default_factory=dict)

    @property
    def connector(self) -> Connector | None:
        return Connector(self.evse_id, self.connector_id) if self.evse_id and self.connector_id else None


@dataclass(frozen=True)
class Event:
    request: Request
    transaction: Transaction
    since: float  # the earliest time at which it may have been made
    before: Progress
    after: Progress

    def get(self, *location: str) -> Any:
        return dig(self.request.payload, *location)

    @property
    def kind(self) -> str:
        return str(self.get("eventType"))

    @property
    def trigger(self) -> str:
        return str(self.get("triggerReason"))

    @property
    def state(self) -> Any:
        return self.get("transactionInfo", "chargingState")

    @property
    def token(self) -> Token | None:
        return Token.of(self.get("idToken"))

    @property
    def authorizes(self) -> bool:
        return self.after.is_authorized and not self.before.is_authorized

    def enters(self, *states: str) -> bool:
        return self.after.state in states and self.before.state not in states


class Transactions(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._known: dict[str, Transaction] = {}
        self._last: tuple[Request | None, list[Event]] = (None, [])

    def station_is_idle(self) -> None:
        for each in self.running():
            each.ended_at, each.is_whole = self.model.at, False

    def named(self, transaction_id: str) -> Transaction | None:
        return self._known.get(transaction_id.casefold())

    def running(self, evse_id: int | None = None) -> list[Transaction]:
        """Those whose Ended has not come, at this EVSE or else at any. With a `Backlog` the station may be ahead."""
        return [each for each in self._known.values() if each.ended_at is None and evse_id in (None, each.evse_id)]

    def is_explained(self, transaction: Transaction) -> bool:
        """Whether it is whole, and all that can have caused its events is known."""
        return transaction.is_whole and self.part(Driver).covers(transaction.since)

    def events(self, request: Request) -> list[Event]:
        """What this request brings into order: none for a retry or after a gap, and several when it fills one."""
        if self._last[0] is not request:
            self._last = (request, self._take(request))
        return self._last[1]

    def on_TransactionEvent(self, request: Request) -> None:
        self.events(request)

    def on_TransactionEventResponse(self, response: Response) -> None:
        event, status = response.request.payload, dig(response.payload, "idTokenInfo", "status")
        transaction, token = self.named(event["transactionInfo"]["transactionId"]), Token.of(event.get("idToken"))
        if status and token and transaction and transaction.progress.token in (None, token):
            transaction.refusal = None if status == "Accepted" else transaction.refusal or response

    def on_BootNotification(self, request: Request) -> None:
        for each in self.running():
            each.is_whole = False

    def invalid_frame(self, sender: Side, action: str) -> None:
        for each in self.running() if action == "TransactionEvent" else ():
            each.is_whole = False

    def _take(self, request: Request) -> list[Event]:
        payload, seq_no = request.payload, int(request.payload["seqNo"])
        name, is_first = payload["transactionInfo"]["transactionId"], payload["eventType"] == "Started"
        transaction = self.named(name)
        if transaction is None:
            since, booted_at = self.part(Backlog).earliest(request) if is_first else -inf, self.part(Backlog).booted_at
            if booted_at is not None and booted_at >= since:
                is_first &= not payload.get("offline")  # which may be from before the reboot
                since = booted_at if is_first else since
            transaction = self._known[name.casefold()] = Transaction(name, since, is_first, next_seq_no=seq_no)
            if len(self._known) > _MAX_REMEMBERED:
                del self._known[next(iter(self._known))]
        transaction.evse_id = transaction.evse_id or dig(payload, "evse", "id")
        transaction.connector_id = transaction.connector_id or dig(payload, "evse", "connectorId")
        if payload["eventType"] == "Ended" and transaction.ended_at is None:
            transaction.ended_at = request.at
        if seq_no < transaction.next_seq_no:
            return []
        transaction.waiting.setdefault(seq_no, request)
        transaction.is_whole &= len(transaction.waiting) < _MAX_REMEMBERED
        events = []
        while transaction.waiting and (transaction.next_seq_no in transaction.waiting or not transaction.is_whole):
            seq_no = min(transaction.waiting)
            transaction.next_seq_no = seq_no + 1
            events.append(self._advance(transaction, transaction.waiting.pop(seq_no)))
        return events

    def _advance(self, transaction: Transaction, request: Request) -> Event:
        before, since = transaction.progress, self.part(Backlog).earliest(request)
        event = Event(request, transaction, since, before, before)
        made, remote_start_id = parse_date_time(event.get("timestamp")), event.get("transactionInfo", "remoteStartId")
        after = replace(
            before,
            state=event.state or before.state,
            made=made.timestamp() if made else None,
            remote_start_id=before.remote_start_id if remote_start_id is None else remote_start_id,
            has_connector=before.has_connector or event.get("evse", "connectorId") is not None,
        )
        is_lost = event.trigger == "EVCommunicationLost"
        if is_lost or (event.state == "Idle" and before.state in WITH_EV):
            after = replace(after, without_ev_since=since)
        if event.trigger in STOPPING or (is_lost and self._deauthorizes_without_ev(transaction)):
            after = replace(after, stopped_by=before.stopped_by or event.trigger)
        elif event.trigger in STARTING and not before.is_authorized:
            after = replace(after, token=event.token, authorized_since=since, stopped_by=None)
        elif event.token and before.token is None and event.kind != "Ended":
            at = since if before.authorized_since is None else before.authorized_since
            after = replace(after, token=event.token, authorized_since=at)
        if before.stopped_by and after.is_authorized:
            transaction.refusal = None
        transaction.progress = after
        return replace(event, after=after)

    def _deauthorizes_without_ev(self, transaction: Transaction) -> bool:
        """E09.FR.01."""
        return self.part(KnownSettings).value("TxCtrlr.StopTxOnEVSideDisconnect", transaction.connector) is True


class EventJudge(Part):
    """The base of the parts that judge each event, in order, of the transactions that are whole."""

    def judge(self, event: Event) -> None:
        """Called once for each event."""

    def on_TransactionEvent(self, request: Request) -> None:
        transactions = self.part(Transactions)
        for event in transactions.events(request):
            if event.transaction.is_whole:
                self.judge(event)

    def fault(self, event: Event, rule: str, problem: str, path: str, expected: Any, **details: Any) -> None:
        details = {"path": path, "expected": expected, "actual": event.get(*path.split(".")), **details}
        self.breach("station", rule, f"TransactionEventRequest: {problem}", line=event.request.line, **details)
