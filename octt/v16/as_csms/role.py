"""The harness as an OCPP 1.6 central system, during one case."""

from collections.abc import Awaitable, Callable, Iterable
from typing import Any

from octt.common.as_csms.role import CsmsRole
from octt.engine.matching import Matching
from octt.engine.messages import Connector, Message
from octt.engine.scope import Execution, Scope
from octt.engine.steps.taking import begin_stimulus
from octt.script import steps as s
from octt.v16.as_csms.booting import reset
from octt.v16.as_csms.cleanup import Cleanup
from octt.v16.as_csms.configuring import configure, read_key
from octt.v16.as_csms.preparation import meet_charge_point, require_idle
from octt.v16.as_csms.service import services_for
from octt.v16.as_csms.session import RunAsCsms
from octt.v16.keys import STANDARD_KEYS


class _ChargePointMatching(Matching):
    def may_overtake(self, action: str) -> bool:
        return action in ("StatusNotification", "StartTransaction", "StopTransaction")  # test cases, 1.2

    def is_refusal(self, answer: Message) -> bool:
        return answer.get("status") in ("Rejected", "NotImplemented", "NotSupported", "InvalidCertificate")


class AsCsms(CsmsRole):
    _run: RunAsCsms

    def __init__(self, run: RunAsCsms) -> None:
        super().__init__(run, run.session)
        self.matching = _ChargePointMatching()
        self._services = services_for(run)

    async def get_to_know(self, scope: Scope) -> None:
        await meet_charge_point(self._run, scope)

    async def learn_nameplate(self) -> None:
        if self._run.session.played_csms.boot is None:
            self._session.say("Resetting the charge point, to learn its firmware version.")
            await reset(self._run)

    def facts_behind(self, expression: str, scope: Scope) -> Iterable[str]:
        for name in (name for name in STANDARD_KEYS if f"'{name}'" in expression):
            key = self._run.session.configuration.key(name)
            yield f"{name} is {key.value}{', read-only' * bool(key.is_read_only)}" if key else f"it has no {name}"

    def unread_description(self) -> str | None:
        if self._run.session.configuration.keys:
            return None
        return "No configuration was read: the charge point gave no key in answer to GetConfiguration."

    def lacking_values(self, scope: Scope) -> list[str]:
        named = (name for name in STANDARD_KEYS if f'var("{name}")' in scope.file.text.replace("'", '"'))
        return [name for name in named if self._run.session.configuration.value(name) is None]

    async def prepare(self, scope: Scope) -> None:
        await require_idle(self._run, scope)
        for service in self._services:
            await service.before_case(scope)
        begin_stimulus(self._run)

    async def configure(self, execution: Execution, settings: s.Settings) -> None:
        await configure(self._run, execution, settings)

    async def probe(self) -> None:
        await read_key(self._run, "NumberOfConnectors")

    async def complete(self, action: str, payload: Any, connector: Connector) -> Any:
        payload = await super().complete(action, payload, connector)
        for service in self._services:
            service.before_sending(action, payload)
        return payload

    async def clean_up(self, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
        await Cleanup(self._run, scope, self._services).run(own_steps)
