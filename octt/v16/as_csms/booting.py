"""Resetting the charge point, and waiting for it to be back."""

from octt.engine.exchanges import ask, settle
from octt.protocol.shapes import dig
from octt.v16.as_csms.session import RunAsCsms


async def wait_for_boot(run: RunAsCsms, boots_before: int) -> bool:
    """Waits for a boot to be accepted, and for the statuses that must follow it."""
    session = run.session
    if not await run.peer.until(
        lambda: session.boots.boots > boots_before and session.is_accepted, run.timeouts.connect
    ):
        return False
    await settle_after_boot(run)
    return True


async def settle_after_boot(run: RunAsCsms) -> None:
    await settle(run, probe=False)
    await run.peer.until(lambda: not run.session.rules.is_awaiting(), run.timeouts.message)
    await settle(run, probe=False)


async def reset(run: RunAsCsms) -> bool:
    """A hard one, as a soft reset need not show."""
    boots = run.session.boots.boots
    answer = await ask(run, "Reset", {"type": "Hard"})
    is_under_way = dig(answer, "status") == "Accepted" if answer else not run.peer.link.connected
    return (is_under_way or run.session.boots.boots > boots) and await wait_for_boot(run, boots)


async def reconnect(run: RunAsCsms) -> None:
    await run.session.link.drop()
    if await run.peer.until(lambda: run.peer.link.connected, run.session.reconnect_timeout):
        await settle_after_boot(run)
