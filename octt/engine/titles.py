"""A step's title in the report, with values in place of its templates."""

from typing import Any

from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.record.results import clipped
from octt.script.expressions import ExpressionError, Unknown, Unusable, as_text, replace_templates

_OPEN = "…"


def blank(title: str) -> str:
    """For a step that does not run, whose values may not exist."""
    return replace_templates(title, lambda _: _OPEN)


def filled(run: Run, scope: Scope, title: str) -> str:
    def words(value: Any) -> str:
        if isinstance(value, list):
            return " / ".join(map(words, value)) or "none"
        return _OPEN if value is None else f"{value:g}" if isinstance(value, float) else as_text(value)

    def filling(expression: str) -> str:
        try:
            return words(run.evaluator(scope).value(expression))
        except (ExpressionError, Unknown, Unusable):
            return _OPEN  # the step itself reports that

    return str(clipped(replace_templates(title, filling)))
