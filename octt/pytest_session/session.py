"""Drives one campaign from pytest's hooks: alone, as one of xdist's workers, or as their controller."""

import json
import re
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from octt.campaign.campaign import Campaign
from octt.campaign.case_run import described
from octt.campaign.embedded import Simulation
from octt.campaign.known_failures import load_known_failures
from octt.campaign.observer import Messages
from octt.campaign.selection import is_unattended, profiles_of, required_cases, running_order, system_of, wrong_system
from octt.campaign.target import catalogue_for, choose_target, ocpp_of, settings_of
from octt.config.loading import ConfigFile, find_config, parse_config
from octt.pytest_session.asking import Asking
from octt.pytest_session.collection import add_places, node_id_of, resolve_node_ids
from octt.pytest_session.items import CaseItem, ScriptCollector
from octt.pytest_session.markers import MARKERS, markers_of
from octt.pytest_session.workers import Briefing, Seats, packed, unpacked
from octt.record.results import CaseResult, Finding, Finished, RunResult, verdict_of
from octt.report.console import SIMULATOR_NOTICE, closing_lines
from octt.report.failure_text import failure_text
from octt.report.folder import ReportFolder
from octt.script.catalogue import CaseFile, Catalogue, states_near
from octt.support.errors import UsageError
from octt.support.files import display, shipped
from octt.support.signals import stopping_on_signals
from octt.support.text import printable


class OcttSession:
    def __init__(self, config: pytest.Config, asking: Asking) -> None:
        self._config = config
        self._option = config.option
        self._asking = asking
        self._is_worker = hasattr(config, "workerinput")
        briefing = getattr(config, "workerinput", {}).get("octt")
        self._briefing = Briefing(**briefing) if briefing else None
        self._own: list[Path] = []
        self._run = RunResult(virtual_time=self._option.octt_fast)
        self._campaign: Campaign | None = None
        self._folder: ReportFolder | None = None
        self._report: Path | None = None
        self._unsent: list[Finished] = []
        self._texts: dict[str, str] = {}  # why each case did not pass
        self._has_sent_required = False
        self.seats = Seats()
        self._markers = set(MARKERS)
        for name, meaning in MARKERS.items():
            config.addinivalue_line("markers", f"{name}: {meaning}")

    @contextmanager
    def _as_exit_2(self) -> Iterator[None]:
        try:
            yield
        except UsageError as error:
            message = "\n".join(map(printable, str(error).split("\n")))
            if self._is_worker:
                raise pytest.UsageError(message) from None
            pytest.exit(message, returncode=2)

    @cached_property
    def _target(self) -> ConfigFile | Simulation:
        option, briefing, found = self._option, self._briefing, None
        if briefing and briefing.config_path:
            found = parse_config(Path(briefing.config_path), briefing.config_text, briefing.bench)
        elif not self._is_worker and (found := find_config(Path(option.octt_config) if option.octt_config else None)):
            found = found.on_bench(option.octt_bench)
        return choose_target(
            found,
            option.octt_simulator,
            option.octt_fault,
            fast=option.octt_fast,
            ocpp=option.octt_ocpp,
            cases=self._asking.telling_ids,
        )

    @cached_property
    def _catalogue(self) -> Catalogue:
        return catalogue_for(self._target, [*self._own, *states_near(self._own)])

    @cached_property
    def _known_failures(self) -> dict[str, str]:
        if self._is_worker:
            return self._briefing.known_failures if self._briefing else {}
        configured = self._target.config.known_failures if isinstance(self._target, ConfigFile) else None
        given = self._option.octt_known_failures
        return load_known_failures(Path(given) if given else configured, self._catalogue)

    def bench_count(self) -> int:
        with self._as_exit_2():
            return max(len(self._target.benches), 1) if isinstance(self._target, ConfigFile) else 1

    def briefing(self, worker: str) -> dict[str, Any]:
        """Unless cases were asked for, a mistake counts only once a worker comes upon a case."""
        briefing, seat = Briefing(None, "", None, {}), self.seats.take(worker)
        with self._as_exit_2():
            try:
                briefing.known_failures, target = self._known_failures, self._target
                if isinstance(target, ConfigFile):
                    briefing.config_path, briefing.config_text = str(target.path), target.text
                    briefing.bench = target.benches[seat % len(target.benches)] if target.benches else None
                    if seat >= (count := self.bench_count()):
                        raise UsageError(
                            f"there are more workers than benches in {display(target.path)}: use -n {count}"
                        )
            except UsageError as error:
                if self._asking.for_cases:
                    raise
                briefing.refusal = str(error)
        return vars(briefing)

    def offer_cases(self) -> None:
        """So that -k, --lf and a node id also work outside the checkout."""
        asking = self._asking
        with self._as_exit_2():
            own = self._target.config.scripts if isinstance(self._target, ConfigFile) else []
            scripts = {name: file.path for name, file in catalogue_for(self._target, []).cases.items()}
        resolve_node_ids(self._config, scripts)
        if asking.for_catalogue:
            add_places(self._config, [shipped("testcases"), *(each.resolve() for each in own)])
        else:
            add_places(self._config, [scripts[name] for name in asking.last_failed if name in scripts])

    def collect(self, path: Path, parent: pytest.Collector) -> pytest.Collector:
        if not path.resolve().is_relative_to(shipped("testcases")):
            self._own.append(path.resolve())
        node_id = node_id_of(path, self._config.rootpath)
        return ScriptCollector.from_parent(parent, name=path.name, path=path, nodeid=node_id, execute=self._execute)

    def _files(self, items: Sequence[pytest.Item]) -> dict[CaseItem, CaseFile]:
        """Those of another OCPP version are not in the catalogue."""
        cases = (item for item in items if isinstance(item, CaseItem))
        return {item: self._catalogue.cases[item.name] for item in cases if item.name in self._catalogue.cases}

    def mark(self, items: Sequence[pytest.Item]) -> None:
        with self._as_exit_2():
            for item, file in self._files(items).items():
                for name in () if item.get_closest_marker("ocpp") else markers_of(file, self._catalogue):
                    if name not in self._markers:
                        self._markers.add(name)
                        self._config.addinivalue_line("markers", f"{name}: an OCPP case of this block")
                    item.add_marker(name)

    def select(self, items: list[pytest.Item]) -> None:
        """After pytest's own deselection."""
        cases = [item for item in items if isinstance(item, CaseItem)]
        if not cases and (items or not self._asking.ids):
            return
        with self._as_exit_2():
            catalogue, system, profiles = self._catalogue, system_of(self._target), set(self._option.octt_profile)
            for name in self._asking.ids:
                if system not in (None, catalogue.case(name).system) and not re.search(
                    r"\b(not|or)\b", self._option.keyword
                ):
                    raise wrong_system(name, self._target)
            files = self._files(cases)
            kept = [item for item in files if system in (None, files[item].system)]
            kept = [item for item in kept if not profiles or profiles & set(profiles_of(files[item]))]
            if self._option.octt_unattended:
                needed = not self._option.octt_no_prerequisites
                kept = [item for item in kept if is_unattended(catalogue, files[item], runs_prerequisites=needed)]
            staying = set(kept)
            self._config.hook.pytest_deselected(items=[item for item in cases if item not in staying])
            kept.sort(key=lambda item: running_order(files[item]))
            items[:] = [*(item for item in items if not isinstance(item, CaseItem)), *kept]
            self.mark(kept)
            self._campaign = self._new_campaign()
            self._campaign.check_scripts(files[item] for item in kept)

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        """Only now has --lf had its turn."""
        if self._campaign:
            self.expect([item.name for item in session.items if isinstance(item, CaseItem)])
            self._run.required = required_cases(self._catalogue, self._run.selected, self._option.octt_profile)

    def expect(self, names: list[str]) -> None:
        self._run.selected = list(dict.fromkeys(names))

    def _new_campaign(self) -> Campaign:
        option = self._option
        campaign = Campaign(self._target, self._catalogue, self._record, Messages(self._say), option.octt_fast)
        campaign.runs_prerequisites = not option.octt_no_prerequisites
        campaign.allows_irreversible = option.octt_allow_irreversible
        campaign.is_lenient = option.octt_lenient
        if self._is_worker and not campaign.bench_name:
            campaign.bench_name = self._config.workerinput["workerid"]  # type: ignore[attr-defined]
        return campaign

    def _say(self, text: str) -> None:
        if reporter := self._config.pluginmanager.get_plugin("terminalreporter"):
            reporter.write_line(printable(text), bold=True, cyan=True)
            reporter.flush()

    @contextmanager
    def _at_the_terminal(self) -> Iterator[None]:
        """A prompt needs the real standard input and output."""
        capture = None if self._is_worker else self._config.pluginmanager.get_plugin("capturemanager")
        if capture:
            capture.suspend_global_capture(in_=True)
        try:
            yield
        finally:
            if capture:
                capture.resume_global_capture()

    def _open_folder(self) -> ReportFolder:
        if self._folder is None:
            given = self._option.octt_report_dir
            self._run.ocpp, self._run.settings = (
                ocpp_of(self._target),
                settings_of(self._target, is_lenient=self._option.octt_lenient),
            )
            self._folder = ReportFolder(Path(given) if given else None, self._run, self._known_failures)
        return self._folder

    def _record(self, finished: Finished) -> None:
        result = finished.result
        result.known_failure = self._known_failures.get(result.id)
        if result.is_troubled:
            entries = map(json.loads, finished.trace.split("\n")[:-1])
            self._texts[result.id] = failure_text(result, dict(enumerate(entries, 1)))
        if self._is_worker:
            self._unsent.append(finished)
        else:
            self._open_folder().add(finished)

    def receive(self, parcel: str) -> None:
        finished, required = unpacked(parcel)
        self._run.required = self._run.required or required
        with self._as_exit_2():
            for each in finished:
                self._open_folder().add(each)

    def lose(self, name: str) -> None:
        """The worker died in this case."""
        with self._as_exit_2():
            file = self._catalogue.cases.get(name)
            result = described(file, "error") if file else CaseResult(id=name, verdict="error")
            message = "The pytest worker died during this case. Run it again with --lf."
            result.findings, result.cut_short = [Finding(severity="error", message=message)], True
            self._open_folder().add(Finished(result, "", None))

    def _execute(self, item: CaseItem) -> None:
        campaign = self._campaign
        assert campaign
        file = campaign.catalogue.cases[item.name]
        try:
            if self._briefing and self._briefing.refusal:
                raise UsageError(self._briefing.refusal)
            with self._at_the_terminal(), stopping_on_signals(campaign):
                campaign.open(file.system)
                if not self._is_worker:
                    self._open_folder()
                result = campaign.run(file)
        except UsageError as error:
            if self._is_worker:
                raise pytest.fail.Exception(printable(str(error)), pytrace=False) from None
            with self._as_exit_2():
                raise
        item.user_properties.append(("verdict", result.verdict))
        if isinstance(self._target, Simulation):
            item.user_properties.append(("simulator", SIMULATOR_NOTICE))
        if result.verdict == "not_applicable":
            pytest.skip(printable(result.reason or ""))
        if result.is_excused:
            pytest.xfail(printable(f"{result.verdict}, known: {result.known_failure}"))
        if result.is_troubled:
            names = [result.id, *file.script.prerequisites.passed]
            pytest.fail("\n\n".join(self._texts[name] for name in names if name in self._texts), pytrace=False)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self, item: pytest.Item) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if isinstance(item, CaseItem) and report.skipped and isinstance(report.longrepr, tuple):
            report.longrepr = (str(item.path), 1, report.longrepr[2])  # the script, and not this file
        if self._unsent:
            required = [] if self._has_sent_required else self._run.required
            report.octt_parcel = packed(self._unsent, required)  # type: ignore[attr-defined]
            self._unsent, self._has_sent_required = [], True
        return report

    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        if exitstatus == pytest.ExitCode.OK and verdict_of(self._run.findings) != "pass":
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
        if self._campaign:
            self._campaign.close()
        if self._folder:
            is_interrupted = exitstatus == pytest.ExitCode.INTERRUPTED or bool(self._run.missing)
            self._report = self._folder.finish(interrupted=is_interrupted)

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self._report:
            terminalreporter.section("OCPP conformance")
            for case in self._run.cases:
                if case.verdict == "pass" and case.findings:
                    terminalreporter.write_line(failure_text(case, {}), yellow=True)
            for line, _ in closing_lines(self._run, self._report):
                terminalreporter.write_line(line)
