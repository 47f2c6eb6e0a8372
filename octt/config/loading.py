"""Reads octt.toml, and words its mistakes with file, line and key."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from octt.config.model import Config
from octt.protocol.shapes import dig
from octt.support.errors import UsageError, suggest
from octt.support.files import display, read_text
from octt.support.validation import ModelT, explain, validate_in_any_case

DEFAULT_NAME = "octt.toml"


@dataclass(frozen=True)
class ConfigFile:
    path: Path
    text: str
    config: Config
    bench: str | None = None
    benches: tuple[str, ...] = ()

    def error(self, location: Sequence[str | int], problem: str) -> UsageError:
        return _error(self.path, self.text, location, problem)

    def on_bench(self, name: str | None) -> "ConfigFile":
        return self if name is None else parse_config(self.path, self.text, name)


def find_config(given: Path | None, *, without: str = "") -> ConfigFile | None:
    """The named file, or octt.toml in the current folder. None means the embedded simulators."""
    if given is None and not Path(DEFAULT_NAME).exists():
        return None
    return load_config(given or Path(DEFAULT_NAME), without=without)


def load_config(path: Path, *, without: str = "") -> ConfigFile:
    return parse_config(path, read_text(path), without=without)


def parse_toml(path: Path, text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise _syntax_error(path, text, str(error)) from None


def parse_config(path: Path, text: str, bench: str | None = None, *, without: str = "") -> ConfigFile:
    """Every bench is checked; the result is the named one, or the first. The section `without` is left unread."""
    data = parse_toml(path, text)
    listed = data.pop("benches", [])
    if not isinstance(listed, list) or not all(isinstance(each, dict) for each in listed):
        raise _error(path, text, ["benches"], "write each bench as a [[benches]] table.")
    for table in (data, *listed) if without else ():
        table.pop(without, None)
    configs: dict[str, Config] = {}
    for index, own in enumerate(listed):
        name = own.pop("name", None)
        if not isinstance(name, str) or not name or name in configs:
            raise _error(path, text, ["benches"], f"bench {index + 1} needs a name of its own, in quotes.")
        starts = [found.start() for found in re.finditer(r"^\s*\[\[\s*benches", text, re.MULTILINE)][index:]
        configs[name] = validated(
            Config, path, text, _laid_over(data, own), own, text.count("\n", 0, min(starts, default=0))
        )
    if len({config.system for config in configs.values()}) > 1:
        raise _error(path, text, ["benches"], "all benches test the same kind of system.")
    if bench is not None and bench not in configs:
        raise UsageError(f"{display(path)}: there is no bench {bench}.{suggest(bench, configs)}")
    bench = bench or next(iter(configs), None)
    config = configs[bench] if bench else validated(Config, path, text, data)
    return ConfigFile(path, text, config, bench, tuple(configs))


def _laid_over(shared: Any, own: Any) -> Any:
    if isinstance(shared, dict) and isinstance(own, dict):
        return shared | {key: _laid_over(shared.get(key), value) for key, value in own.items()}
    return own


def validated(model: type[ModelT], path: Path, text: str, data: Any, own: Any = None, own_line: int = 0) -> ModelT:
    """`own` is the part of the data that stands from `own_line` on."""
    try:
        return validate_in_any_case(model, data, {"folder": path.resolve().parent})
    except ValidationError as invalid:
        # A misspelt key also leaves the right one missing; the misspelling is the cause.
        first = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
        start = own_line if dig(own, *first["loc"]) is not None else 0
        raise _error(path, text, first["loc"], explain(first, model), start) from None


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


def _error(path: Path, text: str, location: Sequence[str | int], problem: str, number: int = 0) -> UsageError:
    keys = [key for key in location if isinstance(key, str)]
    lines = text.split("\n")
    for key in keys:
        opens = re.compile(rf"""^[^#]*?(^\s*|[\[{{,.]\s*)["']?{re.escape(key)}["']?\s*[=\].]""")
        start = max(number - 1, 0)
        number = next((index for index, line in enumerate(lines[start:], start + 1) if opens.match(line)), number)
    place = f"{display(path)}:{number}" if number else display(path)
    return UsageError(f"{place}: {'.'.join(keys)}: {problem}" if keys else f"{place}: {problem}")
