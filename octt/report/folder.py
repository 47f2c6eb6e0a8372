"""The report folder. Each case reaches the disk when it ends; the rest is rendered from the results."""

import json
import math
import os
import shutil
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from itertools import count
from pathlib import Path

from octt import __version__
from octt.protocol.editions import EDITIONS
from octt.record.loading import LATER_CASES, RESULTS
from octt.record.results import Attachments, CaseResult, Device, Finished, RunResult, to_json
from octt.report.html import render_html
from octt.report.junit import render_junit
from octt.support.budget import Budget
from octt.support.clock import stamp
from octt.support.errors import UsageError
from octt.support.files import display, patiently, try_lock, write_atomically, writing

REPORTS = Path("reports")
_EXAMPLES = 3
_LONGEST_RENDERING = 1.5  # seconds
_NEGLIGIBLE = 0.05  # seconds of CPU time, beside a case in real time
_BEST_FIRST = ("not_applicable", "pass", "inconclusive", "fail", "error")


def _new_folder() -> Path:
    name = datetime.now().strftime("%Y-%m-%d_%H%M%S")
    REPORTS.mkdir(exist_ok=True)
    for number in count(1):
        path = REPORTS / (name if number == 1 else f"{name}_{number}")
        try:
            path.mkdir()
        except FileExistsError:
            continue
        break
    return path


def _keep_earlier_run(folder: Path) -> None:
    """A forgotten --resume must not cost a campaign's results."""
    if (folder / RESULTS).is_file():
        kept = next(path for number in count(1) if not (path := folder / "earlier" / str(number)).exists())
        kept.mkdir(parents=True)
        for name in ("index.html", "junit.xml", "traces", "files", LATER_CASES, RESULTS):
            if (folder / name).exists():
                patiently(partial((folder / name).rename, kept / name))


def latest_folder() -> Path:
    found = max(REPORTS.glob(f"*/{RESULTS}"), key=lambda path: path.stat().st_mtime, default=None)
    if found is None:
        raise UsageError(f"there is no earlier run under {REPORTS}/. Name its folder with --report-dir.")
    return found.parent


def _lock(folder: Path) -> Callable[[], None]:
    """Returns what releases it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = try_lock(folder / ".lock")
    except OSError as error:
        raise UsageError(f"{display(folder)}: cannot hold the report: {error.strerror}") from None
    if lock is None:
        raise UsageError(f"{display(folder)}: another run is writing its report there. Give this one another folder.")
    return lock.release


class ReportFolder:
    """Locked until `finish` or `release`. Whatever cannot be written raises CannotWrite."""

    def __init__(
        self, path: Path | None, run: RunResult, known_failures: Mapping[str, str], *, is_deferred: bool = False
    ) -> None:
        """`run` may hold the cases of a run that is being resumed. With `is_deferred`, the caller calls `begin`."""
        try:
            self.path = path or _new_folder()
        except OSError as error:
            raise UsageError(f"{REPORTS}: cannot hold the report: {error.strerror}") from None
        self.release = _lock(self.path)
        self.run = run
        self._known_failures = known_failures
        self._resumed = {case.id for case in run.cases}
        self._places = {case.id: index for index, case in enumerate(run.cases)}
        self._saving, self._drawing = Budget(0.0 if run.virtual_time else _NEGLIGIBLE), Budget(_NEGLIGIBLE)
        self._texts: dict[str, str] = {}  # each case is serialised once, not once for each case after it
        self._drawn: dict[str, str] = {}  # the same, for the page
        self._render_after = math.inf if run.virtual_time else 0.0
        if not is_deferred:
            self.begin()

    def begin(self) -> None:
        """From here on, a kill leaves a run that says it is not complete, and can be resumed."""
        run = self.run
        if run.started is None:
            with writing(self.path):
                _keep_earlier_run(self.path)
        run.tool_version, run.standard = __version__, EDITIONS[run.ocpp].standard
        run.started, run.finished, run.interrupted = run.started or stamp(datetime.now(UTC)), None, True
        for case in run.cases:
            case.known_failure = self._known_failures.get(case.id)
        with writing(self.path):
            self._save()
            self._render_now_and_then()

    def _render_now_and_then(self) -> None:
        """For a run that is killed. It may take a hundredth of the time, and never keeps the device waiting long."""
        if (began := time.monotonic()) >= self._render_after:
            render(self.path, self.run)
            took = time.monotonic() - began
            self._render_after = began + 100 * took if took < _LONGEST_RENDERING else math.inf

    def add(self, finished: Finished) -> None:
        with writing(self.path):
            self._add(finished)
            self._render_now_and_then()

    def _add(self, finished: Finished) -> None:
        result, cases = finished.result, self.run.cases
        result.known_failure = self._known_failures.get(result.id)
        index = self._places.get(result.id, len(cases))
        other = cases[index] if index < len(cases) else None
        # A repeated case replaces its result. Of the same case on two benches, the worse one counts.
        counts = other is None or other.id in self._resumed or _rank(result) > _rank(other)
        if result.id in self._resumed and finished.trace and not result.cut_short:
            self._retire_run_findings(result.id)
        self._resumed.discard(result.id)
        earlier = f"{result.id}.{len(other.attempts) + 1}" if other else result.id
        if other and counts:
            self._set_aside(other, earlier)
            result.attempts, other.attempts = [*other.attempts, other], []
        elif other:
            other.attempts.append(result)
        self._store(finished, result.id if counts else earlier)
        self._keep_run_findings(finished)
        if counts:
            cases[index : index + 1], self._places[result.id] = [result], index
        devices = to_json(self.run.devices)
        if finished.device:
            self._note(finished.device)
        self._texts.pop(result.id, None)
        self._drawn.pop(result.id, None)
        is_only_change = other is None and not finished.run_findings and to_json(self.run.devices) == devices
        if is_only_change and not self._saving.is_due:
            self._append(result)
        else:
            self._save()
        if not self.run.virtual_time and self._drawing.is_due:  # so that it can be read while the run goes on
            with suppress(OSError), self._drawing.spending():  # a browser may hold the file, and the run matters more
                write_atomically(self.path / "index.html", render_html(self.run, self.path, self._drawn))

    def _set_aside(self, case: CaseResult, name: str) -> None:
        """Copies, so that what results.json names is there at any moment."""
        trace = self.path / f"traces/{case.id}.jsonl"
        files = [self.path / "files" / case.id / Path(file).name for file in case.files]
        attachments: Attachments = {file.name: file for file in files if file.is_file()}
        text = trace.read_text(encoding="utf-8") if case.trace and trace.is_file() else ""
        shown_in = [each for each in self.run.findings if each.trace == case.trace]
        self._store(Finished(case, text, None, attachments), name)
        for finding in shown_in:
            finding.trace = case.trace

    def _keep_run_findings(self, finished: Finished) -> None:
        """A rule that every clean-up breaks is one fault, which a few examples show."""
        for finding in finished.run_findings:
            finding.trace = finished.result.trace
            kind = (finding.rule, finding.severity, finding.path)
            alike = [each for each in self.run.findings if (each.rule, each.severity, each.path) == kind]
            if len(alike) < _EXAMPLES:
                self.run.findings.append(finding)
            elif finished.result.id not in alike[-1].cases:
                alike[-1].seen_at = [*alike[-1].cases, finished.result.id]

    def _retire_run_findings(self, repeated: str) -> None:
        """A finding goes once every case that showed it has been run again. They report it anew if it is still so."""
        self.run.findings = [each for each in self.run.findings if each.cases != [repeated]]
        for finding in self.run.findings:
            if repeated in finding.cases:
                finding.seen_at = [name for name in finding.cases if name != repeated]

    def _store(self, finished: Finished, name: str) -> None:
        result = finished.result
        result.trace = f"traces/{name}.jsonl" if finished.trace else None
        if result.trace:
            write_atomically(self.path / result.trace, finished.trace)
        result.files = [f"files/{name}/{Path(file).name}" for file in finished.attachments]
        for file, content in zip(result.files, finished.attachments.values(), strict=True):
            (self.path / file).parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, Path):
                shutil.copyfile(content, self.path / file)
            else:
                (self.path / file).write_bytes(content)

    def _note(self, device: Device) -> None:
        known = next(
            (each for each in self.run.devices if (each.system, each.bench) == (device.system, device.bench)), None
        )
        if known is None:
            self.run.devices.append(device)
            return
        for name, value in vars(device).items():
            setattr(known, name, getattr(known, name) or value)
        if device.firmware_version and device.firmware_version != [known.firmware_version, *known.later_firmware][-1]:
            known.later_firmware.append(device.firmware_version)

    def _append(self, case: CaseResult) -> None:
        """Writing results.json after each case would make a run's time grow with the square of its length."""
        text = self._texts[case.id] = to_json(case)
        with (self.path / LATER_CASES).open("ab") as file:
            file.write(f"{text}\n".encode())
            if not self.run.virtual_time:
                file.flush()
                os.fsync(file.fileno())

    def _save(self) -> None:
        for case in self.run.cases:
            if case.id not in self._texts:
                self._texts[case.id] = to_json(case)
        with self._saving.spending():
            head = json.dumps({key: value for key, value in vars(self.run).items() if key != "cases"}, default=vars)
            cases = ",\n".join(self._texts[case.id] for case in self.run.cases)
            write_atomically(
                self.path / RESULTS, f'{head[:-1]}, "cases": [\n{cases}\n]}}\n', durable=not self.run.virtual_time
            )
            patiently(partial((self.path / LATER_CASES).unlink, missing_ok=True))

    def finish(self, *, interrupted: bool = False) -> Path:
        self.run.interrupted, self.run.finished = interrupted, stamp(datetime.now(UTC))
        try:
            with writing(self.path):
                self._save()
                return render(self.path, self.run)
        finally:
            self.release()


def _rank(case: CaseResult) -> int:
    return _BEST_FIRST.index(case.verdict)


def render(folder: Path, run: RunResult) -> Path:
    write_atomically(folder / "junit.xml", render_junit(run, folder))
    write_atomically(folder / "index.html", render_html(run, folder))
    return folder / "index.html"
