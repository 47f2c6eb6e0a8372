"""Being the station's CSMS between runs: it shows that the station gets through, and what its device model says."""

import asyncio
from contextlib import closing
from dataclasses import replace

from octt.campaign.bench import Bench
from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import NoStation, make_contact
from octt.campaign.target import catalogue_for
from octt.config.loading import ConfigFile
from octt.console.job import Job
from octt.console.page_person import PagePerson
from octt.engine.case_log import CaseLog
from octt.engine.run import Run
from octt.record.results import Device
from octt.support.errors import UsageError

_LOG_LIFETIME = 60  # seconds; nothing is judged here, and a full log would stop the answers


class ContactJob(Job):
    def __init__(self, target: ConfigFile) -> None:
        super().__init__(PagePerson())
        self.bench_name = target.bench
        self.reported: dict[str, bool] | None = None
        # Without what is declared, a feature's truth is the device's own word.
        bare = replace(target, config=target.config.model_copy(update={"features": {}}))
        self._campaign = Campaign(bare, catalogue_for(target, ()), observer=self, person=self.person)

    @property
    def bench(self) -> Bench | None:
        return self._campaign.bench

    def connected_device(self) -> Device | None:
        bench = self.bench
        if bench is None or not bench.session.link.connected:
            return None
        return replace(bench.device(), bench=self.bench_name)

    def stop(self, *, at_once: bool = False) -> None:
        self.is_stopping = True
        self._campaign.stop(at_once=at_once)

    def _work(self) -> None:
        with closing(self._campaign):
            self._campaign.on_bench(self._keep_contact, "CS")

    async def _keep_contact(self, bench: Bench) -> None:
        session, run = bench.session, await self._meet(bench)
        truths = {name: run.truth_of(run.scope("before"), f'feature("{name}")') for name in session.features}
        self.reported = {name: truth for name, truth in truths.items() if isinstance(truth, bool)}
        self.messages.clear()
        while True:
            await asyncio.sleep(_LOG_LIFETIME)
            session.peer.begin_case(CaseLog(session.rules))

    async def _meet(self, bench: Bench) -> Run:
        while True:
            try:
                return await make_contact(bench)
            except NoStation as trouble:
                if bench.session.link.connected:
                    raise UsageError(str(trouble)) from None
