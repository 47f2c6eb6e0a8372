"""A program that is started once for each manual action."""

import asyncio
import json
import subprocess
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question
from octt.operator.actions import query_of

ASK_PERSON_EXIT_CODE = 51


class CommandOperator(Operator):
    def __init__(self, command: list[str], folder: Path) -> None:
        self._command = command
        self._folder = folder

    async def perform(self, action: ManualAction) -> None:
        await self._run([action.name], action.args)

    async def observe(self, question: Question) -> bool:
        answer = (await self._run(["observe", question.name], question.args)).lower()
        if answer not in ("true", "false"):
            raise OperatorError(f"the command must print true or false, and printed {json.dumps(answer[-80:])}")
        return answer == "true"

    async def _run(self, words: list[str], args: Mapping[str, Any]) -> str:
        arguments = [*self._command, *words, *(f"{key}={value}" for key, value in query_of(args).items())]
        # Files, not pipes: a command that starts the station and leaves it running would hold a pipe open.
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            try:
                process = await asyncio.create_subprocess_exec(
                    *arguments, cwd=self._folder, stdin=subprocess.DEVNULL, stdout=output, stderr=errors
                )
            except OSError as error:
                raise OperatorError(f"{self._command[0]} cannot be started: {error.strerror}") from None
            except ValueError:
                raise OperatorError("a command cannot be given a text with a NUL character in it") from None
            try:
                code = await process.wait()
            finally:
                if process.returncode is None:
                    with suppress(ProcessLookupError):
                        process.kill()
                    await process.wait()
            output.seek(0)
            errors.seek(0)
            printed, complaint = (file.read().decode(errors="replace").strip() for file in (output, errors))
        if code == ASK_PERSON_EXIT_CODE:
            raise AskPerson
        if code:
            raise OperatorError(f"{self._command[0]} exited with {code}: {(complaint or printed)[-300:]}".rstrip(": "))
        return printed
