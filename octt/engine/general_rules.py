"""What the engine needs of a version's general rules, which hold without a script and do no I/O."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from octt.engine.waivers import Waivers
from octt.protocol.frames import Call, CallError, Frame
from octt.protocol.schemas import Schemas
from octt.protocol.sides import Side
from octt.record.results import Basis, Finding, Severity, clipped

LIMIT = "limit"  # the rule that keeps memory bounded; it ends the case, so it cannot be waived


class Rule(NamedTuple):
    reference: str
    summary: str
    basis: Basis = "specification"
    requirements: tuple[str, ...] = ()  # the ids of those that it enforces
    proved_by: str | None = None  # a simulator fault that breaks it, where no attack of selfcheck's own does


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
    reference: str | None = None  # the one requirement, where the rule has several
    is_inconclusive: bool = False  # it is legal, and the case cannot be judged after it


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
    waivers = Waivers()

    def __init__(self, schemas: Schemas, tolerance: float) -> None:
        """`tolerance` is that of clocks, in seconds."""
        self._schemas = schemas
        self._tolerance = tolerance

    @abstractmethod
    def frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool = False) -> JudgedFrame: ...

    @abstractmethod
    def link_changed(self, event: Mapping[str, Any], at: float, line: int) -> list[Breach]: ...

    @abstractmethod
    def operator_acted(self, action: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        """`action` is that of a trace entry. The operator has been asked, and may not be done yet."""

    @abstractmethod
    def conclude(self, at: float) -> Iterable[Breach]:
        """What shows only when all messages are in."""

    def is_awaiting(self) -> bool:
        """Whether something that was set off has yet to show on the wire."""
        return False

    def recorded_frame(self, sender: Side, text: str, at: float, line: int, *, binary: bool) -> JudgedFrame:
        return self.frame(sender, text, at, line, binary=binary)

    def finding(self, breach: Breach, sender: Side, line: int | None, severity: Severity = "fail") -> Finding:
        finding = Finding(
            severity="warning" if breach.warn else "inconclusive" if breach.is_inconclusive else severity,
            message=clipped(breach.message),
            path=clipped(breach.path),
            expected=clipped(breach.expected),
            actual=clipped(breach.actual),
            rule=breach.rule,
            basis=self.table[breach.rule].basis,
            reference=breach.reference or self.table[breach.rule].reference,
            line=breach.line or line,
            sender=breach.sender or sender,
        )
        return finding if breach.rule == LIMIT else self.waivers.apply(finding)
