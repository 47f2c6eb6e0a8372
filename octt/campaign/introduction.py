"""Meeting a station outside any case, to learn what it is."""

from octt.campaign.bench import Bench
from octt.campaign.station_preparation import meet_station
from octt.engine.errands import reset
from octt.engine.run import Run, Stop
from octt.engine.vocabulary import environment


class NoStation(Exception):
    """The message says what was waited for."""


async def introduce(bench: Bench, *, needs_boot: bool = False) -> Run:
    """A station tells its firmware version only when it boots; with `needs_boot`, one that only reconnects is reset."""
    stage = bench.stage
    run = Run(stage, next(file for file in stage.catalogue.cases.values() if file.system == "CS"), environment)
    run.peer.begin_case(run.log)
    try:
        await meet_station(run, run.scope("before"), is_first_case=True)
    except Stop:
        raise NoStation(stage.redactor.text(run.log.findings[-1].message)) from None
    bench.has_met = True
    if needs_boot and stage.ledger.boot is None:
        stage.say("Resetting the station, to learn its firmware version.")
        await reset(run)
    return run
