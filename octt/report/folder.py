"""The report folder. results.json reaches the disk after each case; the rest is rendered from it."""

import json
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from octt import __version__
from octt.clock import stamp
from octt.errors import UsageError
from octt.files import display, write_atomically
from octt.record.results import CaseResult, Finished, RunResult, to_json
from octt.report.html import render_html
from octt.report.junit import render_junit

STANDARD = "OCPP 2.0.1 Part 6 (2023-06-30), as amended by Edition 3 and its errata of 2025-09"
RESULTS = "results.json"


def new_folder(parent: Path = Path("reports")) -> Path:
    name = datetime.now().strftime("%Y-%m-%d_%H%M%S")
    for number in count(1):
        try:
            path = parent / (name if number == 1 else f"{name}_{number}")
            path.mkdir(parents=True)
        except FileExistsError:
            if parent.is_dir():
                continue
        except OSError:
            pass
        else:
            return path
        break
    raise UsageError(f"{display(parent)}: no report folder can be made here. Name one with --report-dir.")


class ReportFolder:
    def __init__(self, path: Path | None, run: RunResult) -> None:
        self.path = path or new_folder()
        self.run = run
        run.tool_version, run.standard = __version__, STANDARD
        run.started, run.finished = run.started or stamp(datetime.now(UTC)), None
        self._texts: dict[int, str] = {}  # each case is serialised once, not once for each case after it
        try:
            self.path.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise UsageError(f"{display(self.path)}: cannot be the report folder: {error.strerror}") from None

    def add(self, finished: Finished) -> None:
        result, cases = finished.result, self.run.cases
        if finished.trace:
            result.trace = f"traces/{result.id}.jsonl"
            write_atomically(self.path / result.trace, finished.trace)
        for name, content in finished.attachments.items():
            result.files.append(f"files/{result.id}/{Path(name).name}")
            (self.path / result.files[-1]).parent.mkdir(parents=True, exist_ok=True)
            (self.path / result.files[-1]).write_bytes(content)
        if device := finished.device:
            others = [each for each in self.run.devices if each.system != device.system]
            self.run.devices = sorted([*others, device], key=lambda each: each.system)
        cases.append(result)
        self._save()

    def _text_of(self, case: CaseResult) -> str:
        if id(case) not in self._texts:
            self._texts[id(case)] = to_json(case)
        return self._texts[id(case)]

    def _save(self) -> None:
        head = json.dumps({key: value for key, value in vars(self.run).items() if key != "cases"}, default=vars)
        cases = ",\n".join(map(self._text_of, self.run.cases))
        write_atomically(self.path / RESULTS, f'{head[:-1]}, "cases": [\n{cases}\n]}}\n')

    def finish(self, *, interrupted: bool = False) -> Path:
        self.run.interrupted, self.run.finished = interrupted, stamp(datetime.now(UTC))
        self._save()
        return render(self.path, self.run)


def render(folder: Path, run: RunResult) -> Path:
    write_atomically(folder / "junit.xml", render_junit(run, folder))
    write_atomically(folder / "index.html", render_html(run, folder))
    return folder / "index.html"
