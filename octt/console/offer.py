"""What can be run, and the plan for a selection. The configuration is read anew each time."""

from pathlib import Path
from typing import Any

from octt.campaign.driver import Driver
from octt.campaign.embedded import Simulation
from octt.campaign.observer import Messages
from octt.campaign.selection import is_unattended, profiles_of, system_of
from octt.campaign.target import catalogue_for, choose_target, ocpp_of
from octt.campaign.versions import simulators_of, version_of
from octt.config.loading import ConfigFile, find_config
from octt.console.bodies import Choice, RunBody
from octt.link.listener import Listener
from octt.pki.authority import embedded_pki
from octt.protocol.editions import EDITIONS
from octt.record.redaction import Redactor
from octt.record.results import FEATURE_PROFILES, PROFILES
from octt.report.views.map_view import BLOCKS, in_order
from octt.simulator.personality import personality, personality_names
from octt.support.errors import UsageError
from octt.support.files import display


def target_of(config: Path | None, choice: Choice) -> ConfigFile | Simulation:
    found = find_config(config)
    if choice.bench and found is None:
        raise UsageError("bench needs a configuration with [[benches]]")
    return choose_target(found and found.on_bench(choice.bench), choice.simulator, (), fast=False, ocpp=choice.ocpp)


def _configured(target: ConfigFile) -> dict[str, Any]:
    config = target.config
    if config.station:  # this listener never starts, and so needs no certificate
        url = Listener(config.station, version_of(config.ocpp).messages, embedded_pki).invitation()
    else:
        assert config.csms
        url = Redactor().text(config.csms.url)
    return {
        "file": display(target.path),
        "identity": config.identity,
        "url": url,
        "operator": config.operator.kind,
        "bench": target.bench,
        "benches": target.benches,
    }


def _simulated(target: Simulation) -> dict[str, Any]:
    folder = EDITIONS[target.ocpp].folder
    kinds = (personality(name, folder) for name in personality_names(None, folder))
    faults = sorted(simulators_of(target.ocpp).faults.values(), key=lambda each: each.name)
    return {
        "name": target.personality(system_of(target) or "CS").name,
        "versions": list(EDITIONS),
        "personalities": [{"name": each.name, "system": each.system, "about": each.description} for each in kinds],
        "faults": [{"name": each.name, "system": each.system, "about": each.description} for each in faults],
    }


def setup_view(config: Path | None, choice: Choice) -> dict[str, Any]:
    target = target_of(config, choice)
    catalogue, system = catalogue_for(target, ()), system_of(target) or "CS"
    cases = [
        {
            "id": file.name,
            "name": file.script.name,
            "block": " ".join(filter(None, [file.block, BLOCKS.get(file.block)])),
            "profiles": profiles_of(file),
            "needs_person": not is_unattended(catalogue, file),
        }
        for file in sorted(catalogue.cases.values(), key=lambda file: (file.block, in_order(file.name)))
        if file.system == system
    ]
    used = {name for case in cases for name in case["profiles"]}  # type: ignore[attr-defined]
    return {
        "ocpp": ocpp_of(target),
        "system": system,
        "configuration": _configured(target) if isinstance(target, ConfigFile) else None,
        "simulator": _simulated(target) if isinstance(target, Simulation) else None,
        "profiles": {name: title for name, title in (PROFILES | FEATURE_PROFILES).items() if name in used},
        "cases": cases,
    }


def plan_view(config: Path | None, body: RunBody) -> dict[str, Any]:
    notes: list[str] = []
    driver = Driver(body.options(config), Messages(notes.append))
    planned = driver.plan()
    return {
        "cases": [
            {
                "id": each.file.name,
                "name": each.file.script.name,
                "seconds": each.seconds,
                "actions": each.actions,
                "exclusion": each.exclusion,
                "doubt": each.doubt,
            }
            for each in planned
        ],
        "seconds": sum(each.seconds for each in planned if not each.exclusion),
        "unwritten": [each.id for each in driver.unwritten],
        "notes": notes,
    }
