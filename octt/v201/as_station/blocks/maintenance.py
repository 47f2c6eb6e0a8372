"""Blocks L, M, N and P: firmware, root certificates, logs, customer data and vendors' messages."""

from octt.v201.as_station.block import Block, Payload

_CUSTOMER = ("idToken", "customerIdentifier", "customerCertificate")


def _is_certificate(pem: str) -> bool:
    from octt.pki.reading import UNREADABLE, read_chain

    try:
        return bool(read_chain(pem))
    except UNREADABLE:
        return False


class Maintenance(Block):
    statuses = {
        "CustomerInformation": "Rejected",
        "DataTransfer": "UnknownVendorId",
        "DeleteCertificate": "NotFound",
        "GetInstalledCertificateIds": "NotFound",
        "GetLog": "Rejected",
        "InstallCertificate": "Accepted",
        "PublishFirmware": "Rejected",
        "UnpublishFirmware": "NoFirmware",
        "UpdateFirmware": "Rejected",
    }
    subjects = {
        "CustomerInformation": _CUSTOMER,
        "GetInstalledCertificateIds": ("certificateType",),
        "GetLog": ("logType",),
        "InstallCertificate": ("certificateType", "certificate"),
    }

    def refuse_InstallCertificate(self, request: Payload) -> str | None:
        return None if _is_certificate(request["certificate"]) else "Rejected"

    def refuse_UpdateFirmware(self, request: Payload) -> str | None:
        pem = request["firmware"].get("signingCertificate")
        return None if pem is None or _is_certificate(pem) else "InvalidCertificate"

    def refuse_CustomerInformation(self, request: Payload) -> str | None:
        if request.keys().isdisjoint(_CUSTOMER):
            return "Invalid"
        return None if request["report"] or request["clear"] else "Rejected"  # N09.FR.07
