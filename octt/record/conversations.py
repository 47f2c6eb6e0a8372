"""Turns the frames of a log into traces, one for each station."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from octt.protocol import frames
from octt.protocol.frames import Call, CallError, CallResult, Frame
from octt.protocol.message_set import MessageSet
from octt.protocol.sides import Side, other_side
from octt.record.logs import Logged
from octt.record.trace import Entry

_AGREEING = 0.75  # of the requests under one of the log's words, for that word to mean a side


@dataclass
class Conversation:
    station: str  # empty where the file does not name it
    entries: list[tuple[int, Entry]]  # each with its line in the file
    has_times: bool = True


def conversations(logged: Iterable[Logged], messages: MessageSet, actions: Collection[str]) -> list[Conversation]:
    by_station: defaultdict[str, list[Logged]] = defaultdict(list)
    for each in logged:
        by_station[each.station].append(each)
    return [
        Conversation(name, list(_entries(own, messages, actions)), any(each.at is not None for each in own))
        for name, own in by_station.items()
    ]


def _sender_by_action(frame: Frame | None, messages: MessageSet, actions: Collection[str]) -> Side | None:
    if not isinstance(frame, Call) or frame.action not in actions or frame.action in messages.shared_actions:
        return None
    return "station" if frame.action in messages.station_actions else "csms"


def _sides_by_way(logged: list[Logged], senders: list[Side | None]) -> dict[str | None, Side]:
    """A log says `received` from its writer's point of view, which only the actions show."""
    votes: defaultdict[str, Counter[Side]] = defaultdict(Counter)
    for each, sender in zip(logged, senders, strict=True):
        if each.way and sender:
            votes[each.way][sender] += 1
    likeliest = {way: count.most_common(1)[0] for way, count in votes.items()}
    sides: dict[str | None, Side] = {
        way: side for way, (side, count) in likeliest.items() if count >= _AGREEING * votes[way].total()
    }
    ways = {each.way for each in logged if each.way}
    if len(ways) == 2 and len(sides) == len(votes) == 1:
        sides = dict.fromkeys(ways, other_side(*sides.values())) | sides
    return sides if len(set(sides.values())) > 1 else {}  # or else both sides write to this log


def _entries(logged: list[Logged], messages: MessageSet, actions: Collection[str]) -> Iterator[tuple[int, Entry]]:
    parsed = [frames.parse(each.text) if each.text else None for each in logged]
    by_action = [_sender_by_action(frame, messages, actions) for frame in parsed]
    sides = _sides_by_way(logged, by_action)
    unanswered: list[tuple[str, Side]] = []
    in_step: set[Side] = set()  # whose requests the log has had without a gap, so that an answer to none is a fault
    recent: dict[str, str | None] = {}
    at, session = 0.0, logged[0].session
    for each, frame, likely in zip(logged, parsed, by_action, strict=True):
        at = max(at, each.at or 0)
        if frame is None or each.text is None:
            in_step.clear()
            continue
        if each.session != session:
            session = each.session
            yield from ((each.line, {"t": at, "from": "link", "event": event}) for event in ("close", "open"))
        if not sides and recent.setdefault(each.text, each.way) != each.way:
            continue  # the other side's record of the same frame
        sender = sides.get(each.way) or likely
        if isinstance(frame, CallResult | CallError):
            callers = [side for name, side in unanswered if name == frame.id and side != sender]
            if callers:
                unanswered.remove((frame.id, callers[0]))
                sender = other_side(callers[0])
            elif sender is None or other_side(sender) not in in_step:
                continue
        sender = sender or "station"
        if isinstance(frame, Call):
            unanswered = [*unanswered[-99:], (frame.id, sender)]
            in_step.add(sender)
        yield each.line, {"t": at, "from": sender, "frame": each.text}
