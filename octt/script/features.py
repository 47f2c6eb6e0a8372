"""The features that conditions of scripts can name."""

import ast
from typing import NamedTuple


class Feature(NamedTuple):
    name: str
    evidence: str | None = None  # an expression; without one, only the configuration can say
    formerly: str | None = None  # an earlier id, under which a configuration may declare it
    profile: str | None = None  # the certification profile that a system without it does not have


def features_in(expression: ast.expr) -> list[str]:
    """The ids that an expression passes to `feature`."""
    calls = (
        node for node in ast.walk(expression) if isinstance(node, ast.Call) and ast.unparse(node.func) == "feature"
    )
    return list(dict.fromkeys(str(call.args[0].value) for call in calls if isinstance(call.args[0], ast.Constant)))
