"""Blocks C, L, M, N and P: the cache, firmware, root certificates, logs, customer data and vendors' messages."""

from octt.v201.as_station.block import Block


class Maintenance(Block):
    statuses = {
        "ClearCache": "Accepted",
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
