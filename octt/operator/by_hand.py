"""An embedded simulator that waits for a person, as a charger would."""

import asyncio
from collections.abc import Awaitable, Callable

from octt.api import ManualAction, OperatorError, Question
from octt.operator.operators import Operators
from octt.operator.person import Answer


class ByHand(Operators):
    """An action is performed when the person says done. A question is theirs to answer. A clean-up asks nobody."""

    async def perform(self, action: ManualAction, effect_seen: Callable[[], Awaitable[object]]) -> str:
        if self.place().is_cleanup:
            return await super().perform(action, effect_seen)
        await self._ask_in_time(action.text, is_question=False)
        await super().perform(action, effect_seen)
        return self._person.name

    async def observe(self, question: Question) -> tuple[bool, str]:
        is_so, _ = await super().observe(question)
        text = f"{question.text} (On the simulator: {'yes' if is_so else 'no'}.)"
        return await self._ask_in_time(text, is_question=True) == "yes", self._person.name

    async def _ask_in_time(self, text: str, *, is_question: bool) -> Answer:
        try:
            return await asyncio.wait_for(self._ask(text, is_question=is_question), self._timeout)
        except TimeoutError:
            raise OperatorError(f"nobody answered within {self._timeout:g} s") from None
