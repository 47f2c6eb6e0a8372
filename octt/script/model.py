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
    edition: str
    """The edition of Part 6 that `page` refers to."""
    page: int
    errata: list[str] = []
    """The sections of the errata that are applied."""

    def __str__(self) -> str:
        errata = f"; errata {', '.join(self.errata)}" if self.errata else ""
        return f"Test cases of {self.edition}, page {self.page}{errata}"


class Certification(Located):
    """The case's standing in Part 5."""

    profile: Annotated[list[Profile], *OneOrMore]
    when: Expression | None = None
    """The condition on features. Without one, the case is mandatory."""


class Condition(Located):
    that: Expression
    says: str
    from_step: int = 0
    """In `applies`: while it is unknown, it excuses failures only from this step on."""


class Prerequisites(Located):
    passed: list[str] = []
    """Cases that must have passed in this run."""
    applies: list[Condition] = []
    """About the system under test. If one is false, the case is not applicable."""
    needs: list[Condition] = []
    """About the bench and its configuration. If one is false, the case is inconclusive."""


class Script(Located):
    format: FormatOne = 1
    purpose: str
    source: Source | None = None
    configure: Settings = {}
    """Part 6's Configuration State."""
    before: list[AnyStep] = []
    """Part 6's Memory State and Reusable States. In a case, a failure here makes it inconclusive."""
    main: list[AnyStep] = Field(min_length=1)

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
    name: str
    use_cases: list[str] = []
    requirements: list[str] = []
    certification: Certification | None = None
    profile: FeatureProfile | None = None
    """OCPP 1.6: its feature profile. It is not applicable to a system that lacks that."""
    prerequisites: Prerequisites = Prerequisites.model_construct()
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
    params: SkipValidation[dict[str, Any]] = {}
    """Names that a caller can set by `with`, and their defaults."""
    leaves: list[str] = []
    """States that no longer count as reached after this one."""
