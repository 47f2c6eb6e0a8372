"""The roots that a charge point has taken or deleted, and its signing requests (white paper, A02 and M03 to M05)."""

from typing import Any

from octt.common.certificate_facts import read_certificate, read_signing_request
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v16.rules.model.configuration import Configuration
from octt.v16.rules.model.registration import triggered_by

_REMEMBERED = 50


def _serial(data: Any) -> str:
    return str(data["serialNumber"]).lower().lstrip("0")


class Certificates(Part):
    rules = {
        "installed-roots": Rule(
            "White paper, M03.FR.02 to 04 and M04.FR.02",
            "A list of roots has the one that was accepted last, lacks those deleted, and agrees with its status.",
            proved_by="keeps-deleted-root",
        ),
        "signing-request": Rule(
            "White paper, A02.FR.03, 13 and 20",
            "A signing request is valid PEM, for a strong key and the CpoName. "
            "None follows a rejected certificate unasked.",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._newest: dict[str, str] = {}  # the serial number, by type
        self._deleted: list[Any] = []
        self._has_rejected = False

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in ("InstallCertificate", "DeleteCertificate"):
            self._newest, self._deleted = {}, []

    def on_InstallCertificateResponse(self, response: Response) -> None:
        asked = response.request.payload
        if response.status == "Accepted" and (root := read_certificate(asked["certificate"])):
            serial = self._newest[asked["certificateType"]] = f"{root.serial_number:x}"
            self._deleted = [each for each in self._deleted if _serial(each) != serial]

    def on_DeleteCertificateResponse(self, response: Response) -> None:
        data = response.request.payload["certificateHashData"]
        if response.status == "Accepted":
            self._deleted = [*self._deleted[-_REMEMBERED:], data]
            self._newest = {kind: serial for kind, serial in self._newest.items() if serial != _serial(data)}

    def on_GetInstalledCertificateIdsResponse(self, response: Response) -> None:
        listed = response.payload.get("certificateHashData", [])
        newest = self._newest.get(response.request.payload["certificateType"])
        if bool(listed) != (response.status == "Accepted"):
            problem = f"is {response.status} with {len(listed)} entries"
        elif newest and newest not in map(_serial, listed):
            problem = f"lacks the root {newest}, which was accepted"
        elif gone := [each for each in listed if each in self._deleted]:
            problem = f"has the root {_serial(gone[0])}, which was deleted"
        else:
            return
        message = f"GetInstalledCertificateIdsResponse {problem}"
        self.breach("station", "installed-roots", message, path="certificateHashData")

    def on_ExtendedTriggerMessage(self, request: Request) -> None:
        self._has_rejected &= "SignCertificate" not in triggered_by(request)

    def on_CertificateSignedResponse(self, response: Response) -> None:
        self._has_rejected = response.status == "Rejected"

    def on_BootNotification(self, request: Request) -> None:
        self._has_rejected = False

    def on_SignCertificate(self, request: Request) -> None:
        csr, owner = read_signing_request(request.payload["csr"]), self.part(Configuration).value("CpoName")
        if self._has_rejected:
            problem = "comes unasked after a certificate that was rejected"
        elif csr is None:
            problem = "has no valid signing request in PEM"
        elif not csr.is_strong:
            problem = f"is for a key of {csr.key_bits} bits"
        elif owner and (csr.organization or "").casefold() != owner.casefold():
            problem = "does not have the CpoName as its organizationName"
        else:
            return
        self.breach("station", "signing-request", f"SignCertificateRequest {problem}")
