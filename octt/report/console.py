"""Finished cases and the summary, in the terminal. Everything is printed as text, never as markup."""

import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TextIO, cast

from rich.console import Console
from rich.text import Text

from octt.record.results import VERDICTS, CaseResult, Finding, RunResult
from octt.report.failure_text import failure_text, finding_lines, place_of
from octt.report.feature_profiles import profile_lines
from octt.report.readiness import readiness
from octt.report.traces import trace_of
from octt.support.files import display
from octt.support.streams import QuietWhenClosed
from octt.support.text import counted, printable, some_of

_CAUSES = 5
_NAMED = 4  # cases in one line
STYLES = {"pass": "green", "fail": "bold red", "inconclusive": "yellow", "not_applicable": "dim", "error": "magenta"}
SIMULATOR_NOTICE = "No configuration: this run is against the embedded simulator, not a real device."


def plain_console(*, stderr: bool = False) -> Console:
    stream = sys.stderr if stderr else sys.stdout
    file = cast(TextIO, stream and QuietWhenClosed(stream))
    return Console(file=file, markup=False, highlight=False, emoji=False, soft_wrap=True)


def totals(run: RunResult) -> str:
    counts = (f"{run.count(verdict)} {verdict.replace('_', ' ')}" for verdict in VERDICTS if run.count(verdict))
    return f"{counted(len(run.cases), 'case')}: {', '.join(counts)}" if run.cases else "No case ran."


def _by_kind(findings: Iterable[Finding]) -> dict[tuple[object, ...], list[Finding]]:
    kinds: dict[tuple[object, ...], list[Finding]] = {}
    for each in findings:
        field = (each.path or "").rpartition(".")[2]
        gist = re.sub(r"\d+", "#", each.message)
        detail = (each.rule, each.reference) if each.rule else (gist, str(each.expected), str(each.actual))
        kinds.setdefault((each.severity, field, *detail), []).append(each)
    return kinds


def _commonest_causes(run: RunResult) -> Iterator[str]:
    troubled = [case for case in run.cases if case.is_troubled and not case.cut_short]
    firsts = (
        replace(each, case=case.id)
        for case in troubled
        for each in [each for each in case.findings if each.severity != "warning"][:1]
    )
    causes = sorted(_by_kind(firsts).values(), key=lambda alike: (-len(alike), alike[0].severity != "fail"))
    if len(troubled) > 1:
        yield "The commonest causes:"
        for alike in causes[:_CAUSES]:
            yield f"{len(alike):>5} {alike[0].severity}: {printable(alike[0].message, 200)}"
            yield f"{'':6}{some_of([each.case or '' for each in alike], _NAMED)}"


def closing_lines(run: RunResult, report: Path) -> Iterator[tuple[str, str]]:
    """Each with its style."""
    for alike in _by_kind(run.findings).values():
        style = "yellow" if alike[0].severity == "warning" else "red"
        cases = list(dict.fromkeys(name for each in alike for name in each.cases))
        yield from ((line, style) for line in finding_lines(alike[0], f"The run, at {some_of(cases, _NAMED)}"))
    yield from ((printable(line, 300), "") for line in _commonest_causes(run))
    if missing := run.missing:
        yield printable(f"Still to run, with --resume: {some_of(missing, _NAMED)}."), "yellow"
    yield totals(run), "bold red" if run.exit_code else "bold green"
    if excused := [case.id for case in run.cases if case.is_excused]:
        yield printable(f"Known failures, which do not count: {', '.join(excused)}"), "yellow"
    for case in run.cases:
        if case.known_failure is not None and not case.is_troubled:
            yield printable(f"{case.id} is listed as a known failure, and no longer fails."), "bold yellow"
    yield from ((printable(line), "") for line in profile_lines(run))
    for state in readiness(run):
        yield printable(str(state)), "bold green" if state.is_ready else "yellow"
    if any(device.simulator for device in run.devices):
        yield SIMULATOR_NOTICE, "yellow"
    yield f"Report: {display(report)}", ""


class Printer:
    """Each kind of finding is shown in full once."""

    def __init__(self) -> None:
        self.console = plain_console()
        self._first_with: dict[tuple[object, ...], str] = {}

    def say(self, text: str) -> None:
        self.console.print(printable(text), style="bold cyan")

    def case(self, case: CaseResult, folder: Path, count: str) -> None:
        line = Text.assemble(
            (f"{case.verdict.replace('_', ' '):<15}", STYLES[case.verdict]), f"{case.id:<14}", printable(case.name)
        )
        self.console.print(line.append(f"  {case.duration:.1f} s  {count}", "dim"))
        if case.reason:
            self.console.print(f"{'':15}{printable(case.reason)}", style="dim")
        kinds = _by_kind(sorted(case.findings, key=lambda each: each.severity == "warning"))
        new = [findings[0] for kind, findings in kinds.items() if kind not in self._first_with]
        for kind, [finding, *_] in kinds.items():
            first = self._first_with.setdefault(kind, case.id)
            if first != case.id and finding.severity != "warning":
                known = f"{place_of(finding)}: as in {first}: {finding.message}".removeprefix(": ")
                self.console.print(f"{'':15}{printable(known, 160)}", style="dim")
        if new:
            self.console.print(f"\n{failure_text(replace(case, findings=new), trace_of(case, folder))}\n")

    def summary(self, run: RunResult, report: Path) -> None:
        self.console.print()
        for line, style in closing_lines(run, report):
            self.console.print(line, style=style)
