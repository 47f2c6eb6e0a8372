"""Everything that one case leaves behind: its trace, its findings and its steps."""

import math
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from octt.engine.general_rules import LIMIT, Breach, GeneralRules
from octt.engine.messages import Message, StatusReport
from octt.protocol.sides import Side
from octt.record.results import Attachments, Finding, Plot, Severity, StepResult, TimeSpent
from octt.record.trace import Entry
from octt.support.clock import seconds

MAX_FRAMES = 20_000  # of the other side, in one case
MAX_CHARACTERS = 64 * 2**20
MAX_BREACHES_OF_A_RULE = 50


class CaseLog:
    def __init__(self, rules: GeneralRules) -> None:
        self._rules = rules
        self.started = seconds()
        self.cleanup_began = math.inf  # in the trace's seconds
        self.trace: list[Entry] = []
        self.findings: list[Finding] = []
        self.run_findings: list[Finding] = []
        self.steps: list[StepResult] = []
        self.plots: list[Plot] = []
        self.attachments: Attachments = {}
        self.time = TimeSpent()
        self.inbox: defaultdict[str, list[Message]] = defaultdict(list)
        self.statuses: list[StatusReport] = []
        self.place: dict[str, Any] = {"step": "before"}  # the fields that a general rule's finding gets
        self.settled_at: int | None = None  # the line after which a whole silence was last waited out
        self.on_limit: Callable[[], None] = lambda: None
        self.on_entry: Callable[[Entry], None] = lambda _: None
        self.over_limit = False
        # The lines that are the case's own: after the opening, up to the first thing that the clean-up does.
        self._first_own = self._last_own = math.inf
        self._frames = self._characters = 0
        self._breaches: defaultdict[tuple[str, Severity, bool], int] = defaultdict(int)

    @property
    def line(self) -> int:
        return len(self.trace)

    @property
    def has_failed(self) -> bool:
        return any(finding.severity != "warning" for finding in self.findings)

    @property
    def is_cleaning_up(self) -> bool:
        return self.cleanup_began < math.inf

    def begin_scenario(self) -> None:
        self._first_own = self.line + 1

    def begin_cleanup(self) -> None:
        self.cleanup_began = seconds() - self.started

    def harness_acts(self) -> None:
        """Until the clean-up does something, whatever comes was set off by the case."""
        if self.is_cleaning_up:
            self._last_own = min(self._last_own, self.line)

    def note(self, sender: str, **content: Any) -> int:
        self.trace.append({"t": round(seconds() - self.started, 3), "from": sender, **content})
        self.on_entry(self.trace[-1])
        return self.line

    def admits(self, text: str, sender: Side) -> bool:
        """Counts a frame or an attempt to connect. Past a limit nothing more is kept, and the case is ended."""
        if self.over_limit:
            return False
        self._frames += 1
        self._characters += len(text)
        if self._frames > MAX_FRAMES:
            self._exceeded(f"more than {MAX_FRAMES} frames came in one case", sender)
        elif self._characters > MAX_CHARACTERS:
            self._exceeded(f"more than {MAX_CHARACTERS // 2**20} MiB of frames came in one case", sender)
        return not self.over_limit

    def _exceeded(self, message: str, sender: Side) -> None:
        self.over_limit = True
        self.breach(Breach(LIMIT, message), sender, self.line)
        self.on_limit()

    def renew_limits(self) -> None:
        """Leaves the clean-up a tenth of the allowance, whatever the case used."""
        self._frames = min(self._frames, MAX_FRAMES * 9 // 10)
        self._characters = min(self._characters, MAX_CHARACTERS * 9 // 10)
        self.over_limit = False

    def breach(self, breach: Breach, sender: Side, line: int | None, *, ours: bool = False) -> Finding:
        finding = self._rules.finding(breach, sender, line, "error" if ours else "fail")
        vars(finding).update(self.place)
        is_own = finding.line is None or self._first_own <= finding.line <= self._last_own
        is_own |= ours or breach.rule == LIMIT
        if not is_own:
            finding.step = "before" if (finding.line or 0) < self._first_own else "cleanup"
            finding.state = finding.state_step = None
            if finding.severity == "inconclusive":  # no case is being judged
                finding.severity = "warning"
        elif self.is_cleaning_up and not ours and finding.step == "cleanup":
            finding.step = "post"
        self._breaches[key := (breach.rule, finding.severity, is_own)] += 1
        if self._breaches[key] <= MAX_BREACHES_OF_A_RULE:
            (self.findings if is_own else self.run_findings).append(finding)
        return finding
