"""Blocks L, M and N: firmware, root certificates, logs and customer data."""

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

WRONG_ROOTS = fault("lists-wrong-certificates", "It asks for V2G roots, whatever type it is to ask for.", "CSMS")
UNSIGNED = fault("omits-signing-certificate", "Its UpdateFirmware has a signature, and no certificate for it.", "CSMS")
NOBODY = fault("names-no-customer", "Its CustomerInformation does not say whom it is about.", "CSMS")


class Maintenance(Part):
    features = ("C-14", "C-15")
    acknowledges = (
        *("FirmwareStatusNotification", "PublishFirmwareStatusNotification"),
        *("LogStatusNotification", "NotifyCustomerInformation"),
    )

    def send_UpdateFirmware(self, order: Payload) -> list[Payload]:
        return [order | {"firmware": order["firmware"] | {"signingCertificate": None}} if self.has(UNSIGNED) else order]

    async def before_InstallCertificate(self, order: Payload) -> None:
        other = "V2GRootCertificate" if order["certificateType"] == "MORootCertificate" else "MORootCertificate"
        await self.housekeep("InstallCertificate", order | {"certificateType": other})

    async def before_GetInstalledCertificateIds(self, order: Payload) -> None:
        other = (
            "MORootCertificate" if "V2GRootCertificate" in order.get("certificateType", ()) else "V2GRootCertificate"
        )
        await self.housekeep("GetInstalledCertificateIds", {"certificateType": [other]})

    def send_GetInstalledCertificateIds(self, order: Payload) -> list[Payload]:
        return [{"certificateType": ["V2GRootCertificate"]} if self.has(WRONG_ROOTS) else order]

    async def before_GetLog(self, order: Payload) -> None:
        other = "SecurityLog" if order["logType"] == "DiagnosticsLog" else "DiagnosticsLog"
        await self.housekeep("GetLog", order | {"requestId": self.office.new_id(), "logType": other})

    async def before_CustomerInformation(self, order: Payload) -> None:
        own = {"requestId": self.office.new_id(), "report": False, "clear": True, "customerIdentifier": "Former"}
        await self.housekeep("CustomerInformation", own)

    def send_CustomerInformation(self, order: Payload) -> list[Payload]:
        return [{name: order[name] for name in ("requestId", "report", "clear")} if self.has(NOBODY) else order]
