"""The played charge point's key and certificate. It takes a new one only where a case has asked for it."""

from typing import Any

from octt.v16.as_station.block import Block
from octt.v16.keys import AUTHORIZATION_KEY
from octt.v16.message_set import authorization_key


class Security(Block):
    statuses = {
        "CertificateSigned": "Rejected",
        "DeleteCertificate": "NotFound",
        "ExtendedTriggerMessage": "NotImplemented",
        "GetInstalledCertificateIds": "NotFound",
        "GetLog": "Rejected",
        "InstallCertificate": "Rejected",
        "SignedUpdateFirmware": "Rejected",
    }

    def on_GetDiagnostics(self, request: Any) -> dict[str, Any]:
        return {}  # it has none (5.9)

    def after_ChangeConfiguration(self, request: Any, answer: Any) -> None:
        if answer["status"] == "Accepted" and request["key"].casefold() == AUTHORIZATION_KEY.casefold():
            dialer, key = self.session.dialer, request["value"]
            configured = dialer.account.configured_password
            dialer.take_password(configured if configured and key.lower() == authorization_key(configured) else key)

    def after_CertificateSigned(self, request: Any, answer: Any) -> None:
        if answer["status"] == "Accepted":
            self.session.dialer.account.certificate = request["certificateChain"]
