"""Blocks A and B: variables, reports and credentials."""

from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_device import PASSWORD


class Provisioning(Block):
    statuses = {
        "CertificateSigned": "Rejected",
        "GetBaseReport": "Accepted",
        "Reset": "Rejected",
        "SetNetworkProfile": "Rejected",
    }

    def on_GetVariables(self, request: Payload) -> Payload:
        return {"getVariableResult": [self.station.device.read(each) for each in request["getVariableData"]]}

    def on_SetVariables(self, request: Payload) -> Payload:
        return {"setVariableResult": [self.station.device.consider(each) for each in request["setVariableData"]]}

    def after_SetVariables(self, request: Payload, answer: Payload) -> None:
        for element, result in zip(request["setVariableData"], answer["setVariableResult"], strict=False):
            if result["attributeStatus"] == "Accepted" and self.station.device.write(element) == PASSWORD:
                self.station.dialer.account.password = element["attributeValue"]

    def on_GetReport(self, request: Payload) -> Payload:
        return {"status": "Accepted" if self.station.device.report(request) else "EmptyResultSet"}

    def after_GetReport(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        parts = self.station.device.report(request) if answer["status"] == "Accepted" else []
        return [("NotifyReport", part, self.anywhere) for part in parts]

    after_GetBaseReport = after_GetReport

    def after_CertificateSigned(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted" and request.get("certificateType") != "V2GCertificate":
            self.station.dialer.account.certificate = request["certificateChain"]
