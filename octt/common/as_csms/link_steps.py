"""`link`, against a station: closing, refusing and accepting its connections."""

import asyncio
import math
from typing import Any

from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.selection import what_came
from octt.engine.steps.acting import drop_link
from octt.engine.steps.taking import mark
from octt.link.tls_server import Offer
from octt.pki import PkiError
from octt.script import steps as s
from octt.script.expressions import Unknown, plain
from octt.support.clock import seconds

ACCEPT_OPTIONS = ("security_profile", "root", "certificate", "tls_below_1_2")
_OPENS_EARLY = 0.5  # an attempt refused a moment too soon would double the station's back-off
_LONGEST_HOLD = 5.0


async def control_link(run: Run, execution: Execution, step: s.LinkControl, reconnect_timeout: float) -> None:
    listener, scope = run.session.listener, execution.scope
    endpoint = run.render(scope, step.endpoint)
    match step.link:
        case "drop":
            await drop_link(run)
        case "offline":
            await drop_link(run, listener.refuse)
        case "refuse":
            listener.refuse(endpoint, math.inf if step.attempts is None else run.seconds(scope, step.attempts))
        case "accept":
            _accept(run, endpoint, **plain(run.render(scope, step.with_)))
        case "online":
            await _online(run, execution, step, reconnect_timeout)
    mark(execution, run.position.stimulus, seconds())


def _accept(run: Run, endpoint: str | None, **options: Any) -> None:
    """The options hold until the next `accept`."""
    offer = Offer(options.get("root"), flaw=options.get("certificate"), is_old=bool(options.get("tls_below_1_2")))
    try:
        run.session.listener.present(endpoint, offer, options.get("security_profile"))
    except PkiError as error:
        raise Unknown(str(error)) from None
    run.session.listener.accept(endpoint)


async def _online(run: Run, execution: Execution, step: s.LinkControl, reconnect_timeout: float) -> None:
    peer = run.peer
    if step.after is not None and run.went_offline:
        opens = run.went_offline.at + run.seconds(execution.scope, step.after) - _OPENS_EARLY
        await asyncio.sleep(max(opens - seconds(), 0))
    if step.hold:
        peer.hold(step.hold)
    run.session.listener.accept()
    away = seconds() - run.went_offline.at if run.went_offline else 0
    timeout = reconnect_timeout + away  # back-off doubles, so the next attempt is at most as far off again
    if not await peer.until(lambda: peer.link.connected, timeout):
        run.judge.miss(
            execution, f"The station did not reconnect within {timeout:.0f} s. {what_came(run, run.position.stimulus)}"
        )
    if step.hold:
        asyncio.get_running_loop().call_later(min(_LONGEST_HOLD, run.timeouts.message / 2), _hold_ran_out, run)


def _hold_ran_out(run: Run) -> None:
    if run.peer.log is run.log and run.peer.release():
        run.judge.doubt = (
            "the station answered only after its own queued message was answered, so its queue had moved on"
        )
