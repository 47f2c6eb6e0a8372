"""One case on a fresh simulator, and many such runs on all cores."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.engine.run import Run
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.record.results import CaseResult
from octt.script.catalogue import Catalogue

Spread = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]


class Places(NamedTuple):
    """What a worker process makes its catalogue from."""

    own: tuple[Path, ...] = ()
    ocpp: Ocpp = DEFAULT_OCPP


@cache
def catalogue_at(places: Places) -> Catalogue:
    return Catalogue(*places)


def run_once(places: Places, case: str, simulation: Simulation) -> tuple[CaseResult, Run]:
    catalogue = catalogue_at(places)
    campaign = Campaign(simulation, catalogue, is_virtual=True, runs_prerequisites=False)
    try:
        result = campaign.run(catalogue.cases[case])
        assert campaign.bench
        return result, campaign.bench.last.run
    finally:
        campaign.close()


@contextmanager
def workers(jobs: int) -> Iterator[Spread]:
    if jobs == 1:
        yield map
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield partial(pool.map, chunksize=4)
