"""A wire between simulator and engine that records what passes, and can tamper with it."""

import asyncio
import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from websockets.exceptions import ConnectionClosed

from octt.campaign.versions import version_of
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.protocol.shapes import Location, Shape, dig, smallest_value
from octt.simulator.pauses import Numbering
from octt.simulator.rpc import Socket, Wire
from octt.support.clock import seconds

_ANY_TIME = "2024-01-01T00:00:00Z"
_RANDOM_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_ROUND_TRIP = 0.002  # seconds, which is ample on virtual time


class FrameId(NamedTuple):
    """Which of the simulator's frames: it is the same in every run of a simulation."""

    action: str
    is_answer: bool
    ordinal: int


class Insert(NamedTuple):
    at: float
    frames: Sequence[Any]
    numbering: Numbering | None
    identifiers: Sequence[str]  # the random ones of the run that the frames were made from


@dataclass(frozen=True)
class Tampering:
    """None as a value removes the field."""

    edits: dict[FrameId, dict[Location, Any]] = field(default_factory=dict)
    mutes: tuple[FrameId, ...] = ()  # these requests are lost, and all later ones of their actions
    answers: dict[FrameId, str | None] = field(default_factory=dict)  # the error code to put in its place, or a result
    delays: tuple[FrameId, FrameId] | None = None  # the first waits for the second
    injects: tuple[float, str, dict[Location, Any]] | None = None  # when, the action, and its fields
    inserts: Insert | None = None
    blocks_from: int | None = None  # this attempt to connect, and all later ones


def put(payload: Any, shape: Shape, location: Location, value: Any) -> bool:
    """Returns whether that changed anything."""
    if dig(payload, *location) == value:
        return False
    for key in location[:-1]:
        shape = shape.child(key)
        if dig(payload, key) is None:
            _set(payload, key, smallest_value(shape, _ANY_TIME))
        payload = payload[key]
    if value is None:
        del payload[location[-1]]
    else:
        _set(payload, location[-1], value)
    return True


def _set(container: Any, key: str | int, value: Any) -> None:
    if isinstance(key, int) and key >= len(container):
        container.append(value)
    else:
        container[key] = value


class TamperingWire(Wire):
    def __init__(self, tampering: Tampering | None = None, ocpp: Ocpp = DEFAULT_OCPP) -> None:
        self.schemas = version_of(ocpp).schemas()
        self.tampering = tampering or Tampering()
        self.has_tampered = False
        self.frames: dict[str, FrameId] = {}  # by raw text
        self.identifiers: dict[str, None] = {}  # the random ones that have passed, in order
        self.inserted: list[Any] = []
        self.attempts = 0
        self.counts: Counter[tuple[str, bool]] = Counter()

    def wrap(self, socket: Socket) -> Socket:
        return _Tap(self, socket)

    def lets_connect(self) -> bool:
        self.attempts += 1
        is_blocked = self.tampering.blocks_from is not None and self.attempts > self.tampering.blocks_from
        self.has_tampered |= is_blocked
        return not is_blocked


class _Tap:
    def __init__(self, wire: TamperingWire, socket: Socket) -> None:
        self._wire = wire
        self._socket = socket
        self._schemas = wire.schemas
        self._asked: dict[str, str] = {}
        self._delayed: str | None = None
        self._inbound: asyncio.Queue[str | bytes | ConnectionClosed] = asyncio.Queue()
        self._tasks = [asyncio.create_task(self._read())]
        if wire.tampering.injects and not wire.has_tampered:
            self._tasks.append(asyncio.create_task(self._inject(*wire.tampering.injects)))
        if wire.tampering.inserts and not wire.has_tampered:
            self._tasks.append(asyncio.create_task(self._insert(wire.tampering.inserts)))

    async def _insert(self, insert: Insert) -> None:
        await asyncio.sleep(insert.at - seconds())
        wire = self._wire
        ours = dict(zip(insert.identifiers, wire.identifiers, strict=False))
        wire.has_tampered = True
        for frame in insert.frames:
            if isinstance(frame, str):
                await self._socket.send(frame)
                continue
            text = _RANDOM_ID.sub(lambda found: ours.get(found[0], found[0]), json.dumps(frame))
            wire.inserted.append(json.loads(text))
            await self._socket.send(text)
            await asyncio.sleep(_ROUND_TRIP)

    def _renumbered(self, frame: list[Any]) -> bool:
        numbering = self._wire.tampering.inserts and self._wire.tampering.inserts.numbering
        if not numbering or frame[0] != 2 or frame[2] != numbering.action:
            return False
        subject = dig(frame[3], *numbering.subject)
        frame[3][numbering.counter] += sum(dig(each[3], *numbering.subject) == subject for each in self._wire.inserted)
        return True

    async def _read(self) -> None:
        try:
            while True:
                text = await self._socket.recv()
                frame = json.loads(text)
                self._wire.identifiers |= dict.fromkeys(_RANDOM_ID.findall(str(text)))
                if frame[0] == 2:
                    self._asked[frame[1]] = frame[2]
                self._inbound.put_nowait(text)
        except ConnectionClosed as closed:
            self._inbound.put_nowait(closed)
            for task in self._tasks[1:]:
                task.cancel()

    async def recv(self) -> str | bytes:
        received = await self._inbound.get()
        if isinstance(received, ConnectionClosed):
            raise received
        return received

    async def close(self) -> None:
        await self._socket.close()

    async def _inject(self, at: float, action: str, fields: dict[Location, Any]) -> None:
        await asyncio.sleep(at - seconds())
        shape = self._schemas.request(action).shape
        payload = smallest_value(shape, _ANY_TIME)
        for location, value in fields.items():
            put(payload, shape, location, value)
        self._wire.has_tampered = True
        await self._socket.send(json.dumps([2, "injected", action, payload]))

    async def send(self, message: str) -> None:
        wire, tampering, frame = self._wire, self._wire.tampering, json.loads(message)
        kind = (frame[2], False) if frame[0] == 2 else (self._asked.pop(frame[1], ""), True)
        name = wire.frames[message] = FrameId(kind[0], kind[1], wire.counts[kind])
        wire.counts[kind] += 1
        wire.identifiers |= dict.fromkeys(_RANDOM_ID.findall(message))
        if self._renumbered(frame):
            message = json.dumps(frame)
        if any(name[:2] == muted[:2] and name.ordinal >= muted.ordinal for muted in tampering.mutes):
            wire.has_tampered = True
            answer = smallest_value(self._schemas.response(name.action).shape, _ANY_TIME)
            self._inbound.put_nowait(json.dumps([3, frame[1], answer]))
            return
        if name in tampering.answers or name in tampering.edits:
            message = json.dumps(self._changed(name, frame))
        if tampering.delays and name == tampering.delays[0]:
            self._delayed = message
            return
        await self._socket.send(message)
        if self._delayed and tampering.delays and name == tampering.delays[1]:
            wire.has_tampered = True
            await self._socket.send(self._delayed)

    def _changed(self, name: FrameId, frame: list[Any]) -> list[Any]:
        shape = (self._schemas.response if name.is_answer else self._schemas.request)(name.action).shape
        if name in self._wire.tampering.answers:
            self._wire.has_tampered = True
            code = self._wire.tampering.answers[name]
            return [4, frame[1], code, "", {}] if code else [3, frame[1], smallest_value(shape, _ANY_TIME)]
        # From the back, so that removing an element does not move those that are still to be changed.
        for location, value in reversed(self._wire.tampering.edits[name].items()):
            self._wire.has_tampered |= put(frame[-1], shape, location, value)
        return frame
