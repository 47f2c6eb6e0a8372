"""How a run tells what it is doing, to a terminal or anything else."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from octt.operator.person import Place
from octt.record.results import CaseResult, RunResult
from octt.record.trace import Entry


@dataclass(frozen=True)
class Upcoming:
    """A case that is about to be run."""

    id: str
    name: str
    needs_person: bool
    seconds: float | None  # a rough guess for real hardware


@dataclass(frozen=True)
class Agenda:
    folder: Path
    cases: list[Upcoming]  # in their order, prerequisites included
    is_simulated: bool


class Observer:
    """Called on the thread that runs the campaign, which waits meanwhile. Secrets are hidden already."""

    wants_frames = False

    def say(self, text: str) -> None:
        """Something that the user must see."""

    def run_started(self, agenda: Agenda) -> None: ...

    def case_started(self, name: str) -> None: ...

    def step(self, place: Place, title: str) -> None: ...

    def awaiting(self, seconds: float | None) -> None:
        """The current step waits for up to this long. None when that wait is over."""

    def frame(self, entry: Entry) -> None:
        """An entry of the trace: a frame, an action or a link event. Only with `wants_frames`."""

    def case_finished(self, result: CaseResult) -> None:
        """Its result and trace are in the report folder."""

    def run_finished(self, record: RunResult, page: Path) -> None: ...


class Messages(Observer):
    """Passes on only what the user must see."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say = say

    def say(self, text: str) -> None:
        self._say(text)
