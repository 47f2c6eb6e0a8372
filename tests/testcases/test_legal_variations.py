"""Every case passes, or is not applicable, on every correct implementation and in any order."""

from dataclasses import replace

import pytest
from simulated import drawn_cases, explained, run_cases

from octt.campaign.embedded import Simulation
from octt.simulator.habits import Habits
from octt.simulator.personality import personality_names
from octt.simulator.variations import point_variations
from octt.v201.as_csms.matching import EXTRA_EVENT

WAYS = ({"authorization": "local"}, {"authorization": "remote"})
STATIONS = [Simulation(name, values=way) for name in personality_names("CS") for way in WAYS]
POINTS = [Simulation(variables=variables, values=way) for variables in point_variations() for way in WAYS]
CSMSES = [Simulation(name) for name in personality_names("CSMS")]


def is_troubled(result, simulation):
    sends_extras = simulation.habits.reports_rate or simulation.habits.reports_each_trigger
    findings = [each for each in result.findings if not (sends_extras and each.message.startswith(EXTRA_EVENT))]
    return result.verdict not in ("pass", "not_applicable") or findings or result.run_findings


def assert_all_clean(system, simulation, seed):
    results = run_cases(drawn_cases(system, seed), simulation).values()
    troubled = [each for each in results if is_troubled(each, simulation)]
    if troubled:
        pytest.fail(f"{[each.id for each in troubled]}\n" + "\n\n".join(map(explained, troubled[:4])), pytrace=False)
    assert all(result.reason for result in results if result.verdict == "not_applicable")


@pytest.mark.parametrize("simulation", STATIONS + POINTS, ids=str)
def test_every_station_and_every_start_and_stop_point(simulation):
    assert_all_clean("CS", simulation, str(simulation))


@pytest.mark.parametrize("seed", range(8))
def test_a_station_with_other_habits(seed):
    assert_all_clean("CS", Simulation(habits=Habits.seeded(seed), values=WAYS[seed // 2 % 2]), seed)


@pytest.mark.parametrize("seed", [None, 0, 1, 2, 3])
@pytest.mark.parametrize("simulation", CSMSES, ids=str)
def test_every_csms_with_any_habits(simulation, seed):
    assert_all_clean("CSMS", simulation if seed is None else replace(simulation, habits=Habits.seeded(seed)), seed or 9)
