"""Where in which script a step stands, and the names that it sees."""

from collections.abc import MutableMapping
from dataclasses import dataclass, field
from typing import Any

from octt.engine.messages import Connector
from octt.record.results import StepResult
from octt.script.catalogue import ScriptFile
from octt.script.model import Script
from octt.script.steps import Step


@dataclass
class Mark:
    """What `since` refers to."""

    line: int  # where the step began to look
    at: float  # when it got its message, or else when it began
    end: int  # the line of that message, or else the first after the step began


@dataclass
class Scope:
    file: ScriptFile[Script]
    connector: Connector
    phase: str
    names: MutableMapping[str, Any] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    label: str | None = None  # of the enclosing block
    case_step: str | None = None  # inside a state: the case's step that called it
    state: str | None = None
    requirement: str | None = None  # of the enclosing block or state

    def place(self, number: str | None) -> dict[str, Any]:
        """The fields of a finding that say which step it is about."""
        step = self.phase if self.phase != "main" else self.case_step if self.state else number
        return {"step": step, "state": self.state, "state_step": number if self.state else None}


@dataclass
class Execution:
    """One execution of a step. Without `step` it is something that the harness does for its own ends."""

    scope: Scope
    step: Step | None
    place: dict[str, Any]
    result: StepResult
