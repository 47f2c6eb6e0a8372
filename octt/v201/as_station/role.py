"""The harness as an OCPP 2.0.1 station, during one case."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Any, NoReturn

from octt.common.as_station.role import StationRole
from octt.common.file_server import FileServer
from octt.common.ocsp_responder import OcspResponder
from octt.engine.exchanges import ask
from octt.engine.judge import Stop
from octt.engine.messages import Connector, Message
from octt.engine.scope import Scope
from octt.script import steps as s
from octt.script.expressions import Unknown
from octt.support.clock import seconds
from octt.v201.as_station.matching import SubjectMatching
from octt.v201.as_station.preparation import leave_csms, meet_csms
from octt.v201.as_station.session import RunAsStation
from octt.v201.rules.model.csms_answers import CsmsAnswers


class AsStation(StationRole):
    _run: RunAsStation

    def __init__(self, run: RunAsStation) -> None:
        super().__init__(run, run.session)
        subjects = {action: each for block in run.session.answers.blocks for action, each in block.subjects.items()}
        self.matching = SubjectMatching(run, subjects)

    async def prepare(self, scope: Scope) -> None:
        run = self._run
        await meet_csms(run, scope)
        run.session.has_met = True
        await run.session.resource(FileServer).before_case(run, scope, lambda: "HTTP")  # a CSMS only passes URLs on
        await run.session.resource(OcspResponder).before_case(run, scope)

    async def pause_before(self, step: s.Step) -> None:
        """A faulty CSMS does not make the played station break Part 2: the case ends there."""
        run, session = self._run, self._run.session
        if not step.is_stimulus:
            return
        if reason := session.answers.overruled:
            self._break_off(reason)
        is_unasked = isinstance(step, s.ReportStatus) or (isinstance(step, s.Send) and step.send != "BootNotification")
        if (
            is_unasked
            and not getattr(step, "error", None)
            and session.rules.registration.is_withheld
            and run.log.has_failed
        ):
            raise Stop  # B02.FR.02, B03.FR.02

    def _break_off(self, reason: str) -> NoReturn:
        raise Stop if self._run.log.has_failed else Unknown(reason)

    async def probe(self) -> None:
        await ask(self._run, "Heartbeat", {})

    def status_requests(self, connector: Connector, status: str) -> Mapping[str, Any]:
        return self._run.session.played_station.status_requests(connector, status)

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        run, session = self._run, self._run.session
        for block in session.answers.blocks:
            if reason := block.objection(action, payload, connector):
                self._break_off(reason)
        session.rules.model.part(CsmsAnswers).leave_to_step(action)
        payload = session.played_station.complete(action, payload, connector)
        if action == "TransactionEvent" and session.link.connected:
            shape = session.schemas.request(action).shape
            event = Message(action, payload, shape, run.log.line + 1, seconds(), session.clock.now())
            run.transactions.follow(event, connector.evse_id)
        return payload

    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        await leave_csms(self._run, scope, own_steps)
