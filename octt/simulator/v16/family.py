"""The simulators of OCPP 1.6, as a campaign starts them."""

from octt.simulator.family import Family
from octt.simulator.v16.central_system.server import CentralSystem
from octt.simulator.v16.charge_point.device import ChargePoint
from octt.simulator.v16.charge_point.firmware import part_classes
from octt.simulator.v16.faults import FAULTS


def family() -> Family:
    part_classes()  # each declares its faults
    return Family(
        ChargePoint,
        CentralSystem,
        lambda personality: dict(personality.features),
        FAULTS,
        "SecurityProfile",
        lambda: [{"AuthorizeRemoteTxRequests": "false"}],
    )
