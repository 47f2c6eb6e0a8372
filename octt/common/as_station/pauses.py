"""When the played station waits for a CSMS to finish what it does of its own accord."""

from octt.common.as_station.session import DialingSession
from octt.engine.exchanges import settle
from octt.engine.run import Run
from octt.script.events import CONNECTION

_ROUNDS_OF_HOUSEKEEPING = 10


async def sit_out_housekeeping(run: Run, session: DialingSession) -> None:
    """Returns when the CSMS has fallen silent, and has had the reports and messages that it asked for."""
    for _ in range(_ROUNDS_OF_HOUSEKEEPING):
        await settle(run, probe=False)
        if not await session.finish_owed():
            return


async def let_csms_catch_up(run: Run, session: DialingSession) -> None:
    """An automated operator is quicker than a CSMS, which must register a connection and read out a Pending station.

    There is no pause elsewhere, as a CSMS that sends the request by itself would be kept waiting for what follows.
    """
    if session.registration == "Pending":
        await sit_out_housekeeping(run, session)
    elif any(each.line == run.log.line for each in run.log.inbox[CONNECTION]):
        await settle(run)
