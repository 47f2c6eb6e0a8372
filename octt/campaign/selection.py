"""Which cases a run is about, and which of them Part 5 requires."""

import tomllib
from collections.abc import Collection, Sequence
from functools import partial

from octt.campaign.embedded import Simulation
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.protocol.editions import EDITIONS
from octt.record.results import Required
from octt.script import steps as s
from octt.script.catalogue import CaseFile, Catalogue
from octt.support.errors import UsageError
from octt.support.files import display, read_text, shipped


def system_of(target: ConfigFile | Simulation) -> System | None:
    """None where both kinds of system are at hand."""
    if isinstance(target, ConfigFile):
        return target.config.system
    return target.personality_system


def wrong_system(name: str, target: ConfigFile | Simulation) -> UsageError:
    source = display(target.path) if isinstance(target, ConfigFile) else f"the simulator {target.simulator}"
    kind = "a station" if system_of(target) == "CS" else "a CSMS"
    return UsageError(f"{name} names no case for {kind}, which is what {source} is for. See `octt list`.")


def running_order(file: CaseFile) -> tuple[str, bool, bool]:
    """What can never be undone comes last, and before it what cannot be undone on some stations."""
    needs = file.script.prerequisites.needs
    return file.system, file.script.irreversible is not None, any("allows_irreversible" in each.that for each in needs)


def profiles_of(file: CaseFile) -> list[str]:
    return file.header.profiles


def needs_person(catalogue: Catalogue, file: CaseFile) -> bool:
    """Whether any way through the case, or a state that it uses, has a manual action or a question."""
    steps = (step for each in catalogue.with_states(file) for step in each.script.all_steps())
    return any(isinstance(step, s.Manual | s.Observe | s.Request) for step in steps)


def with_prerequisites(catalogue: Catalogue, files: Sequence[CaseFile]) -> list[CaseFile]:
    """In the order in which they run."""
    ordered: list[CaseFile] = []
    for file in files:
        needed = [catalogue.cases[name] for name in file.script.prerequisites.passed]
        ordered += [*with_prerequisites(catalogue, needed), file]
    return list(dict.fromkeys(ordered))


def is_unattended(catalogue: Catalogue, file: CaseFile, *, runs_prerequisites: bool = True) -> bool:
    files = with_prerequisites(catalogue, [file]) if runs_prerequisites else [file]
    return not any(needs_person(catalogue, each) for each in files)


def select(
    catalogue: Catalogue,
    patterns: Sequence[str],
    target: ConfigFile | Simulation,
    profiles: Sequence[str] = (),
    *,
    unattended: bool = False,
    runs_prerequisites: bool = True,
) -> list[CaseFile]:
    """The cases that need nobody come first, unless every case was named by its id."""
    system = system_of(target)
    chosen: list[CaseFile] = []
    for pattern in patterns or ["*"]:
        matching = [file for file in catalogue.matching(pattern) if system in (None, file.system)]
        if not matching:
            raise wrong_system(pattern, target)
        chosen += matching
    if profiles and not (chosen := [file for file in chosen if set(profiles) & set(profiles_of(file))]):
        raise UsageError(f"none of these cases is in the profile {' or '.join(profiles)}. See `octt list --profile`.")
    is_alone = partial(is_unattended, catalogue, runs_prerequisites=runs_prerequisites)
    if unattended and not (chosen := list(filter(is_alone, chosen))):
        raise UsageError("each of these cases needs a manual action or a question, so --unattended leaves none")
    if not patterns or any(set(pattern) & set("*?[") for pattern in patterns):
        chosen.sort(key=lambda file: not is_alone(file))
    return sorted(dict.fromkeys(chosen), key=running_order)


def required_cases(catalogue: Catalogue, selected: Sequence[str], asked: Collection[str]) -> list[Required]:
    """For the profiles that were asked for, and for Core, without which no other is certified."""
    if not asked:
        return []
    systems = {catalogue.cases[name].system for name in selected if name in catalogue.cases}
    standings = {name: profiles_of(file) for name, file in catalogue.cases.items() if file.system in systems}
    for name, entry in tomllib.loads(
        read_text(shipped("testcases") / EDITIONS[catalogue.ocpp].folder / "not-written.toml")
    ).items():
        if name.rpartition("_")[2] in systems:
            standings.setdefault(name, entry["profiles"])
    required = (
        Required(
            id=name,
            system=name.rpartition("_")[2],
            profiles=[each for each in profiles if each in (*asked, "core")],
            has_script=name in catalogue.cases,
        )
        for name, profiles in standings.items()
    )
    return [each for each in required if each.profiles]
