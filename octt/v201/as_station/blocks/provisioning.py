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

    subjects = {
        "GetReport": ("componentCriteria", "componentVariable"),
        "GetVariables": ("getVariableData",),
        "SetNetworkProfile": ("configurationSlot",),
        "SetVariables": ("setVariableData",),
    }

    def refuse_Reset(self, request: Payload) -> str | None:
        return None if self.station.has_place(request.get("evseId") or None) else "Rejected"

    def refuse_SetNetworkProfile(self, request: Payload) -> str | None:
        is_lower = request["connectionData"]["securityProfile"] < self.station.dialer.account.security_profile
        return "Rejected" if is_lower else None  # B09.FR.04

    def refuse_CertificateSigned(self, request: Payload) -> str | None:
        from octt.pki.reading import UNREADABLE, read_chain

        try:
            certified = read_chain(request["certificateChain"])[0].public_key()
        except UNREADABLE:
            return "Rejected"
        is_ours = any(key.public_key() == certified for key in self.station.dialer.account.new_keys)
        return None if is_ours else "Rejected"  # A02.FR.07

    def on_GetVariables(self, request: Payload) -> Payload:
        return {"getVariableResult": [self.station.device.read(each) for each in request["getVariableData"]]}

    def on_SetVariables(self, request: Payload) -> Payload:
        return {"setVariableResult": [self.station.device.consider(each) for each in request["setVariableData"]]}

    def after_SetVariables(self, request: Payload, answer: Payload) -> None:
        for element, result in zip(request["setVariableData"], answer["setVariableResult"], strict=False):
            if result["attributeStatus"] == "Accepted" and self.station.device.write(element) == PASSWORD:
                self.station.dialer.take_password(element["attributeValue"])

    def on_GetReport(self, request: Payload) -> Payload:
        return {"status": "Accepted" if self.station.device.report(request) else "EmptyResultSet"}

    def after_GetReport(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        parts = self.station.device.report(request) if answer["status"] == "Accepted" else []
        return [("NotifyReport", part, self.anywhere) for part in parts]

    after_GetBaseReport = after_GetReport

    def after_CertificateSigned(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted" and request.get("certificateType") != "V2GCertificate":
            self.station.dialer.account.certificate = request["certificateChain"]
