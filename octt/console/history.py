"""The runs in the reports folder. Nothing outside that folder is ever read."""

from collections import Counter
from contextlib import suppress
from dataclasses import asdict
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from octt.console.errors import NotFound
from octt.record.loading import RESULTS, load_results, results_version
from octt.record.results import RunResult
from octt.report.difference import difference
from octt.report.folder import REPORTS
from octt.report.traces import trace_of
from octt.report.views.case_view import case_view
from octt.support.errors import UsageError


def file_of(name: str) -> Path:
    """`name` is relative to the reports folder. A link that leads out of it is no file."""
    with suppress(OSError, ValueError, RuntimeError):
        # Checked before the disk is touched: on Windows, resolving an absolute name may open a network share.
        if not Path(name).anchor and not any(part.startswith(".") for part in Path(name).parts):
            path = (REPORTS / name).resolve()
            if path.is_relative_to(REPORTS.resolve()) and path.is_file():
                return path
    raise NotFound(f"There is no {name} under {REPORTS}/.")


def folder_of(run: str) -> Path:
    if Path(run).name != run:
        raise NotFound(f"There is no run {run} under {REPORTS}/.")
    file_of(f"{run}/{RESULTS}")
    return REPORTS / run


def _version(run: str) -> tuple[Path, tuple[int, ...]]:
    path = (folder_of(run) / RESULTS).resolve()
    return path, results_version(path.parent)


@lru_cache(maxsize=2)
def _loaded(version: tuple[Path, tuple[int, ...]]) -> RunResult:
    return load_results(version[0])


@lru_cache(maxsize=1000)
def _summary(version: tuple[Path, tuple[int, ...]]) -> dict[str, Any]:
    run = _loaded(version)
    return {
        "started": run.started,
        "ocpp": run.ocpp,
        "devices": [vars(device) for device in run.devices],
        "verdicts": Counter(case.verdict for case in run.cases),
        "run_findings": len(run.findings),
        "missing": len(run.missing),
        "exit_code": run.exit_code,
        "simulation": _simulation(run),
    }


def _simulation(run: RunResult) -> dict[str, Any] | None:
    """The options with which a run against the embedded simulator goes on."""
    if "simulator" not in run.settings:
        return None
    name, *faults = str(run.settings["simulator"]).split(", ")
    return {"simulator": None if name == "default" else name, "faults": faults, "fast": run.virtual_time}


def runs_view() -> list[dict[str, Any]]:
    """The latest first. One that cannot be read is listed with the reason."""
    runs = []
    for name in (path.parent.name for path in REPORTS.glob(f"*/{RESULTS}")):
        try:
            runs.append({"name": name, **_summary(_version(name))})
        except NotFound:
            continue
        except UsageError as error:
            runs.append({"name": name, "error": str(error)})
    return sorted(runs, key=lambda run: (run.get("started") or "", run["name"]), reverse=True)


def difference_view(earlier: str, later: str) -> dict[str, Any]:
    return asdict(difference(_loaded(_version(earlier)), _loaded(_version(later))))


def finished_case_view(run: str, case_id: str) -> dict[str, Any]:
    case = next((each for each in _loaded(_version(run)).cases if each.id == case_id), None)
    if case is None:
        raise NotFound(f"{run} has no result of {case_id}.")
    view = case_view(case, trace_of(case, folder_of(run)))
    for key, field in (("files", "href"), ("attempts", "trace"), ("findings", "trace")):
        for each in view.get(key, []):
            if each.get(field):
                each[field] = f"reports/{quote(run)}/{each[field]}"
    return view
