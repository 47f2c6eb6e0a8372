"""From what a passing run relied on, the tamperings that must make it fail."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import islice
from typing import Any

from octt.engine.checking import Node, Outcome
from octt.engine.judge import Evidence
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.protocol.shapes import Location, parse_date_time, smallest_value
from octt.script import steps as s
from octt.script.events import CONNECTION, EVENT_SHAPES
from octt.selfcheck.sites import Site, sites_of
from octt.selfcheck.wire import FrameId, Tampering
from octt.support.clock import stamp

_TRIES = 4  # other values for one field; some change which message a step picks, and prove nothing
_STATUSES = ("Faulted", "Reserved", "Unavailable", "Available")  # every version has these


@dataclass(frozen=True)
class Attack:
    tampering: Tampering
    field: Location | None = None  # that the finding must name
    misreports: str | None = None


def attacks_in(run: Run, frames: Mapping[str, FrameId]) -> Iterator[tuple[Site, list[Attack]]]:
    """Each site that the run reached. Without attacks, it can be proved only by a planted fault."""
    for evidence in run.judge.evidence:
        step = evidence.execution.step
        if evidence.execution.scope.phase == "cleanup" or step is None:
            continue
        sites = sites_of(evidence.execution.scope.file)
        found = _of_checks(evidence, frames) if evidence.kind == "checks" else _of_step(run, evidence, frames)
        yield from ((sites[key], attacks) for key, attacks in found if key in sites)


def _of_step(
    run: Run, evidence: Evidence, frames: Mapping[str, FrameId]
) -> Iterator[tuple[tuple[int, str], list[Attack]]]:
    step = evidence.execution.step
    first = evidence.messages[0] if evidence.messages else None
    frame = frames.get(first.text) if first else None
    if isinstance(step, s.Observe):
        yield (id(step), "observe"), [Attack(Tampering(), misreports=step.observe)]
    elif evidence.kind == "off-wire":
        yield (id(step), "assert" if isinstance(step, s.Assert) else "timing"), []
    elif isinstance(step, s.Absent):
        at, fields = evidence.details
        can_inject = step.absent not in EVENT_SHAPES
        yield (id(step), "absent"), [Attack(Tampering(injects=(at + 0.01, step.absent, fields)))] * can_inject
    elif evidence.kind == "answer" and frame:
        code = next(code for code in ("InternalError", "GenericError", "NoSuchCode") if code not in evidence.details)
        yield (id(step), "answer"), [Attack(Tampering(answers={frame: None if getattr(step, "error", None) else code}))]
    elif evidence.kind == "status" and frame and first:
        yield from _of_status(run, evidence, first, frames)
    elif evidence.kind == "order" and frame and (answer := frames.get(evidence.messages[1].text)):
        yield (id(step), "after_answer"), [Attack(Tampering(delays=(answer, frame)))]
    elif first and first.action == CONNECTION:
        yield (id(step), "message"), [Attack(Tampering(blocks_from=run.log.inbox[CONNECTION].index(first)))]
    elif evidence.kind == "message":
        yield (id(step), "message"), [Attack(Tampering(mutes=(frame,)))] if frame else []


def _of_status(
    run: Run, evidence: Evidence, message: Message, frames: Mapping[str, FrameId]
) -> Iterator[tuple[tuple[int, str], list[Attack]]]:
    step, (report, allowed), frame = evidence.execution.step, evidence.details, frames[message.text]
    channels = {each.message.action: each for each in run.log.statuses}
    later = [next((each for each in run.log.inbox[action] if each.line >= message.line), None) for action in channels]
    yield (id(step), "message"), [Attack(Tampering(mutes=tuple(frames[each.text] for each in later if each)))]
    for action, ids in ((action, each.ids) for action, each in channels.items() if each.ids):
        zero: dict[Location, Any] = {(name,): 0 for name in ids}
        yield (
            (id(step), "ids_not_zero"),
            [Attack(Tampering(injects=(message.at + 0.01, action, zero)), next(iter(zero)))],
        )
    others = [status for status in _STATUSES if status not in allowed][:2]
    yield (
        (id(step), report.location[-1]),
        [Attack(Tampering(edits={frame: {report.location: each}}), report.location) for each in others],
    )
    for location in report.required:
        other = next(each for each in message.shape.at(location).enum if each != message.get(*location))
        yield (id(step), location[-1]), [Attack(Tampering(edits={frame: {location: other}}), location)]


def _of_checks(evidence: Evidence, frames: Mapping[str, FrameId]) -> Iterator[tuple[tuple[int, str], list[Attack]]]:
    by_matcher: dict[int, list[Outcome]] = {}
    for trial in evidence.trials:
        if trial.ok:
            by_matcher.setdefault(id(trial.matcher), []).append(trial)
    for matcher, trials in by_matcher.items():
        # All at once, as under `some` any element that is left alone would still pass.
        options = [
            (frames[each.node.message.text], each, _changes(each))
            for each in trials
            if each.node.message and each.node.message.text in frames
        ]
        options = [option for option in options if option[2]]
        attacks = []
        for index in range(max((len(changes) for _, _, changes in options), default=0)):
            edits: dict[FrameId, dict[Location, Any]] = {}
            for frame, _, changes in options:
                edits.setdefault(frame, {}).update(changes[min(index, len(changes) - 1)])
            first = options[0][1]
            attacks.append(Attack(Tampering(edits=edits), None if first.forbidden else first.node.location))
        yield (matcher, "check"), attacks


def _changes(trial: Outcome) -> list[dict[Location, Any]]:
    if trial.accepts is None:
        return [trial.forbidden] if trial.forbidden else []
    node, accepts = trial.node, trial.accepts
    breaking = (
        value
        for value in _other_values(node)
        if value != node.raw
        and not accepts(replace(node, raw=value, value=node.shape.default if value is None else value))
    )
    return [{node.location: value} for value in islice(breaking, _TRIES)]


def _other_values(node: Node) -> Iterator[Any]:
    """Valid against the schema; None, for leaving the field out, comes last."""
    shape, value = node.shape, node.value
    if shape.enum:
        yield from (each for each in shape.enum if not each.startswith("MeterValue"))
    elif isinstance(value, bool):
        yield not value
    elif isinstance(value, int | float):
        yield from (value + 1, value + 100_000, value - 1, 0, -1)
    elif shape.is_date_time and (moment := parse_date_time(value)):
        yield from (stamp(moment + timedelta(seconds=shift)) for shift in (3607, -3607, 11, -11, 10**8, -(10**8)))
    elif isinstance(value, str):
        yield from (["0", "99999"] if value.isdigit() else [])
        yield from ("other"[: shape.max_length], "")
    elif isinstance(node.raw, list):
        yield from filter(None, (node.raw[:-1], node.raw[1:], node.raw[:1], [*node.raw, *node.raw[:1]]))
        yield from [[smallest_value(shape.child(0), "2024-01-01T00:00:00Z")]] * (not node.raw)
    if node.raw is None:
        yield smallest_value(shape, "2024-01-01T00:00:00Z")
    yield None
