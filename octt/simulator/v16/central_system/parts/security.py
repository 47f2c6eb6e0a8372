"""Keys, security profiles, certificates, logs and signed firmware (the security white paper)."""

from octt.simulator.csms.certificates import signed
from octt.simulator.csms.part import Part
from octt.simulator.rpc import Answer, Payload
from octt.simulator.v16.faults import fault

OLD_KEY = fault("forgets-new-key", "It does not store a key that the charge point has accepted.", "CSMS")
BOTH_KEYS = fault("keeps-both-keys", "After a change of key, the old and the new both work.", "CSMS")


class Security(Part):
    acknowledges = ("SecurityEventNotification", "LogStatusNotification", "SignedFirmwareStatusNotification")

    def on_SignCertificate(self, request: Payload) -> Answer:
        chain = self.setup.pki and signed(self.setup.pki, request["csr"], self.station.identity)
        if not chain:
            return Answer({"status": "Rejected"})
        return Answer({"status": "Accepted"}, self.later("CertificateSigned", {"certificateChain": chain}))

    def on_ChangeConfigurationResponse(self, request: Payload, answer: Payload) -> None:
        if answer["status"] not in ("Accepted", "RebootRequired"):
            return
        name, station = request["key"].lower(), self.station
        if name == "securityprofile":
            station.offered_profile = max(int(request["value"]), station.security_profile)
        elif name == "authorizationkey" and not self.has(OLD_KEY):
            station.spare_password = station.password if self.has(BOTH_KEYS) else None
            station.password = bytes.fromhex(request["value"]).decode(errors="surrogateescape")

    async def before_InstallCertificate(self, order: Payload) -> None:
        await self.housekeep("GetInstalledCertificateIds", {"certificateType": order["certificateType"]})

    async def after_DeleteCertificate(self, request: Payload, answer: Payload) -> None:
        await self.housekeep("GetInstalledCertificateIds", {"certificateType": "CentralSystemRootCertificate"})

    async def before_ChangeConfiguration(self, order: Payload) -> None:
        if order["key"] in ("AuthorizationKey", "SecurityProfile"):
            await self.housekeep("ChangeConfiguration", {"key": "CpoName", "value": "open-octt"})
