"""A station's answers to a remote start, stop or unlock fit its sessions, and it acts on them (Part 2, F01 to F05)."""

from typing import Any

from octt.common.model import ConversationModel, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.energy import RAMP_DOWN
from octt.v201.rules.model.occupancy import Occupancy
from octt.v201.rules.model.orders import Orders
from octt.v201.rules.model.tokens import Tokens
from octt.v201.rules.model.transactions import Event, EventJudge, Transaction, Transactions


def is_undisturbed(part: EventJudge, transaction: Transaction) -> bool:
    """Whether it is certainly running and authorized at this moment."""
    progress = transaction.progress
    is_current = part.part(Backlog).since is None and part.part(Transactions).is_explained(transaction)
    is_running = transaction.ended_at is None and not transaction.waiting and progress.is_authorized
    return is_current and is_running and not Causes(part, transaction, progress).disturbed


def is_over(part: EventJudge, transaction: Transaction | None, response: Response) -> bool:
    """Whether the transaction that a request names had certainly ended by then, or never began."""
    if transaction is None:
        return part.part(Driver).is_live and part.part(Backlog).since is None
    return transaction.is_whole and transaction.ended_at is not None and transaction.ended_at < response.request.at


class RemoteAnswers(EventJudge):
    rules = {
        "remote-start": Rule(
            "Part 2, F01.FR.13, 23 and 24",
            "A remote start is rejected for an EVSE that is taken or out of order, and names the one that waits.",
            requirements=("F01.FR.13", "F01.FR.23", "F01.FR.24", "F02.FR.25", "F02.FR.26"),
            proved_by="remote-start-omits-transaction",
        ),
        "remote-start-id": Rule(
            "Part 2, F01.FR.25 and F02.FR.01",
            "A transaction carries the remoteStartId of the accepted request that authorized it, and no other.",
            requirements=("F01.FR.19", "F01.FR.25", "F02.FR.01", "F02.FR.21", "C05.FR.03"),
            proved_by="remote-start-id-dropped",
        ),
        "remote-stop": Rule(
            "Part 2, F03.FR.02, 07 and 08",
            "A remote stop is accepted for a running transaction and for no other, and is then carried out.",
            requirements=("F03.FR.02", "F03.FR.07", "F03.FR.08"),
            proved_by="accepts-any-remote-stop",
        ),
        "unlock": Rule(
            "Part 2, F05.FR.02 and 03",
            "UnlockConnector says OngoingAuthorizedTransaction only and always for one, and knows every connector.",
            requirements=("F05.FR.02", "F05.FR.03"),
            proved_by="unlocks-while-charging",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._to_stop: dict[Transaction, Response] = {}

    def _wrong(self, response: Response, rule: str, problem: str, expected: Any, path: str = "status") -> None:
        message = f"{response.request.action}Response: {problem}"
        self.breach("station", rule, message, path=path, expected=expected, actual=response.payload.get(path))

    def on_RequestStartTransactionResponse(self, response: Response) -> None:
        evse_id, transactions = response.request.payload.get("evseId"), self.part(Transactions)
        if response.status != "Accepted" or evse_id is None:
            return
        given = response.payload.get("transactionId")
        named = transactions.named(given) if given else None
        for each in transactions.running(evse_id):
            if each.since >= response.request.at or not transactions.is_explained(each):
                continue
            if is_undisturbed(self, each) and (each.progress.authorized_since or 0) < response.request.at:
                self._wrong(response, "remote-start", "the EVSE has an authorized transaction", "Rejected")
            elif named is not each and self._waits_for_token(each):
                self._wrong(
                    response, "remote-start", "it does not name the EVSE's transaction", each.id, "transactionId"
                )
        if self._is_out_of_order(evse_id):
            self._wrong(response, "remote-start", "the EVSE is Unavailable or Faulted", "Rejected")

    def _waits_for_token(self, transaction: Transaction) -> bool:
        causes = Causes(self, transaction, transaction.progress)
        has_left = causes.disconnected or causes.interrupted or causes.did("drive_out")
        return transaction.progress.authorized_since is None and self.part(Backlog).since is None and not has_left

    def _is_out_of_order(self, evse_id: int) -> bool:
        driver, orders = self.part(Driver), self.part(Orders)
        reports = [report for each, report in self.part(Occupancy).last.items() if each.evse_id == evse_id]
        if not driver.is_live or not reports or any(status not in ("Unavailable", "Faulted") for status, _ in reports):
            return False
        changes = [each.payload["operationalStatus"] for each in orders.given("ChangeAvailability")]
        is_off = set(changes) == {"Inoperative"} and not orders.given("Reset")
        return is_off or (driver.did("cause_fault", evse_id=evse_id) and not driver.did("clear_fault") and not changes)

    def judge(self, event: Event) -> None:
        transaction, path = event.transaction, "transactionInfo.remoteStartId"
        if not event.after.is_authorized or event.kind == "Ended":
            self._to_stop.pop(transaction, None)
        if not self.part(Transactions).is_explained(transaction):
            return
        tokens, given = self.part(Tokens), event.get("transactionInfo", "remoteStartId")
        ids = [each.remote_start.payload["remoteStartId"] for each in tokens.offers if each.remote_start]
        offers = [each for each in tokens.offers_of(event.after.token) if not each.is_spent]
        is_remote = event.trigger == "RemoteStart" or (bool(offers) and all(each.remote_start for each in offers))
        if given is not None and given not in ids:
            self.fault(
                event, "remote-start-id", "no accepted remote start has this id", path, ids[-1] if ids else "omitted"
            )
        elif event.trigger == "RemoteStart" and not ids:
            self.fault(event, "remote-start-id", "no remote start was accepted", "triggerReason", "what has happened")
        elif event.authorizes and is_remote and event.after.remote_start_id is None:
            self.fault(event, "remote-start-id", "it does not name its remote start", path, ids[-1])

    def on_RequestStopTransactionResponse(self, response: Response) -> None:
        transactions = self.part(Transactions)
        named = transactions.named(response.request.payload["transactionId"])
        if response.status != "Accepted":
            if named and is_undisturbed(self, named):
                self._wrong(response, "remote-stop", "the transaction is running", "Accepted")
        elif is_over(self, named, response):
            self._wrong(response, "remote-stop", "no such transaction is running", "Rejected")
        elif named and named.ended_at is None and named.progress.is_authorized and named.is_whole:
            self._to_stop.setdefault(named, response)

    def on_UnlockConnectorResponse(self, response: Response) -> None:
        request, busy = response.request, "OngoingAuthorizedTransaction"
        connector = Connector(request.payload["evseId"], request.payload["connectorId"])
        running = self.part(Transactions).running()
        if any(each.connector == connector and is_undisturbed(self, each) for each in running):
            if response.status != busy:
                self._wrong(response, "unlock", "the connector has an authorized transaction", busy)
        elif response.status == busy and self.part(Driver).covers(self.part(Backlog).earliest(request)):
            is_offered = any(not each.is_spent for each in self.part(Tokens).offers)
            if not is_offered and not any(each.evse_id in (None, connector.evse_id) for each in running):
                self._wrong(response, "unlock", "the connector has no transaction", "Unlocked or UnlockFailed")
        elif (
            response.status == "UnknownConnector" and connector in self.part(Occupancy).last and connector.connector_id
        ):
            self._wrong(response, "unlock", "the station has reported this connector", "Unlocked or UnlockFailed")

    def conclude(self) -> None:
        backlog = self.part(Backlog)
        for transaction, response in self._to_stop.items():
            is_delayed = max(backlog.closed_at, backlog.failed_at) >= transaction.since
            if self.model.at >= response.at + RAMP_DOWN and transaction.ended_at is None and not is_delayed:
                message = "RequestStopTransactionResponse: it is accepted, and the transaction is not stopped"
                self.breach("station", "remote-stop", message, line=response.line)
        self._to_stop.clear()
