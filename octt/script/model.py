"""The grammar of whole scripts: cases and states."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, SkipValidation

from octt.record.results import FeatureProfile, Profile
from octt.script.checks import Expression, Located, OneOrMore
from octt.script.steps import AnyStep, Settings, Step, Use, flattened
from octt.support.validation import FormatOne

CASE_ID = re.compile(r"TC_(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+?|([0-9]{3})(?:_[A-Z0-9]+)??)_(CSMS|CS)")


class Source(Located):
    """Where the standard has the case."""

    edition: str
    """The edition of Part 6 that `page` refers to."""
    page: int
    """Where the case begins."""
    errata: list[str] = []
    """The sections of the errata that are applied."""

    def __str__(self) -> str:
        errata = f"; errata {', '.join(self.errata)}" if self.errata else ""
        return f"Test cases of {self.edition}, page {self.page}{errata}"


class Certification(Located):
    """The case's standing in Part 5."""

    profile: Annotated[list[Profile], *OneOrMore]
    """The certification profile, or a list of them."""
    when: Expression | None = None
    """The condition on features. Without one, the case is mandatory."""


class Condition(Located):
    """An entry of `applies` or `needs`."""

    that: Expression
    """An expression that must be true."""
    says: str
    """The condition in words, for the report."""
    from_step: int = 0
    """In `applies`: while it is unknown, it excuses failures only from this step on."""


class Prerequisites(Located):
    """What must hold before the case can run."""

    passed: list[str] = []
    """Cases that must have passed in this run."""
    applies: list[Condition] = []
    """About the system under test. If one is false, the case is not applicable."""
    needs: list[Condition] = []
    """About the bench and its configuration. If one is false, the case is inconclusive."""


class Script(Located):
    format: FormatOne = 1
    """The version of the script language: 1, which is also the default."""
    purpose: str
    """What a case shows, or what holds after a state, in a sentence."""
    source: Source | None = None
    """Where the standard has it; see Source."""
    configure: Settings = {}
    """Part 6's Configuration State: variables by name, each with a value or a Setting."""
    before: list[AnyStep] = []
    """Part 6's Memory State and Reusable States. In a case, a failure here makes it inconclusive."""
    main: list[AnyStep] = Field(min_length=1)
    """The steps of Part 6's scenario, with its tool validations."""

    @property
    def phases(self) -> dict[str, list[AnyStep]]:
        return {"before": self.before, "main": self.main}

    def all_steps(self) -> Iterator[Step]:
        for steps in self.phases.values():
            yield from flattened(steps)

    def used_states(self) -> list[str]:
        return [step.use for step in self.all_steps() if isinstance(step, Use)]


class Case(Script):
    id: str = Field(pattern=f"^{CASE_ID.pattern}$")
    """Such as TC_B_02_CS, and the same as the file's name. Its end says what is tested: `_CS` or `_CSMS`."""
    name: str
    """Its title in lists and reports."""
    use_cases: list[str] = []
    """The use cases of Part 2 that it is about, such as B02."""
    requirements: list[str] = []
    """The requirements of Part 2 that its header lists, such as B02.FR.01."""
    certification: Certification | None = None
    """Its standing in Part 5; see Certification. Without it, the case is in no profile."""
    profile: FeatureProfile | None = None
    """OCPP 1.6: its feature profile. It is not applicable to a system that lacks that."""
    prerequisites: Prerequisites = Field(default_factory=Prerequisites.model_construct)
    """What must hold before it can run; see Prerequisites."""
    irreversible: str | None = None
    """What the case does that cannot be undone over OCPP. It runs last, and on a real device only when allowed."""
    post: list[AnyStep] = []
    """Part 6's post-scenario validations."""
    cleanup: list[AnyStep] = []
    """What the engine cannot put back by itself. It always runs."""

    @property
    def profiles(self) -> list[str]:
        return [*(self.certification.profile if self.certification else ()), *filter(None, [self.profile])]

    @property
    def phases(self) -> dict[str, list[AnyStep]]:
        return super().phases | {"post": self.post, "cleanup": self.cleanup}


class State(Script):
    state: str = Field(pattern=r"^[A-Z]\w*$")
    """The name by which `use` runs it."""
    params: SkipValidation[dict[str, Any]] = {}
    """Names that a caller can set by `with`, and their defaults."""
    leaves: list[str] = []
    """States that no longer count as reached after this one."""
