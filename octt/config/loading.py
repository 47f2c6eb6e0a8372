"""Reads octt.toml, and words its mistakes with file, line and key."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from octt.config.model import Config
from octt.errors import UsageError
from octt.files import display, read_text
from octt.validation import explain

DEFAULT_NAME = "octt.toml"


@dataclass(frozen=True)
class ConfigFile:
    path: Path
    text: str
    config: Config

    def error(self, location: Sequence[str | int], problem: str) -> UsageError:
        return _error(self.path, self.text, location, problem)


def find_config(given: Path | None) -> ConfigFile | None:
    """The named file, or octt.toml in the current folder. None means the embedded simulators."""
    if given is None and not Path(DEFAULT_NAME).exists():
        return None
    return load_config(given or Path(DEFAULT_NAME))


def load_config(path: Path) -> ConfigFile:
    text = read_text(path)
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise _syntax_error(path, text, str(error)) from None
    try:
        return ConfigFile(path, text, Config.model_validate(data, context={"folder": path.resolve().parent}))
    except ValidationError as invalid:
        # A misspelt key also leaves the right one missing; the misspelling is the cause.
        first = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
        raise _error(path, text, first["loc"], explain(first, Config)) from None


def _syntax_error(path: Path, text: str, message: str) -> UsageError:
    problem, _, place = message.partition(" (at ")
    lines = text.rstrip("\n").split("\n")
    found = re.match(r"line (\d+)", place)
    number = min(int(found[1]), len(lines)) if found else len(lines)
    # The line is not quoted back, as it may hold a password.
    line = lines[number - 1]
    key = re.match(r"\s*([\w.-]+)\s*=", line)
    hint = ""
    if re.search("[\u2018\u2019\u201c\u201d]", line):
        hint = ' It has curly quotes; use straight ones (").'
    elif re.search("[\u00a0\u200b\ufeff]", line):
        hint = " It has a non-breaking or invisible space; type the line again."
    elif "\\" in line:
        hint = " Put a path with backslashes in single quotes."
    elif re.search(r"=\s*(True|False|TRUE|FALSE)\b", line):
        hint = " Write true and false in lower case."
    elif "overwrite" not in problem and re.search(r"=\s*(?!true\b|false\b|[\d.]+\s*(?:[,}#]|$))[\w/]", line):
        hint = " Text needs quotes around it."
    return UsageError(f"{display(path)}:{number}: {f'{key[1]}: ' if key else ''}not valid TOML: {problem}.{hint}")


def _error(path: Path, text: str, location: Sequence[str | int], problem: str) -> UsageError:
    keys = [key for key in location if isinstance(key, str)]
    lines = text.split("\n")
    number = 0
    for key in keys:
        opens = re.compile(rf"""^[^#]*?(^\s*|[\[{{,.]\s*)["']?{re.escape(key)}["']?\s*[=\].]""")
        start = max(number - 1, 0)
        number = next((index for index, line in enumerate(lines[start:], start + 1) if opens.match(line)), number)
    place = f"{display(path)}:{number}" if number else display(path)
    return UsageError(f"{place}: {'.'.join(keys)}: {problem}" if keys else f"{place}: {problem}")
