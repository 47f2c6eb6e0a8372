"""What a station says of its queue and its transactions agrees with the events that it sends (Part 2, E11 to E14)."""

from typing import Any

from octt.common.model import ConversationModel, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import PLUGGING, UNPLUGGING, Driver
from octt.v201.rules.model.remote_control import is_over, is_undisturbed
from octt.v201.rules.model.transactions import Event, EventJudge, Transactions

_CAUSES = {
    "CablePluggedIn": PLUGGING,
    "EVCommunicationLost": UNPLUGGING,
    "Authorized": ("present_token", *PLUGGING),
    "StopAuthorized": ("present_token",),
    "EVDetected": ("drive_in",),
    "EVDeparted": ("drive_out",),
}
_ROUNDING = 1.0  # of timestamps in whole seconds


class EventQueue(EventJudge):
    rules = {
        "offline-flag": Rule(
            "Part 2, E12.FR.02",
            "An event has `offline` set if it was made during an outage, and not without one.",
            requirements=("E04.FR.03", "E08.FR.07", "E11.FR.02", "E12.FR.02"),
            proved_by="no-offline-flag",
        ),
        "queued-event-time": Rule(
            "Part 2, TransactionEventRequest, its field timestamp",
            "An event of an outage has the time at which it occurred, not that of its delivery.",
            requirements=("E11.FR.01", "E12.FR.01"),
            proved_by="stamps-events-at-delivery",
        ),
        "transaction-status": Rule(
            "Part 2, E14",
            "GetTransactionStatus tells whether the named transaction runs, and denies no queued event.",
            requirements=("E14.FR.01", "E14.FR.02", "E14.FR.03", "E14.FR.04", "E14.FR.06", "E14.FR.07"),
            proved_by="denies-queued-messages",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._clock_lead: float | None = None  # of the station's timestamps over the times of arrival
        self._denial: Response | None = None

    def station_is_idle(self) -> None:
        self._clock_lead = self._denial = None

    def on_BootNotification(self, request: Request) -> None:
        self._clock_lead = self._denial = None

    def judge(self, event: Event) -> None:
        backlog, made, tolerance = self.part(Backlog), event.after.made, self.model.tolerance
        is_recorded = self.part(Driver).covers(event.request.at)
        if event.get("offline"):
            if backlog.since is None and self.part(Transactions).is_explained(event.transaction):
                self.fault(event, "offline-flag", "the station has not been offline", "offline", False)
            self._judge_denial(event)
            self._judge_time(event)
        elif made is not None and backlog.since is None:
            self._clock_lead = made - event.request.at
        elif made is not None and is_recorded and backlog.outage and self._clock_lead is not None:
            closed, opened = backlog.outage
            if closed + tolerance < made - self._clock_lead < opened - tolerance:
                self.fault(event, "offline-flag", "it was made while the station was offline", "offline", True)

    def _judge_time(self, event: Event) -> None:
        outage, made, driver = self.part(Backlog).outage, event.after.made, self.part(Driver)
        done = driver.done_by(*_CAUSES.get(event.trigger, ()))
        if outage is None or made is None or done is None or self._clock_lead is None or not driver.covers(outage[0]):
            return
        made -= self._clock_lead
        if outage[0] < done < made - self.model.tolerance and made >= outage[1] - _ROUNDING:
            problem = f"it has the time of its delivery, and its cause was at least {made - done:.0f} s earlier"
            self.fault(event, "queued-event-time", problem, "timestamp", "the time at which it occurred")

    def _judge_denial(self, event: Event) -> None:
        denial, backlog = self._denial, self.part(Backlog)
        if denial is None or max(backlog.closed_at, backlog.failed_at) >= denial.request.at:
            return
        named = denial.request.payload.get("transactionId")
        if event.request.line > denial.line and (
            not named or self.part(Transactions).named(named) is event.transaction
        ):
            self._denial = None
            self._wrong(denial, "an event of the outage was still to come", "messagesInQueue", True)

    def on_GetTransactionStatusResponse(self, response: Response) -> None:
        name, given = response.request.payload.get("transactionId"), response.payload.get("ongoingIndicator")
        named = self.part(Transactions).named(name) if name else None
        self._denial = None if response.payload["messagesInQueue"] else response
        if (name is None) != (given is None):
            problem = "it is given exactly when a transaction is named"
            self._wrong(response, problem, "ongoingIndicator", "omitted" if name is None else "present")
        elif given is True and is_over(self, named, response):
            self._wrong(response, "no such transaction is running", "ongoingIndicator", False)
        elif given is False and named and is_undisturbed(self, named):
            self._wrong(response, "the transaction is running", "ongoingIndicator", True)

    def _wrong(self, response: Response, problem: str, path: str, expected: Any) -> None:
        details = {"path": path, "expected": expected, "actual": response.payload.get(path), "line": response.line}
        self.breach("station", "transaction-status", f"GetTransactionStatusResponse: {problem}", **details)
