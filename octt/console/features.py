"""The form for features: what is declared beside what the device reported, and saving it."""

import re
import secrets
import stat
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.items import InlineTable, Item, Table

from octt.campaign.embedded import Simulation
from octt.campaign.selection import system_of
from octt.campaign.target import ocpp_of
from octt.campaign.versions import simulators_of, version_of
from octt.config.loading import ConfigFile, parse_config
from octt.report.views.map_view import in_order
from octt.support.errors import UsageError, suggest
from octt.support.files import display, write_atomically, writing

_BYTE_ORDER_MARK = "\ufeff"
_saving = threading.Lock()


def features_view(target: ConfigFile | Simulation, reported: Mapping[str, bool] | None) -> dict[str, Any]:
    system = system_of(target) or "CS"
    known = version_of(ocpp_of(target)).features[system]
    if isinstance(target, ConfigFile):
        declared = target.config.features
    else:
        stated = simulators_of(target.ocpp).features(target.personality(system))
        declared = {name.upper(): truth for name, truth in stated.items()}
    outdated = {feature.formerly for feature in known.values()} - declared.keys()
    return {
        "file": display(target.path) if isinstance(target, ConfigFile) else None,
        "has_reported": reported is not None,
        "features": [
            {
                "id": name,
                "name": feature.name,
                "declared": declared.get(name.upper()),
                "reported": (reported or {}).get(name),
            }
            for name, feature in sorted(known.items(), key=lambda each: in_order(each[0]))
            if name not in outdated
        ],
    }


def save_features(config: ConfigFile, changes: Mapping[str, bool | None]) -> None:
    """None takes a declaration back. All else in the file stays: comments, order, line ends and permissions."""
    known = {name.upper(): name for name in version_of(config.config.ocpp).features[config.config.system]}
    for name in changes:
        if name.upper() not in known:
            raise UsageError(f"features: there is no feature {name}.{suggest(name, known.values())}")
    changes = {known[name.upper()]: truth for name, truth in changes.items()}
    path = config.path.resolve()
    with _saving, writing(path):
        raw = _utf8_text(path)
        text = _changed(raw.removeprefix(_BYTE_ORDER_MARK).replace("\r\n", "\n"), config.bench, changes)
        now = parse_config(path, text, config.bench).config.features
        if any(now.get(name.upper()) != truth for name, truth in changes.items()):
            raise UsageError(f"{display(path)}: its features are laid out in a way that only an editor can change.")
        mark, line_end = _BYTE_ORDER_MARK * raw.startswith(_BYTE_ORDER_MARK), "\r\n" if "\r\n" in raw else "\n"
        mode = stat.S_IMODE(path.stat().st_mode)
        if not mode & stat.S_IWUSR:
            raise UsageError(f"{display(path)}: is read-only.")
        write_atomically(path, mark + text.replace("\n", line_end), durable=True, private=True)
        path.chmod(mode)


def _utf8_text(path: Path) -> str:
    try:
        text = path.read_bytes().decode()
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise UsageError(f"{display(path)}: is not UTF-8, and would be damaged. Save it as UTF-8 first.")
    return text


def _has_comment(table: Any, key: str) -> bool:
    if not isinstance(table, Table):  # an inline table has none; dotted keys on several lines may
        return not isinstance(table, InlineTable)
    item = table.value.item(key)
    return isinstance(item, Item) and bool(item.trivia.comment)


def _changed(text: str, bench: str | None, changes: Mapping[str, bool | None]) -> str:
    document = tomlkit.parse(text)
    owners: list[Any] = [*(each for each in document.get("benches", []) if each["name"] == bench), document]
    # What tomlkit cannot do in place is done on the text, at lines that have a marker as their value.
    taken_back: dict[str, bool] = {}
    added: dict[str, bool] = {}
    for name, truth in changes.items():
        tables = (owner["features"] for owner in owners if "features" in owner)
        places = [(table, key) for table in tables for key in table if key.upper() == name.upper()]
        if truth is None:
            for table, key in places:
                if _has_comment(table, key):
                    taken_back[marker := secrets.token_hex(8)] = bool(table[key])
                    table[key] = marker
                else:
                    del table[key]
        elif places:
            table, key = places[0]
            table[key] = truth
        else:
            if "features" not in document:
                document["features"] = tomlkit.table()
            added[marker := secrets.token_hex(8)] = truth
            owners[-1]["features"][name] = marker
    text = tomlkit.dumps(document)
    for marker, now in added.items():  # above the comments before it, which may be about the next table
        text = re.sub(rf'^((?:[ \t]*(?:#.*)?\n)*)([^#{{\n]*"{marker}"\n)', r"\2\1", text, flags=re.MULTILINE)
        text = text.replace(f'"{marker}"', str(now).lower())
    for marker, was in taken_back.items():
        text = re.sub(rf'^(.*)"{marker}"', rf"# \g<1>{str(was).lower()}", text, flags=re.MULTILINE)
    return text
