"""Would this build pass a profile of Part 5?"""

from dataclasses import dataclass, field

from octt.protocol.editions import EDITIONS
from octt.record.results import PROFILES, CaseResult, RunResult, verdict_of
from octt.support.text import counted


@dataclass
class Readiness:
    title: str
    passed: list[CaseResult] = field(default_factory=list)
    excluded: list[CaseResult] = field(default_factory=list)
    blocking: list[CaseResult] = field(default_factory=list)
    unconfirmed: list[CaseResult] = field(default_factory=list)  # passed, and nobody confirmed what the screen showed
    obstacles: list[str] = field(default_factory=list)  # why it is not ready, in words

    @property
    def is_ready(self) -> bool:
        return not self.obstacles

    def __str__(self) -> str:
        if self.is_ready:
            text = f"{self.title}: ready for the lab. {counted(len(self.passed), 'required case')} passed."
        else:
            text = f"{self.title}: not ready. {' '.join(self.obstacles)}"
        names = ", ".join(case.id for case in self.unconfirmed)
        return f"{text} Nobody confirmed what the screen showed in {names}." if names else text


def readiness(run: RunResult) -> list[Readiness]:
    if not EDITIONS[run.ocpp].lists_mandatory_cases:
        return []
    results = {case.id: case for case in run.cases}
    found: list[Readiness] = []
    for system in sorted({each.system for each in run.required}):
        is_core_ready = False
        for profile, name in PROFILES.items():
            required = [each for each in run.required if each.system == system and profile in each.profiles]
            state = Readiness(f"{name}, {'station' if system == 'CS' else 'CSMS'}")
            ran = [results[each.id] for each in required if each.id in results]
            ran = [case for case in ran if not case.cut_short and not case.outdated]
            state.passed = [case for case in ran if case.verdict == "pass"]
            state.excluded = [case for case in ran if case.verdict == "not_applicable"]
            state.blocking = [case for case in ran if case.is_troubled]
            state.unconfirmed = [
                case for case in state.passed if any(each.rule == "unconfirmed" for each in case.findings)
            ]
            findings = [*run.findings, *(each for case in ran for each in case.findings)]
            waived = sorted({each.rule or "" for each in findings if each.waived and each.basis != "specification"})
            unwritten = [each.id for each in required if not each.has_script]
            not_run = len(required) - len(unwritten) - len(ran)
            is_simulated = any(device.simulator for device in run.devices if device.system == system)
            obstacles = {
                "The run was against the simulator, not a real device.": is_simulated,
                f"{counted(len(state.blocking), 'required case')} did not pass.": state.blocking,
                f"The run is partial: {not_run} of its cases did not run.": not_run,
                f"This tool has no script yet for {', '.join(unwritten)}, which Part 5 may require.": unwritten,
                "A general rule was broken outside the cases' scenarios.": verdict_of(run.findings) != "pass",
                f"The lab checks what this run waives: {', '.join(waived)}.": waived,
                "It is certified only together with Core, which is not ready.": profile != "core" and not is_core_ready,
                "The results mix firmware versions.": run.mixed,
                "No case was judged.": not (state.passed or state.blocking or not_run),
            }
            state.obstacles = [text for text, applies in obstacles.items() if applies]
            is_core_ready |= profile == "core" and state.is_ready
            found += [state] if required else []
    return found


def requirement_matrix(run: RunResult) -> dict[str, list[CaseResult]]:
    matrix: dict[str, list[CaseResult]] = {}
    for case in run.cases:
        for requirement in case.requirements:
            matrix.setdefault(requirement, []).append(case)
    return dict(sorted(matrix.items()))
