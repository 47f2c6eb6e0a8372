"""The harness as an OCPP 1.6 charge point, which has booted and is idle before and after each case."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import Any

from octt.common.as_station.accounts import (
    connect_as_usual,
    connects_by_itself,
    fall_back_on_old_password,
    keep_changed_password,
)
from octt.common.as_station.pauses import sit_out_housekeeping
from octt.common.as_station.role import StationRole
from octt.common.file_server import FileServer
from octt.engine.exchanges import ask
from octt.engine.judge import Stop, Unreachable
from octt.engine.messages import Connector
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.v16.as_station.session import RunAsStation
from octt.v16.connectors import CHARGE_POINT, numbered
from octt.v16.rules.model.answers import CentralAnswers

_BOOTS = 3  # a central system may hold a new charge point Pending while it reads it out


class AsStation(StationRole):
    _run: RunAsStation

    def __init__(self, run: RunAsStation) -> None:
        super().__init__(run, run.session)
        self._answers = run.session.rules.model.part(CentralAnswers)
        self._answers.timeout, self._answers.left_to_step = run.timeouts.message, None

    async def prepare(self, scope: Scope) -> None:
        run = self._run
        if connects_by_itself(run):
            await self._hang_up()
        elif not run.session.is_accepted:
            execution = run.begin(scope, "Connect and boot")
            await self._hang_up()
            await connect_as_usual(run, execution)
            await self._boot(execution)
            await self._become_idle(reports_all=True)
        run.session.has_met = True
        await run.session.resource(FileServer).before_case(run, scope, lambda: "HTTP")  # it only passes URLs on

    async def probe(self) -> None:
        await ask(self._run, "Heartbeat", {})

    def status_requests(self, connector: Connector, status: str) -> Mapping[str, Any]:
        return {"StatusNotification": {"status": status}}

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        self._answers.left_to_step = action
        return self._run.session.charge_point.complete(action, payload, connector)

    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        run, session = self._run, self._run.session
        execution = run.begin(scope, "Leave the central system with an idle charge point")
        if not session.link.connected:
            session.dialer.account.certificate = None  # it may be why there is no connection
        try:
            await fall_back_on_old_password(run)
            with suppress(Stop):
                await own_steps()
        finally:
            keep_changed_password(run, execution)
        if not session.link.connected and session.transactions.ongoing():
            await session.dialer.connect(run.timeouts.connect)
        if session.is_accepted:
            await self._become_idle(reports_all=False)
        if not session.is_accepted or session.dialer.account is not session.dialer.accounts[0]:
            await self._hang_up()

    async def _tell(self, action: str, payload: dict[str, Any], connector: Connector = CHARGE_POINT) -> Any:
        return await ask(self._run, action, self._run.session.charge_point.complete(action, payload, connector))

    async def _hang_up(self) -> None:
        """The next case starts afresh, as the usual charge point."""
        session = self._run.session
        await session.dialer.drop()
        session.dialer.account, session.boots.status = session.dialer.accounts[0], None

    async def _boot(self, execution: Execution) -> None:
        run, session = self._run, self._run.session
        for boots_left in reversed(range(_BOOTS)):
            interval = dig(await self._tell("BootNotification", {}), "interval")
            interval = interval if isinstance(interval, int) and interval > 0 else 0
            if session.registration != "Pending" or not boots_left:
                break
            if await run.peer.until(lambda: session.is_accepted, min(interval or 1, run.timeouts.connect)):
                break
        if not session.is_accepted:
            answer = session.registration or "not answered"
            stop = run.judge.give_up(
                execution,
                f"The central system does not accept the charge point: its boot is {answer}. Register it there.",
            )
            raise Unreachable if run.peer.last_answer < run.peer.last_opened else stop
        session.answers.keep_alive(interval)

    async def _become_idle(self, *, reports_all: bool) -> None:
        session = self._run.session
        for each in session.transactions.ongoing():
            await self._tell("StopTransaction", {"reason": "EVDisconnected"}, numbered(each.connector_id))
        for connector, status in list(session.charge_point.statuses.items()):
            if reports_all or status != "Available":
                await self._tell("StatusNotification", {"status": "Available"}, connector)
        await sit_out_housekeeping(self._run, session)  # so that none of its own requests is taken for a case's
