"""The simulators and settings that are tried, in turn, until every check has been reached."""

from dataclasses import replace
from functools import cache

from octt.campaign.embedded import Rig
from octt.config.model import System
from octt.simulator.habits import STATUS_CHANNELS, Habits
from octt.simulator.personality import personality_names

START_POINTS = ("ParkingBayOccupancy", "EVConnected", "Authorized", "DataSigned", "PowerPathClosed", "EnergyTransfer")
STOP_POINTS = ("ParkingBayOccupancy", "EVConnected", "Authorized", "PowerPathClosed", "EnergyTransfer")
_BOTH_CHANNELS = Habits(status_channels=STATUS_CHANNELS[2])


def point_variations() -> list[dict[str, str]]:
    starts = [{"TxCtrlr.TxStartPoint": point} for point in START_POINTS]
    starts[START_POINTS.index("DataSigned")]["SampledDataCtrlr.SignReadings"] = "true"
    return starts + [{"TxCtrlr.TxStopPoint": point} for point in STOP_POINTS]


@cache
def rigs_for(system: System) -> list[Rig]:
    rigs = [Rig(name, habits=_BOTH_CHANNELS) for name in personality_names(system)]
    if system == "CSMS":
        return rigs
    rigs += [replace(rigs[0], variables=variables) for variables in point_variations()]
    return [replace(rig, values={"authorization": how}) for rig in rigs for how in ("local", "remote")]
