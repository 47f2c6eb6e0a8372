"""One case while it runs."""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from octt.engine.case_log import CaseLog
from octt.engine.checking import Checker, Node
from octt.engine.judge import Judge
from octt.engine.messages import Connector, Message
from octt.engine.pending import Pending
from octt.engine.position import Position
from octt.engine.role import Role
from octt.engine.scope import Execution, Scope
from octt.engine.session import Session
from octt.record.results import StepResult
from octt.script import steps as s
from octt.script.catalogue import CaseFile
from octt.script.checks import Checks
from octt.script.expressions import Evaluator, Unknown, plain

Environment = Callable[["Run", Scope], tuple[Mapping[str, Any], Mapping[str, Callable[..., Any]]]]


class Run:
    role: Role

    def __init__(self, session: Session, file: CaseFile, environment: Environment) -> None:
        self.session = session
        self.file = file
        self.peer = session.peer
        self.timeouts = session.config.timeouts
        self.log = CaseLog(session.rules)
        self.values = session.reads.table(session.config.values.for_scripts(), "values")
        self.judge = Judge(self.log, session.link, session.rules.waivers)
        self.position = Position()
        self.pending = Pending()
        self.reached: dict[Connector, set[str]] = {}
        self.last_answer: Message | None = None
        self.went_offline: Message | None = None
        self._environment = environment

    def scope(self, phase: str) -> Scope:
        return Scope(self.file, self.session.connector, phase)

    def begin(self, scope: Scope, title: str, step: s.Step | None = None, number: str | None = None) -> Execution:
        place = scope.place(number)
        result = StepResult(phase=scope.phase, title=title, began=self.log.line, **place)
        self.log.steps.append(result)
        self.log.place = place
        execution = Execution(scope, step, place, result)
        self.retitle(execution, title)
        return execution

    def retitle(self, execution: Execution, title: str) -> None:
        execution.result.title = title
        self.session.show_step(title)

    def evaluator(self, scope: Scope, extra: Mapping[str, Any] | None = None) -> Evaluator:
        names, functions = self._environment(self, scope)
        return Evaluator(ChainMap(dict(extra or {}), scope.names, names), functions)  # type: ignore[arg-type]

    def is_true(self, scope: Scope, expression: str | None) -> bool:
        return expression is None or bool(self.evaluator(scope).value(expression))

    def truth_of(self, scope: Scope, expression: str) -> bool | Unknown:
        try:
            return self.is_true(scope, expression)
        except Unknown as reason:
            return reason

    def steps(self) -> Iterator[s.Step]:
        """Those of the case, and of every state that it can reach."""
        return (step for file in self.session.catalogue.with_states(self.file) for step in file.script.all_steps())

    def render(self, scope: Scope, value: Any, **names: Any) -> Any:
        return self.evaluator(scope, names).render(value)

    def seconds(self, scope: Scope, amount: Any, **names: Any) -> float:
        return float(plain(self.render(scope, amount, **names)) or 0)

    def checker(self, scope: Scope) -> Checker:
        return Checker(lambda names: self.evaluator(scope, names), self.timeouts.tolerance)

    def check(self, execution: Execution, checks: Checks, node: Node) -> None:
        checker = self.checker(execution.scope)
        self.judge.record(execution, list(checker.outcomes(checks, node)), checker)
