"""index.html: one file that works offline. Steps and frames are data, drawn when a case is opened."""

import base64
import hashlib
import json
from collections import Counter
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from octt.record.results import VERDICTS, CaseResult, RunResult
from octt.report.failure_text import basis_of, place_of
from octt.report.feature_profiles import profile_lines
from octt.report.readiness import causes, readiness, requirement_matrix
from octt.report.traces import trace_of
from octt.support.text import duration, printable, shown

if TYPE_CHECKING:
    from jinja2 import Environment

_TEMPLATES = Path(__file__).parent / "templates"
_MAX_ENTRIES = 1500  # of one trace; the file beside the report has them all
_MAX_FRAME = 60_000
_MAX_CHARACTERS = 2_000_000


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined
    from markupsafe import Markup

    def finalize(value: Any) -> Any:
        return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value

    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "shown": shown,
        "duration": duration,
        "link": _link,
        "place": place_of,
        "basis": basis_of,
        "words": lambda verdict: verdict.replace("_", " "),
    }
    return environment


def compile_templates() -> None:
    for path in _TEMPLATES.glob("*.html"):
        _environment().get_template(path.name)


def render_html(run: RunResult, folder: Path) -> str:
    from markupsafe import Markup

    script = (_TEMPLATES / "report.js").read_text(encoding="utf-8")
    blocks: dict[str, Counter[str]] = {}
    for case in sorted(run.cases, key=lambda case: (case.system, case.block)):
        blocks.setdefault(f"{case.system} {case.block}", Counter())[case.verdict] += 1
    template = _environment().get_template("index.html")
    return template.render(
        run=run,
        verdicts=VERDICTS,
        blocks=blocks,
        readiness=readiness(run),
        profile_lines=profile_lines(run),
        causes=causes(run),
        matrix=requirement_matrix(run),
        spent=_time_spent(run),
        details=lambda case: Markup(_details(case, folder)),
        style=Markup((_TEMPLATES / "report.css").read_text(encoding="utf-8")),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _link(path: str) -> str:
    """Always relative, whatever a results file says."""
    return f"./{quote(path.lstrip('/'), errors='replace')}"


def _time_spent(run: RunResult) -> dict[str, float]:
    spent = {
        "waits that Part 6 prescribes": sum(case.time.prescribed for case in run.cases),
        "the operator": sum(case.time.operator for case in run.cases),
        "waiting for silence": sum(case.time.settling for case in run.cases),
    }
    return spent | {"the other side": max(sum(case.duration for case in run.cases) - sum(spent.values()), 0)}


def _details(case: CaseResult, folder: Path) -> str:
    """JSON that cannot end the element that it stands in."""
    trace = trace_of(case, folder)
    marked = {finding.line for finding in case.findings}
    entries, characters = [], 0
    for number, entry in trace.items():
        if number in marked or (number <= _MAX_ENTRIES and characters < _MAX_CHARACTERS):
            frame = {"frame": entry["frame"][:_MAX_FRAME]} if isinstance(entry.get("frame"), str) else {}
            characters += len(frame.get("frame", ""))
            entries.append({**entry, **frame, "line": number})
    marks = [[each.line, each.path, each.severity] for each in case.findings if each.line]
    steps = [{key: value for key, value in vars(step).items() if value} for step in case.steps]
    data = {"steps": steps, "trace": entries, "omitted": len(trace) - len(entries), "marks": marks}
    return json.dumps(data, default=vars, separators=(",", ":")).replace("<", "\\u003c")
