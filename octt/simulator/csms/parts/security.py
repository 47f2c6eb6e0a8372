"""Block A: passwords, security profiles and the signing of certificates."""

from octt.simulator.csms.certificates import signed
from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import variable_name
from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload

OLD_PASSWORD = fault("forgets-new-password", "It does not store a password that the station has accepted.", "CSMS")
EARLY_PASSWORD = fault("adopts-rejected-password", "It stores a password that the station has rejected.", "CSMS")
BOTH_PASSWORDS = fault("keeps-both-passwords", "Once it has sent a password, the old and the new both work.", "CSMS")
FOREIGN = fault("delivers-foreign-certificate", "After the certificate that was asked for, it sends its own.", "CSMS")
SHORT_PASSWORD = fault("sets-short-password", "It cuts a new password down to four characters.", "CSMS")

_PASSWORD = "securityctrlr.basicauthpassword"


class Security(Part):
    features = ("C-61", "AQ-16")
    acknowledges = ("SecurityEventNotification",)

    def on_SignCertificate(self, request: Payload) -> Answer:
        pki = self.setup.pki
        is_v2g = request.get("certificateType") == "V2GCertificate"
        chain = pki and signed(pki, request["csr"], self.station.identity, is_v2g=is_v2g)
        if not chain:
            return Answer({"status": "Rejected"})
        delivery = {"certificateChain": chain, "certificateType": request.get("certificateType")}

        async def deliver() -> None:
            await self.office.tell("CertificateSigned", delivery)
            if pki and self.has(FOREIGN):
                own = pki.server("127.0.0.1", "ecdsa").pem
                await self.office.tell("CertificateSigned", delivery | {"certificateChain": own})

        return Answer({"status": "Accepted"}, deliver)

    def on_SetNetworkProfileResponse(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            offered = request["connectionData"]["securityProfile"]
            self.station.offered_profile = max(offered, self.station.security_profile)

    def send_SetVariables(self, order: Payload) -> list[Payload]:
        data = [
            each | {"attributeValue": each["attributeValue"][:4]}
            if self.has(SHORT_PASSWORD) and variable_name(each) == _PASSWORD
            else each
            for each in order["setVariableData"]
        ]
        return [order | {"setVariableData": data}]

    def on_SetVariablesResponse(self, request: Payload, answer: Payload) -> None:
        asked = {variable_name(each): each["attributeValue"] for each in request["setVariableData"]}
        for result in answer["setVariableResult"]:
            if variable_name(result) != _PASSWORD or _PASSWORD not in asked:
                continue
            is_set = result["attributeStatus"] == "Accepted"
            if self.has(BOTH_PASSWORDS):
                self.station.spare_password = self.station.password if is_set else asked[_PASSWORD]
            if (is_set and not self.has(OLD_PASSWORD)) or self.has(EARLY_PASSWORD):
                self.station.password = asked[_PASSWORD]  # A01.FR.03, A01.FR.04
