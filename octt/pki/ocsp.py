"""OCSP answers (RFC 6960) about the ISO 15118 chains. Each is signed by the certificate's own issuer."""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Any

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509 import ocsp

from octt.pki import PkiError
from octt.pki.authority import Pki
from octt.pki.iso15118 import CHAINS, REVOKED, issuer_name
from octt.pki.issuing import Credential
from octt.pki.reading import HASHES, UNREADABLE

_MAX_REMEMBERED = 1000
_CLOCK_SLACK = timedelta(hours=1)
_LIFETIME = timedelta(days=7)  # M06.FR.10
_MALFORMED = (*UNREADABLE, x509.DuplicateExtension, x509.UnsupportedGeneralNameType)


def _refusal(status: ocsp.OCSPResponseStatus) -> bytes:
    return ocsp.OCSPResponseBuilder.build_unsuccessful(status).public_bytes(Encoding.DER)


def _request_of(data: Any) -> ocsp.OCSPRequest:
    """From OCPP's OCSPRequestData. Raises ValueError for fields that are not what they should be."""
    name, key = (bytes.fromhex(str(data.get(field))) for field in ("issuerNameHash", "issuerKeyHash"))
    if (algorithm := HASHES.get(str(data.get("hashAlgorithm")))) is None:
        raise ValueError("no such hash algorithm")
    serial_number = int(str(data.get("serialNumber")), 16)
    return ocsp.OCSPRequestBuilder().add_certificate_by_hash(name, key, serial_number, algorithm).build()


class Statuses:
    """What the PKI stores is good, but for the revoked contract. So is what has been noted; the rest is unknown."""

    def __init__(self, pki: Pki) -> None:
        self._pki = pki
        self._noted: deque[tuple[x509.Certificate, bool]] = deque(maxlen=_MAX_REMEMBERED)
        self.asked: deque[int] = deque(maxlen=_MAX_REMEMBERED)  # serial numbers, of requests that name the right issuer
        self.has_met_batch = False  # a request about several certificates, which `cryptography` cannot read

    def note(self, certificate: x509.Certificate, *, is_revoked: bool = False) -> None:
        self._noted.append((certificate, is_revoked))

    def _known(self) -> Iterator[tuple[x509.Certificate, bool]]:
        yield from self._noted
        for name in CHAINS:
            with suppress(PkiError):  # a user's own chain may come without the key that would make the rest
                yield self._pki.get(name).certificate, name == REVOKED

    def _issuer_of(self, request: ocsp.OCSPRequest) -> Credential | None:
        for name in CHAINS:
            with suppress(PkiError):
                child, issuer = self._pki.get(name), self._pki.get(issuer_name(self._pki, name))
                builder = ocsp.OCSPRequestBuilder()
                ours = builder.add_certificate(child.certificate, issuer.certificate, request.hash_algorithm).build()
                if (ours.issuer_name_hash, ours.issuer_key_hash) == (request.issuer_name_hash, request.issuer_key_hash):
                    return issuer if issuer.private_key else None
        return None

    def answer(self, der: bytes) -> bytes:
        """The DER answer to any bytes."""
        try:
            return self._answer(ocsp.load_der_ocsp_request(der)) or _refusal(ocsp.OCSPResponseStatus.UNAUTHORIZED)
        except NotImplementedError:
            self.has_met_batch = True
        except _MALFORMED:
            pass
        return _refusal(ocsp.OCSPResponseStatus.MALFORMED_REQUEST)

    def answer_to_data(self, data: Any) -> bytes | None:
        """None unless this OCSPRequestData names an issuer of ours."""
        try:
            return self._answer(_request_of(data))
        except _MALFORMED:
            return None

    def _answer(self, request: ocsp.OCSPRequest) -> bytes | None:
        if (issuer := self._issuer_of(request)) is None:
            return None
        status, since = ocsp.OCSPCertStatus.UNKNOWN, datetime.now(UTC) - _CLOCK_SLACK
        for certificate, is_revoked in self._known():
            if (certificate.serial_number, certificate.issuer) == (request.serial_number, issuer.certificate.subject):
                status = ocsp.OCSPCertStatus.REVOKED if is_revoked else ocsp.OCSPCertStatus.GOOD
                self.asked.append(request.serial_number)
        builder = ocsp.OCSPResponseBuilder().add_response_by_hash(
            request.issuer_name_hash,
            request.issuer_key_hash,
            request.serial_number,
            request.hash_algorithm,
            status,
            this_update=since,
            next_update=since + _LIFETIME,
            revocation_time=since if status == ocsp.OCSPCertStatus.REVOKED else None,
            revocation_reason=None,
        )
        builder = builder.responder_id(ocsp.OCSPResponderEncoding.HASH, issuer.certificate)
        for extension in request.extensions:
            if isinstance(extension.value, x509.OCSPNonce):
                builder = builder.add_extension(extension.value, critical=False)
        signed = builder.certificates(issuer.chain).sign(issuer.key, hashes.SHA256())
        return signed.public_bytes(Encoding.DER)

    def status_in(self, der: bytes, data: Any) -> str | None:
        """`good`, `revoked` or `unknown`; None unless the issuer has signed it, and it is about that certificate."""
        try:
            request, response = _request_of(data), ocsp.load_der_ocsp_response(der)
            issuer = self._issuer_of(request)
            key, algorithm = issuer and issuer.certificate.public_key(), response.signature_hash_algorithm
            if not (isinstance(key, ec.EllipticCurvePublicKey) and algorithm):
                return None
            key.verify(response.signature, response.tbs_response_bytes, ec.ECDSA(algorithm))
            about = (each for each in response.responses if each.serial_number == request.serial_number)
            return next((each.certificate_status.name.lower() for each in about), None)
        except (*_MALFORMED, InvalidSignature):
            return None
