"""Before and after a case against a CSMS: the harness is a station that has booted and is idle."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import suppress
from typing import Any
from urllib.parse import quote

from octt.campaign.station_preparation import Unreachable
from octt.engine.errands import ask
from octt.engine.messages import Connector
from octt.engine.played_pauses import sit_out_housekeeping
from octt.engine.run import Run, Stop
from octt.engine.scope import Scope, Spot
from octt.files import display, write_atomically
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.events import CONNECTION

_BOOTS = 3  # a CSMS may hold a new station Pending while it reads it out
_SECOND_TRY = 2  # seconds; the CSMS may still count the last connection as open


def _stimuli(run: Run, steps: list[s.AnyStep]) -> Iterator[s.Step]:
    for step in s.flattened(steps):
        if isinstance(step, s.Use):
            state = run.stage.catalogue.states["CSMS", step.use].script
            yield from _stimuli(run, state.before + state.main)
        elif step.is_stimulus:
            yield step


def _connects_by_itself(run: Run) -> bool:
    """Such a case has a connection attempt before it sends or asks for anything."""
    case = run.file.script
    stimuli = _stimuli(run, case.before + case.main)
    first = next((each for each in stimuli if getattr(each, "link", None) != "drop"), None)
    return isinstance(first, s.LinkControl)


def _is_accepted(run: Run) -> bool:
    return run.stage.link.connected and run.peer.referee.registration.status == "Accepted"


async def _tell(run: Run, action: str, payload: dict[str, Any], connector: Connector) -> Any:
    return await ask(run, action, run.stage.played_station.complete(action, payload, connector))


async def _hang_up(run: Run) -> None:
    """The next case starts afresh, as the usual station."""
    dialer = run.stage.dialer
    await dialer.drop()
    dialer.account = dialer.accounts[0]
    run.peer.referee.registration.status = None


async def meet_csms(run: Run, scope: Scope) -> None:
    stage = run.stage
    if _connects_by_itself(run):
        await _hang_up(run)
    elif not _is_accepted(run):
        spot = run.spot(scope, "Connect and boot")
        await _hang_up(run)
        await stage.dialer.connect(run.timeouts.connect)
        if any(each.get("refused") == "http" for each in run.log.inbox[CONNECTION]):
            await asyncio.sleep(_SECOND_TRY)
            await stage.dialer.connect(run.timeouts.connect)
        if not stage.link.connected:
            run.give_up(spot, f"No connection to {stage.dialer.url()}: {run.peer.last_refusal}")
            raise Unreachable
        await _boot(run, spot)
        await _become_idle(run, reports_all=True)


async def _boot(run: Run, spot: Spot) -> None:
    registration = run.peer.referee.registration
    for boots_left in reversed(range(_BOOTS)):
        answer = await _tell(run, "BootNotification", {}, spot.scope.connector)
        status, interval = dig(answer, "status"), dig(answer, "interval")
        interval = interval if isinstance(interval, int) and interval > 0 else 0
        _keep_alive(run, answer)
        if status != "Pending" or not boots_left:
            break
        if await run.peer.until(lambda: registration.status == "Accepted", min(interval or 1, run.timeouts.connect)):
            break
    if registration.status != "Accepted":
        reason = f"The CSMS does not accept the station: its boot is {registration.status or 'not answered'}."
        raise run.give_up(spot, reason)


def _keep_alive(run: Run, boot_answer: Any) -> None:
    interval = dig(boot_answer, "interval")
    if dig(boot_answer, "status") == "Accepted" and isinstance(interval, int) and interval > 0:
        run.stage.played_station.answers.keep_alive(interval)


async def _become_idle(run: Run, *, reports_all: bool) -> None:
    station = run.stage.played_station
    ended = {"eventType": "Ended", "triggerReason": "EVCommunicationLost"}
    for connector in list(station.transactions):
        info = {"chargingState": "Idle", "stoppedReason": "EVDisconnected"}
        await _tell(run, "TransactionEvent", ended | {"transactionInfo": info}, connector)
    for connector, status in list(station.statuses.items()):
        if reports_all or status != "Available":
            await _tell(run, "StatusNotification", {"connectorStatus": "Available"}, connector)
    await sit_out_housekeeping(run)  # so that a request of the CSMS's own is not taken for one that a case asks for


async def leave_csms(run: Run, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
    dialer = run.stage.dialer
    spot = run.spot(scope, "Leave the CSMS with an idle station")
    if not dialer.connected:
        dialer.account.certificate = None  # it may be why there is no connection
    try:
        await _find_working_password(run)
        with suppress(Stop):
            await own_steps()
    finally:
        _keep_changed_password(run, spot)
    if dialer.account is dialer.accounts[0] and _is_accepted(run):
        for message in (each for evidence in run.evidence for each in evidence.messages):
            if message.action == "BootNotification":
                _keep_alive(run, message.payload)
        await _become_idle(run, reports_all=False)
    else:
        await sit_out_housekeeping(run)
        await _hang_up(run)


async def _find_working_password(run: Run) -> None:
    """A CSMS that has turned the new password away may have kept the old one."""
    dialer = run.stage.dialer
    account = dialer.account
    if not dialer.connected and account.password != account.configured_password:
        await dialer.connect(run.timeouts.connect, password=account.configured_password)
        if dialer.connected:
            account.password = account.configured_password
            run.peer.referee.registration.status = None


def _keep_changed_password(run: Run, spot: Spot) -> None:
    """Reports hide passwords, so without this file the station would be locked out of the next run."""
    stage, account = run.stage, run.stage.dialer.account
    if account.password == account.configured_password or stage.is_embedded:
        return
    file = stage.config.credentials.pki / f"{quote(account.identity, safe='')}.password"
    try:
        write_atomically(file, f"{account.password}\n", durable=True, private=True)
        where = f"It is in {display(file)}."
    except OSError as error:
        where = f"It could not be written to {display(file)}: {error.strerror}."
    account.configured_password = account.password
    run.report(spot, f"{account.identity} keeps the new password that the CSMS gave it. {where}")
