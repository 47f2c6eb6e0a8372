"""Attacks on conduct: messages that no step is about, inserted where they are illegal."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from octt.engine.run import Run
from octt.record.results import Finding
from octt.record.trace import Entry
from octt.selfcheck.wire import Insert, Tampering
from octt.simulator import misconduct
from octt.simulator.pauses import DEVISERS, Event, Misconduct, Pause
from octt.support.clock import stamp
from octt.support.discovery import modules_in

_SHORTEST_PAUSE = 0.05  # seconds
_BEFORE_ITS_END = 0.02
_ARTEFACTS = ("one-call", "schema", "frame", "seq-no", "message-id")  # these would show a clumsy attack, and no conduct


@dataclass(frozen=True)
class Insertion:
    misconduct: Misconduct
    at: float
    line: int  # of the trace, after which it comes
    identifiers: tuple[str, ...]  # the random ones of the untouched run, in order

    @property
    def tampering(self) -> Tampering:
        return Tampering(inserts=Insert(self.at, self.misconduct.frames, self.misconduct.numbering, self.identifiers))

    def is_shown_by(self, finding: Finding) -> bool:
        if self.misconduct.proves:
            return finding.rule == self.misconduct.proves and finding.severity != "error"
        is_meant = finding.rule == "message-id" and not str(self.misconduct.frames[0][1]).startswith("inserted")
        if finding.severity == "error" or (finding.rule in _ARTEFACTS and not is_meant):
            return False
        return finding.severity != "warning" or (self.misconduct.warns and (finding.line or 0) > self.line)


def _events(trace: list[Entry]) -> Iterator[Event]:
    calls: dict[str, Event] = {}
    for entry in trace:
        sender = entry["from"]
        if "action" in entry:
            yield Event(sender, entry["action"]["name"], entry["action"]["args"])
        elif "event" in entry:
            yield Event(sender, entry["event"], entry)
        elif (frame := json.loads(entry["frame"]))[0] == 2:
            yield calls.setdefault(frame[1], Event(sender, frame[2], frame[3], frame[1]))
        else:
            asked, is_result = calls[frame[1]], frame[0] == 3
            name = asked.name + ("Response" if is_result else "Error")
            yield Event(sender, name, frame[2] if is_result else {}, request=asked.payload)


def insertions_in(run: Run, began_at: datetime, identifiers: Sequence[str]) -> list[Insertion]:
    """For each silence of a passing run's scenario. Of those in which nothing has changed, the last stands for all."""
    modules_in(misconduct)
    log, session = run.log, run.session
    began = {step.phase: step.began or 0 for step in reversed(log.steps)}
    start, end = began["main"], began.get("cleanup", log.line)
    events = list(_events(log.trace))
    times = [*(entry["t"] for entry in log.trace[:end]), log.cleanup_began]
    is_quiet = _is_quiet(events)
    lines = [
        line
        for line in range(max(start, 1), end + 1)
        if times[line] - times[line - 1] >= _SHORTEST_PAUSE and is_quiet[line - 1]
    ]
    found: dict[tuple[str, int], Insertion] = {}
    for line in lines:
        at = times[line] - _BEFORE_ITS_END
        now = stamp(began_at + timedelta(seconds=at))
        pause = Pause(
            run.peer.tested, events[:line], events[start:line], events[line:end], now, line == lines[-1] and line >= end
        )
        changes = sum(each.sender == "operator" or (each.sender == pause.side and bool(each.id)) for each in pause.past)
        for devise in DEVISERS[session.schemas.messages.name, run.file.system]:
            for each in devise(pause):
                found[each.name, changes] = Insertion(each, log.started + at, line, tuple(identifiers))
    return list(found.values())


def _is_quiet(events: list[Event]) -> list[bool]:
    """After each: whether there is a connection, and no call waits for its answer."""
    is_connected, unanswered, found = False, 0, []
    for event in events:
        if event.sender == "link" and "refused" not in event.payload:
            is_connected, unanswered = event.name == "open", 0
        elif event.sender in ("station", "csms"):
            unanswered += 1 if event.id else -1
        found.append(is_connected and unanswered <= 0)
    return found
