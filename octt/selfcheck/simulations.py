"""The simulators and settings that are tried, in turn, until every check has been reached."""

from dataclasses import replace
from functools import cache

from octt.campaign.embedded import Simulation
from octt.config.model import System
from octt.simulator.habits import STATUS_CHANNELS, Habits
from octt.simulator.personality import personality_names
from octt.simulator.variations import point_variations

_BOTH_CHANNELS = Habits(status_channels=STATUS_CHANNELS[2])


@cache
def simulations_for(system: System) -> list[Simulation]:
    simulations = [Simulation(name, habits=_BOTH_CHANNELS) for name in personality_names(system)]
    if system == "CSMS":
        return simulations
    simulations += [replace(simulations[0], variables=variables) for variables in point_variations()]
    return [
        replace(simulation, values={"authorization": how}) for simulation in simulations for how in ("local", "remote")
    ]
