"""A transaction starts at one of its start points, and ends at one of its stop points (Part 2, E01 and E06)."""

from collections.abc import Callable

from octt.common.model import ConversationModel
from octt.engine.general_rules import Rule
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.transactions import WITH_EV, Event, EventJudge, Transaction, Transactions

_OWN_ACCORD = ("AbnormalCondition", "EnergyLimitReached", "TimeLimitReached")
_STOPS: dict[str, Callable[[Causes], bool]] = {
    "ParkingBayOccupancy": lambda c: c.did("drive_out"),
    "EVConnected": lambda c: c.is_deserted or c.suspended,
    "Authorized": lambda c: c.deauthorized,
    "PowerPathClosed": lambda c: c.deauthorized,
    "EnergyTransfer": lambda c: c.deauthorized,
    "DataSigned": lambda c: c.deauthorized,
}
_CLOSED_BY = {"EVCommunicationLost": ("EVConnected", "PowerPathClosed"), "EVDeparted": ("ParkingBayOccupancy",)}
_MAX_OVERDUE = 100


class TransactionPoints(EventJudge):
    rules = {
        "start-point": Rule(
            "Part 2, E01.FR.01 to 06",
            "A transaction starts only when a point of TxStartPoint is reached.",
            requirements=tuple(f"E01.FR.0{number}" for number in range(1, 7)),
            proved_by="starts-at-any-point",
        ),
        "stop-point": Rule(
            "Part 2, E06.FR.01 to 07",
            "A transaction ends when a point of TxStopPoint is reached, and not before. "
            "Inconclusive if the station or the EV ends it of its own accord.",
            requirements=("E06.FR.01", "E06.FR.02", "E06.FR.03", "E06.FR.06", "E06.FR.07", "F03.FR.02"),
            proved_by="ends-at-any-point",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._overdue: dict[Transaction, Event] = {}  # with the event that showed a stop point

    def judge(self, event: Event) -> None:
        causes = Causes(self, event.transaction, event.before)
        self._judge_delay(event, causes)
        if not self.part(Transactions).is_explained(event.transaction):
            return
        if event.kind == "Started":
            self._judge_start(event, causes)
        elif event.kind == "Ended":
            self._judge_end(event, causes)

    def _judge_start(self, event: Event, causes: Causes) -> None:
        is_from_ev = event.token is not None and event.token.needs_no_offer
        is_authorized = bool(causes.offers) or ((causes.needs_no_token or is_from_ev) and causes.arrived)
        is_closed = is_authorized and causes.connected
        reached = {
            "ParkingBayOccupancy": causes.arrived,
            "EVConnected": causes.connected,
            "Authorized": is_authorized,
            "DataSigned": is_authorized or causes.connected,
            "PowerPathClosed": is_closed,
            "EnergyTransfer": is_closed and event.state in (None, "Charging"),
        }
        points = causes.points("TxStartPoint") or list(reached)
        if not any(reached.get(each, True) for each in points):
            problem = f"a transaction starts, and none of {', '.join(points)} is reached"
            self.fault(event, "start-point", problem, "eventType", "no transaction")

    def _judge_end(self, event: Event, causes: Causes) -> None:
        if causes.interrupted or event.trigger == "EVConnectTimeout" or causes.ordered("UnlockConnector"):
            return
        points = causes.points("TxStopPoint") or list(_STOPS)
        is_parked = "ParkingBayOccupancy" in points and self.part(Driver).did("drive_in")
        if (causes.is_deserted and not is_parked) or any(each not in _STOPS or _STOPS[each](causes) for each in points):
            return
        reason = event.get("transactionInfo", "stoppedReason") or "Local"
        if reason == "MasterPass" or ("EnergyTransfer" in points and event.state == "SuspendedEVSE"):
            return
        if event.trigger in _OWN_ACCORD or reason in ("StoppedByEV", "SOCLimitReached"):
            problem = f"the transaction ends unasked, with {event.trigger} and {reason}"
            self.fault(event, "stop-point", problem, "eventType", "Updated", is_inconclusive=True)
        else:
            problem = f"the transaction ends, and none of {', '.join(points)} is reached"
            self.fault(event, "stop-point", problem, "eventType", "Updated")

    def _judge_delay(self, event: Event, causes: Causes) -> None:
        transaction = event.transaction
        if due := self._overdue.get(transaction):
            is_late = (event.after.made or 0) > (due.after.made or 0) + self.model.tolerance
            if is_late or event.kind == "Ended":
                del self._overdue[transaction]
            if is_late:
                self._went_on(due)
        elif event.kind == "Updated" and len(self._overdue) < _MAX_OVERDUE:
            closed = set(_CLOSED_BY.get(event.trigger, ()))
            if event.trigger == "EVCommunicationLost" and (event.state != "Idle" or event.before.state not in WITH_EV):
                closed.clear()
            if event.before.authorized_since is None:
                closed.discard("PowerPathClosed")
            if closed.intersection(causes.points("TxStopPoint") or ()):
                self._overdue[transaction] = event

    def conclude(self) -> None:
        for due in self._overdue.values():
            if self.model.at > due.request.at + self.model.tolerance and due.since == due.request.at:
                self._went_on(due)
        self._overdue.clear()

    def _went_on(self, due: Event) -> None:
        self.fault(due, "stop-point", "a stop point is reached, and the transaction goes on", "eventType", "Ended")
