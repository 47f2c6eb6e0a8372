"""Prints every name that a user's program, configuration or script can depend on.

At a release: python -m tools.public_names > tests/formats/released/names.txt
"""

import textwrap
from collections.abc import Iterable, Iterator
from typing import Any

import click

import octt
from octt.cli.main import main
from octt.config.model import Config
from octt.operator.actions import STATION_ACTIONS
from octt.pki.authority import RECIPES
from octt.protocol.schemas import load_schemas
from octt.script.catalogue import Catalogue
from octt.script.model import Case, State
from octt.simulator.personality import personality_names
from octt.v201.message_set import MESSAGES
from octt.v201.profiles import FEATURES
from octt.v201.rules.general import Rules201
from octt.v201.vocabulary import vocabulary


def _options(name: str, command: click.Command) -> Iterator[tuple[str, Iterable[str]]]:
    yield name, [flag for each in command.params if isinstance(each, click.Option) for flag in each.opts]
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            if found := command.get_command(context, inner):
                yield from _options(f"{name} {inner}", found)


def _keys(schema: dict[str, Any]) -> set[str]:
    models = (schema, *schema.get("$defs", {}).values())
    return {key for model in models for key in model.get("properties", ()) if not key.startswith("$")}


def public_names() -> dict[str, set[str]]:
    words, catalogue = vocabulary(load_schemas(MESSAGES)), Catalogue()
    groups: dict[str, Iterable[str]] = {
        "python": octt.__all__,
        **dict(_options("octt", main)),
        "configuration keys": _keys(Config.model_json_schema()),
        "features": (name for of_system in FEATURES.values() for name in of_system),
        "personalities": personality_names(),
        "pki files": RECIPES,
        "rules": Rules201.table,
        "operator routes": (kind.route for kind in STATION_ACTIONS.values()),
        "script keys": _keys(Case.model_json_schema()) | _keys(State.model_json_schema()),
        "script names": words.names,
        "script functions": words.functions,
        "manual actions": words.manual_actions,
        "questions": words.questions,
    }
    groups |= {f"state {system} {name}": file.script.params for (system, name), file in catalogue.states.items()}
    return {group: set(names) - {""} for group, names in groups.items()}


if __name__ == "__main__":
    for group, names in public_names().items():
        for line in textwrap.wrap(" ".join(sorted(names)), 100, break_on_hyphens=False) or [""]:
            print(f"{group}: {line}".strip())
