"""What differs between OCPP versions, beyond their schemas."""

from dataclasses import dataclass
from typing import Literal

Side = Literal["station", "csms"]
SIDE_NAMES: dict[Side, str] = {"station": "station", "csms": "CSMS"}


def other_side(side: Side) -> Side:
    return "csms" if side == "station" else "station"


@dataclass(frozen=True)
class Version:
    name: str
    subprotocol: str
    schema_folder: str  # inside the `ocpp` package
    station_actions: frozenset[str]
    shared_actions: frozenset[str]

    def may_send(self, side: Side, action: str) -> bool:
        return action in self.shared_actions or (action in self.station_actions) == (side == "station")


OCPP_201 = Version(
    name="2.0.1",
    subprotocol="ocpp2.0.1",
    schema_folder="v201/schemas",
    station_actions=frozenset(
        {
            "Authorize",
            "BootNotification",
            "ClearedChargingLimit",
            "FirmwareStatusNotification",
            "Get15118EVCertificate",
            "GetCertificateStatus",
            "Heartbeat",
            "LogStatusNotification",
            "MeterValues",
            "NotifyChargingLimit",
            "NotifyCustomerInformation",
            "NotifyDisplayMessages",
            "NotifyEVChargingNeeds",
            "NotifyEVChargingSchedule",
            "NotifyEvent",
            "NotifyMonitoringReport",
            "NotifyReport",
            "PublishFirmwareStatusNotification",
            "ReportChargingProfiles",
            "ReservationStatusUpdate",
            "SecurityEventNotification",
            "SignCertificate",
            "StatusNotification",
            "TransactionEvent",
        }
    ),
    shared_actions=frozenset({"DataTransfer"}),
)
