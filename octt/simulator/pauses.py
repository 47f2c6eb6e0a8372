"""A silence in a recorded conversation, and the misconduct that could fill it."""

import uuid
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

Payload = dict[str, Any]


@dataclass(frozen=True)
class Event:
    """An entry of a trace."""

    sender: str  # station, csms, operator or link
    name: str  # the action; with `Response` or `Error` for its answer; a manual action; or `open` or `close`
    payload: Payload
    id: str = ""  # of a CALL
    request: Payload = field(default_factory=dict)  # that an answer belongs to


@dataclass(frozen=True)
class Pause:
    """The simulator is connected, and nothing is under way."""

    side: str  # the simulator's
    past: Sequence[Event]  # from the run's opening on
    scenario: Sequence[Event]  # the part of it that the case's main scenario has had
    future: Sequence[Event]  # up to the end of the scenario
    now: str  # a date-time
    is_last: bool

    def named(self, *names: str) -> list[Event]:
        return [each for each in self.past if each.name in names]

    def last(self, *names: str) -> Event | None:
        return next((each for each in reversed(self.past) if each.name in names), None)

    def since(self, event: Event | None) -> Sequence[Event]:
        """All of the past, without an event."""
        return self.past[next((index + 1 for index, each in enumerate(self.past) if each is event), 0) :]


class Numbering(NamedTuple):
    """The simulator's later requests about the same thing count on from an inserted one."""

    action: str
    subject: tuple[str, ...]  # where in the payload
    counter: str


@dataclass(frozen=True)
class Misconduct:
    name: str
    frames: Sequence[Any]  # each is sent once the one before is answered; a string is sent as it is
    warns: bool = False  # it breaks no SHALL, so a warning is enough
    numbering: Numbering | None = None
    proves: str | None = None  # a rule about single frames, which needs no attack on each case


def call(action: str, payload: Any) -> list[Any]:
    return [2, f"inserted-{uuid.uuid4().hex[:16]}", action, payload]


Deviser = Callable[[Pause], Iterable[Misconduct]]
DEVISERS: defaultdict[tuple[str, str], list[Deviser]] = defaultdict(list)


def devises(version: str, *systems: str) -> Callable[[Deviser], Deviser]:
    def register(deviser: Deviser) -> Deviser:
        for system in systems:
            DEVISERS[version, system].append(deviser)
        return deviser

    return register
