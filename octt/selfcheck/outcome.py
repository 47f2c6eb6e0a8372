"""What selfcheck reports."""

from dataclasses import dataclass, field


@dataclass
class Survivor:
    script: str
    line: int
    check: str
    reason: str


@dataclass
class Proof:
    cases: int = 0
    checks: int = 0
    caught: int = 0
    conduct: int = 0  # of the checks: inserted messages
    rules: int = 0  # of the checks: general rules
    survived: list[Survivor] = field(default_factory=list)

    def count(self, survivor: Survivor | None) -> None:
        self.checks += 1
        self.caught += survivor is None
        self.survived += [survivor] if survivor else []
