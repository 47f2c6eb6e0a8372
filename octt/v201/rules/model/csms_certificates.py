"""The certificates that a CSMS delivers answer the station's signing requests (Part 2, A02 and A03)."""

from collections import deque
from typing import Any

from octt.common.certificate_facts import Certificate, read_certificate, read_signing_request
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v201.rules.model.csms_requests import CsmsRequests
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.station_certificate import StationCertificate

_MAX_REMEMBERED = 50
_CERTIFICATES = {
    "CertificateSigned": ("certificateChain",),
    "InstallCertificate": ("certificate",),
    "UpdateFirmware": ("firmware", "signingCertificate"),
}


class CsmsCertificates(Part):
    rules = {
        "csms-certificate": Rule(
            "Part 2, A02 and CertificateSignedRequest",
            "A chain that a CSMS delivers begins with an unexpired certificate for the key of a signing request that "
            "it has not rejected, and names the station and its owner. "
            "A warning if it names another type than that request (A02.FR.14). "
            "Every certificate that it sends is PEM, and comes without a private key.",
            requirements=("A02.FR.14",),
            proved_by="delivers-foreign-certificate",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._requests: deque[tuple[bytes | None, Request]] = deque(maxlen=_MAX_REMEMBERED)  # with their keys
        self._rejected: deque[int] = deque(maxlen=_MAX_REMEMBERED)  # their lines
        self._has_lost_request = False

    def invalid_frame(self, sender: Side, action: str) -> None:
        self._has_lost_request |= action == "SignCertificate"

    def on_SignCertificate(self, request: Request) -> None:
        facts = read_signing_request(request.payload["csr"])
        self._requests.append((facts.key if facts else None, request))

    def on_SignCertificateResponse(self, response: Response) -> None:
        if response.status == "Rejected":
            self._rejected.append(response.request.line)

    def any_request(self, request: Request) -> None:
        path = _CERTIFICATES.get(request.action)
        pem = dig(request.payload, *path) if path else None
        if not path or pem is None or self.part(CsmsRequests).is_ordered(request):
            return
        if "PRIVATE KEY-----" in pem:
            problem = "it has a private key"
        elif request.action != "CertificateSigned" and read_certificate(pem) is None:
            problem = "it is no PEM certificate"
        else:
            return
        message = f"{request.action}Request: {problem}"
        self.breach("csms", "csms-certificate", message, path=".".join(path), reference="A00.FR.507")

    def on_CertificateSigned(self, request: Request) -> None:
        if self.part(CsmsRequests).is_ordered(request):
            return
        certificate, now = read_certificate(request.payload["certificateChain"]), self.part(KnownTime).time_of_day()
        if certificate is None:
            self._wrong("it is no PEM certificate")
        elif now and certificate.valid_until < now and certificate.is_out_of_date(now):
            self._wrong("the certificate has expired")
        elif self._requests and not self._has_lost_request:  # else it may answer one from before the conversation
            asked = [each for key, each in self._requests if key in (certificate.key, None)]
            self._judge_against(asked, request.payload.get("certificateType"))
            if asked and asked[-1].payload.get("certificateType") == "ChargingStationCertificate":
                self._judge_subject(certificate, asked[-1].payload["csr"])

    def _judge_subject(self, certificate: Certificate, csr: str) -> None:
        """A CSMS may correct the subject, and is not to blame for what the station asked for."""
        asked, name = read_signing_request(csr), certificate.common_name
        if asked and name != asked.common_name and not self.part(StationCertificate).is_serial_number(name):
            details = {"expected": asked.common_name, "actual": name, "reference": "A00.FR.511"}
            self._wrong("its commonName is not the station's serial number", **details)
        if asked and asked.organization and not certificate.organization:
            self._wrong("it has no organizationName", expected=asked.organization, reference="A00.FR.509")

    def _judge_against(self, asked: list[Request], kind: str | None) -> None:
        if not asked:
            self._wrong("the first certificate is for the key of no signing request")
        elif all(each.line in self._rejected for each in asked):
            self._wrong("the CSMS has rejected the request for it", reference="A02.FR.12")
        elif kind and not any(each.payload.get("certificateType") in (kind, None) for each in asked):
            details = {"path": "certificateType", "actual": kind, "reference": "A02.FR.14", "warn": True}
            self._wrong("it is of another type than was asked for", **details)

    def _wrong(self, problem: str, **details: Any) -> None:
        details = {"path": "certificateChain", **details}
        self.breach("csms", "csms-certificate", f"CertificateSignedRequest: {problem}", **details)
