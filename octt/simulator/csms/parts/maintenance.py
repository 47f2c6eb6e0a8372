"""Blocks L, M and N: firmware, root certificates, logs and customer data."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

WRONG_ROOTS = fault("lists-wrong-certificates", "It asks for V2G roots, whatever type it is to ask for.", "CSMS")


class Maintenance(Part):
    features = ("C-14", "C-15")
    acknowledges = (
        *("FirmwareStatusNotification", "PublishFirmwareStatusNotification"),
        *("LogStatusNotification", "NotifyCustomerInformation"),
    )

    def send_GetInstalledCertificateIds(self, order: Payload) -> list[Payload]:
        return [{"certificateType": ["V2GRootCertificate"]} if self.has(WRONG_ROOTS) else order]
