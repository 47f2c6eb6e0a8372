"""What a run is against: a configured system, or an embedded simulator."""

from collections.abc import Sequence
from pathlib import Path

from octt.campaign.embedded import Rig
from octt.config.loading import ConfigFile, find_config
from octt.errors import UsageError
from octt.files import display


def choose_target(config: Path | None, simulator: str | None, faults: Sequence[str], *, fast: bool) -> ConfigFile | Rig:
    found = find_config(config)
    if found is None:
        rig = Rig(simulator, tuple(faults))
        rig.check()
        return rig
    for name, is_given in (("fast", fast), ("simulator", simulator), ("fault", faults)):
        if is_given:
            raise UsageError(
                f"--{name} is for the embedded simulator, and {display(found.path)} configures a real system."
            )
    return found
