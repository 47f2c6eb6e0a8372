"""What a simulated CSMS is started with."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from octt.simulator.habits import Habits
from octt.simulator.personality import Personality
from octt.simulator.rpc import Wire
from octt.support.clock import Clock

if TYPE_CHECKING:
    from octt.pki.authority import Pki


@dataclass(frozen=True)
class Setup:
    personality: Personality
    identity: str
    password: str | None
    faults: Collection[str] = ()
    habits: Habits = field(default_factory=Habits)
    clock: Clock = field(default_factory=Clock)
    wire: Wire = field(default_factory=Wire)
    pki: "Pki | None" = None  # without one, it has security profile 1 only

    def with_pki(self, folder: Path | None = None) -> "Setup":
        """Without a folder, the one in memory that an embedded harness has too."""
        from octt.pki.authority import Pki, embedded_pki
        from octt.pki.folder import Folder

        return replace(self, pki=Pki(Folder(folder)) if folder else embedded_pki())
