"""The model of results.json, from which every other form of the report is rendered."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Final, Literal

from octt.protocol.editions import DEFAULT_OCPP, Ocpp

RESULTS_FORMAT: Final = 1
MAX_SHOWN = 2000  # characters of one value of the other side

Verdict = Literal["pass", "fail", "inconclusive", "not_applicable", "error"]
Severity = Literal["fail", "inconclusive", "error", "warning"]
# What a finding rests on: the case's own text, the test document's general rules, or the specification alone.
Basis = Literal["case", "general", "specification"]
Profile = Literal["core", "advanced-security", "smart-charging", "iso-15118"]
PROFILES: dict[str, str] = {
    "core": "Core",
    "advanced-security": "Advanced Security",
    "smart-charging": "Smart Charging",
    "iso-15118": "ISO 15118 Support",
}
# Those of OCPP 1.6, and its security white paper.
FeatureProfile = Literal[
    "core", "firmware-management", "local-auth-list", "reservation", "remote-trigger", "smart-charging", "security"
]
FEATURE_PROFILES: dict[str, str] = {
    "core": "Core",
    "firmware-management": "Firmware Management",
    "local-auth-list": "Local Auth List Management",
    "reservation": "Reservation",
    "remote-trigger": "Remote Trigger",
    "smart-charging": "Smart Charging",
    "security": "Security",
}
Attachments = dict[str, Path | bytes]  # files that are kept with the report, by a name of our choosing
VERDICTS: tuple[Verdict, ...] = ("pass", "fail", "inconclusive", "not_applicable", "error")


@dataclass(kw_only=True)
class Finding:
    severity: Severity
    step: str | None = None  # Part 6's number, or before, post or cleanup
    message: str
    path: str | None = None
    expected: Any = None
    actual: Any = None
    state: str | None = None  # the reusable state that `step` called
    state_step: str | None = None
    basis: Basis | None = None
    rule: str | None = None  # the general rule that was broken
    reference: str | None = None  # where the standard says so
    script: str | None = None
    script_line: int | None = None
    script_text: str | None = None
    line: int | None = None  # in the trace
    trace_length: int | None = None  # when it was found
    sender: str | None = None
    waived: bool = False  # it is a warning only because of `--lenient` or `waive`
    case: str | None = None  # of a finding of the run: the case that it came before or after
    trace: str | None = None  # of a finding of the run: the file that `line` is in
    seen_at: list[str] = field(default_factory=list)  # of a finding of the run: every case that showed the like

    @property
    def cases(self) -> list[str]:
        return self.seen_at or ([self.case] if self.case else [])


@dataclass(kw_only=True)
class CheckResult:
    ok: bool
    subject: str  # the message that was checked
    path: str | None = None
    expected: Any = None
    actual: Any = None
    line: int | None = None  # in the trace


@dataclass(kw_only=True)
class StepResult:
    phase: str
    step: str | None = None
    state: str | None = None
    state_step: str | None = None
    numbers: str | None = None  # all of Part 6's that it covers, such as 11-12; in a state, the state's
    title: str
    outcome: Literal["done", "failed", "skipped"] = "done"
    note: str | None = None
    began: int | None = None  # the length of the trace at that moment
    checks: list[CheckResult] = field(default_factory=list)


@dataclass(kw_only=True)
class TimeSpent:
    """Seconds of a case. The rest of its duration is the other side's own time."""

    prescribed: float = 0.0  # waits that Part 6 asks for
    operator: float = 0.0
    settling: float = 0.0  # waiting for silence


@dataclass(kw_only=True)
class Series:
    name: str
    points: list[list[float]]  # [x, y], in the order of x
    drawn_as: Literal["steps", "points"] = "steps"  # a step's y holds until the next point's x


@dataclass(kw_only=True)
class Plot:
    """Series that the report draws over each other."""

    title: str
    x_label: str
    y_label: str
    series: list[Series]


@dataclass(kw_only=True)
class CaseResult:
    id: str
    name: str = ""
    system: str = ""
    block: str = ""
    purpose: str = ""
    source: str = ""  # the edition and errata that the script follows
    requirements: list[str] = field(default_factory=list)
    verdict: Verdict
    reason: str | None = None  # why it is not applicable
    prerequisite_of: str | None = None  # set when it ran only for another case
    bench: str | None = None
    known_failure: str | None = None  # its reason in the file of known failures
    cut_short: bool = False  # by Ctrl-C or a missing device, so a resumed run repeats it
    settings_read: list[str] | None = None  # of those whose reading is recorded
    outdated: list[str] = field(default_factory=list)  # settings that have changed since, and can affect it
    started: str | None = None
    duration: float = 0.0
    time: TimeSpent = field(default_factory=TimeSpent)
    findings: list[Finding] = field(default_factory=list)
    steps: list[StepResult] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    trace: str | None = None  # relative to results.json
    files: list[str] = field(default_factory=list)  # such as uploaded logs; relative to results.json
    attempts: list["CaseResult"] = field(default_factory=list)  # earlier ones, and those on other benches

    @property
    def is_troubled(self) -> bool:
        return self.verdict not in ("pass", "not_applicable")

    @property
    def is_excused(self) -> bool:
        return self.known_failure is not None and self.verdict in ("fail", "inconclusive") and not self.cut_short


@dataclass(kw_only=True)
class Device:
    """A system under test."""

    system: Literal["CS", "CSMS"]
    identity: str
    simulator: str | None = None  # the embedded personality; null for a real device
    url: str | None = None
    vendor: str | None = None
    model: str | None = None
    serial_number: str | None = None
    firmware_version: str | None = None  # the first that it reported
    later_firmware: list[str] = field(default_factory=list)
    bench: str | None = None


@dataclass(kw_only=True)
class Required:
    """A case that Part 5 lists for a profile."""

    id: str
    system: str
    profiles: list[str]
    has_script: bool = True


@dataclass
class Finished:
    """A case on its way to the report folder."""

    result: CaseResult
    trace: str
    device: Device | None
    attachments: Attachments = field(default_factory=dict)
    run_findings: list[Finding] = field(default_factory=list)


@dataclass(kw_only=True)
class RunResult:
    format: Literal[1] = RESULTS_FORMAT
    tool_version: str = ""
    ocpp: Ocpp = DEFAULT_OCPP
    standard: str = ""
    started: str | None = None
    finished: str | None = None
    interrupted: bool = False
    virtual_time: bool = False
    settings: dict[str, Any] = field(default_factory=dict)  # the configuration, without its secrets
    mixed: list[str] = field(default_factory=list)  # what had changed when the run was resumed
    selected: list[str] = field(default_factory=list)
    required: list[Required] = field(default_factory=list)  # empty for a run of a few cases
    devices: list[Device] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # rules that were broken outside any case's scenario
    cases: list[CaseResult] = field(default_factory=list)

    def count(self, verdict: Verdict) -> int:
        return sum(case.verdict == verdict for case in self.cases)

    @property
    def missing(self) -> list[str]:
        """The cases that were selected and have no result that counts."""
        counting = {case.id for case in self.cases if not case.cut_short and not case.outdated}
        return [name for name in self.selected if name not in counting]

    @property
    def exit_code(self) -> int:
        verdicts = {case.verdict for case in self.cases if case.is_troubled and not case.is_excused}
        verdicts |= {verdict_of(self.findings)} - {"pass"}
        return 1 if "fail" in verdicts else 3 if verdicts or self.interrupted else 0


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    severities = {finding.severity for finding in findings}
    worst_first: tuple[Verdict, ...] = ("error", "fail", "inconclusive")
    return next((verdict for verdict in worst_first if verdict in severities), "pass")


def clipped(value: Any) -> Any:
    """A value as plain JSON data, cut short where it would swamp a report."""
    if value is None or isinstance(value, bool | float):
        return value
    text = str(value) if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)
    if len(text) > MAX_SHOWN:
        return f"{text[:MAX_SHOWN]}… ({len(text)} characters)"
    return text if isinstance(value, str) else json.loads(text)


def to_json(record: Any) -> str:
    return json.dumps(record, default=vars)
