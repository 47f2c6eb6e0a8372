"""The person who does what no automation can, wherever they sit."""

from dataclasses import dataclass
from typing import Literal

from octt.api import OperatorError

# `skip` gives up the case, or in a clean-up this one action. `stop` ends the run after the clean-up.
Answer = Literal["done", "yes", "no", "skip", "stop"]


class NobodyThere(OperatorError):
    """The action was not even begun, or the question not heard."""


@dataclass(frozen=True)
class Place:
    """Where a run is."""

    case: str = ""
    step: str | None = None  # Part 6's number, or before, post or cleanup

    @property
    def is_cleanup(self) -> bool:
        return self.step == "cleanup"

    def __str__(self) -> str:
        words = {"before": "preparation", "post": "final checks", "cleanup": "clean-up"}
        return ", ".join(filter(None, [self.case, self.step and words.get(self.step, f"step {self.step}")]))


@dataclass(frozen=True)
class Prompt:
    text: str
    is_question: bool  # to be answered with yes or no, and otherwise with done
    place: Place


class Person:
    """This base is nobody."""

    name = "the person at the terminal"
    works_simulator = False  # is asked before an embedded simulator acts

    @property
    def is_interactive(self) -> bool:
        """Whether somebody can be expected to answer, when an automated operator hands an action on."""
        return False

    async def ask(self, prompt: Prompt) -> Answer:
        """Runs on the campaign's loop. It is cancelled when the wire shows the action done, or time is up."""
        raise NobodyThere("the run is unattended")
