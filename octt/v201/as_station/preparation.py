"""Before and after a case against a CSMS: the harness is a station that has booted and is idle."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from octt.common.as_station.accounts import (
    connect_as_usual,
    connects_by_itself,
    fall_back_on_old_password,
    keep_changed_password,
)
from octt.common.as_station.pauses import sit_out_housekeeping
from octt.engine.exchanges import ask
from octt.engine.judge import Stop, Unreachable
from octt.engine.messages import Connector
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.v201.as_station.session import RunAsStation

_BOOTS = 3  # a CSMS may hold a new station Pending while it reads it out


async def _tell(run: RunAsStation, action: str, payload: dict[str, Any], connector: Connector) -> Any:
    return await ask(run, action, run.session.played_station.complete(action, payload, connector))


async def _hang_up(run: RunAsStation) -> None:
    """The next case starts afresh, as the usual station."""
    dialer = run.session.dialer
    await dialer.drop()
    dialer.account = dialer.accounts[0]
    run.session.rules.registration.status = None


async def meet_csms(run: RunAsStation, scope: Scope) -> None:
    if connects_by_itself(run):
        await _hang_up(run)
    elif not run.session.is_accepted:
        execution = run.begin(scope, "Connect and boot")
        await _hang_up(run)
        await connect_as_usual(run, execution)
        await _boot(run, execution)
        await _become_idle(run, reports_all=True)


async def _boot(run: RunAsStation, execution: Execution) -> None:
    registration = run.session.rules.registration
    for boots_left in reversed(range(_BOOTS)):
        answer = await _tell(run, "BootNotification", {}, execution.scope.connector)
        status, interval = dig(answer, "status"), dig(answer, "interval")
        interval = interval if isinstance(interval, int) and interval > 0 else 0
        _keep_alive(run, answer)
        if status != "Pending" or not boots_left:
            break
        if await run.peer.until(lambda: registration.status == "Accepted", min(interval or 1, run.timeouts.connect)):
            break
    if registration.status != "Accepted":
        reason = f"The CSMS does not accept the station: its boot is {registration.status or 'not answered'}."
        stop = run.judge.give_up(execution, reason)
        raise Unreachable if run.peer.last_answer < run.peer.last_opened else stop


def _keep_alive(run: RunAsStation, boot_answer: Any) -> None:
    interval = dig(boot_answer, "interval")
    if dig(boot_answer, "status") == "Accepted" and isinstance(interval, int) and interval > 0:
        run.session.answers.keep_alive(interval)


async def _become_idle(run: RunAsStation, *, reports_all: bool) -> None:
    station = run.session.played_station
    ended = {"eventType": "Ended", "triggerReason": "EVCommunicationLost"}
    for connector in list(station.transactions):
        info = {"chargingState": "Idle", "stoppedReason": "EVDisconnected"}
        await _tell(run, "TransactionEvent", ended | {"transactionInfo": info}, connector)
    for block in run.session.answers.blocks:
        for action, payload, connector in block.end_case():
            await _tell(run, action, payload, connector)
    for connector, status in list(station.statuses.items()):
        if reports_all or status != "Available":
            await _tell(run, "StatusNotification", {"connectorStatus": "Available"}, connector)
    await sit_out_housekeeping(
        run, run.session
    )  # so that a request of the CSMS's own is not taken for one that a case asks for


async def leave_csms(run: RunAsStation, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
    dialer = run.session.dialer
    execution = run.begin(scope, "Leave the CSMS with an idle station")
    if not dialer.connected:
        dialer.account.certificate = None  # it may be why there is no connection
    try:
        if await fall_back_on_old_password(run):
            run.session.rules.registration.status = None
        with suppress(Stop):
            await own_steps()
    finally:
        keep_changed_password(run, execution)
    if dialer.account is dialer.accounts[0] and run.session.is_accepted:
        for message in (each for evidence in run.judge.evidence for each in evidence.messages):
            if message.action == "BootNotification":
                _keep_alive(run, message.payload)
        await _become_idle(run, reports_all=False)
    else:
        await sit_out_housekeeping(run, run.session)
        await _hang_up(run)
