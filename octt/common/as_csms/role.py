"""What the harness does as a CSMS of any version."""

from collections.abc import Iterable
from typing import Any

from octt.common.as_csms.link_steps import control_link
from octt.common.as_csms.manual_actions import act
from octt.common.as_csms.session import ListeningSession
from octt.engine.exchanges import settle
from octt.engine.messages import Connector
from octt.engine.role import Ahead, Role
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.steps.acting import action_arguments
from octt.script import steps as s
from octt.script.expressions import plain
from octt.support.clock import seconds

_REPLY_IN_FLIGHT = 2.0  # seconds
_BOOT_FOLLOWS_WITHIN = 2.0


class CsmsRole(Role):
    def __init__(self, run: Run, session: ListeningSession) -> None:
        self._run = run
        self._session = session
        self._lines_seen = 0
        self.verbs = {s.Manual: self._manual, s.LinkControl: self._link}

    async def _manual(self, execution: Execution, step: s.Manual, ahead: Iterable[Ahead]) -> None:
        run, scope = self._run, execution.scope
        arguments = action_arguments(run, scope.connector, plain(run.render(scope, step.with_)))
        await act(run, self._session.journal, execution, step.manual, arguments, ahead)

    async def _link(self, execution: Execution, step: s.LinkControl, _: Iterable[Ahead]) -> None:
        await control_link(self._run, execution, step, self._session.reconnect_timeout)

    async def pause_before(self, step: s.Step) -> None:
        run = self._run
        if isinstance(step, s.Manual):
            # An automated operator is quicker than firmware, which must have worked off our last reply before it acts.
            # A probe alone does not show that: firmware may answer requests in one thread and take replies in another.
            if seconds() - run.peer.last_activity < _REPLY_IN_FLIGHT:
                await settle(run, counts_past_silence=True)
        elif step.is_stimulus and run.pending.deferred and self._session.statuses.reports_twice:
            # The second report of a status may still be due, and is judged with the first.
            await settle(run, probe=False, counts_past_silence=True)
        # Firmware may report a change just before it has made it, such as a transaction's end before the EVSE is free.
        # While a reply is held, though, the request is meant to cross the station's own.
        if isinstance(step, s.Send) and not run.peer.is_holding:
            await settle(run, probe=False, counts_past_silence=True)

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        if await self._run.peer.until(lambda: self._session.link.connected, self._session.reconnect_timeout):
            await self._let_it_boot()
        return payload

    async def _let_it_boot(self) -> None:
        """A station that went away may have restarted, and then rightly refuses a request that overtakes its boot."""
        run = self._run
        entries = enumerate(run.log.trace[self._lines_seen :], self._lines_seen + 1)
        closes = [line for line, each in entries if (each.get("event"), each.get("by")) == ("close", "station")]
        self._lines_seen = len(run.log.trace)
        boots = run.log.inbox[run.session.schemas.messages.boot]

        def has_booted() -> bool:
            return bool(boots) and boots[-1].line > closes[-1]

        if closes and not has_booted() and await run.peer.until(has_booted, _BOOT_FOLLOWS_WITHIN):
            await settle(run, probe=False)
