"""ISO 15118: the V2G and MO chains, OCSP, EXI, and the EV that the harness plays."""

import base64
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from octt.common import exi
from octt.common.functions.certificates import pki_of
from octt.common.functions.registry import function
from octt.common.ocsp_responder import OcspResponder
from octt.script.expressions import Unknown, Unusable, plain
from octt.support.files import read_text
from octt.v201.run import Here201

if TYPE_CHECKING:
    from octt.pki.issuing import Credential


def _responder(here: Here201) -> OcspResponder:
    return here.run.session.resource(OcspResponder)


def _ocsp_data(here: Here201, chain: list["Credential"], *, is_revoked: bool = False) -> list[dict[str, str]]:
    """Makes a chain known to the responder. Only its first certificate can be revoked."""
    from octt.pki.reading import hash_data_of

    responder, data = _responder(here), []
    for each, issuer in pairwise(chain):
        responder.statuses.note(each.certificate, is_revoked=is_revoked and each is chain[0])
        data.append(hash_data_of(each.certificate, issuer.certificate, "SHA256") | {"responderURL": responder.url})
    return data


@function()
def iso15118_root(here: Here201, certificate_type: str) -> str:
    """The name of the test PKI's ECDSA root of the type V2GRootCertificate or MORootCertificate."""
    from octt.pki.iso15118 import root_name

    with pki_of(here) as pki:
        return root_name(pki, "mo-root" if certificate_type == "MORootCertificate" else "v2g-root")


@function()
def secc_ids(here: Here201) -> list[dict[str, Any]]:
    """Each ISO15118Ctrlr.SeccId as `id`, with its `evse`. Without any, one entry in which both are null."""
    found = [
        {"id": each.value, "evse": {"id": each.key.evse_id} if each.key.evse_id else None}
        for each in here.run.device
        if (each.key.component.casefold(), each.key.variable.casefold()) == ("iso15118ctrlr", "seccid") and each.value
    ]
    return found or [{"id": None, "evse": None}]


@function()
def sign_v2g_csr(here: Here201, csr: Any) -> str:
    """A PEM V2G certificate for a request, followed by the two sub-CAs."""
    from octt.pki.iso15118 import sign_station
    from octt.pki.reading import UNREADABLE, read_request

    try:
        request = read_request(str(csr))
    except UNREADABLE:
        raise Unusable("the csr is not a valid signing request in PEM") from None
    with pki_of(here) as pki:
        signed = sign_station(pki, request)
    _responder(here).statuses.note(signed.certificate)
    return signed.pem


@function()
def new_v2g_csr(here: Here201, common_name: str, organization: str) -> str:
    """A PEM signing request for a new ECDSA key of the played station."""
    from cryptography import x509

    from octt.pki.issuing import new_key, signing_request, subject

    with pki_of(here):
        oid = x509.NameOID
        more = ((oid.COUNTRY_NAME, "NL"), (oid.ORGANIZATIONAL_UNIT_NAME, "Test"), (oid.DOMAIN_COMPONENT, "CPO"))
        name = x509.Name([*subject(common_name, organization), *(x509.NameAttribute(*each) for each in more)])
    key = new_key("ecdsa")
    here.run.session.dialer.account.new_keys.append(key)
    return signing_request(name, key)


@function()
def leads_to_v2g_root(here: Here201, pem: Any) -> bool:
    """Whether a PEM chain leads to `iso15118.trusted_v2g_root`, or else to the V2G root of the test PKI."""
    from octt.pki.iso15118 import leads_to, root_name
    from octt.pki.reading import UNREADABLE, read_chain

    session = here.run.session
    own = session.config.iso15118.trusted_v2g_root
    with pki_of(here) as pki:
        try:
            root = read_chain(read_text(own))[0] if own else pki.get(root_name(pki, "v2g-root")).certificate
        except UNREADABLE:
            raise Unknown("iso15118.trusted_v2g_root is not a PEM certificate") from None
    try:
        chain = read_chain(str(pem))
    except UNREADABLE:
        return False
    if (is_trusted := leads_to(chain, root)) or own or session.is_embedded:
        return is_trusted
    raise Unknown(f"name the CSMS's V2G root, {chain[-1].issuer.rfc4514_string()}, in iso15118.trusted_v2g_root")


@function()
def new_contract(here: Here201, revoked: bool = False) -> dict[str, Any]:
    """A new contract for `values.emaid`, which points to the OCSP responder: its `token`, `pem` and `ocsp_data`."""
    from octt.pki import iso15118

    emaid = here.run.session.config.values.emaid
    with pki_of(here) as pki:
        chain = iso15118.new_contract(pki, emaid, _responder(here).url)
    data = _ocsp_data(here, chain, is_revoked=revoked)
    return {"token": {"idToken": emaid, "type": "eMAID"}, "pem": chain[0].pem, "ocsp_data": data}


@function()
def new_v2g_sub_cas(here: Here201) -> list[dict[str, str]]:
    """The OCSPRequestData of new certificates of the two V2G sub-CAs, which point to the OCSP responder."""
    from octt.pki.iso15118 import V2G_SIGNER, reissued

    with pki_of(here) as pki:
        return _ocsp_data(here, reissued(pki, V2G_SIGNER, _responder(here).url))


@function()
def ocsp_was_asked(here: Here201, data: Any) -> bool:
    """Whether the OCSP responder has had a valid request about the certificate of this OCSPRequestData."""
    statuses = _responder(here).statuses
    was_asked = int(plain(data)["serialNumber"], 16) in statuses.asked
    if statuses.has_met_batch and not was_asked:
        raise Unknown("the CSMS asks about several certificates in one OCSP request, which the responder cannot read")
    return was_asked


@function()
def ocsp_result(here: Here201, data: Any) -> str | None:
    """The `ocspResult` for an OCSPRequestData; null unless its issuer is of the test PKI."""
    data = plain(data)
    answer = _responder(here).statuses.answer_to_data(data) if isinstance(data, dict) else None
    return base64.b64encode(answer).decode() if answer else None


@function()
def ocsp_status(here: Here201, result: Any, data: Any) -> str | None:
    """`good`, `revoked` or `unknown`; null unless the `ocspResult` is its issuer's answer about that certificate."""
    try:
        der = base64.b64decode("".join(str(result).split()), validate=True)
    except ValueError:
        return None
    return _responder(here).statuses.status_in(der, plain(data))


@function()
def has_exi(here: Here201) -> bool:
    """Whether EXI messages can be made: by `iso15118.exi_command`, or for an embedded simulator."""
    return here.run.session.resource(exi.ExiSource).is_available


@function()
def is_exi(here: Here201, text: Any) -> bool:
    """Whether a text is base64 that begins as an EXI stream does. It is not decoded further."""
    return exi.is_exi(text)


@function()
def exi_request(here: Here201, action: str) -> dict[str, str]:
    """A Get15118EVCertificateRequest for the action Install or Update."""
    fields = {"action": action, "iso15118SchemaVersion": exi.SCHEMA}
    return fields | {"exiRequest": here.run.session.resource(exi.ExiSource).make({"make": "request", **fields})}


@function()
def exi_response(here: Here201, request: Any) -> str:
    """The `exiResponse` to a Get15118EVCertificateRequest."""
    fields = {name: plain(request).get(name) for name in ("action", "iso15118SchemaVersion", "exiRequest")}
    return here.run.session.resource(exi.ExiSource).make({"make": "response", **fields})


@function()
def ev_schedule(here: Here201, profile: Any, exceeds: bool = False) -> dict[str, Any]:
    """The schedule of an EV that follows a charging profile's first one, or that draws well above it."""
    schedule = {name: value for name, value in plain(profile)["chargingSchedule"][0].items() if name != "salesTariff"}
    periods = schedule["chargingSchedulePeriod"]
    above = round(2 * max(each["limit"] for each in periods) + 10)
    return schedule | {"chargingSchedulePeriod": [each | {"limit": above} if exceeds else each for each in periods]}


@function()
def is_our_v2g_certificate(here: Here201, data: Any) -> bool:
    """Whether this CertificateHashData names a certificate that the test PKI's V2G sub-CA has signed."""
    from octt.pki.reading import HASHES

    data = plain(data)
    if not isinstance(data, dict) or str(data.get("hashAlgorithm")) not in HASHES:
        return False
    with pki_of(here) as pki:
        ours = pki.hash_data("v2g-station", data["hashAlgorithm"])
    return str(data.get("issuerKeyHash")).lower() == ours["issuerKeyHash"]


@function()
def contract_in(here: Here201, entries: Any) -> dict[str, Any]:
    """The CertificateHashData of the test PKI's contract in an `iso15118CertificateHashData`, or else of the first."""
    entries = plain(entries)
    with pki_of(here) as pki:
        entry = next((each for each in entries if pki.identifies(each, "contract")), entries[0])
    return {name: value for name, value in entry.items() if name != "responderURL"}
