"""Leaves the charge point as the case found it. Trouble here is a warning on that case."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from octt.common.as_csms.manual_actions import act, undo_manual_actions
from octt.engine.exchanges import ask, settle
from octt.engine.judge import Stop
from octt.engine.scope import Scope
from octt.protocol.shapes import dig
from octt.v16.as_csms.booting import reset, settle_after_boot, wait_for_boot
from octt.v16.as_csms.configuring import change_key
from octt.v16.as_csms.service import Service
from octt.v16.as_csms.session import RunAsCsms
from octt.v16.keys import same_value

_BECOMES_IDLE_WITHIN = 10  # seconds


async def clear_cache(run: RunAsCsms) -> None:
    """Also one that has no key, or is said to be off. Without a cache the answer is Rejected."""
    changes = run.session.journal.changes
    if changes.tags_judged:
        await ask(run, "ClearCache", {})
        changes.tags_judged = False


class Cleanup:
    def __init__(self, run: RunAsCsms, scope: Scope, services: list[Service]) -> None:
        self._run = run
        self._session = run.session
        self._services = services
        self._changes = run.session.journal.changes
        self._execution = run.begin(scope, "Leave the charge point as it was found")
        self._needs_reset = False

    async def run(self, own_steps: Callable[[], Awaitable[None]] | None) -> None:
        """`own_steps` is the script's clean-up."""
        self._session.played_csms.is_cleaning_up = True
        try:
            await self._put_back(own_steps)
        finally:
            self._session.played_csms.is_cleaning_up = False
            self._session.journal.update()

    async def _put_back(self, own_steps: Callable[[], Awaitable[None]] | None) -> None:
        run, journal = self._run, self._session.journal
        run.peer.release()
        journal.accept_old_and_new()
        for needed_first in ("restore_power", "unblock_local_list"):
            await undo_manual_actions(run, journal, self._execution, only=needed_first)
        is_back = await self._reconnect()
        if is_back:
            await self._end_transactions()
            if own_steps:
                with suppress(Stop):
                    await own_steps()
            run.log.place = self._execution.place
            for service in self._services:
                with suppress(Stop):
                    await service.after_case(self._execution)
            await self._restore_keys()  # first, as MinimumStatusDuration would hold back what follows
        await undo_manual_actions(run, journal, self._execution)
        if not is_back:
            return
        await self._make_operative()
        await self._wait_until_idle()
        if self._needs_reset and not await reset(run):
            self._warn("The charge point did not come back from the Reset that was to end the clean-up.")
        await clear_cache(run)

    def _warn(self, message: str) -> None:
        self._run.judge.report(self._execution, message, severity="warning")

    async def _reconnect(self) -> bool:
        run, peer, boots = self._run, self._run.peer, self._session.boots
        before = boots.boots
        # A case that breaks off may have set off a restart, which would swallow the clean-up's requests.
        await peer.until(lambda: not boots.hard_reset_due, run.timeouts.connect)
        boots.hard_reset_due = False
        if not peer.link.connected:
            if not await peer.until(lambda: peer.link.connected, self._session.reconnect_timeout):
                self._warn("The charge point is not connected, so what the case changed could not be put back yet.")
                return False
            await peer.until(lambda: boots.boots > before, 1)
        if run.log.inbox["Connection"]:
            await settle_after_boot(run)
        if not boots.is_withheld:
            return True
        before, trigger = boots.boots, {"requestedMessage": "BootNotification"}
        answer = await ask(run, "TriggerMessage", trigger) if boots.status == "Pending" else None
        if dig(answer, "status") != "Accepted" and boots.is_withheld:
            with suppress(Stop):
                await act(run, self._session.journal, self._execution, "reboot", self._session.connector.fields)
        if await wait_for_boot(run, before):
            return True
        self._warn(f"The charge point is still {boots.status}, so what the case changed could not be put back yet.")
        return False

    async def _end_transactions(self) -> None:
        run, transactions = self._run, self._session.transactions
        if transactions.ongoing():
            await settle(run, probe=False)
        for each in transactions.ongoing():
            answer = each.id is not None and await ask(run, "RemoteStopTransaction", {"transactionId": each.id})
            if dig(answer, "status") == "Accepted":
                await run.peer.until(lambda each=each: each.stop, run.timeouts.message)  # type: ignore[misc]
                await settle(run, probe=False)  # the cable is unlocked before anyone pulls it

    async def _restore_keys(self) -> None:
        for name, first in reversed(list(self._changes.keys.items())):
            known = self._session.configuration.key(name)
            if not (known and same_value(name, known.value, first)):
                status = await change_key(self._run, name, first)
                self._needs_reset |= status == "RebootRequired"
                if status not in ("Accepted", "RebootRequired"):
                    self._warn(f"{name} could not be put back to {first}: {status or 'no result'}.")
                if status is None:
                    continue  # the next clean-up tries again
            del self._changes.keys[name]

    async def _make_operative(self) -> None:
        for number in sorted(self._changes.inoperative):
            answer = await ask(self._run, "ChangeAvailability", {"connectorId": number, "type": "Operative"})
            if dig(answer, "status") not in ("Accepted", "Scheduled"):
                self._warn(
                    f"Connector {number} could not be made operative again. Set it to Operative before the next run."
                )
            if answer:
                self._changes.inoperative.remove(number)

    async def _wait_until_idle(self) -> None:
        run, session = self._run, self._session
        touched = {report.connector for report in run.log.statuses}

        def is_idle() -> bool:
            statuses = [session.statuses.last.get(each, "Available") for each in touched]
            # The session keeps no status of connector 0.
            statuses += [each.status for each in run.log.statuses if each.connector.connector_id == 0][-1:]
            return not session.transactions.ongoing() and all(each == "Available" for each in statuses)

        if touched:
            await settle(run, probe=False)
        if self._changes.authorization_waits:  # it would last until ConnectionTimeOut
            self._needs_reset, self._changes.authorization_waits = True, False
        elif not await run.peer.until(is_idle, min(run.timeouts.message, _BECOMES_IDLE_WITHIN)):
            self._warn("The charge point did not become idle, so it is reset.")
            self._needs_reset = True
            session.transactions.forget()
        elif touched:
            await settle(run, probe=False)
