"""A team's own subclass of `octt.Operator`."""

import asyncio
import importlib
import importlib.util
import inspect
import sys
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from pathlib import Path
from typing import Any

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question


class PythonOperator(Operator):
    def __init__(self, reference: str, options: Mapping[str, Any], folder: Path) -> None:
        """Raises ValueError when the class cannot be loaded."""
        source, _, name = reference.rpartition(":")
        if not source:
            raise ValueError('must be "module:Class" or "file.py:Class".')
        try:
            self._operator = getattr(_import(source, folder), name)(**options)
        except Exception as error:
            raise ValueError(f"{reference} cannot be loaded: {type(error).__name__}: {error}") from None
        if not isinstance(self._operator, Operator):
            raise ValueError(f"{name} is not a subclass of octt.Operator.")

    async def perform(self, action: ManualAction) -> None:
        await _call(self._operator.perform, action)

    async def observe(self, question: Question) -> bool:
        answer = await _call(self._operator.observe, question)
        if not isinstance(answer, bool):
            raise OperatorError(f"observe() must return True or False, and returned {answer!r}")
        return answer


def _import(source: str, folder: Path) -> Any:
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
    if not source.endswith(".py"):
        return importlib.import_module(source)
    spec = importlib.util.spec_from_file_location(f"octt_operator_{Path(source).stem}", folder / source)
    assert spec and spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


async def _call(method: Callable[[Any], Any], argument: Any) -> Any:
    try:
        if inspect.iscoroutinefunction(method):
            return await method(argument)
        result = await asyncio.wrap_future(_on_a_thread(method, argument))
        return await result if inspect.isawaitable(result) else result
    except (AskPerson, OperatorError):
        raise
    except Exception as error:
        raise OperatorError(f"{method.__qualname__} raised {type(error).__name__}: {error}") from None


def _on_a_thread(method: Callable[[Any], Any], argument: Any) -> Future[Any]:
    """The socket is served meanwhile. A daemon thread, so that a method that hangs cannot keep the run from ending."""
    future: Future[Any] = Future()
    future.set_running_or_notify_cancel()

    def work() -> None:
        try:
            future.set_result(method(argument))
        except BaseException as error:
            future.set_exception(error if isinstance(error, Exception) else RuntimeError(repr(error)))

    threading.Thread(target=work, daemon=True).start()
    return future
