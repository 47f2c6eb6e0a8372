"""OCPP-J calls over one WebSocket, for both simulators."""

import asyncio
import json
import logging
import uuid
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol

from websockets.exceptions import ConnectionClosed

from octt.simulator.habits import Habits

Payload = dict[str, Any]
LOG = logging.getLogger("octt.simulator")
SOCKET_OPTIONS: dict[str, Any] = {
    "ping_interval": None,
    "close_timeout": 0.5,
    "compression": None,
    "logger": logging.Logger("octt.simulator.socket", logging.CRITICAL + 1),
}


class Socket(Protocol):
    async def send(self, message: str, /) -> None: ...

    async def recv(self) -> str | bytes: ...

    async def close(self) -> None: ...


class Wire:
    """What lies between a simulator and the network. This one changes nothing."""

    def wrap(self, socket: Socket) -> Socket:
        return socket

    def lets_connect(self) -> bool:
        return True


class RpcError(Exception):
    """A CALLERROR, received or to be sent."""

    def __init__(self, code: str, description: str = "") -> None:
        super().__init__(code)
        self.code = code
        self.description = description


class NoAnswer(Exception):
    pass


@dataclass
class Answer:
    """A response, and what to do once it has been sent."""

    payload: Payload
    then: Callable[[], Awaitable[Any] | None] | None = None


Handler = Callable[[str, Payload], Awaitable[Payload | Answer]]


class Tasks:
    """Background work that ends together."""

    def __init__(self) -> None:
        self._running: set[asyncio.Task[Any]] = set()

    def spawn(self, work: Coroutine[Any, Any, Any]) -> asyncio.Task[Any]:
        task = asyncio.create_task(work)
        self._running.add(task)
        task.add_done_callback(self._finished)
        return task

    def _finished(self, task: asyncio.Task[Any]) -> None:
        self._running.discard(task)
        if not task.cancelled() and (error := task.exception()):
            LOG.error("the simulator has a bug", exc_info=error)

    async def cancel(self) -> None:
        while running := list(self._running):
            for task in running:
                task.cancel()
            await asyncio.wait(running)


class Rpc:
    def __init__(self, socket: Socket, handler: Handler, habits: Habits, tasks: Tasks) -> None:
        self.is_open = True
        self._socket = socket
        self._handler = handler
        self._habits = habits
        self._tasks = tasks
        self._calling = asyncio.Lock()
        self._waiting: dict[str, asyncio.Future[list[Any] | None]] = {}

    async def call(self, action: str, payload: Payload, timeout: float) -> Payload:
        """Raises RpcError or NoAnswer."""
        async with self._calling:
            message_id = str(uuid.uuid4())
            answered = self._waiting[message_id] = asyncio.get_running_loop().create_future()
            frame = None
            with suppress(TimeoutError):
                async with asyncio.timeout(timeout):
                    await self._send([2, message_id, action, self._habits.styled(payload)])
                    frame = await answered if self.is_open else None
            self._waiting.pop(message_id, None)
        if frame is None:
            raise NoAnswer
        if frame[0] == 4 or not isinstance(frame[2], dict):
            raise RpcError(str(frame[2]))
        return frame[2]

    async def interject(self, action: str) -> None:
        """Starts a call that needs no payload, if no other is under way, and does not wait for its answer."""

        async def call() -> None:
            with suppress(NoAnswer, RpcError):
                await self.call(action, {}, 10)

        if not self._calling.locked():
            self._tasks.spawn(call())
            await asyncio.sleep(0)

    async def serve(self) -> None:
        """Returns when the connection has closed."""
        try:
            while True:
                self._dispatch(await self._socket.recv())
        except ConnectionClosed:
            pass
        finally:
            self.is_open = False
            for answered in self._waiting.values():
                if not answered.done():
                    answered.set_result(None)

    async def close(self) -> None:
        self.is_open = False
        await self._socket.close()

    def _dispatch(self, text: str | bytes) -> None:
        try:
            frame = json.loads(text)
        except (ValueError, RecursionError):
            return
        match frame:
            case [2, str(message_id), str(action), dict(payload)]:
                self._tasks.spawn(self._answer(message_id, action, payload))
            case [3 | 4, str(message_id), _, *_] if message_id in self._waiting:
                answered = self._waiting.pop(message_id)
                if not answered.done():
                    answered.set_result(frame)

    async def _answer(self, message_id: str, action: str, payload: Payload) -> None:
        then = None
        try:
            result = await self._handler(action, payload)
            answer = result if isinstance(result, Answer) else Answer(result)
            frame, then = [3, message_id, self._habits.styled(answer.payload)], answer.then
        except RpcError as error:
            frame = [4, message_id, error.code, error.description, {}]
        except (KeyError, IndexError, TypeError, ValueError) as error:
            LOG.warning("%s could not be handled", action, exc_info=True)
            frame = [4, message_id, "FormatViolation", f"{type(error).__name__}: {error}"[:255], {}]
        if self._habits.reply_delay:
            await asyncio.sleep(self._habits.reply_delay)
        await self._send(frame)
        if then and (work := then()) is not None:
            await work

    async def _send(self, frame: list[Any]) -> None:
        with suppress(ConnectionClosed):
            await self._socket.send(json.dumps(frame, separators=(",", ":")))
