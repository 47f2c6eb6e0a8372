"""Steps and judgements that take effect later than where they stand."""

from collections.abc import Callable
from dataclasses import dataclass, field

from octt.engine.scope import Execution


@dataclass(eq=False)
class PendingStep:
    execution: Execution
    after_line: int


@dataclass
class Pending:
    optionals: list[PendingStep] = field(default_factory=list)
    answers: list[PendingStep] = field(default_factory=list)
    upcoming: list[PendingStep] = field(default_factory=list)
    # Judgements that wait for the next stimulus. Each says whether what it is about has come.
    deferred: list[Callable[[], bool]] = field(default_factory=list)

    def judge_arrived(self) -> None:
        self.deferred = [judgement for judgement in self.deferred if not judgement()]

    def judge_deferred(self) -> None:
        self.judge_arrived()
        self.deferred = []
