"""What has happened that can explain an event of a transaction."""

from math import inf

from octt.common.model import Part
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import PLUGGING, UNPLUGGING, Driver
from octt.v201.rules.model.orders import Orders
from octt.v201.rules.model.settings import KnownSettings
from octt.v201.rules.model.tokens import Offer, Tokens
from octt.v201.rules.model.transactions import WITH_EV, Progress, Transaction


class Causes:
    """Each answer is whether the thing may have happened, for a transaction that had come as far as `progress`."""

    def __init__(self, part: Part, transaction: Transaction, progress: Progress) -> None:
        self._driver, self._orders, self._tokens = part.part(Driver), part.part(Orders), part.part(Tokens)
        self._settings, self._booted_at = part.part(KnownSettings), part.part(Backlog).booted_at
        self._transaction, self._progress = transaction, progress

    def did(self, *names: str) -> bool:
        return self._driver.did(*names, evse_id=self._transaction.evse_id, since=self._transaction.since)

    def ordered(self, action: str) -> bool:
        return bool(self._orders.given(action, self._transaction.since))

    def points(self, name: str) -> list[str] | None:
        """TxStartPoint or TxStopPoint, if it is known and was the same throughout."""
        value = self._settings.value(f"TxCtrlr.{name}", self._transaction.connector)
        if not value or self._orders.has_set(name, self._transaction.since):
            return None
        return [each.strip() for each in (value if isinstance(value, list) else str(value).split(","))]

    @property
    def needs_no_token(self) -> bool:
        is_enabled = self._settings.value("AuthCtrlr.Enabled", self._transaction.connector)
        is_unknown = is_enabled is None and not self._driver.is_live
        return is_enabled is False or is_unknown or self._orders.has_set("Enabled", self._transaction.since)

    @property
    def offers(self) -> list[Offer]:
        """Those that can authorize it. One reader may serve every EVSE."""
        evse_id = self._transaction.evse_id
        return [
            each
            for each in self._tokens.offers
            if self._tokens.may_authorize(each)
            and (not each.remote_start or evse_id is None or each.evse_id in (None, evse_id))
        ]

    @property
    def arrived(self) -> bool:
        return self._driver.did("drive_in", evse_id=self._transaction.evse_id) or self.connected

    @property
    def connected(self) -> bool:
        since = self._progress.without_ev_since
        return self._driver.may_have_had_ev(
            self._transaction.evse_id, self._transaction.since if since is None else since
        )

    @property
    def disconnected(self) -> bool:
        """Not if it has reported the EV gone and back since, with its authorization standing."""
        progress, at = self._progress, self._driver.last(*UNPLUGGING, evse_id=self._transaction.evse_id)
        if at is None or at < self._transaction.since:
            return False
        is_reported = progress.without_ev_since is not None and progress.without_ev_since >= at
        return not (is_reported and progress.state in WITH_EV and progress.is_authorized)

    @property
    def suspended(self) -> bool:
        """By the EV that is connected now."""
        evse_id = self._transaction.evse_id
        plugged_at = self._driver.last(*PLUGGING, evse_id=evse_id) if self._progress.without_ev_since else None
        return self._driver.did("suspend_ev", evse_id=evse_id, since=plugged_at or self._transaction.since)

    @property
    def is_deserted(self) -> bool:
        """No EV is connected, by its own account."""
        return self._progress.state not in WITH_EV or self.disconnected

    @property
    def stop_tokens(self) -> list[Offer]:
        """Those presented after the one that authorized it."""
        since = self._progress.authorized_since
        if since is not None:
            now = self._tokens.model.at  # the event that is being judged may have spent it
            later = [each for each in self._tokens.presented() if each.at > since]
            own = [each for each in self._tokens.offers_of(self._progress.token) if each.spent_at in (None, now)]
            # After an outage, `since` lies before the token that authorized it.
            return [each for each in later if self._progress.stopped_by or each not in own[:1]]
        presented = self._tokens.presented(self._transaction.since)
        if self.needs_no_token:
            return presented
        return [each for index, each in enumerate(presented) if index or self._tokens.is_master_pass(each.answer)]

    @property
    def stopped_locally(self) -> bool:
        has_said_so = self._progress.stopped_by == "StopAuthorized"  # that event has been judged
        return has_said_so or any(self._tokens.may_stop(each, self._progress.token) for each in self.stop_tokens)

    @property
    def stopped_remotely(self) -> bool:
        asked = self._orders.given("RequestStopTransaction", self._transaction.since)
        return any(each.payload["transactionId"].casefold() == self._transaction.id.casefold() for each in asked)

    @property
    def refused(self) -> bool:
        standing = self._tokens.standing(self._progress.token)
        return self._transaction.refusal is not None or (standing is not None and standing["status"] != "Accepted")

    @property
    def interrupted(self) -> bool:
        """By something that no stop point governs."""
        is_reset = bool(self._orders.given("Reset", self._booted_at or -inf))
        return is_reset or self.did("reboot", "cause_fault", "jam_lock", "plug_in_halfway")

    @property
    def deauthorized(self) -> bool:
        is_asked = self.stopped_locally or self.stopped_remotely or self.refused or self.disconnected
        return is_asked or self.suspended  # an EV can end the authorization too (E15)

    @property
    def disturbed(self) -> bool:
        """Whether anything at all can have stopped it."""
        return self.deauthorized or self.interrupted or self.did("drive_out") or self._progress.state not in WITH_EV
