"""What the engine needs of a version's general rules, which hold without a script and do no I/O."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from octt.protocol.frames import Call, CallError, Frame
from octt.protocol.sides import Side
from octt.record.results import Finding, Severity, clipped


class Rule(NamedTuple):
    reference: str
    summary: str


@dataclass
class Breach:
    rule: str
    message: str
    path: str | None = None
    expected: Any = None
    actual: Any = None
    warn: bool = False
    line: int | None = None  # set when it is about an earlier frame
    sender: Side | None = None  # set when it is about one side, whoever's entry showed it


@dataclass
class JudgedFrame:
    frame: Frame
    payload: Any = None
    call: Call | None = None  # the CALL that an answer belongs to
    breaches: list[Breach] = field(default_factory=list)
    refusal: CallError | None = None  # the answer that Part 4 prescribes
    is_valid: bool = False  # against its schema


class GeneralRules(ABC):
    """They follow one conversation, live or recorded."""

    table: ClassVar[Mapping[str, Rule]]

    @abstractmethod
    def frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool = False) -> JudgedFrame: ...

    @abstractmethod
    def link_changed(self, event: Mapping[str, Any]) -> list[Breach]: ...

    @abstractmethod
    def expect_reboot(self) -> None:
        """The operator may have power-cycled the station."""

    @abstractmethod
    def conclude(self) -> Iterable[Breach]:
        """What shows only when all messages are in."""

    def recorded_frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool) -> JudgedFrame:
        return self.frame(sender, text, at, line, binary=binary)

    def finding(self, breach: Breach, sender: Side, line: int | None, severity: Severity = "fail") -> Finding:
        return Finding(
            severity="warning" if breach.warn else severity,
            message=clipped(breach.message),
            path=clipped(breach.path),
            expected=clipped(breach.expected),
            actual=clipped(breach.actual),
            rule=breach.rule,
            reference=self.table[breach.rule].reference,
            line=breach.line or line,
            sender=breach.sender or sender,
        )
