"""Before and after a case against a CSMS: the harness is a station that has booted and is idle."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from octt.campaign.station_preparation import Unreachable
from octt.engine.errands import ask, settle
from octt.engine.messages import Connector
from octt.engine.run import Run, Stop
from octt.engine.scope import Scope
from octt.protocol.shapes import dig
from octt.script import steps as s


def _connects_by_itself(run: Run) -> bool:
    case = run.file.script
    first = next(
        (
            each
            for each in s.flattened(case.before + case.main)
            if isinstance(each, s.LinkControl | s.Send | s.ReportStatus | s.Use | s.Request)
        ),
        None,
    )
    return isinstance(first, s.LinkControl) and first.link == "connect"


async def _tell(run: Run, action: str, payload: dict[str, Any], connector: Connector) -> Any:
    return await ask(run, action, run.stage.played_station.complete(action, payload, connector))


async def meet_csms(run: Run, scope: Scope) -> None:
    stage, registration = run.stage, run.peer.referee.registration
    if _connects_by_itself(run) or (stage.link.connected and registration.status == "Accepted"):
        return
    spot = run.spot(scope, "Connect and boot")
    await stage.dialer.connect(run.timeouts.connect)
    if not stage.link.connected:
        run.give_up(spot, f"No connection to {stage.dialer.url()}: {run.peer.last_refusal}")
        raise Unreachable
    answer = await _tell(run, "BootNotification", {}, scope.connector)
    if dig(answer, "status") == "Pending":
        interval = dig(answer, "interval")
        wait = min(interval if isinstance(interval, int) and interval > 0 else 1, run.timeouts.connect)
        if not await run.peer.until(lambda: registration.status == "Accepted", wait):
            await _tell(run, "BootNotification", {}, scope.connector)
    if registration.status != "Accepted":
        raise run.give_up(
            spot, f"The CSMS does not accept the station: its boot is {registration.status or 'not answered'}."
        )
    for connector in stage.connectors:
        await _tell(run, "StatusNotification", {"connectorStatus": "Available"}, connector)
    await settle(run, probe=False)


async def leave_csms(run: Run, scope: Scope, own_steps: Callable[[], Awaitable[None]]) -> None:
    station = run.stage.played_station
    run.spot(scope, "Leave the CSMS with an idle station")
    with suppress(Stop):
        await own_steps()
    if not run.stage.link.connected or run.peer.referee.registration.status != "Accepted":
        return
    ended = {"eventType": "Ended", "triggerReason": "EVCommunicationLost"}
    for connector in list(station.transactions):
        info = {"chargingState": "Idle", "stoppedReason": "EVDisconnected"}
        await _tell(run, "TransactionEvent", ended | {"transactionInfo": info}, connector)
    for connector, status in list(station.statuses.items()):
        if status != "Available":
            await _tell(run, "StatusNotification", {"connectorStatus": "Available"}, connector)
