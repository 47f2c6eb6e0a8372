"""Resetting the station, and waiting for it to be back."""

from octt.engine.exchanges import ask, settle
from octt.protocol.shapes import dig
from octt.v201.as_csms.session import RunAsCsms


async def wait_for_boot(run: RunAsCsms, boots_before: int) -> bool:
    """Waits for a boot to be accepted, and for the connectors to be reported after it."""
    peer, station = run.peer, run.station

    def is_accepted() -> bool:
        return station.boots > boots_before and run.session.is_accepted

    if not await peer.until(is_accepted, run.timeouts.connect):
        return False
    await peer.until(lambda: set(run.session.connectors) <= set(run.session.statuses.last), run.timeouts.message)
    await settle(run, probe=False)
    return True


async def reset(run: RunAsCsms) -> bool:
    boots = run.station.boots
    answer = await ask(run, "Reset", {"type": "Immediate"})
    is_rebooting = answer is None and (not run.peer.link.connected or run.station.boots > boots)
    return (is_rebooting or dig(answer, "status") in ("Accepted", "Scheduled")) and await wait_for_boot(run, boots)
