"""What a run is against: a configured system, or an embedded simulator."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from octt.campaign.embedded import Simulation
from octt.campaign.versions import chosen_ocpp, version_of
from octt.config.loading import ConfigFile
from octt.config.types import SecretText, secrets_in
from octt.engine.general_rules import LIMIT
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.record.redaction import REDACTED, Redactor
from octt.script.catalogue import Catalogue
from octt.support.errors import UsageError, suggest
from octt.support.files import display

_REQUIREMENT_ID = re.compile(r"[A-Z]\d\d\.FR\.\d+")
# They say how the harness reaches the device, or what it does with a verdict, and so cannot change one.
_NEUTRAL_SETTINGS = ("operator", "known_failures", "scripts", "benches", "format")
# No one value suits every required case, so a whole campaign has to go through several.
_STAGED_SETTINGS = ("station.security_profile", "station.csms_root", "station.trusted_roots", "station.host")


def choose_target(
    found: ConfigFile | None,
    simulator: str | None,
    faults: Sequence[str],
    *,
    fast: bool,
    ocpp: Ocpp | None = None,
    cases: Sequence[str] = (),
) -> ConfigFile | Simulation:
    """`ocpp` is the option, and `cases` are the ids and globs that were given."""
    ocpp = chosen_ocpp(ocpp, found, cases)
    if found is None:
        simulation = Simulation(simulator, tuple(faults), ocpp=ocpp)
        simulation.check()
        return simulation
    for name, is_given in (("fast", fast), ("simulator", simulator), ("fault", faults)):
        if is_given:
            raise UsageError(
                f"--{name} is for the embedded simulator, and {display(found.path)} configures a real system. "
                "Leave it out, or run in a folder without a configuration."
            )
    found, version = replace(found, config=found.config.model_copy(update={"ocpp": ocpp})), version_of(ocpp)
    for name in found.config.features:
        if name not in map(str.upper, known := version.features[found.config.system]):
            raise found.error(("features", name), f"no case depends on such a feature.{suggest(name, known)}")
    rules = set(version.general_rules.table) - {LIMIT}
    for name in found.config.waive:
        if name not in rules and not _REQUIREMENT_ID.fullmatch(name):
            raise found.error(
                ("waive",), f"{name} is no rule that can be waived, nor an id like E01.FR.12.{suggest(name, rules)}"
            )
    return found


def ocpp_of(target: ConfigFile | Simulation) -> Ocpp:
    return target.config.ocpp if isinstance(target, ConfigFile) else target.ocpp


def catalogue_for(target: ConfigFile | Simulation | None, own: Sequence[Path], ocpp: Ocpp | None = None) -> Catalogue:
    ocpp = ocpp or (ocpp_of(target) if target else DEFAULT_OCPP)
    return Catalogue([*own, *(target.config.scripts if isinstance(target, ConfigFile) else ())], ocpp)


def _without_secrets(value: Any, dumped: Any) -> Any:
    """`dumped` is the plain data of `value`, which alone still has the types."""
    if isinstance(dumped, dict):
        return {key: _without_secrets(dict(value)[key], item) for key, item in dumped.items()}
    if isinstance(dumped, list):
        return list(map(_without_secrets, value, dumped))
    return REDACTED if isinstance(value, SecretText) else dumped


def settings_of(target: ConfigFile | Simulation, *, is_lenient: bool = False) -> dict[str, Any]:
    """What can bear on a verdict, by dotted key."""
    flat: dict[str, Any] = {"lenient": "True"} if is_lenient else {}
    if isinstance(target, Simulation):
        return flat | {"simulator": str(target)}
    redactor = Redactor()
    for secret in secrets_in(target.config):
        redactor.add(secret)

    def add(prefix: str, value: Any, dumped: Any) -> None:
        if isinstance(dumped, dict):
            fields = dict(value)
            for key, item in dumped.items():
                add(f"{prefix}.{key}" if prefix else key, fields[key], item)
        elif not isinstance(value, SecretText) and prefix.partition(".")[0] not in _NEUTRAL_SETTINGS:
            shown = _without_secrets(value, dumped)
            flat[prefix] = shown.name if isinstance(shown, Path) else redactor.text(str(shown))

    add("", target.config, target.config.model_dump(exclude_defaults=True, warnings=False))
    return {key: value for key, value in flat.items() if key not in _STAGED_SETTINGS}
