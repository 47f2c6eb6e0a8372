"""The harness as an OCPP 2.0.1 station, during one case."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from octt.common.as_station.role import StationRole
from octt.common.file_server import FileServer
from octt.engine.exchanges import ask
from octt.engine.messages import Connector, Message
from octt.engine.scope import Scope
from octt.support.clock import seconds
from octt.v201.as_station.preparation import leave_csms, meet_csms
from octt.v201.as_station.session import RunAsStation


class AsStation(StationRole):
    _run: RunAsStation

    def __init__(self, run: RunAsStation) -> None:
        super().__init__(run, run.session)

    async def prepare(self, scope: Scope) -> None:
        run = self._run
        await meet_csms(run, scope)
        run.session.has_met = True
        await run.session.resource(FileServer).before_case(run, scope, lambda: "HTTP")  # a CSMS only passes URLs on

    async def probe(self) -> None:
        await ask(self._run, "Heartbeat", {})

    def status_requests(self, connector: Connector, status: str) -> Mapping[str, Any]:
        return self._run.session.played_station.status_requests(connector, status)

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        run, session = self._run, self._run.session
        payload = session.played_station.complete(action, payload, connector)
        if action == "TransactionEvent" and session.link.connected:
            shape = session.schemas.request(action).shape
            event = Message(action, payload, shape, run.log.line + 1, seconds(), session.clock.now())
            run.transactions.follow(event, connector.evse_id)
        return payload

    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        await leave_csms(self._run, scope, own_steps)
