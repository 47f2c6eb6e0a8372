"""The configured operator, with a person behind it."""

import asyncio
import inspect
from collections.abc import Awaitable, Callable
from pathlib import Path

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question
from octt.config.model import OperatorConfig
from octt.operator.command import CommandOperator
from octt.operator.http import HttpOperator
from octt.operator.person import Answer, NobodyThere, Person, Place, Prompt
from octt.operator.python_class import PythonOperator


class Operators:
    """Both methods raise OperatorError when nobody acts, and otherwise say who did."""

    def __init__(self, automation: Operator | None, name: str, person: Person, timeout: float) -> None:
        self._automation = automation
        self._name = name
        self._person = person
        self.place: Callable[[], Place] = Place
        self.stop_run: Callable[[], None] = lambda: None
        self._timeout = timeout

    async def perform(self, action: ManualAction, effect_seen: Callable[[], Awaitable[object]]) -> str:
        """A person need not confirm what the wire already shows, so the prompt also ends with `effect_seen`."""
        try:
            async with asyncio.timeout(self._timeout):
                try:
                    done = self._automated().perform(action)
                    if inspect.isawaitable(done):
                        await done
                except AskPerson:
                    self._require_person()
                    await _first_of(self._ask(action.text, is_question=False), effect_seen())
                    return self._person.name
                return self._name
        except TimeoutError:
            raise OperatorError(f"it was not done within {self._timeout:g} s (timeouts.operator)") from None

    async def observe(self, question: Question) -> tuple[bool, str]:
        try:
            async with asyncio.timeout(self._timeout):
                try:
                    answer = self._automated().observe(question)
                    return (await answer if inspect.isawaitable(answer) else answer), self._name
                except AskPerson:
                    self._require_person()
                    return await self._ask(question.text, is_question=True) == "yes", self._person.name
        except TimeoutError:
            raise OperatorError(f"it was not answered within {self._timeout:g} s (timeouts.operator)") from None

    async def _ask(self, text: str, *, is_question: bool) -> Answer:
        answer = await self._person.ask(Prompt(text, is_question, self.place()))
        if answer == "stop":
            self.stop_run()
            raise OperatorError(f"{self._person.name} stopped the run")
        if answer == "skip":
            raise OperatorError(f"{self._person.name} skipped it")
        return answer

    def _automated(self) -> Operator:
        return self._automation or Operator()

    def _require_person(self) -> None:
        if self._automation and not self._person.is_interactive:
            raise NobodyThere(f"{self._name} leaves it to a person, and there is no terminal") from None


async def _first_of(*waits: Awaitable[object]) -> None:
    tasks = [asyncio.ensure_future(wait) for wait in waits]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            task.result()
    finally:
        for task in tasks:
            task.cancel()


def automation_of(config: OperatorConfig, folder: Path) -> Operator | None:
    """Raises ValueError when a Python class cannot be loaded."""
    match config.kind:
        case "http":
            return HttpOperator(config)
        case "command":
            return CommandOperator(config.command or [], folder)
        case "python":
            return PythonOperator(config.class_ or "", config.options, folder)
    return None
