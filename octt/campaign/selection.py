"""Which cases a run is about."""

from collections.abc import Sequence

from octt.campaign.embedded import Rig
from octt.config.loading import ConfigFile
from octt.config.model import System
from octt.errors import UsageError
from octt.files import display
from octt.script.catalogue import CaseFile, Catalogue


def system_of(target: ConfigFile | Rig) -> System | None:
    """None where both kinds of system are at hand."""
    if isinstance(target, ConfigFile):
        return target.config.system
    return target.personality_system


def wrong_system(name: str, target: ConfigFile | Rig) -> UsageError:
    source = display(target.path) if isinstance(target, ConfigFile) else f"the simulator {target.simulator}"
    kind = "a station" if system_of(target) == "CS" else "a CSMS"
    return UsageError(f"{name} names no case for {kind}, which is what {source} is for.")


def running_order(file: CaseFile) -> tuple[str, bool]:
    return file.system, file.script.irreversible is not None


def select(catalogue: Catalogue, patterns: Sequence[str], target: ConfigFile | Rig) -> list[CaseFile]:
    system = system_of(target)
    chosen: list[CaseFile] = []
    for pattern in patterns or ["*"]:
        matching = [file for file in catalogue.matching(pattern) if system in (None, file.system)]
        if not matching:
            raise wrong_system(pattern, target)
        chosen += matching
    return sorted(dict.fromkeys(chosen), key=running_order)
