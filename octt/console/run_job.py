"""A run, through the driver of `octt run`, and how far it has come."""

import time
from collections import Counter
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from octt.campaign.bench import Bench
from octt.campaign.case_run import described
from octt.campaign.driver import Driver
from octt.campaign.observer import Agenda
from octt.campaign.pace import Pace
from octt.config.loading import ConfigFile
from octt.console.bodies import RunBody
from octt.console.job import Job
from octt.console.offer import target_of
from octt.console.page_person import PagePerson
from octt.operator.person import Place
from octt.record.results import CaseResult, Device, RunResult
from octt.record.trace import Entry
from octt.report.views.case_view import case_view
from octt.report.views.map_view import map_view
from octt.support.clock import stamp

_USAGE_ERROR = 2


class RunJob(Job):
    wants_frames = True

    def __init__(self, body: RunBody, config: Path | None) -> None:
        """Raises UsageError, and needs a thread without an event loop."""
        super().__init__(PagePerson(works_simulator=body.by_hand))
        self.exit_code = _USAGE_ERROR
        self._body, self._config = body, config
        self._agenda: Agenda | None = None
        self._pace = Pace([])
        self._ended: float | None = None
        self._case: str | None = None
        self._case_began: str | None = None
        self._doing = ""
        self._wait_ends: float | None = None
        self._trace: list[Entry] = []
        self._revision = 0  # of what `case_view` gives
        self._driver = Driver(body.options(config), self, self.person)

    @property
    def bench(self) -> Bench | None:
        return self._driver.bench

    def take_over(self, device: Device) -> None:
        """A station names its firmware only when it boots, and will not boot again just for connecting to this run."""
        if self._body.report is None and self._is_against(device):
            self._driver.record.devices.append(device)

    def _is_against(self, device: Device) -> bool:
        target = target_of(self._config, self._body)
        return isinstance(target, ConfigFile) and (target.bench, target.config.identity) == (
            device.bench,
            device.identity,
        )

    def _work(self) -> None:
        try:
            self.exit_code = self._driver.run()
        finally:
            self._case, self._ended = None, time.monotonic()

    def stop(self, *, at_once: bool = False) -> None:
        self.is_stopping = True
        self._driver.stop(at_once=at_once)

    def skip(self) -> None:
        self._driver.skip()

    def run_started(self, agenda: Agenda) -> None:
        self._agenda, self._pace = agenda, Pace(agenda.cases)

    def case_started(self, name: str) -> None:
        self._case, self._trace, self._doing, self._wait_ends = name, [], "", None
        self._case_began = stamp(datetime.now(UTC))

    def step(self, place: Place, title: str) -> None:
        self._doing, self._wait_ends = f"{place}: {title}", None
        self._revision += 1

    def awaiting(self, seconds: float | None) -> None:
        self._wait_ends = None if seconds is None else time.monotonic() + seconds

    def frame(self, entry: Entry) -> None:
        self._trace.append(entry)
        self._revision += 1

    def case_finished(self, result: CaseResult) -> None:
        assert self._agenda
        self._case = None
        self._pace.finished(result)
        self._printer.case(result, self._agenda.folder, f"{self._pace.done}/{self._pace.done + len(self._pace.left)}")

    def run_finished(self, record: RunResult, page: Path) -> None:
        self._printer.summary(record, page)

    def view(self) -> dict[str, Any]:
        is_active, record, pace, now = self.is_active, self._driver.record, self._pace, time.monotonic()
        left, case, wait_ends = pace.left, self._case, self._wait_ends
        due = {each.id: each.name for each in left}
        results = [each for each in list(record.cases) if not (is_active and each.id in due)]
        blocks = map_view(results, [*record.selected, *due])
        for cell in (cell for block in blocks for cell in block["cases"]):
            cell["name"] = cell["name"] or due.get(cell["id"], "")
            cell["verdict"] = "running" if cell["id"] == case else cell["verdict"]
        can_guess = is_active and self._agenda and (pace.done or not self._agenda.is_simulated)
        return {
            "status": "finished" if not is_active else "stopping" if self.is_stopping else "running",
            "request": self._body.model_dump(exclude_defaults=True),
            "report": self._agenda and self._agenda.folder.name,
            "exit_code": None if is_active else self.exit_code,
            "error": self.error,
            "messages": list(self.messages),
            "done": pace.done,
            "total": pace.done + len(left),
            "missing": len(record.missing),
            "verdicts": Counter(each.verdict for each in results),
            "run_findings": len(record.findings),
            "seconds_used": round((self._ended or now) - pace.began),
            "seconds_left": round(pace.guess(left)) if can_guess else None,
            "case": case
            and {
                "id": case,
                "name": due.get(case, ""),
                "step": self._doing,
                "waits_up_to": wait_ends and max(round(wait_ends - now), 0),
                "revision": self._revision,
            },
            "map": blocks,
        }

    def case_view(self) -> dict[str, Any] | None:
        """The running case, as far as it has come."""
        bench, trace = self.bench, list(self._trace)
        if bench is None or (running := bench.running) is None:
            return None
        log, redactor = running.run.log, self._redactor(bench)
        result = described(running.run.file, "inconclusive")
        result.started = self._case_began
        result.findings = [redactor.record(each) for each in list(log.findings)]
        result.steps = [
            replace(
                step,
                title=redactor.text(step.title),
                note=step.note and redactor.text(step.note),
                checks=[redactor.record(each) for each in list(step.checks)],
            )
            for step in list(log.steps)
        ]
        view = case_view(result, dict(enumerate(trace, 1)))
        # Since a frame passed, a secret in it may have become known, or it may have been marked as a probe.
        probes = {line for line, entry in enumerate(list(log.trace), 1) if entry.get("probe")}
        for entry in view.get("trace", []):
            if "frame" in entry:
                entry |= {"frame": redactor.text(entry["frame"]), "probe": entry["line"] in probes}
        if all(step.phase == "before" for step in result.steps):
            view["prepared"] = len(trace)
        return view | {"verdict": "running"}
