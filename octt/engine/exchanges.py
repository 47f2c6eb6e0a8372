"""Exchanges and waits that the harness has for its own ends."""

import math
from typing import Any

from octt.engine.run import Run
from octt.support.clock import seconds


async def ask(run: Run, action: str, payload: Any) -> Any:
    """The payload of the answer; None for silence or a CALLERROR."""
    answer = await run.peer.call(action, payload, run.timeouts.message)
    return answer.fields if answer and not answer.error else None


async def send_probe(run: Run) -> None:
    """Its request is marked in the trace, so that a reader can tell it from the case's own."""
    first = run.log.line
    await run.role.probe()
    for entry in reversed(run.log.trace[first:]):
        if entry["from"] != run.peer.tested and entry.get("frame", "").startswith("[2"):
            entry["probe"] = True
            break


async def settle(run: Run, *, probe: bool = True, counts_past_silence: bool = False) -> None:
    """Returns when the other side has worked off what it was told, and has fallen silent."""
    peer, began = run.peer, seconds()
    if probe:
        if run.session.is_accepted:
            await send_probe(run)
    elif run.log.settled_at == run.log.line:
        return
    answered = seconds()
    silence = run.timeouts.settle + min(2 * (answered - began), run.timeouts.message / 4)  # a slow side gets longer
    limit, earliest = answered + run.timeouts.message, -math.inf if counts_past_silence else answered
    while (left := min(max(peer.last_activity, earliest) + silence, limit) - seconds()) > 1e-3:
        await peer.until(lambda: False, left)
    run.log.time.settling += min(silence, seconds() - answered)
    if not counts_past_silence:
        run.log.settled_at = run.log.line
