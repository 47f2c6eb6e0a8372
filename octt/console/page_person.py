"""The person at the page. A prompt lives here, not in a browser, so any number of pages may come and go."""

import asyncio
import secrets
import time
from concurrent.futures import Future, InvalidStateError
from dataclasses import dataclass, field

from octt.console.errors import Conflict
from octt.operator.person import Answer, Person, Prompt
from octt.support.errors import UsageError


@dataclass
class Asked:
    prompt: Prompt
    id: str = field(default_factory=lambda: secrets.token_hex(6))  # a late tap must not answer the next prompt
    since: float = field(default_factory=time.monotonic)
    answer: Future[Answer] = field(default_factory=Future)

    @property
    def answers(self) -> tuple[Answer, ...]:
        return ("yes", "no", "skip", "stop") if self.prompt.is_question else ("done", "skip", "stop")


class PagePerson(Person):
    name = "the person at the console"

    def __init__(self, *, works_simulator: bool = False) -> None:
        self.works_simulator = works_simulator
        self.asked: Asked | None = None

    @property
    def is_interactive(self) -> bool:
        return True

    async def ask(self, prompt: Prompt) -> Answer:
        asked = self.asked = Asked(prompt)
        try:
            return await asyncio.wrap_future(asked.answer)
        finally:
            if self.asked is asked:
                self.asked = None

    def answer(self, prompt_id: str, answer: Answer) -> None:
        """For any thread."""
        asked, over = self.asked, Conflict("That prompt is over.")
        if asked is None or asked.id != prompt_id:
            raise over
        if answer not in asked.answers:
            raise UsageError(f"answer: this prompt takes {', '.join(asked.answers)}.")
        try:
            asked.answer.set_result(answer)
        except InvalidStateError:
            raise over from None
