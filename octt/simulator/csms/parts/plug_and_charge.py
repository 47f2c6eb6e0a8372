"""ISO 15118: contracts and the status of certificates (C07, M01, M02 and M06)."""

import base64

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import token_info
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

NO_OCSP = fault("skips-ocsp", "It accepts a contract without asking for its OCSP status.", "CSMS")
LEAF_ONLY = fault("skips-ocsp-of-sub-cas", "It asks for the status of a contract, and not of its sub-CAs.", "CSMS")
HALF_REFUSED = fault("accepts-revoked-contract", "It calls a contract revoked, and accepts its eMAID.", "CSMS")

# It has no contract pool behind it, so only the simulated EV could take this.
_RESPONSE = base64.b64encode(b"\x80a simulated contract pool answers").decode()


class PlugAndCharge(Part):
    features = ("ISO", "ISO-4")

    async def on_Authorize(self, request: Payload) -> Payload:
        if request.keys().isdisjoint(("certificate", "iso15118CertificateHashData")):
            return {}
        statuses = await self._statuses_of(request)
        if "REVOKED" in statuses:  # C07.FR.16
            info = {"status": "Accepted" if self.has(HALF_REFUSED) else "Invalid"}
            return {"idTokenInfo": info, "certificateStatus": "CertificateRevoked"}
        if statuses != {"GOOD"}:  # C07.FR.17
            return {"idTokenInfo": {"status": "Invalid"}, "certificateStatus": "CertChainError"}
        is_known = token_info(request["idToken"])["status"] == "Accepted"
        return {"certificateStatus": "Accepted" if is_known else "ContractCancelled"}

    async def _statuses_of(self, request: Payload) -> set[str]:
        from octt.pki.iso15118 import root_name
        from octt.simulator.csms import ocsp_client

        data, pki = request.get("iso15118CertificateHashData", []), self.setup.pki
        if "certificate" in request and pki:
            data = ocsp_client.data_of_chain(request["certificate"], pki.get(root_name(pki, "mo-root")).certificate)
        if self.has(NO_OCSP):
            return {"GOOD"}
        return {(await ocsp_client.status_of(each))[0] for each in (data[:1] if self.has(LEAF_ONLY) else data)}

    async def on_GetCertificateStatus(self, request: Payload) -> Payload:
        from octt.simulator.csms import ocsp_client

        status, answer = await ocsp_client.status_of(request["ocspRequestData"])
        return (
            {"status": "Accepted", "ocspResult": base64.b64encode(answer).decode()} if status else {"status": "Failed"}
        )

    def on_Get15118EVCertificate(self, request: Payload) -> Payload:
        return {"status": "Accepted", "exiResponse": _RESPONSE}
