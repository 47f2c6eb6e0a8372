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
    deferred: list[Callable[[], None]] = field(default_factory=list)  # judgements that wait for the next stimulus

    def judge_deferred(self) -> None:
        deferred, self.deferred = self.deferred, []
        for judgement in deferred:
            judgement()
