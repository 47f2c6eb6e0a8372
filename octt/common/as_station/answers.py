"""A played station's answers where no script gives one, from its blocks, and the requests that these promise."""

import asyncio
from abc import abstractmethod
from collections.abc import Callable, Coroutine, Mapping
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from octt.engine.messages import Connector, Message
from octt.engine.played_side import PlayedSide, Reply
from octt.engine.session import Session


class _Block(Protocol):
    statuses: ClassVar[Mapping[str, str]]


BaseT = TypeVar("BaseT", bound=_Block)
BlockT = TypeVar("BlockT")
_MAX_SENDING = 50


class BlockAnswers(PlayedSide, Generic[BaseT]):
    def __init__(self, session: Session, blocks: list[BaseT]) -> None:
        self.blocks = blocks
        self._session = session
        self._peer = session.peer
        self._timeout = session.config.timeouts.message
        self._sending: set[asyncio.Task[None]] = set()
        self._heart: asyncio.Task[None] | None = None

    @abstractmethod
    def as_of_now(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any] | None:
        """A promised request in full, as things are now. None if there is nothing left to say."""

    def block(self, kind: type[BlockT]) -> BlockT:
        return next(each for each in self.blocks if isinstance(each, kind))

    def _methods(self, name: str) -> list[Callable[..., Any]]:
        return [getattr(block, name) for block in self.blocks if hasattr(block, name)]

    def default_reply(self, request: Message) -> Reply:
        for answer in self._methods(f"on_{request.action}"):
            return Reply(answer(request.payload))
        for block in self.blocks:
            if request.action in block.statuses:
                return Reply({"status": block.statuses[request.action]})
        return Reply(error_code="NotSupported")

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """What was accepted takes effect. Messages that a scripted answer promises are for the script to send."""
        if reply.payload is None or reply.error_code:
            return
        for take_effect in self._methods(f"after_{request.action}"):
            if (owed := take_effect(request.payload, reply.payload)) and not scripted:
                self._start(self._send(owed))

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        if len(self._sending) >= _MAX_SENDING:
            work.close()
            return
        task = asyncio.create_task(work)
        self._sending.add(task)
        task.add_done_callback(self._sending.discard)

    async def _send(self, owed: list[tuple[str, dict[str, Any], Connector]]) -> None:
        dialer = self._session.dialer
        connection = dialer.attempts
        for action, promised, connector in owed:
            if not dialer.connected or dialer.attempts != connection:
                return
            payload = self.as_of_now(action, promised, connector)
            if payload is not None and await self._peer.call(action, payload, self._timeout) is None:
                return

    async def finish(self) -> bool:
        """Waits for the messages that are still owed. Returns whether there were any."""
        if owed := set(self._sending):
            await asyncio.wait(owed, timeout=self._timeout)
        return bool(owed)

    def repeat(self, action: str, interval: Callable[[], str]) -> None:
        """Sends an empty request again and again while it is accepted. `interval` gives the seconds as text."""

        async def beat() -> None:
            while True:
                await asyncio.sleep(min(int(interval()[:9]), 86400) or 300)
                if self._session.is_accepted:
                    await self._peer.call(action, {}, self._timeout)

        self._heart = self._heart or asyncio.create_task(beat())

    async def close(self) -> None:
        tasks = [*self._sending, *filter(None, [self._heart])]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
