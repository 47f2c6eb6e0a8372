"""Live progress and the summary, in the terminal. Everything is printed as text, never as markup."""

from collections.abc import Iterator
from pathlib import Path

from rich.console import Console
from rich.status import Status
from rich.text import Text

from octt.record.results import VERDICTS, CaseResult, RunResult
from octt.report.failure_text import failure_text, finding_lines
from octt.report.feature_profiles import profile_lines
from octt.report.readiness import readiness
from octt.report.traces import trace_of
from octt.support.files import display
from octt.support.text import counted, printable

STYLES = {"pass": "green", "fail": "bold red", "inconclusive": "yellow", "not_applicable": "dim", "error": "magenta"}
SIMULATOR_NOTICE = "No configuration: this run is against the embedded simulator, not a real device."


def plain_console(*, stderr: bool = False) -> Console:
    return Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=stderr)


def totals(run: RunResult) -> str:
    counts = (f"{run.count(verdict)} {verdict.replace('_', ' ')}" for verdict in VERDICTS if run.count(verdict))
    return f"{counted(len(run.cases), 'case')}: {', '.join(counts)}" if run.cases else "No case ran."


def closing_lines(run: RunResult, report: Path) -> Iterator[tuple[str, str]]:
    """Each with its style."""
    for finding in run.findings:
        style = "yellow" if finding.severity == "warning" else "red"
        yield from ((line, style) for line in finding_lines(finding, f"The run, at {finding.case}"))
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


class Progress:
    def __init__(self) -> None:
        self.console = plain_console()
        self.case = ""
        self._status: Status | None = None

    def say(self, text: str) -> None:
        self.pause()  # a prompt's answer is typed where the status line would be redrawn
        self.console.print(printable(text), style="bold cyan")

    def show_step(self, text: str) -> None:
        if not self.console.is_terminal:
            return
        line = Text(printable(f"{self.case}  {text}"), no_wrap=True, overflow="ellipsis")
        if self._status:
            self._status.update(line)
        else:
            self._status = self.console.status(line)
            self._status.start()

    def pause(self) -> None:
        if self._status:
            self._status.stop()
            self._status = None

    def finished(self, case: CaseResult, folder: Path) -> None:
        line = Text.assemble(
            (f"{case.verdict.replace('_', ' '):<15}", STYLES[case.verdict]), f"{case.id:<14}", printable(case.name)
        )
        self.console.print(line.append(f"  {case.duration:.1f} s", "dim"))
        if case.reason:
            self.console.print(f"{'':15}{printable(case.reason)}", style="dim")
        if case.findings:
            self.console.print(f"\n{failure_text(case, trace_of(case, folder))}\n")

    def summary(self, run: RunResult, report: Path) -> None:
        self.pause()
        self.console.print()
        for line, style in closing_lines(run, report):
            self.console.print(line, style=style)
