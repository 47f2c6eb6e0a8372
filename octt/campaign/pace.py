"""How far a run has come, and how long the rest may take."""

import time
from collections.abc import Sequence

from octt.campaign.observer import Upcoming
from octt.record.results import CaseResult

_TRUST_IN_THE_PLAN = 120  # seconds of experience that weigh as much as the plan's own guess


class Pace:
    def __init__(self, cases: Sequence[Upcoming]) -> None:
        self.left = list(cases)
        self.done = 0
        self.began = time.monotonic()
        self._guessed = self._taken = 0.0

    def finished(self, result: CaseResult) -> None:
        index = next((index for index, each in enumerate(self.left) if each.id == result.id), None)
        if index is not None:
            self._guessed += self.left[index].seconds or 0
            self.left = self.left[:index] + self.left[index + 1 :]  # a new list, as another thread may be reading it
        self._taken += result.duration
        self.done += 1

    def guess(self, cases: Sequence[Upcoming]) -> float:
        """In seconds: the plan's figure, corrected by how the finished cases compared with theirs."""
        if any(each.seconds is None for each in cases):
            return len(cases) * (time.monotonic() - self.began) / max(self.done, 1)
        pace = (self._taken + _TRUST_IN_THE_PLAN) / (self._guessed + _TRUST_IN_THE_PLAN)
        return pace * sum(each.seconds or 0 for each in cases)
