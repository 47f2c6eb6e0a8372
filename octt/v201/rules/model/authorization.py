"""Which tokens a station may ask about and name (Part 2, C01, C11, C16, E01 and F01)."""

from octt.common.model import Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.settings import KnownSettings
from octt.v201.rules.model.tokens import Token, Tokens
from octt.v201.rules.model.transactions import STOPPING, Event, EventJudge, Transactions


class TokenUse(EventJudge):
    rules = {
        "token-offered": Rule(
            "Part 2, C01.FR.04",
            "A station names only tokens that were presented to it, or sent with a remote start that it accepted.",
            requirements=("C01.FR.04", "C01.FR.02", "F01.FR.04"),
            proved_by="asks-about-a-stray-token",
        ),
        "needless-authorize": Rule(
            "Part 2, C01.FR.03 and F01.FR.02",
            "No AuthorizeRequest for the token that stops its own session, or for a remote start that needs none.",
            requirements=("C01.FR.03", "C03.FR.01", "C05.FR.01", "C09.FR.07", "E07.FR.01", "F01.FR.02"),
            proved_by="authorizes-every-remote-start",
        ),
        "transaction-token": Rule(
            "Part 2, E01.FR.10",
            "A transaction names the token that authorized it, and no other but one that stops it.",
            requirements=("E01.FR.10", "E02.FR.01", "E03.FR.01", "C12.FR.02", "F01.FR.03"),
            proved_by="token-never-named",
        ),
        "token-refused": Rule(
            "Part 2, C01.FR.01 and C16.FR.03",
            "No transaction is authorized by a token that is refused, spent, a master pass or for other EVSEs.",
            requirements=("C01.FR.01", "C01.FR.21", "C01.FR.26", "C12.FR.09", "C16.FR.03", "F01.FR.01", "C01.FR.02"),
            proved_by="starts-on-refused-token",
        ),
        "clear-cache": Rule(
            "Part 2, C11.FR.04",
            "ClearCache is rejected while the cache is switched off.",
            requirements=("C11.FR.04",),
            proved_by="clears-disabled-cache",
        ),
    }

    def on_Authorize(self, request: Request) -> None:
        token = Token.of(request.payload["idToken"])
        offers = self.part(Tokens).offers_of(token)
        if token is None or token.needs_no_offer or not self.part(Driver).covers(self.part(Backlog).earliest(request)):
            return
        if not offers:
            message = "AuthorizeRequest: nobody has presented this token"
            self.breach("station", "token-offered", message, path="idToken.idToken", expected="a presented token")
        elif all(each.remote_start for each in offers):
            if token.type == "Central" or self.part(KnownSettings).value("AuthCtrlr.AuthorizeRemoteStart") is False:
                message = "AuthorizeRequest: the token of this remote start is not to be checked"
                self.breach("station", "needless-authorize", message, reference="F01.FR.02")
        elif self._stops_own_session(token):
            message = "AuthorizeRequest: the token that authorized the transaction stops it without a question"
            self.breach("station", "needless-authorize", message, reference="C01.FR.03")

    def _stops_own_session(self, token: Token) -> bool:
        transactions = self.part(Transactions)
        for each in transactions.running() if self.part(Backlog).since is None else ():
            causes, progress = Causes(self, each, each.progress), each.progress
            if transactions.is_explained(each) and progress.is_authorized and progress.token == token:
                again = [(offer.token, offer.evse_id) for offer in causes.stop_tokens]
                is_over = causes.refused or causes.stopped_remotely or causes.disconnected
                if again[-1:] == [(token, each.evse_id)] and not is_over:
                    return True
        return False

    def on_ClearCacheResponse(self, response: Response) -> None:
        if response.status == "Accepted" and self.part(KnownSettings).value("AuthCacheCtrlr.Enabled") is False:
            message = "ClearCacheResponse: the cache is switched off"
            self.breach("station", "clear-cache", message, path="status", expected="Rejected", actual="Accepted")

    def judge(self, event: Event) -> None:
        if self.part(Transactions).is_explained(event.transaction):
            self._judge_token(event, Causes(self, event.transaction, event.before))
        if event.after.stopped_by and not event.before.stopped_by:
            outage = None if event.get("offline") else self.part(Backlog).outage
            self.part(Tokens).spend(event.transaction.evse_id, max(event.since, outage[1]) if outage else event.since)

    def _judge_token(self, event: Event, causes: Causes) -> None:
        token, tokens = event.token, self.part(Tokens)
        if token is None:
            self._judge_without_token(event, causes)
        elif token.needs_no_offer or (token == event.before.token and not event.authorizes):
            return
        elif not tokens.offers_of(token):
            if not causes.needs_no_token:
                self.fault(
                    event, "token-offered", "nobody has presented this token", "idToken.idToken", "a presented token"
                )
        elif token == event.after.token:
            self._judge_standing(event, token, causes)
        elif event.trigger not in STOPPING and not any(
            each.token == token and tokens.may_stop(each, event.before.token) for each in causes.stop_tokens
        ):
            problem = "it names a token that neither authorized nor stops it"
            self.fault(event, "transaction-token", problem, "idToken.idToken", "omitted")

    def _judge_without_token(self, event: Event, causes: Causes) -> None:
        is_due = event.authorizes or (event.enters("Charging") and event.after.authorized_since is None)
        if not is_due or causes.needs_no_token or any(each.token.needs_no_offer for each in causes.offers):
            return
        if causes.offers:
            self.fault(event, "transaction-token", "it has not named its token", "idToken", "present")
        elif event.authorizes:
            self.fault(event, "token-refused", "no token can have authorized it", "triggerReason", "no authorization")

    def _judge_standing(self, event: Event, token: Token, causes: Causes) -> None:
        offers = [each for each in causes.offers if each.token == token]
        allowed = offers[-1].answer.get("evseId") if offers and offers[-1].answer else None
        evse_id = event.transaction.evse_id
        if event.after.is_authorized and not offers and not causes.needs_no_token:
            problem = "this token is refused, spent, a master pass or sent for another EVSE, and authorizes nothing"
            self.fault(event, "token-refused", problem, "idToken.idToken", "omitted")
        elif allowed and evse_id and evse_id not in allowed:
            self.fault(
                event, "token-refused", "this token is for other EVSEs", "evse.id", allowed, reference="C01.FR.21"
            )
