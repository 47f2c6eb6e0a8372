"""The simulators of one OCPP version, as a campaign starts them."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

from octt.simulator.csms import server
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import FAULTS, Fault
from octt.simulator.personality import Personality
from octt.simulator.routes import Operable
from octt.simulator.station import firmware
from octt.simulator.station.station import SimulatedStation
from octt.simulator.variations import point_variations


class Station(Operable, Protocol):
    def start(self) -> None: ...


class Family(NamedTuple):
    station: Callable[[firmware.Factory], Station]
    csms: Callable[[Setup], server.SimulatedCsms]
    features: Callable[[Personality], dict[str, bool]]  # that a configuration would declare
    faults: Mapping[str, Fault]
    security_profile: str  # the variable that holds it
    variations: Callable[[], list[dict[str, str]]]  # settings of a station that send a case down another path


def _features(personality: Personality) -> dict[str, bool]:
    return firmware.features_of(personality) if personality.system == "CS" else server.features_of(personality)


def family() -> Family:
    """That of OCPP 2.0.1."""
    firmware.part_classes()  # each declares its faults
    return Family(
        SimulatedStation, server.SimulatedCsms, _features, FAULTS, "SecurityCtrlr.SecurityProfile", point_variations
    )
