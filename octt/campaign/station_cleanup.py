"""Leaves the station as the case found it. Trouble here is a warning on that case."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from octt.campaign.security_cleanup import SecurityCleanup, restarts_by_itself
from octt.engine import errands
from octt.engine.device_model import Key
from octt.engine.errands import ask, set_variable, settle
from octt.engine.ledger import PRIORITY, Changes
from octt.engine.run import Run, Stop
from octt.engine.scope import Scope, Spot
from octt.engine.steps.acting import act
from octt.protocol.shapes import dig

_UNDO_ORDER = ("free_lock", "clear_fault", "unplug", "drive_out")
_SIGNS_OF_A_CACHE = ("AuthCacheCtrlr.Enabled", "AuthCacheCtrlr.Available")


class StationCleanup:
    def __init__(self, run: Run, scope: Scope) -> None:
        self._run = run
        self._scope = scope
        self._ledger = run.stage.ledger
        self._changes: Changes = run.stage.ledger.changes
        self._spot: Spot
        self._needs_reset = False

    async def run(self, own_steps: Callable[[], Awaitable[None]], home: str) -> None:
        """`own_steps` is the script's clean-up, and `home` the endpoint that the station was on."""
        self._spot = self._run.spot(self._scope, "Leave the station as it was found")
        try:
            await self._put_back(own_steps, self._changes.home or home)
        finally:
            self._run.peer.takes_invalid_events = False
            self._run.stage.journal.update()

    async def _put_back(self, own_steps: Callable[[], Awaitable[None]], home: str) -> None:
        run, security = self._run, SecurityCleanup(self._run, self._warn)
        run.peer.release()
        run.peer.takes_invalid_events = True
        run.stage.journal.accept_old_and_new()
        await self._outwait_restart()
        is_back = await self._reconnect()
        if is_back:
            await self._end_transactions()
        await self._undo_manual_actions()
        if not is_back:
            return
        with suppress(Stop):
            await own_steps()
        run.log.place = self._spot.place
        await security.before_any_reconnect()
        for service in run.stage.services:
            with suppress(Stop):
                await service.after_case(run, self._spot)
        await self._make_operative()
        await self._clear_cache()
        await self._restore_variables()
        await self._wait_until_idle()
        self._needs_reset |= self._changes.authorization_waits or self._changes.reset_scheduled
        self._needs_reset |= self._changes.signing_waits
        if (self._needs_reset or run.stage.listener.endpoint != home) and not await self._reset():
            self._warn("The station did not come back from the Reset that was to end the clean-up.")
        elif run.stage.listener.endpoint != home:
            self._warn(f"The station stays on the {run.stage.listener.endpoint} endpoint.")
        await security.once_home()
        if run.peer.link.connected:
            self._changes.home, self._changes.slots, self._changes.may_restart = None, {}, False

    async def _reset(self) -> bool:
        """It depends on earlier cases whether this is needed, so a rule that the reboot breaks is only a warning."""
        await settle(self._run, probe=False)  # what the case itself set off still counts
        self._run.log.is_lenient = True
        try:
            return await errands.reset(self._run)
        finally:
            self._run.log.is_lenient = False

    def _warn(self, message: str) -> None:
        self._run.report(self._spot, message, severity="warning")

    async def _outwait_restart(self) -> None:
        """A case that breaks off may have set off a restart, which would swallow the clean-up's requests."""
        run, changes = self._run, self._changes
        if changes.reset_due:
            await run.peer.until(lambda: not changes.reset_due or not run.peer.link.connected, run.timeouts.message)
        elif changes.may_restart and run.peer.link.connected:
            await restarts_by_itself(run)
        changes.reset_due = False

    async def _reconnect(self) -> bool:
        run, peer = self._run, self._run.peer
        registration = peer.referee.registration
        boots = self._ledger.boots
        if not peer.link.connected:
            if not await peer.until(lambda: peer.link.connected, errands.reconnect_timeout(run)):
                self._warn("The station is not connected, so what the case changed could not be put back yet.")
                return False
            await peer.until(lambda: self._ledger.boots > boots, 1)
            await settle(run, probe=False)
        if not registration.is_withheld:
            if run.log.inbox["BootNotification"]:  # its statuses must not spill into the next case
                await peer.until(lambda: set(run.stage.connectors) <= set(self._ledger.statuses), run.timeouts.message)
                await settle(run, probe=False)
            return True
        answer = (
            await ask(run, "TriggerMessage", {"requestedMessage": "BootNotification"})
            if registration.status == "Pending"
            else None
        )
        if dig(answer, "status") != "Accepted" and registration.is_withheld:
            with suppress(Stop):
                await act(run, self._spot, "reboot", run.stage.connector.fields)
        if await errands.wait_for_boot(run, boots):
            return True
        self._warn(f"The station is still {registration.status}, so what the case changed could not be put back yet.")
        return False

    async def _end_transactions(self) -> None:
        if self._ledger.ongoing():
            await settle(self._run, probe=False)
        for transaction in self._ledger.ongoing():
            answer = await ask(self._run, "RequestStopTransaction", {"transactionId": transaction.id})
            if dig(answer, "status") == "Accepted":
                await settle(self._run, probe=False)  # the cable is unlocked before anyone pulls it

    async def _undo_manual_actions(self) -> None:
        order = {name: index for index, name in enumerate(_UNDO_ORDER)}
        for name, connector in sorted(self._changes.undo_actions, key=lambda each: order.get(each[0], len(order))):
            self._changes.undo_actions[name, connector] = True
            with suppress(Stop):
                await act(self._run, self._spot, name, connector.fields)

    async def _make_operative(self) -> None:
        for evse in sorted(self._changes.inoperative, key=lambda evse: len(evse or ())):
            request = {"operationalStatus": "Operative"} | ({"evse": evse} if evse else {})
            if dig(await ask(self._run, "ChangeAvailability", request), "status") not in ("Accepted", "Scheduled"):
                self._warn(f"{evse or 'The station'} could not be made operative again.")
        self._changes.inoperative = []

    async def _clear_cache(self) -> None:
        if self._changes.tokens_judged and await self._has_cache():
            await ask(self._run, "ClearCache", {})
        self._changes.tokens_judged = False

    async def _has_cache(self) -> bool:
        """Also one that is said to be off: some stations fill it all the same."""
        device = self._run.stage.device
        for name in _SIGNS_OF_A_CACHE:
            key = Key.named(name, self._scope.connector)
            if device.lookup(key) is None and not device.is_known_absent(key):
                await errands.read_variable(self._run, key)
            if (known := device.lookup(key)) and known.has_value(True):
                return True
        return False

    async def _restore_variables(self) -> None:
        for key, _ in self._changes.unconfirmed.values():
            await errands.read_variable(self._run, key)
        self._changes.variables, self._changes.unconfirmed = self._changes.unconfirmed | self._changes.variables, {}
        # The priority comes last, as some stations reboot for it.
        changed = sorted(self._changes.variables.items(), key=lambda item: item[0] != PRIORITY.folded)
        for folded, (key, first) in reversed(changed):
            known = self._run.stage.device.lookup(key)
            if first is None:
                self._warn(f"{key.name} was changed, and its earlier value is not known.")
            elif known is None or not known.has_value(first):
                status, answer = await set_variable(self._run, key, first)
                self._needs_reset |= status == "RebootRequired"
                if folded == PRIORITY.folded:
                    boots = self._ledger.boots
                    await restarts_by_itself(self._run)
                    self._needs_reset = self._ledger.boots == boots
                if status not in ("Accepted", "RebootRequired"):
                    self._warn(f"{key.name} could not be put back to {first}: {status}.")
                if answer is None:
                    continue  # the next clean-up tries again
            del self._changes.variables[folded]

    async def _wait_until_idle(self) -> None:
        def is_idle() -> bool:
            return not self._ledger.ongoing() and all(
                self._ledger.statuses.get(each) == "Available" for each in touched
            )

        touched = {report.connector for report in self._run.log.statuses} & set(self._ledger.statuses)
        if not touched and is_idle():
            return
        if not await self._run.peer.until(is_idle, min(self._run.timeouts.message, 10)):
            self._warn("The station did not become idle, so it is reset.")
            self._needs_reset = True
            self._ledger.transactions.clear()
        await settle(self._run, probe=False)
