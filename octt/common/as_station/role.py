"""What the harness does as a station of any version."""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any

from octt.common.as_station.pauses import let_csms_catch_up
from octt.common.as_station.session import DialingSession
from octt.engine.matching import Matching
from octt.engine.messages import Connector
from octt.engine.payloads import on_the_wire
from octt.engine.role import Ahead, Role
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.steps.acting import drop_link, perform
from octt.engine.steps.sending import exchange
from octt.engine.steps.statuses import wanted_statuses
from octt.engine.steps.taking import mark
from octt.operator.actions import csms_request
from octt.script import steps as s
from octt.script.expressions import plain
from octt.support.clock import seconds

_AFTER_AN_ORDER = 1.0  # seconds; a CSMS's queue may hold a second request, which undoes the first


class StationRole(Role):
    def __init__(self, run: Run, session: DialingSession) -> None:
        self._run = run
        self._session = session
        self._has_ordered = False
        self.matching = Matching()
        self.verbs = {s.Request: self._request, s.ReportStatus: self._report_status, s.LinkControl: self._link}

    @abstractmethod
    def status_requests(self, connector: Connector, status: str) -> Mapping[str, Any]:
        """The payloads that report a status, by action."""

    async def _request(self, execution: Execution, step: s.Request, ahead: Iterable[Ahead]) -> None:
        run, session = self._run, self._session
        await let_csms_catch_up(run, session)
        payload = on_the_wire(run.render(execution.scope, step.with_), session.schemas.request(step.request).shape)
        await perform(run, execution, csms_request(session.dialer.identity, step.request, payload), ahead)
        self._has_ordered = True

    async def pause_after_scenario(self) -> None:
        peer, has_ordered, self._has_ordered = self._run.peer, self._has_ordered, False
        if has_ordered and (left := peer.last_activity + _AFTER_AN_ORDER - seconds()) > 0:
            await peer.until(lambda: False, left)

    async def _report_status(self, execution: Execution, step: s.ReportStatus, _: Iterable[Ahead]) -> None:
        for connector, statuses in wanted_statuses(self._run, execution.scope, step.report_status).items():
            for action, payload in self.status_requests(connector, statuses[0]).items():
                await exchange(self._run, execution, action, payload, connector)

    async def _link(self, execution: Execution, step: s.LinkControl, _: Iterable[Ahead]) -> None:
        run = self._run
        if step.link == "drop":
            await drop_link(run)
        else:
            await self._session.dialer.connect(run.timeouts.connect, **plain(run.render(execution.scope, step.with_)))
        mark(execution, run.position.stimulus, seconds())
