"""Meter values: when they were sampled, and what they hold."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig, parse_date_time
from octt.v201.functions.device import var
from octt.v201.messages import is_periodic, transaction_id_of
from octt.v201.plots import sampling_plot
from octt.v201.run import Here201

_CARRIERS = ("MeterValues", "TransactionEvent")
_BASE64_KEY = re.compile(r"[A-Za-z0-9+/]{32,}={0,2}")  # the shortest key in use has 192 bits


class _Reading(NamedTuple):
    """An element of `meterValue`."""

    meter: int | str  # an EVSE's id, or a transaction's
    at: float
    measurands: set[str]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def _readings(messages: list[Message], context: str) -> Iterator[_Reading]:
    for message in messages:
        meter = message.get("evseId") if message.action == "MeterValues" else transaction_id_of(message)
        is_live_event = message.get("eventType") in ("Started", "Updated")
        for value in _listed(dig(message.fields, "meterValue")):
            samples = _listed(dig(value, "sampledValue"))
            # J02.FR.10: the values of one event may be read at different times of its interval.
            moment = parse_date_time(message.get("timestamp") if is_live_event else dig(value, "timestamp"))
            if moment and any(dig(sample, "context") == context for sample in samples):
                yield _Reading(meter, moment.timestamp(), {str(dig(sample, "measurand")) for sample in samples})


def _moments(here: Here201, messages: list[Message], context: str) -> list[list[float]]:
    """The timestamps, in runs that are no further apart than the clock tolerance."""
    runs: list[list[float]] = []
    for at in sorted({reading.at for reading in _readings(messages, context)}):
        if runs and at - runs[-1][-1] <= here.run.timeouts.tolerance:
            runs[-1].append(at)
        else:
            runs.append([at])
    return runs


@function()
def with_meter_values(here: Here201) -> list[Message]:
    """Every request of the case that has a `meterValue`, whether or not a step took it."""
    found = (message for action in _CARRIERS for message in here.run.log.inbox[action] if message.get("meterValue"))
    return sorted(found, key=lambda message: message.line)


@function()
def missing_measurands(here: Here201, message: Message, context: str, measurands: list[str] | None) -> list[str]:
    """The measurands that the message's values of this context lack, with the other parts of a split sample.

    By J01.FR.14 an idle EVSE need have no SoC, and the main meter need not repeat what an EVSE reports.
    """
    may_be_split = message.action == "MeterValues" or is_periodic(message)
    around = list(_readings(here.run.log.inbox[message.action] if may_be_split else [message], context))
    is_idle = message.action == "MeterValues" and not (
        message.get("evseId") == here.scope.connector.evse_id
        and here.run.transactions.at(here.scope.connector.evse_id).fields["ongoing"]
    )
    wanted = [each for each in measurands or [] if not (is_idle and each == "SoC")]
    missing: set[str] = set()
    for own in _readings([message], context):
        near = [each for each in around if abs(each.at - own.at) <= here.run.timeouts.tolerance]
        if own.meter == 0:
            near += [
                each
                for each in _readings(here.run.log.inbox["TransactionEvent"], context)
                if abs(each.at - own.at) <= here.run.timeouts.tolerance
            ]
        found = {name for each in near if own.meter in (0, each.meter) for name in each.measurands}
        missing.update(name for name in wanted if name not in found)
    return sorted(missing)


@function()
def sampling_interval(here: Here201, messages: list[Message], context: str, expected: float) -> float | None:
    """The seconds between the samples of this context, or null if there is only one moment or none.

    It is `expected` if every gap is within the clock tolerance of that, and otherwise the gap that is furthest off.
    """
    tolerance = here.run.timeouts.tolerance
    runs = _moments(here, messages, context)
    gaps = [later[0] - earlier[0] for earlier, later in pairwise(runs)]
    # A run that outlasts the tolerance is no single moment: it is a station that samples too fast.
    gaps += [later - earlier for run in runs if run[-1] - run[0] > tolerance for earlier, later in pairwise(run)]
    worst = max(gaps, key=lambda gap: abs(gap - expected), default=None)
    if worst is None:
        return None
    moments = [at for run in runs for at in (run if run[-1] - run[0] > tolerance else run[:1])]
    if (plot := sampling_plot(moments, context, expected)) not in here.run.log.plots:
        here.run.log.plots.append(plot)
    return expected if abs(worst - expected) <= tolerance else round(worst, 3)


@function()
def timestamp_spread(here: Here201, messages: list[Message], context: str) -> float:
    """The most seconds by which the timestamps of one sampling moment differ."""
    return round(max((run[-1] - run[0] for run in _moments(here, messages, context)), default=0), 3)


@function()
def is_public_key_as_configured(here: Here201, key: Any) -> bool:
    """Whether a signed value's `publicKey` is Base64 or empty, as PublicKeyWithSignedMeterValue asks."""
    policy = var(here, "OCPPCommCtrlr.PublicKeyWithSignedMeterValue")
    if key == "":
        return bool(policy != "EveryMeterValue")
    return policy != "Never" and isinstance(key, str) and bool(_BASE64_KEY.fullmatch("".join(key.split())))


@function()
def silent_evses(here: Here201, messages: list[Message], context: str) -> list[int]:
    """The EVSEs that miss a sampling moment in these MeterValues. The last may still be on its way."""
    readings, tolerance = list(_readings(messages, context)), here.run.timeouts.tolerance
    moments = [run[0] for run in _moments(here, messages, context)][1:-1] or [each.at for each in readings[:1]]
    return [
        evse_id
        for evse_id in sorted({each.evse_id for each in here.run.session.connectors})
        if not all(any(each.meter == evse_id and abs(each.at - at) <= tolerance for each in readings) for at in moments)
    ]


@function()
def spans_transaction(here: Here201, events: list[Message], context: str, interval: float) -> bool:
    """Whether the Ended event's samples of this context begin within an interval of the start, and end so too."""
    ended = [each for each in events if each.get("eventType") == "Ended"]
    taken = [reading.at for reading in _readings(ended, context)]
    placed = [each for each in events if each.get("evse")] or events  # there is no meter to read before that
    times = [parse_date_time(each.get("timestamp")) for each in (*events[:1], *placed[:1], *ended[:1])]
    if not taken or None in times:
        return True  # other checks say so
    start, placed_at, end = (each.timestamp() for each in times if each)
    tolerance = here.run.timeouts.tolerance
    begins = start - tolerance <= min(taken) <= placed_at + interval + tolerance
    return begins and end - interval - tolerance <= max(taken) <= end + tolerance
