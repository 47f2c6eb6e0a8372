"""What the report and the console both draw: plain JavaScript and CSS, and the JSON data that they take."""

from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent
_SCRIPTS = ("dom", "theme", "map", "finding", "frames", "sequence", "steps", "plot", "case")
_STYLES = ("theme", "map", "case")


@cache
def view_script() -> str:
    """One classic script, which only declares functions."""
    return '"use strict";\n' + "\n".join((_FOLDER / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)


@cache
def view_style() -> str:
    return "\n".join((_FOLDER / f"{name}.css").read_text(encoding="utf-8") for name in _STYLES)
