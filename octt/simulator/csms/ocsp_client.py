"""The simulated CSMS's OCSP requests, and its reading of a contract's chain."""

import asyncio
from itertools import pairwise
from urllib.parse import urlsplit

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509 import ocsp

from octt.simulator.rpc import Payload

_HASHES = {"SHA256": hashes.SHA256(), "SHA384": hashes.SHA384(), "SHA512": hashes.SHA512()}
_TIMEOUT = 5
_LARGEST_ANSWER = 2**16


def data_of_chain(pem: str, root: x509.Certificate) -> list[Payload]:
    """The OCSPRequestData of each certificate. Empty unless the chain leads to the root."""
    data = []
    try:
        for certificate, issuer in pairwise([*x509.load_pem_x509_certificates(pem.encode()), root]):
            certificate.verify_directly_issued_by(issuer)
            access = certificate.extensions.get_extension_for_class(x509.AuthorityInformationAccess).value
            request = ocsp.OCSPRequestBuilder().add_certificate(certificate, issuer, hashes.SHA256()).build()
            ids = {"issuerNameHash": request.issuer_name_hash.hex(), "issuerKeyHash": request.issuer_key_hash.hex()}
            ids |= {"hashAlgorithm": "SHA256", "serialNumber": f"{certificate.serial_number:x}"}
            data.append(ids | {"responderURL": access[0].access_location.value})
    except (ValueError, TypeError, InvalidSignature, x509.ExtensionNotFound):
        return []
    return data


async def status_of(data: Payload) -> tuple[str, bytes]:
    """GOOD, REVOKED or UNKNOWN, and the responder's answer; both are empty if there is none."""
    try:
        name, key = bytes.fromhex(data["issuerNameHash"]), bytes.fromhex(data["issuerKeyHash"])
        serial_number, algorithm = int(data["serialNumber"], 16), _HASHES[data["hashAlgorithm"]]
        request = ocsp.OCSPRequestBuilder().add_certificate_by_hash(name, key, serial_number, algorithm).build()
        async with asyncio.timeout(_TIMEOUT):
            answer = await _post(data["responderURL"], request.public_bytes(Encoding.DER))
        return ocsp.load_der_ocsp_response(answer).certificate_status.name, answer
    except (ValueError, OSError):
        return "", b""


async def _post(url: str, body: bytes) -> bytes:
    place = urlsplit(url)
    if place.scheme != "http" or not place.hostname:
        raise ValueError("it speaks plain HTTP only")
    reader, writer = await asyncio.open_connection(place.hostname, place.port or 80)
    try:
        head = f"POST {place.path or '/'} HTTP/1.0\r\nHost: {place.netloc}\r\nContent-Length: {len(body)}\r\n"
        writer.write(f"{head}Content-Type: application/ocsp-request\r\n\r\n".encode() + body)
        answer = b""
        while len(answer) < _LARGEST_ANSWER and (piece := await reader.read(_LARGEST_ANSWER)):
            answer += piece
        return answer.partition(b"\r\n\r\n")[2]
    finally:
        writer.close()
