"""The state of one case while it runs, and how its steps report what they find."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from octt.engine.case_log import CaseLog
from octt.engine.checking import Checker, Node, Outcome
from octt.engine.messages import Connector, Message
from octt.engine.scope import Scope, Spot
from octt.engine.stage import Stage
from octt.engine.transaction_view import TransactionView
from octt.record.results import CheckResult, Finding, Severity, StepResult, clipped
from octt.script import steps as s
from octt.script.catalogue import CaseFile
from octt.script.checks import Checks
from octt.script.expressions import Evaluator, plain

_MAX_LISTED = 100  # of one step: checks that held, and checks that did not

Environment = Callable[["Run", Scope], tuple[Mapping[str, Any], Mapping[str, Callable[..., Any]]]]


class Stop(Exception):
    """The next step would make no sense. A finding says why."""


@dataclass
class Evidence:
    """What a step relied on, for selfcheck to corrupt."""

    spot: Spot
    kind: Literal["message", "answer", "status", "absence", "order", "checks", "off-wire"]
    line: int  # in the script
    messages: list[Message] = field(default_factory=list)
    trials: list[Outcome] = field(default_factory=list)
    details: Any = None


@dataclass(eq=False)
class Noted:
    """A step that takes effect later than where it stands."""

    spot: Spot
    after_line: int


class Run:
    def __init__(self, stage: Stage, file: CaseFile, environment: Environment) -> None:
        self.stage = stage
        self.file = file
        self.peer = stage.peer
        self.timeouts = stage.config.timeouts
        self.log = CaseLog()
        self.values = stage.config.values.for_scripts()
        self.evidence: list[Evidence] = []
        self.doubt: str | None = None  # why a failed step cannot be laid at the other side's door
        self.judged = 0
        self.misses = 0
        self.is_hopeless = False
        # Steps look at what came after these lines of the trace.
        self.window = 0  # the last stimulus
        self.floor = 0  # the last message taken whose order is fixed
        self.loose_floor = 0  # the last status or transaction event taken
        self.refused_window: int | None = None  # the window of a request that the station should not have refused
        self.last_answer: Message | None = None
        self.went_offline: Message | None = None
        self.reached: dict[Connector, set[str]] = {}
        self.transactions: dict[int, TransactionView] = {}
        self.owners: dict[str, int] = {}  # the EVSE of each transaction that the script has followed
        self.optionals: list[Noted] = []
        self.upcoming: list[Noted] = []
        self.answers: list[Noted] = []
        self.deferred: list[Callable[[], None]] = []  # judgements that wait for the end of the window
        self.claims: dict[int, dict[str, Any]] = {}  # by trace line: the place of the step that took the frame
        self._followed: set[int] = set()
        self._environment = environment

    def scope(self, phase: str) -> Scope:
        return Scope(self.file, self.stage.connector, phase)

    def spot(self, scope: Scope, title: str, step: s.Step | None = None, number: str | None = None) -> Spot:
        place = scope.place(number)
        result = StepResult(phase=scope.phase, title=title, **place)
        self.log.steps.append(result)
        self.log.place = place
        spot = Spot(scope, step, place, result)
        self.retitle(spot, title)
        return spot

    def retitle(self, spot: Spot, title: str) -> None:
        spot.result.title = title
        self.stage.show_step(f"{spot.place['step'] or ''} {title}".strip())

    def evaluator(self, scope: Scope, extra: Mapping[str, Any] | None = None) -> Evaluator:
        names, functions = self._environment(self, scope)
        return Evaluator(ChainMap(dict(extra or {}), scope.names, names), functions)  # type: ignore[arg-type]

    def is_true(self, scope: Scope, expression: str | None) -> bool:
        return expression is None or bool(self.evaluator(scope).value(expression))

    def render(self, scope: Scope, value: Any, **names: Any) -> Any:
        return self.evaluator(scope, names).render(value)

    def seconds(self, scope: Scope, amount: Any, **names: Any) -> float:
        return float(plain(self.render(scope, amount, **names)) or 0)

    def checker(self, scope: Scope) -> Checker:
        return Checker(lambda names: self.evaluator(scope, names), self.timeouts.tolerance)

    def transaction(self, evse_id: int) -> TransactionView:
        return self.transactions.setdefault(evse_id, TransactionView())

    def owner_of(self, event: Message) -> int | None:
        known = self.stage.ledger.transactions.get(event.transaction_id)
        return self.owners.get(event.transaction_id, known.evse_id if known else None)

    def follow(self, event: Message, evse_id: int) -> None:
        """Brings `tx` up to this event."""
        if event.line not in self._followed:
            self._followed.add(event.line)
            if event.transaction_id not in self.owners:
                self.owners[event.transaction_id] = evse_id
                self.transactions[evse_id] = TransactionView()
            view = self.transaction(self.owners[event.transaction_id])
            if not view.events or view.events[0].transaction_id == event.transaction_id:
                view.add(event)

    def claim(self, spot: Spot, message: Message) -> None:
        """What the general rules found in a frame belongs to the step that takes it."""
        message.taken = True
        self.claims[message.line] = spot.place
        for finding in message.breaches:
            vars(finding).update(spot.place)
            if finding.severity != "warning":
                spot.result.outcome = "failed"

    def report(
        self,
        spot: Spot,
        message: str,
        *,
        severity: Severity = "fail",
        script_line: int | None = None,
        about: Message | None = None,
        path: str | None = None,
        expected: Any = None,
        actual: Any = None,
    ) -> None:
        if severity == "fail" and self.doubt and spot.scope.phase in ("main", "post"):
            severity, message = "inconclusive", f"{message} (not counted as a failure: {self.doubt})"
        if spot.scope.phase == "cleanup" and severity != "error":
            severity = "warning"
        elif spot.scope.phase == "before" and severity != "warning":
            severity = "inconclusive" if severity == "fail" else severity
            self.is_hopeless = True
        if severity != "warning":
            spot.result.outcome = "failed"
        finding = Finding(severity=severity, message=clipped(message), path=path or None, **spot.place)
        finding.expected, finding.actual = clipped(plain(expected)), clipped(plain(actual))
        finding.line, finding.trace_length = about.line if about else None, self.log.line
        if script_line := script_line or (spot.step.line_of(spot.step.verb) if spot.step else None):
            file = spot.scope.file
            finding.script, finding.script_line = file.shown_path, script_line
            finding.script_text = file.line_text(script_line)
        self.log.findings.append(finding)

    def give_up(self, spot: Spot, reason: str) -> Stop:
        self.report(spot, reason, severity="inconclusive")
        return Stop()

    def miss(self, spot: Spot, message: str, **details: Any) -> None:
        """Silence where a message is due. One is survived, so that a slow run shows as much as it can."""
        self.judged += 1
        self.misses += 1
        self.report(spot, message, **details)
        scripts_reply = isinstance(spot.step, s.Replying) and spot.step.scripts_reply
        if self.misses > 1 or scripts_reply or not self.peer.link.connected:
            raise Stop

    def check(self, spot: Spot, checks: Checks, node: Node) -> None:
        checker = self.checker(spot.scope)
        self.record(spot, list(checker.outcomes(checks, node)), checker)

    def record(self, spot: Spot, outcomes: Iterable[Outcome], checker: Checker) -> None:
        for outcome in outcomes:
            node, matcher = outcome.node, outcome.matcher
            subject = node.message.name if node.message else "The value"
            self.verdict(
                spot,
                outcome.ok,
                f"{subject} for {node.variable}" if not outcome.ok and node.variable else subject,
                about=node.message,
                path=node.path,
                expected=outcome.expected,
                actual=node.raw if matcher.present is not None else node.value,
                script_line=matcher.line,
                warn=matcher.warn,
            )
        if checker.trials:
            self.evidence.append(Evidence(spot, "checks", 0, trials=checker.trials))

    def verdict(
        self,
        spot: Spot,
        ok: bool,
        subject: str,
        *,
        expected: Any,
        actual: Any,
        path: str | None = None,
        about: Message | None = None,
        script_line: int | None = None,
        warn: bool = False,
        problem: str | None = None,
    ) -> None:
        """Notes one check, and a finding if it does not hold."""
        self.judged += spot.scope.phase in ("main", "post")
        listed = spot.result.checks
        if len(listed) >= _MAX_LISTED and (ok or (len(listed) >= 2 * _MAX_LISTED and spot.result.outcome == "failed")):
            return
        result = CheckResult(ok=ok, subject=subject, path=path or None, line=about.line if about else None)
        result.expected, result.actual = clipped(plain(expected)), clipped(plain(actual))
        listed.append(result)
        if not ok:
            problem = problem or (f"{path} is missing" if actual is None and path else f"{path} is not as expected")
            self.report(
                spot,
                f"{subject}: {problem}",
                severity="warning" if warn else "fail",
                script_line=script_line,
                about=about,
                path=path,
                expected=expected,
                actual=actual,
            )
