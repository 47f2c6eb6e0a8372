"""For cases against a CSMS: the station that the harness plays."""

import base64
import json
import re
from datetime import datetime, timedelta
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from octt.clock import stamp
from octt.engine.functions.certificates import pki_of
from octt.engine.functions.registry import Here, function
from octt.engine.messages import Message
from octt.engine.played_device import result_for
from octt.link.accounts import ROLES, account_for
from octt.link.client_tls import trusted_roots
from octt.script.expressions import ExpressionError, Unknown, plain

_DOMAIN_NAME = re.compile(r"localhost|[a-z0-9-]+(\.[a-z0-9-]+)+", re.IGNORECASE)


@function()
def has_station(here: Here, role: str) -> bool:
    """Whether [csms] has a station for this role: password, tls, client_certificate, upgrade or pending."""
    if role not in ROLES:
        raise ExpressionError(f"there is no role {role}; the roles are {', '.join(ROLES)}")
    return account_for(role, here.run.stage.dialer.accounts) is not None


@function()
def played(here: Here) -> dict[str, Any]:
    """The station being played: `id`, `serial_number`, `security_profile`, `url`, `host` and `upgrade_url`."""
    account = here.run.stage.dialer.account
    facts = {name: getattr(account, name) for name in ("serial_number", "security_profile", "url", "upgrade_url")}
    return facts | {"id": account.identity, "host": urlsplit(account.url).hostname}


@function()
def names_endpoint(here: Here, name: str | None) -> bool:
    """Whether this is the host of the played station's URL, in any case. Unknown for a domain against an address."""
    host = urlsplit(here.run.stage.dialer.account.url).hostname or ""
    if name is not None and _is_address(host) and not _is_address(name) and _DOMAIN_NAME.fullmatch(name):
        raise Unknown(f"the commonName is {name}, so put that name in the URL in place of the address {host}")
    return name is not None and name.casefold() == host


def _is_address(host: str) -> bool:
    try:
        ip_address(host)
    except ValueError:
        return False
    return True


@function()
def password_to_restore(here: Here) -> str | None:
    """The played station's configured password, if it has accepted another since."""
    account = here.run.stage.dialer.account
    return account.configured_password if account.password != account.configured_password else None


@function()
def played_value(here: Here, name: str) -> str:
    """The value of a variable of the played station."""
    return here.run.stage.played_station.device.value(name)


@function()
def set_results(here: Here, request: Message, status: str) -> list[dict[str, Any]]:
    """The `setVariableResult` that gives every element of a SetVariablesRequest this status."""
    return [result_for(each, status) for each in request.get("setVariableData")]


@function()
def report_parts(here: Here, request: Message) -> list[dict[str, Any]]:
    """The NotifyReport payloads with which the played station answers a GetBaseReportRequest."""
    return here.run.stage.played_station.device.report(request.payload)


@function()
def operator_confirms(here: Here) -> bool:
    """Whether the operator is asked what the CSMS shows: `values.confirms_by_operator`, or else only a person."""
    config = here.run.stage.config
    chosen = config.values.confirms_by_operator
    return config.operator.kind == "prompt" if chosen is None else chosen


@function()
def next_aligned(here: Here, interval: int) -> datetime:
    """The next time that is a whole number of intervals after midnight."""
    now = here.run.stage.clock.now()
    midnight = now.replace(hour=0, minute=0, second=0, microsecond=0)
    return midnight + timedelta(seconds=((now - midnight).total_seconds() // interval + 1) * interval)


@function()
def energy(here: Here, evse_id: int, at: datetime) -> float:
    """The played station's energy register in Wh. EVSE 0 is the main meter."""
    return here.run.stage.played_station.reading(evse_id, at)


@function()
def signed_energy(here: Here, watt_hours: float, at: datetime, context: str) -> dict[str, str]:
    """A SignedMeterValue: an OCMF record of this reading, signed by the played station's meter."""
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec

    with pki_of(here) as pki:
        key = pki.key("meter", "ecdsa")
    assert isinstance(key, ec.EllipticCurvePrivateKey)
    reading = {
        "TM": f"{at:%Y-%m-%dT%H:%M:%S},{at.microsecond // 1000:03}{at:%z} S",
        "TX": {"Transaction.Begin": "B", "Transaction.End": "E"}.get(context, "C"),
        "RV": watt_hours,
        "RI": "1-b:1.8.0",
        "RU": "Wh",
        "ST": "G",
    }
    meter = f"{here.run.stage.dialer.account.serial_number}-{here.scope.connector.evse_id}"
    record = {"FV": "1.0", "PG": f"T{int(at.timestamp())}", "MS": meter, "IS": False, "IT": "NONE", "RD": [reading]}
    text = json.dumps(record, separators=(",", ":"))
    method = "ECDSA-secp256r1-SHA256"
    signature = json.dumps({"SA": method, "SD": key.sign(text.encode(), ec.ECDSA(hashes.SHA256())).hex()})
    public = key.public_key().public_bytes(serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    return {
        "signedMeterData": base64.b64encode(f"OCMF|{text}|{signature}".encode()).decode(),
        "signingMethod": method,
        "encodingMethod": "OCMF",
        "publicKey": base64.b64encode(f"oca:base16:asn1:{public.hex()}".encode()).decode(),
    }


@function()
def closing_readings(here: Here, context: str, signed: bool = False) -> list[dict[str, Any]]:
    """The `meterValue` of the transaction's last event: a reading each `played_meter_interval`, and one at its end."""
    run, evse_id = here.run, here.scope.connector.evse_id
    interval, now = run.stage.config.values.played_meter_interval, run.stage.clock.now()
    start = run.transaction(evse_id).events[0].time
    if context == "Sample.Clock":
        midnight = start.replace(hour=0, minute=0, second=0, microsecond=0)
        start -= timedelta(seconds=(start - midnight).total_seconds() % interval)
    count = int((now - start).total_seconds() // interval)
    moments = [(start + timedelta(seconds=interval * (index + 1)), context) for index in range(count)]
    readings = []
    for at, its_context in [*moments, (now, "Transaction.End")]:
        sample: dict[str, Any] = {"value": energy(here, evse_id, at), "context": its_context}
        if signed:
            sample["signedMeterValue"] = signed_energy(here, sample["value"], at, its_context)
        readings.append({"timestamp": stamp(at), "sampledValue": [sample]})
    return readings


@function()
def same_certificate(here: Here, pem: Any, other: str) -> bool:
    """Whether two PEM texts begin with the same certificate, however their lines are broken."""
    from octt.pki.reading import UNREADABLE, read_chain

    try:
        return read_chain(str(plain(pem)))[0] == read_chain(other)[0]
    except UNREADABLE:
        return False


@function()
def leads_to_csms_root(here: Here, pem: Any) -> bool:
    """Whether each certificate of a PEM chain is signed by the next, and the last by a CSMS root of the bench."""
    from cryptography.exceptions import InvalidSignature

    from octt.pki.reading import UNREADABLE, read_chain

    def is_issued_by(certificate: Any, issuer: Any) -> bool:
        try:
            certificate.verify_directly_issued_by(issuer)
        except (*UNREADABLE, TypeError, InvalidSignature):
            return False
        return True

    stage = here.run.stage
    assert stage.config.csms
    with pki_of(here) as pki:
        roots = read_chain(trusted_roots(stage.config.csms, pki))
    try:
        chain = read_chain(str(pem))
    except UNREADABLE:
        return False
    for certificate, issuer in zip(chain, [*chain[1:], None], strict=True):
        if any(is_issued_by(certificate, root) for root in roots):
            return True
        if issuer and not is_issued_by(certificate, issuer):
            return False
    if not (stage.config.csms.trusted_roots or stage.is_embedded):
        raise Unknown(f"name the CSMS's root, {chain[-1].issuer.rfc4514_string()}, in csms.trusted_roots")
    return False
