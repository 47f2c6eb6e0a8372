"""index.html: one file that works offline. A case's steps and frames are data, drawn when it is opened."""

import base64
import hashlib
import json
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from octt.record.results import VERDICTS, RunResult
from octt.report import summary
from octt.report.causes import causes
from octt.report.failure_text import basis_of
from octt.report.feature_profiles import profile_lines
from octt.report.readiness import readiness, requirement_matrix
from octt.report.traces import trace_of
from octt.report.views import view_script, view_style
from octt.report.views.case_view import case_view, finding_view, has_telling_values, missing_message
from octt.report.views.map_view import in_order, map_view
from octt.support.text import counted, duration, printable, shown

if TYPE_CHECKING:
    from jinja2 import Environment

_TEMPLATES = Path(__file__).parent / "templates"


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
        "counted": counted,
        "basis": basis_of,
        "has_telling_values": has_telling_values,
        "missing": missing_message,
        "device_name": summary.device_name,
        "words": lambda verdict: verdict.replace("_", " "),
        "moment": lambda stamp: f"{stamp[:16].replace('T', ' ')} UTC" if stamp else "unknown",
    }
    return environment


def compile_templates() -> None:
    for path in _TEMPLATES.glob("*.html"):
        _environment().get_template(path.name)


def render_html(run: RunResult, folder: Path, drawn: dict[str, str] | None = None) -> str:
    """`drawn` keeps each case's data by its id, for whoever renders a growing run again and again."""
    from markupsafe import Markup

    drawn = {} if drawn is None else drawn
    for case in run.cases:
        if case.id not in drawn:
            drawn[case.id] = _embedded(case_view(case, trace_of(case, folder)))
    script = view_script() + (_TEMPLATES / "report.js").read_text(encoding="utf-8")
    style = view_style() + "".join((_TEMPLATES / name).read_text("utf-8") for name in ("report.css", "print.css"))
    profiles = readiness(run)
    overview = {
        "map": map_view(run.cases, run.selected),
        "findings": [finding_view(each) for each in run.findings],
        "is_running": not run.finished,
    }
    template = _environment().get_template("index.html")
    return template.render(
        run=run,
        cases=sorted(run.cases, key=lambda case: (case.system, case.block, in_order(case.id))),
        verdicts=VERDICTS,
        headline=summary.headline(run, profiles),
        readiness=profiles,
        shared_obstacles=summary.shared_obstacles(profiles),
        profile_lines=profile_lines(run),
        causes=causes(run),
        matrix=requirement_matrix(run),
        features=summary.declared_features(run),
        spent=summary.time_spent(run),
        overview=Markup(_embedded(overview)),
        details=lambda case: Markup(drawn[case.id]),
        style=Markup(style),
        style_hash=_hash(style),
        script=Markup(script),
        script_hash=_hash(script),
    )


def _hash(text: str) -> str:
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _embedded(data: Any) -> str:
    """JSON that cannot end the element that it stands in. A browser reads no NaN or Infinity, so they become text."""
    try:
        text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    except ValueError:
        return _embedded(json.loads(json.dumps(data), parse_constant=str))
    return text.replace("<", "\\u003c")
