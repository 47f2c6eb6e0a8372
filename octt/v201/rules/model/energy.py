"""Energy flows only while a transaction is authorized (Part 2, C01.FR.01 and E05)."""

from collections import deque

from octt.common.model import ConversationModel, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.orders import Orders
from octt.v201.rules.model.settings import KnownSettings
from octt.v201.rules.model.tokens import Token
from octt.v201.rules.model.transactions import Event, EventJudge, Transaction, Transactions

RAMP_DOWN = 10.0  # seconds that a station gets to stop the energy and say so
_STATE = "transactionInfo.chargingState"


class EnergyOffer(EventJudge):
    rules = {
        "energy-authorized": Rule(
            "Part 2, C01.FR.01",
            "Charging begins only after an authorization, and not after it has ended.",
            requirements=("C01.FR.01", "C06.FR.01", "C01.FR.26", "E09.FR.01", "F03.FR.02"),
            proved_by="charges-without-authorization",
        ),
        "energy-refused": Rule(
            "Part 2, E05.FR.02, 09 and 10",
            "Charging stops when the CSMS refuses the token, unless MaxEnergyOnInvalidId allows more.",
            requirements=("E05.FR.02", "E05.FR.09", "E05.FR.10", "C15.FR.03", "C15.FR.04", "C15.FR.06", "E06.FR.04"),
            proved_by="charges-on-after-refusal",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._reported: deque[Transaction] = deque(maxlen=100)
        self._withheld: deque[Transaction] = deque(maxlen=100)  # they have acted on a refusal
        self._refused: Token | None = None  # by the last AuthorizeResponse, with no other way in since

    def on_AuthorizeResponse(self, response: Response) -> None:
        is_refused = dig(response.payload, "idTokenInfo", "status") != "Accepted"
        self._refused = Token.of(response.request.payload["idToken"]) if is_refused else None

    def on_RequestStartTransaction(self, request: Request) -> None:
        self._refused = None

    def judge(self, event: Event) -> None:
        transaction = event.transaction
        if event.enters("Charging") and (problem := self._why_not(event)):
            self.fault(event, "energy-authorized", f"it begins to charge, and {problem}", _STATE, "not Charging")
        if transaction.refusal and not event.get("offline") and self._allows_no_more(transaction):
            if event.enters("Charging") and transaction in self._withheld:
                problem = "it charges again, and the CSMS has refused its token"
                self.fault(event, "energy-refused", problem, _STATE, "not Charging")
            elif event.before.state == "Charging" and event.enters("SuspendedEVSE"):
                self._withheld.append(transaction)
        is_charging = "Charging" in (event.before.state, event.after.state)
        if is_charging and not event.get("offline") and self._is_overdue(transaction):
            self._charged_on(transaction)

    def _why_not(self, event: Event) -> str | None:
        causes, progress = Causes(self, event.transaction, event.before), event.after
        if causes.needs_no_token:
            return None
        if self.part(Transactions).is_explained(event.transaction):
            if progress.stopped_by and not causes.offers:
                return f"its authorization has ended with {progress.stopped_by}"
            return "no token has authorized it" if progress.authorized_since is None and not causes.offers else None
        # Without a record of the operator, only a token that has just been refused is certain.
        asks_first = self.part(KnownSettings).value("AuthCtrlr.LocalPreAuthorize") is False
        is_refused = self._refused is not None and progress.token == self._refused and causes.refused
        return "its token was refused" if is_refused and asks_first and self.part(Backlog).since is None else None

    def _is_overdue(self, transaction: Transaction) -> bool:
        refused_at, backlog = transaction.refusal.at if transaction.refusal else None, self.part(Backlog)
        if refused_at is None or self.model.at < refused_at + RAMP_DOWN or transaction in self._reported:
            return False
        if max(backlog.closed_at, backlog.failed_at) >= refused_at or self.part(Orders).given(
            "SetVariables", refused_at
        ):
            return False
        return self._allows_no_more(transaction)

    def _allows_no_more(self, transaction: Transaction) -> bool:
        settings = self.part(KnownSettings)
        stops = settings.value("TxCtrlr.StopTxOnInvalidId", transaction.connector)
        return stops is True or settings.value("TxCtrlr.MaxEnergyOnInvalidId", transaction.connector) == 0

    def conclude(self) -> None:
        transactions = self.part(Transactions)
        for each in transactions.running():
            if each.progress.state == "Charging" and each.is_whole and self._is_overdue(each):
                self._charged_on(each)

    def _charged_on(self, transaction: Transaction) -> None:
        self._reported.append(transaction)
        message = f"A transaction is still charging, more than {RAMP_DOWN:g} s after the CSMS refused its token"
        self.breach(
            "station", "energy-refused", message, line=transaction.refusal.line if transaction.refusal else None
        )
