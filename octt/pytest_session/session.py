"""Drives one campaign from pytest's hooks."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

from octt.campaign.bench import Voice
from octt.campaign.campaign import Campaign
from octt.campaign.selection import system_of, wrong_system
from octt.campaign.target import choose_target
from octt.errors import UsageError
from octt.files import display, shipped
from octt.pytest_session.items import CaseItem, ScriptCollector
from octt.record.results import Finished, RunResult
from octt.report.console import SIMULATOR_NOTICE, totals
from octt.report.failure_text import failure_text
from octt.report.folder import ReportFolder
from octt.report.traces import trace_of
from octt.script.catalogue import Catalogue
from octt.text import printable

_FULL_ID = re.compile(r"(?<![\w.])TC_[A-Z][A-Z0-9]*_\w+?_CS(?:MS)?(?![\w.])", re.IGNORECASE)


@contextmanager
def _as_exit_2() -> Iterator[None]:
    try:
        yield
    except UsageError as error:
        pytest.exit("\n".join(map(printable, str(error).split("\n"))), returncode=2)


class OcttSession:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._own: set[Path] = set()
        self._campaign: Campaign | None = None
        self._folder: ReportFolder | None = None
        self._report: Path | None = None
        self._was_interrupted = False
        self._named = _FULL_ID.findall(config.option.keyword or "")
        # pytest matches substrings, and every station case's id is a substring of a CSMS case's.
        config.option.keyword = _FULL_ID.sub(
            lambda found: f"({found[0]} and not {found[0]}MS)", config.option.keyword or ""
        )

    def offer_shipped_cases(self) -> None:
        """So that `pytest -k TC_B_02_CS` also works outside the checkout."""
        config, cases = self._config, shipped("testcases")
        given = [(config.invocation_params.dir / argument.partition("::")[0]).resolve() for argument in config.args]
        is_in_reach = any(cases.is_relative_to(path) or path.is_relative_to(cases) for path in given)
        is_wanted = config.option.octt_cases or config.args_source != pytest.Config.ArgsSource.ARGS
        if is_wanted and (not is_in_reach or "site-packages" in cases.parts):
            config.args.append(str(cases))

    def collect(self, path: Path, parent: pytest.Collector) -> pytest.Collector:
        if not path.resolve().is_relative_to(shipped("testcases")):
            self._own.add(path.resolve())
        return ScriptCollector.from_parent(parent, path=path, execute=self._execute)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, config: pytest.Config, items: list[pytest.Item]) -> None:
        if not self._named and not any(isinstance(item, CaseItem) for item in items):
            return
        option = config.option
        with _as_exit_2():
            target = choose_target(option.octt_config, option.octt_simulator, option.octt_fault, fast=option.octt_fast)
            states = {parent / "states" for path in self._own for parent in list(path.parents)[:3]}
            catalogue = Catalogue(
                [
                    *self._own,
                    *(folder / kind for folder in states for kind in ("cs", "csms") if (folder / kind).is_dir()),
                ]
            )
            system = system_of(target)
            for name in self._named if not items or any(isinstance(item, CaseItem) for item in items) else ():
                if (
                    system not in (None, catalogue.case(name).system)
                    and len(self._named) == 1
                    and "not" not in option.keyword.replace("and not TC", "").replace("and not tc", "")
                ):
                    raise wrong_system(name, target)
            others = [
                item
                for item in items
                if isinstance(item, CaseItem) and system not in (None, catalogue.cases[item.name].system)
            ]
            config.hook.pytest_deselected(items=others)
            items[:] = [item for item in items if item not in others]
            self._campaign = Campaign(
                target, catalogue, self._record, Voice(self._say), option.octt_fast, not option.octt_no_prerequisites
            )
            self._campaign.check_scripts(catalogue.cases[item.name] for item in items if isinstance(item, CaseItem))

    def _say(self, text: str) -> None:
        if reporter := self._config.pluginmanager.get_plugin("terminalreporter"):
            reporter.write_line(printable(text), bold=True, cyan=True)
            reporter.flush()

    @contextmanager
    def _at_the_terminal(self) -> Iterator[None]:
        """A prompt needs the real standard input and output."""
        capture = self._config.pluginmanager.get_plugin("capturemanager")
        if capture:
            capture.suspend_global_capture(in_=True)
        try:
            yield
        finally:
            if capture:
                capture.resume_global_capture()

    def _record(self, finished: Finished) -> None:
        assert self._folder
        self._folder.add(finished)

    def _execute(self, item: CaseItem) -> None:
        campaign = self._campaign
        assert campaign
        file = campaign.catalogue.cases[item.name]
        with _as_exit_2(), self._at_the_terminal():
            campaign.open(file.system)
            option = self._config.option
            self._folder = self._folder or ReportFolder(
                option.octt_report_dir, RunResult(virtual_time=option.octt_fast)
            )
            try:
                result = campaign.run(file)
            except KeyboardInterrupt:
                self._was_interrupted = True
                raise
        if result.verdict == "not_applicable":
            pytest.skip(printable(result.reason or ""))
        if result.verdict != "pass":
            causes = [campaign.results[name] for name in file.script.prerequisites.passed if name in campaign.results]
            shown = [result, *(each for each in causes if each.verdict != "pass")]
            pytest.fail(
                "\n\n".join(failure_text(each, trace_of(each, self._folder.path)) for each in shown), pytrace=False
            )

    def pytest_sessionfinish(self, exitstatus: int) -> None:
        if self._campaign:
            self._campaign.close()
        if self._folder:
            self._report = self._folder.finish(
                interrupted=self._was_interrupted or exitstatus == pytest.ExitCode.INTERRUPTED
            )

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if not (self._folder and self._report):
            return
        run = self._folder.run
        terminalreporter.section("OCPP conformance")
        for case in run.cases:
            if case.verdict == "pass" and case.findings:
                terminalreporter.write_line(failure_text(case, {}), yellow=True)
        terminalreporter.write_line(totals(run))
        if any(device.simulator for device in run.devices):
            terminalreporter.write_line(SIMULATOR_NOTICE, yellow=True)
        terminalreporter.write_line(f"Report: {display(self._report)}")
