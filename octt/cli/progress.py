"""A run as the terminal shows it."""

import time
from collections import Counter
from itertools import takewhile
from pathlib import Path

from rich.console import Group
from rich.live import Live
from rich.text import Text

from octt.campaign.observer import Agenda, Observer, Upcoming
from octt.campaign.pace import Pace
from octt.operator.person import Place
from octt.record.results import VERDICTS, CaseResult, RunResult
from octt.record.trace import Entry
from octt.report.console import SIMULATOR_NOTICE, STYLES, Printer
from octt.report.failure_text import entry_content
from octt.support.text import counted, duration, printable

_LONG_WAIT = 2  # seconds, after which a countdown appears


class Progress(Observer):
    def __init__(self, *, shows_frames: bool = False) -> None:
        self.wants_frames = shows_frames
        self._printer = Printer()
        self._console = self._printer.console
        self._live: Live | None = None
        self._agenda = Agenda(Path(), [], False)
        self._pace = Pace([])
        self._tally = Counter[str]()
        self._doing = ""
        self._wait: tuple[float, float] | None = None  # its start and end
        self._is_person_needed = False
        self._needing_person: set[str] = set()  # of the cases that are left

    def say(self, text: str) -> None:
        self._printer.say(text)

    def prompt(self, text: str) -> None:
        self._pause()  # the answer is typed where the status would be redrawn
        self._printer.say(text)

    def run_started(self, agenda: Agenda) -> None:
        self._agenda, self._pace = agenda, Pace(agenda.cases)
        self._needing_person = {each.id for each in agenda.cases if each.needs_person}
        if agenda.is_simulated:
            self._console.print(SIMULATOR_NOTICE, style="yellow")
        alone = list(takewhile(lambda each: not each.needs_person, agenda.cases))
        if alone and len(alone) < len(agenda.cases):
            self.say(
                f"Nobody is needed for the first {counted(len(alone), 'case')}, about {self._guess(alone)}. "
                f"Then you are needed for {self._attended()}."
            )

    def _attended(self) -> str:
        last = max(index for index, each in enumerate(self._pace.left) if each.needs_person)
        first = next(index for index, each in enumerate(self._pace.left) if each.needs_person)
        stretch = self._pace.left[first : last + 1]
        return f"{counted(len(stretch), 'case')}, about {self._guess(stretch)}"

    def _guess(self, cases: list[Upcoming]) -> str:
        seconds = self._pace.guess(cases)
        return duration(round(seconds)) if seconds < 120 else duration(60 * round(seconds / 60)).removesuffix(" 0 s")

    def case_started(self, name: str) -> None:
        if not self._is_person_needed and name in self._needing_person:
            self._is_person_needed = True
            self._console.bell()
            self.say(f"You are needed now, for {self._attended()}.")
        elif self._is_person_needed and not self._needing_person:
            self._is_person_needed = False
            self.say("You are no longer needed.")

    def step(self, place: Place, title: str) -> None:
        self._doing, self._wait = f"{place}: {title}", None
        if self._console.is_terminal and self._live is None:
            self._live = Live(
                console=self._console,
                get_renderable=self._status,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._live.start()

    def awaiting(self, seconds: float | None) -> None:
        now = time.monotonic()
        self._wait = None if seconds is None else (now, now + seconds)

    def _status(self) -> Group:
        now, wait, done = time.monotonic(), self._wait, self._tally.total()
        doing = Text(printable(self._doing))
        if wait and now - wait[0] > _LONG_WAIT:
            countdown = f"  waiting, {duration(max(round(wait[1] - now), 0))} left"
            doing.truncate(max(self._console.width - len(countdown), 1), overflow="ellipsis")
            doing.append(countdown, "yellow")
        totals = Text(f"{done} of {done + len(self._pace.left)} done", "bold")
        for verdict in (each for each in VERDICTS if self._tally[each]):
            totals.append(f"  {self._tally[verdict]} {verdict.replace('_', ' ')}", STYLES[verdict])
        totals.append(f"  {duration(round(now - self._pace.began))} used", "not bold")
        if done or not self._agenda.is_simulated:
            totals.append(f", about {self._guess(self._pace.left)} left", "not bold")
        for line in (doing, totals):
            line.truncate(self._console.width, overflow="ellipsis")
        return Group(doing, totals) if done or self._pace.left else Group(doing)  # `octt init` runs no case

    def frame(self, entry: Entry) -> None:
        self._console.print(printable(f"{entry['t']:>8.2f}s {entry['from']:<8} {entry_content(entry)}", 2000))

    def case_finished(self, result: CaseResult) -> None:
        self._pace.finished(result)
        self._needing_person.discard(result.id)
        self._tally[result.verdict] += 1
        done = self._tally.total()
        self._printer.case(result, self._agenda.folder, f"{done}/{done + len(self._pace.left)}")

    def run_finished(self, record: RunResult, page: Path) -> None:
        self._pause()
        self._printer.summary(record, page)

    def _pause(self) -> None:
        if self._live:
            self._live.stop()
            self._live = None

    def close(self) -> None:
        self._pause()
