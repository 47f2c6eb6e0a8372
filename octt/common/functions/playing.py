"""For cases against a CSMS: the accounts and certificates of the station that the harness plays."""

import re
from datetime import datetime, timedelta
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from octt.common.functions.certificates import pki_of
from octt.common.functions.registry import Here, function
from octt.link.accounts import ROLES, account_for
from octt.link.client_tls import trusted_roots
from octt.script.expressions import ExpressionError, Unknown, plain

_DOMAIN_NAME = re.compile(r"localhost|[a-z0-9-]+(\.[a-z0-9-]+)+", re.IGNORECASE)


@function()
def has_station(here: Here, role: str) -> bool:
    """Whether [csms] has a station for this role: password, tls, client_certificate, upgrade or pending."""
    if role not in ROLES:
        raise ExpressionError(f"there is no role {role}; the roles are {', '.join(ROLES)}")
    return account_for(role, here.run.session.dialer.accounts) is not None


@function()
def played(here: Here) -> dict[str, Any]:
    """The station being played: `id`, `serial_number`, `security_profile`, `url`, `host` and `upgrade_url`."""
    account = here.run.session.dialer.account
    facts = {name: getattr(account, name) for name in ("serial_number", "security_profile", "url", "upgrade_url")}
    return facts | {"id": account.identity, "host": urlsplit(account.url).hostname}


@function()
def password_in_doubt(here: Here, attempt: Any) -> bool:
    """Whether this attempt met HTTP 401, and the played station's password has not yet got it in during this run."""
    account = here.run.session.dialer.account
    return plain(attempt).get("status") == 401 and account.security_profile < 3 and not account.has_connected


@function()
def names_endpoint(here: Here, name: str | None) -> bool:
    """Whether this is the host of the played station's URL, in any case. Unknown for a domain against an address."""
    host = urlsplit(here.run.session.dialer.account.url).hostname or ""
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
    account = here.run.session.dialer.account
    return account.configured_password if account.password != account.configured_password else None


@function()
def operator_confirms(here: Here) -> bool:
    """Whether the operator is asked what the CSMS shows: `values.confirms_by_operator`, or else only a person."""
    config = here.run.session.config
    chosen = config.values.confirms_by_operator
    return config.operator.kind == "prompt" if chosen is None else chosen


@function()
def next_aligned(here: Here, interval: int) -> datetime:
    """The next time that is a whole number of intervals after midnight."""
    now = here.run.session.clock.now()
    midnight = now.replace(hour=0, minute=0, second=0, microsecond=0)
    return midnight + timedelta(seconds=((now - midnight).total_seconds() // interval + 1) * interval)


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

    session = here.run.session
    assert session.config.csms
    with pki_of(here) as pki:
        roots = read_chain(trusted_roots(session.config.csms, pki))
    try:
        chain = read_chain(str(pem))
    except UNREADABLE:
        return False
    for certificate, issuer in zip(chain, [*chain[1:], None], strict=True):
        if any(is_issued_by(certificate, root) for root in roots):
            return True
        if issuer and not is_issued_by(certificate, issuer):
            return False
    if not (session.config.csms.trusted_roots or session.is_embedded):
        raise Unknown(f"name the CSMS's root, {chain[-1].issuer.rfc4514_string()}, in csms.trusted_roots")
    return False
