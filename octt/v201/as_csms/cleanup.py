"""Leaves the station as the case found it. Trouble here is a warning on that case, and a broken rule one of the run."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from octt.common.as_csms.manual_actions import act, undo_manual_actions
from octt.engine.exchanges import ask, settle
from octt.engine.judge import Stop
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.v201.as_csms.booting import reset, wait_for_boot
from octt.v201.as_csms.security_cleanup import SecurityCleanup, restarts_by_itself
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variables import read_variable, set_variable
from octt.v201.device_model import Key
from octt.v201.station_state import PRIORITY

_SIGNS_OF_A_CACHE = ("AuthCacheCtrlr.Enabled", "AuthCacheCtrlr.Available")


class StationCleanup:
    def __init__(self, run: RunAsCsms, scope: Scope, services: list[Service]) -> None:
        self._services = services
        self._run = run
        self._scope = scope
        self._station = run.station
        self._changes = run.station.changes
        self._execution: Execution
        self._needs_reset = False

    async def run(self, own_steps: Callable[[], Awaitable[None]], home: str) -> None:
        """`own_steps` is the script's clean-up, and `home` the endpoint that the station was on."""
        self._execution = self._run.begin(self._scope, "Leave the station as it was found")
        try:
            await self._put_back(own_steps, self._changes.home or home)
        finally:
            self._run.session.played_csms.takes_invalid_events = False
            self._run.session.journal.update()

    async def _put_back(self, own_steps: Callable[[], Awaitable[None]], home: str) -> None:
        run, security = self._run, SecurityCleanup(self._run, self._warn)
        run.peer.release()
        run.session.played_csms.takes_invalid_events = True
        run.session.journal.accept_old_and_new()
        await self._outwait_restart()
        is_back = await self._reconnect()
        if is_back:
            await self._end_transactions()
        await undo_manual_actions(run, run.session.journal, self._execution)
        if not is_back:
            return
        with suppress(Stop):
            await own_steps()
        run.log.place = self._execution.place
        await security.before_any_reconnect()
        for service in self._services:
            with suppress(Stop):
                await service.after_case(self._execution)
        await self._make_operative()
        await self._clear_cache()
        await self._restore_variables()
        await self._wait_until_idle()
        self._needs_reset |= self._changes.authorization_waits or self._changes.reset_scheduled
        self._needs_reset |= self._changes.signing_waits
        if (self._needs_reset or run.session.listener.endpoint != home) and not await self._reset():
            self._warn("The station did not come back from the Reset that was to end the clean-up.")
        elif run.session.listener.endpoint != home:
            self._warn(f"The station stays on the {run.session.listener.endpoint} endpoint.")
        await security.once_home()
        if run.peer.link.connected:
            self._changes.home, self._changes.slots, self._changes.may_restart = None, {}, False

    async def _reset(self) -> bool:
        await settle(self._run, probe=False)
        return await reset(self._run)

    def _warn(self, message: str) -> None:
        self._run.judge.report(self._execution, message, severity="warning")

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
        registration = run.session.rules.registration
        boots = self._station.boots
        if not peer.link.connected:
            if not await peer.until(lambda: peer.link.connected, run.session.reconnect_timeout):
                self._warn("The station is not connected, so what the case changed could not be put back yet.")
                return False
            await peer.until(lambda: self._station.boots > boots, 1)
            await settle(run, probe=False)
        if not registration.is_withheld:
            if run.log.inbox["BootNotification"]:  # its statuses must not spill into the next case
                await peer.until(
                    lambda: set(run.session.connectors) <= set(self._run.session.statuses.last), run.timeouts.message
                )
                await settle(run, probe=False)
            return True
        answer = (
            await ask(run, "TriggerMessage", {"requestedMessage": "BootNotification"})
            if registration.status == "Pending"
            else None
        )
        if dig(answer, "status") != "Accepted" and registration.is_withheld:
            with suppress(Stop):
                await act(run, run.session.journal, self._execution, "reboot", run.session.connector.fields)
        if await wait_for_boot(run, boots):
            return True
        self._warn(f"The station is still {registration.status}, so what the case changed could not be put back yet.")
        return False

    async def _end_transactions(self) -> None:
        if self._station.ongoing():
            await settle(self._run, probe=False)
        for transaction in self._station.ongoing():
            answer = await ask(self._run, "RequestStopTransaction", {"transactionId": transaction.id})
            if dig(answer, "status") == "Accepted":
                await settle(self._run, probe=False)  # the cable is unlocked before anyone pulls it

    async def _make_operative(self) -> None:
        for evse in sorted(self._changes.inoperative, key=lambda evse: len(evse or ())):
            request = {"operationalStatus": "Operative"} | ({"evse": evse} if evse else {})
            if dig(await ask(self._run, "ChangeAvailability", request), "status") not in ("Accepted", "Scheduled"):
                part = f"EVSE {evse['id']}" if evse else "The station"
                part += f", connector {evse['connectorId']}" if evse and "connectorId" in evse else ""
                self._warn(f"{part} could not be made operative again. Set it to Operative before the next run.")
        self._changes.inoperative = []

    async def _clear_cache(self) -> None:
        if self._changes.tokens_judged and await self._has_cache():
            await ask(self._run, "ClearCache", {})
        self._changes.tokens_judged = False

    async def _has_cache(self) -> bool:
        """Also one that is said to be off: some stations fill it all the same."""
        device = self._run.device
        for name in _SIGNS_OF_A_CACHE:
            key = Key.named(name, self._scope.connector)
            if device.lookup(key) is None and not device.is_known_absent(key):
                await read_variable(self._run, key)
            if (known := device.lookup(key)) and known.has_value(True):
                return True
        return False

    async def _restore_variables(self) -> None:
        for key, _ in self._changes.unconfirmed.values():
            await read_variable(self._run, key)
        self._changes.variables, self._changes.unconfirmed = self._changes.unconfirmed | self._changes.variables, {}
        # The priority comes last, as some stations reboot for it.
        changed = sorted(self._changes.variables.items(), key=lambda item: item[0] != PRIORITY.folded)
        for folded, (key, first) in reversed(changed):
            known = self._run.device.lookup(key)
            if first is None:
                self._warn(f"{key.name} was changed, and its earlier value is not known.")
            elif known is None or not known.has_value(first):
                status, answer = await set_variable(self._run, key, first)
                self._needs_reset |= status == "RebootRequired"
                if folded == PRIORITY.folded:
                    boots = self._station.boots
                    await restarts_by_itself(self._run)
                    self._needs_reset = self._station.boots == boots
                if status not in ("Accepted", "RebootRequired"):
                    self._warn(f"{key.name} could not be put back to {first}: {status}.")
                if answer is None:
                    continue  # the next clean-up tries again
            del self._changes.variables[folded]

    async def _wait_until_idle(self) -> None:
        def is_idle() -> bool:
            return not self._station.ongoing() and all(
                self._run.session.statuses.last.get(each) == "Available" for each in touched
            )

        touched = {report.connector for report in self._run.log.statuses} & set(self._run.session.statuses.last)
        if not touched and is_idle():
            return
        if not await self._run.peer.until(is_idle, min(self._run.timeouts.message, 10)):
            self._warn("The station did not become idle, so it is reset.")
            self._needs_reset = True
            self._station.transactions.clear()
        await settle(self._run, probe=False)
