"""Every case of OCPP 1.6 passes, or is not applicable, on every correct implementation and in any order."""

import pytest
from simulated import drawn_cases, explained, run_cases

from octt.campaign.embedded import Simulation
from octt.simulator.habits import Habits
from octt.simulator.personality import personality_names

NAMES = {system: personality_names(system, "ocpp1.6") for system in ("CS", "CSMS")}
VARIATIONS = [(system, name, seed) for system, names in NAMES.items() for name in names for seed in (None, 0, 1)]


@pytest.mark.parametrize(("system", "name", "seed"), [*VARIATIONS, ("CS", "ac", 2), ("CS", "ac", 3)])
def test_every_personality_with_any_habits(system, name, seed):
    names = drawn_cases(system, f"{name}{seed}", "1.6")
    results = run_cases(names, Simulation(name, habits=Habits() if seed is None else Habits.seeded(seed), ocpp="1.6"))
    troubled = [each for each in results.values() if each.is_troubled or each.findings or each.run_findings]
    if troubled:
        pytest.fail(f"{[each.id for each in troubled]}\n" + "\n\n".join(map(explained, troubled[:4])), pytrace=False)
