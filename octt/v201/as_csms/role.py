"""The harness as an OCPP 2.0.1 CSMS, during one case."""

from collections.abc import Awaitable, Callable, Iterable
from typing import Any

from octt.common.as_csms.role import CsmsRole
from octt.engine.messages import Connector
from octt.engine.scope import Execution, Scope
from octt.engine.steps.taking import begin_stimulus
from octt.script import steps as s
from octt.v201.as_csms.booting import reset
from octt.v201.as_csms.cleanup import StationCleanup
from octt.v201.as_csms.matching import StationMatching
from octt.v201.as_csms.preparation import meet_station, require_idle
from octt.v201.as_csms.service import services_for
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variable_facts import facts_behind, lacking_values
from octt.v201.as_csms.variables import configure, read_variable
from octt.v201.device_model import Key
from octt.v201.plots import BACK_OFF, back_off_plots
from octt.v201.rules.model.shown_features import ShownFeatures

CSMS_ROUTINE_FIELDS = {"RequestStartTransaction": ("remoteStartId",)}
_PROBED = Key("OCPPCommCtrlr", None, None, None, "OfflineThreshold", None)


class AsCsms(CsmsRole):
    _run: RunAsCsms

    def __init__(self, run: RunAsCsms) -> None:
        super().__init__(run, run.session)
        self.matching = StationMatching(run)
        self._services = services_for(run)
        self._home = ""

    async def get_to_know(self, scope: Scope) -> None:
        await meet_station(self._run, scope)

    async def learn_nameplate(self) -> None:
        if self._run.station.boot is None:
            self._session.say("Resetting the station, to learn its firmware version.")
            await reset(self._run)

    def facts_behind(self, expression: str, scope: Scope) -> Iterable[str]:
        return facts_behind(self._run.device, expression, scope)

    def shown_feature(self, name: str) -> bool | None:
        return self._run.session.rules.model.part(ShownFeatures).shown.get(name)

    def unread_description(self) -> str | None:
        if self._run.device.is_complete or any(each.element for each in self._run.device):
            return None
        return "No device model was read: the station gave no report when asked for its FullInventory."

    def lacking_values(self, scope: Scope) -> list[str]:
        return lacking_values(self._run.device, scope)

    async def prepare(self, scope: Scope) -> None:
        run = self._run
        self._home = run.session.listener.endpoint
        await require_idle(run, scope)
        for service in self._services:
            await service.before_case(scope)
        begin_stimulus(run)
        run.transactions.begin_scenario()

    async def configure(self, execution: Execution, settings: s.Settings) -> None:
        await configure(self._run, execution, settings)

    async def probe(self) -> None:
        await read_variable(self._run, _PROBED)

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        payload = await super().complete(action, payload, connector)
        payload = {name: self._session.new_id() for name in CSMS_ROUTINE_FIELDS.get(action, ())} | payload
        for service in self._services:
            service.before_sending(action, payload)
        return payload

    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        if BACK_OFF in self._run.file.script.configure:  # now, while the case's settings still hold
            self._run.log.plots += back_off_plots(self._run.log.trace, self._run.device)
        await StationCleanup(self._run, scope, self._services).run(own_steps, self._home)
