"""From what a script writes to what goes on the wire."""

from typing import Any

from octt.protocol.shapes import Shape
from octt.script.expressions import as_text, plain


def on_the_wire(value: Any, shape: Shape) -> Any:
    """Null fields are left out, and a number or a list for a string field becomes its text."""
    value = plain(value)
    if shape.type == "string":
        return as_text(value)
    if isinstance(value, dict):
        return {key: on_the_wire(item, shape.child(key)) for key, item in value.items()}
    if isinstance(value, list):
        return [on_the_wire(item, shape.child(0)) for item in value if item is not None]
    return int(value) if shape.type == "integer" and isinstance(value, float) else value


def laid_over(base: Any, top: Any) -> Any:
    if isinstance(base, dict) and isinstance(top, dict):
        return base | {key: laid_over(base.get(key), item) for key, item in top.items()}
    return top
