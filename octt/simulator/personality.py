"""Kinds of simulated system, as data: one YAML file each in `personalities/`."""

from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from octt.support.errors import UsageError, suggest

DEFAULTS = {"CS": "ac", "CSMS": "csms"}
_FOLDER = Path(__file__).parent / "personalities"


@dataclass(frozen=True)
class Personality:
    name: str
    description: str = ""
    system: str = "CS"
    evses: list[list[str]] = field(default_factory=list)  # the connector types of each EVSE
    variables: dict[str, Any] = field(default_factory=dict)  # changes to the firmware's own; null removes one
    features: dict[str, bool] = field(default_factory=dict)  # of Part 5; they also switch behaviour on and off
    traits: dict[str, Any] = field(default_factory=dict)  # choices that the standard leaves open

    def with_values(self, values: dict[str, str]) -> "Personality":
        changed = {name: (self.variables.get(name) or {}) | {"value": value} for name, value in values.items()}
        return replace(self, variables=self.variables | changed)


def personality_names(system: str | None = None, folder: str = "") -> list[str]:
    """The default first. `folder` is that of another OCPP version."""
    names = sorted(
        (path.stem for path in (_FOLDER / folder).glob("*.yaml")),
        key=lambda name: (name not in DEFAULTS.values(), name),
    )
    return [name for name in names if system is None or personality(name, folder).system == system]


def personality(name: str, folder: str = "") -> Personality:
    """One object for each, however the arguments are given."""
    return _loaded(name, folder)


@cache
def _loaded(name: str, folder: str) -> Personality:
    if name not in (known := personality_names(None, folder)):
        raise UsageError(f"there is no simulator {name}.{suggest(name, known)}")
    data = yaml.safe_load((_FOLDER / folder / f"{name}.yaml").read_text(encoding="utf-8"))
    base = personality(data.pop("like"), folder) if "like" in data else Personality(name)
    for key in ("variables", "features", "traits"):
        data[key] = getattr(base, key) | data.get(key, {})
    return replace(base, name=name, **data)
