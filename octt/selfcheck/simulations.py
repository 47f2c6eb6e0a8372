"""The simulators and settings that are tried, in turn, until every check has been reached."""

from dataclasses import replace
from functools import cache

from octt.campaign.embedded import Simulation
from octt.campaign.versions import simulators_of
from octt.config.model import System
from octt.protocol.editions import DEFAULT_OCPP, EDITIONS, Ocpp
from octt.simulator.habits import STATUS_CHANNELS, Habits
from octt.simulator.personality import personality_names

_BOTH_CHANNELS = Habits(status_channels=STATUS_CHANNELS[2])
_STOPS_LATER = replace(_BOTH_CHANNELS, stops_after_deauthorized=True)


@cache
def simulations_for(system: System, ocpp: Ocpp = DEFAULT_OCPP) -> list[Simulation]:
    simulations = [
        Simulation(name, habits=_BOTH_CHANNELS, ocpp=ocpp) for name in personality_names(system, EDITIONS[ocpp].folder)
    ]
    if system == "CSMS":
        return simulations
    varied = [replace(simulations[0], variables=variables) for variables in simulators_of(ocpp).variations()]
    simulations += [*varied, *(replace(each, habits=_STOPS_LATER) for each in [simulations[0], *varied])]
    return [
        replace(simulation, values={"authorization": how}) for simulation in simulations for how in ("local", "remote")
    ]
