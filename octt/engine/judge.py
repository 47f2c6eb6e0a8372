"""How the steps of one case report what they find."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from octt.engine.case_log import CaseLog
from octt.engine.checking import Checker, Outcome
from octt.engine.messages import Message
from octt.engine.scope import Execution
from octt.engine.waivers import Waivers
from octt.link.base import Link
from octt.record.results import CheckResult, Finding, Severity, clipped
from octt.script import steps as s
from octt.script.expressions import plain

_MAX_LISTED = 100  # of one step: checks that held, and checks that did not


class Stop(Exception):
    """The next step would make no sense. A finding says why."""


@dataclass
class Evidence:
    """What a step relied on, for selfcheck to corrupt."""

    execution: Execution
    kind: Literal["message", "answer", "status", "absence", "order", "checks", "off-wire"]
    line: int  # in the script
    messages: list[Message] = field(default_factory=list)
    trials: list[Outcome] = field(default_factory=list)
    details: Any = None


class Judge:
    def __init__(self, log: CaseLog, link: Link, waivers: Waivers) -> None:
        self._waivers = waivers
        self._log = log
        self._link = link
        self.evidence: list[Evidence] = []
        self.claims: dict[int, dict[str, Any]] = {}  # by trace line: the place of the step that took the frame
        self.doubt: str | None = None  # why a failed step cannot be blamed on the other side
        self.open_prerequisite: Callable[[Execution], str | None] = lambda _: None  # the same, for this step
        self.on_miss: Callable[[], None] = lambda: None
        self.judged = 0
        self.is_hopeless = False
        self._misses = 0

    @property
    def has_missed(self) -> bool:
        """A whole timeout has been waited out in vain."""
        return self._misses > 0

    def begin_cleanup(self) -> None:
        self.is_hopeless, self._misses = False, 0

    def claim(self, execution: Execution, message: Message) -> None:
        """What the general rules found in a frame belongs to the step that takes it."""
        message.taken = True
        self.claims[message.line] = execution.place
        for finding in message.breaches:
            vars(finding).update(execution.place)
            if finding.severity != "warning":
                execution.result.outcome = "failed"

    def report(
        self,
        execution: Execution,
        message: str,
        *,
        severity: Severity = "fail",
        script_line: int | None = None,
        about: Message | None = None,
        path: str | None = None,
        expected: Any = None,
        actual: Any = None,
        requirement: str | None = None,
    ) -> None:
        finding = Finding(severity=severity, message="", path=path or None, **execution.place)
        if execution.step:
            finding.reference = requirement or execution.step.requirement or execution.scope.requirement
            finding.basis = (
                "specification"
                if finding.reference
                else "general"
                if isinstance(execution.step, s.Upcoming)
                else "case"
            )
        severity = self._waivers.apply(finding).severity
        is_blamed = severity == "fail" and execution.scope.phase in ("main", "post")
        if is_blamed and (doubt := self.doubt or self.open_prerequisite(execution)):
            severity, message = "inconclusive", f"{message} (not counted as a failure: {doubt})"
        if execution.scope.phase == "cleanup" and severity != "error":
            severity = "warning"
        elif execution.scope.phase == "before" and severity != "warning":
            severity = "inconclusive" if severity == "fail" else severity
            self.is_hopeless = True
        if severity != "warning":
            execution.result.outcome = "failed"
        finding.severity, finding.message = severity, clipped(message)
        finding.expected, finding.actual = clipped(plain(expected)), clipped(plain(actual))
        finding.line, finding.trace_length = about.line if about else None, self._log.line
        if script_line := script_line or (execution.step.line_of(execution.step.verb) if execution.step else None):
            file = execution.scope.file
            finding.script, finding.script_line = file.shown_path, script_line
            finding.script_text = file.line_text(script_line)
        self._log.findings.append(finding)

    def give_up(self, execution: Execution, reason: str) -> Stop:
        self.report(execution, reason, severity="inconclusive")
        return Stop()

    def miss(self, execution: Execution, message: str, **details: Any) -> None:
        """Silence where a message is due. One is survived, so that a slow run shows as much as it can."""
        self.judged += 1
        self._misses += 1
        self.on_miss()
        self.report(execution, message, **details)
        scripts_reply = isinstance(execution.step, s.Replying) and execution.step.scripts_reply
        if self._misses > 1 or scripts_reply or not self._link.connected:
            raise Stop

    def record(self, execution: Execution, outcomes: Iterable[Outcome], checker: Checker) -> None:
        for outcome in outcomes:
            node, matcher = outcome.node, outcome.matcher
            subject = node.message.name if node.message else "The value"
            self.verdict(
                execution,
                outcome.ok,
                f"{subject} for {node.variable}" if not outcome.ok and node.variable else subject,
                about=node.message,
                path=node.path,
                expected=outcome.expected,
                actual=node.raw if matcher.present is not None else node.value,
                script_line=matcher.line,
                warn=matcher.warn,
                requirement=matcher.requirement,
            )
        if checker.trials:
            self.evidence.append(Evidence(execution, "checks", 0, trials=checker.trials))

    def verdict(
        self,
        execution: Execution,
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
        requirement: str | None = None,
    ) -> None:
        """Notes one check, and a finding if it does not hold."""
        self.judged += execution.scope.phase in ("main", "post")
        listed = execution.result.checks
        if len(listed) >= _MAX_LISTED and (
            ok or (len(listed) >= 2 * _MAX_LISTED and execution.result.outcome == "failed")
        ):
            return
        result = CheckResult(ok=ok, subject=subject, path=path or None, line=about.line if about else None)
        result.expected, result.actual = clipped(plain(expected)), clipped(plain(actual))
        listed.append(result)
        if not ok:
            problem = problem or (f"{path} is missing" if actual is None and path else f"{path} is not as expected")
            self.report(
                execution,
                f"{subject}: {problem}",
                severity="warning" if warn else "fail",
                script_line=script_line,
                about=about,
                path=path,
                expected=expected,
                actual=actual,
                requirement=requirement,
            )


class Unreachable(Stop):
    """The other side is not there."""
