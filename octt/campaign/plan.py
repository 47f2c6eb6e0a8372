"""What a run would do, worked out from the scripts and the configuration without touching the device."""

import asyncio
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TypeVar

from octt.campaign.applicability import NotApplicable, require_applicable
from octt.campaign.embedded import Embedded, Simulation
from octt.campaign.versions import version_of
from octt.config.loading import ConfigFile
from octt.config.model import Config, System
from octt.engine.judge import Stop
from octt.engine.lookahead import inner_scope, state_scope
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.engine.session import Equipment, Session
from octt.operator.actions import STATION_ACTIONS
from octt.operator.operators import Operators
from octt.operator.person import Person
from octt.script import steps as s
from octt.script.catalogue import CaseFile, Catalogue
from octt.script.expressions import ExpressionError, Unknown, Unusable
from octt.support.clock import Clock

T = TypeVar("T")
# Rough seconds on real hardware.
EXCHANGE, REBOOT, BY_A_PERSON, BY_A_BENCH = 0.5, 30, 15, 2
_UNDECIDED = (ExpressionError, Unknown, Unusable)


@dataclass
class Planned:
    file: CaseFile
    exclusion: str | None = None
    doubt: str | None = None
    actions: Counter[str] = field(default_factory=Counter)
    seconds: float = 0.0


def plan(
    files: Sequence[CaseFile], target: ConfigFile | Simulation, catalogue: Catalogue, *, allows_irreversible: bool
) -> list[Planned]:
    version = version_of(catalogue.ocpp)
    is_automated = isinstance(target, Simulation) or target.config.operator.kind != "prompt"

    def session_for(system: System, config: Config) -> Session:
        session = version.sessions[system](
            Equipment(config, catalogue, Operators(None, "", Person(), 0), Clock(), print, lambda _: None)
        )
        session.allows_irreversible = allows_irreversible or isinstance(target, Simulation)
        return session

    def plan_on(session: Session, file: CaseFile) -> Planned:
        return _Planner(version.new_run(session, file), is_automated).planned()

    async def planned() -> list[Planned]:
        sessions: dict[str, Session] = {}
        larger: dict[str, Session] = {}
        for system in {file.system for file in files}:
            if isinstance(target, Simulation):
                embedded = Embedded(target, system, Clock())
                config = await embedded.configuration()
                await embedded.stop()
            else:
                config = target.config
            sessions[system] = session_for(system, config)
            if config.station and not config.station.connectors:
                larger[system] = session_for(system, _with_more_connectors(config))
        plans = []
        for file in files:
            found = plan_on(sessions[file.system], file)
            if found.exclusion and file.system in larger:
                other = plan_on(larger[file.system], file)
                found = found if other.exclusion == found.exclusion else replace(other, doubt="if it applies")
            plans.append(found)
        return plans

    return asyncio.run(planned())


def _with_more_connectors(config: Config) -> Config:
    """Only the station can tell its connectors, so a plan excludes no case for the lack of one."""
    assert config.station
    evse, connector = config.values.evse_id, config.values.connector_id
    connectors = [(evse, connector), (evse, connector + 1), (evse + 1, 1)]
    return config.model_copy(update={"station": config.station.model_copy(update={"connectors": connectors})})


class _Planner:
    def __init__(self, run: Run, is_automated: bool) -> None:
        self._run = run
        self._plan = Planned(run.file)
        self._action_seconds = BY_A_BENCH if is_automated else BY_A_PERSON

    def planned(self) -> Planned:
        run, plan, case = self._run, self._plan, self._run.file.script
        scope = run.scope("before")
        try:
            with suppress(*_UNDECIDED):
                require_applicable(run, scope)
        except NotApplicable as reason:
            plan.exclusion = f"not applicable: {reason}"
        except Stop:
            plan.exclusion = f"inconclusive: {run.log.findings[-1].message}"
        else:
            is_open = any(step.note for step in run.log.steps)
            plan.doubt = "if it applies" if is_open else None
            plan.seconds = 2 * EXCHANGE * (1 + len(case.configure))
            self._walk(case.before + case.main + case.post + case.cleanup, scope)
            for name in list(plan.actions):
                undo = STATION_ACTIONS[name].undone_by if name in STATION_ACTIONS else None
                if undo and undo not in plan.actions:
                    self._act(undo)
        return plan

    def _act(self, name: str) -> None:
        self._plan.actions[name] += 1
        self._plan.seconds += self._action_seconds

    @staticmethod
    def _or(default: T, evaluate: Callable[[], T]) -> T:
        try:
            return evaluate()
        except _UNDECIDED:
            return default

    def _walk(self, steps: list[s.AnyStep], scope: Scope) -> None:
        for step in steps:
            self._step(step, scope)

    def _step(self, step: s.Step, scope: Scope) -> None:
        run, plan = self._run, self._plan
        is_rare = isinstance(step, s.Manual) and step.manual in ("drive_in", "drive_out")  # few stations watch the bay
        if not self._or(not is_rare, lambda: run.is_true(scope, step.when)):
            return
        reached = run.reached.setdefault(scope.connector, set())
        for amount in (getattr(step, key, None) for key in ("wait", "during", "after", "within")):
            plan.seconds += self._or(0.0, lambda amount=amount: run.seconds(scope, amount))  # type: ignore[misc]
        match step:
            case s.Manual() | s.Observe() | s.Request():
                self._act(getattr(step, step.verb) if isinstance(step, s.Manual) else step.verb)
            case s.Expect(optional=None) if step.expect == run.session.schemas.messages.boot:
                plan.seconds += REBOOT
            case s.Send() | s.Expect() | s.ExpectStatus() | s.ReportStatus():
                plan.seconds += EXCHANGE
            case s.Let():
                for name, value in step.let.items():
                    with suppress(*_UNDECIDED):
                        scope.names[name] = run.render(scope, value)
            case s.Reached():
                reached.update(step.reached)
            case s.Use() if not (step.unless_reached and step.use in reached and not step.at):
                with suppress(*_UNDECIDED):
                    state, inner = state_scope(run, scope, step)
                    self._walk(state.before + state.main, inner)
                    reached.difference_update(state.leaves)
                    reached.add(step.use)
            case _ if step.children:
                self._walk(step.children[0], self._or(scope, lambda: inner_scope(run, scope, step)))
