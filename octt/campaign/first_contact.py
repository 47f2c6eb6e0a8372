"""Meeting a station outside any case, to learn what it is."""

from octt.campaign.bench import Bench
from octt.engine.judge import Stop
from octt.engine.run import Run


class NoStation(Exception):
    """The message says what was waited for."""


async def make_contact(bench: Bench, *, needs_boot: bool = False) -> Run:
    """A station tells its firmware version only when it boots; with `needs_boot`, one that only reconnects is reset."""
    session = bench.session
    run = bench.version.new_run(session, next(file for file in session.catalogue.cases.values() if file.system == "CS"))
    run.peer.begin_case(run.log)
    try:
        await run.role.get_to_know(run.scope("before"))
    except Stop:
        raise NoStation(session.redactor.text(run.log.findings[-1].message)) from None
    if needs_boot:
        await run.role.learn_nameplate()
    return run
