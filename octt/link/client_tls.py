"""The TLS that the harness speaks as a station, right or wrong on purpose."""

import ssl
import warnings
from contextlib import suppress
from typing import TYPE_CHECKING

from octt.config.systems import CsmsConfig
from octt.link.accounts import Account
from octt.support.files import read_text
from octt.support.tls import ECDSA_SUITES, RSA_SUITES, load_identity

if TYPE_CHECKING:
    from octt.pki.authority import Pki

_OPENSSL_NAMES = {
    "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256": "ECDHE-ECDSA-AES128-GCM-SHA256",
    "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384": "ECDHE-ECDSA-AES256-GCM-SHA384",
    "TLS_RSA_WITH_AES_128_GCM_SHA256": "AES128-GCM-SHA256",
    "TLS_RSA_WITH_AES_256_GCM_SHA384": "AES256-GCM-SHA384",
}
_ANY_STRENGTH = "@SECLEVEL=0"  # a weak key is for a script to find, not for the handshake to trip over


def trusted_roots(config: CsmsConfig, pki: "Pki") -> str:
    """In PEM."""
    roots = [each.pem for each in pki.csms_roots()]
    return "\n".join([*roots, read_text(config.trusted_roots)] if config.trusted_roots else roots)


def client_context(roots: str, *, trusts_system: bool, old_tls: bool, cipher: str | None) -> ssl.SSLContext:
    """Raises SSLError when this machine's library cannot make such an offer."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(cadata=roots.encode("ascii", "ignore").decode())
    if trusts_system:
        context.load_default_certs()
    if old_tls:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            context.minimum_version, context.maximum_version = ssl.TLSVersion.TLSv1, ssl.TLSVersion.TLSv1_1
    elif cipher:
        context.maximum_version = ssl.TLSVersion.TLSv1_2  # TLS 1.3 has suites of its own
    suites = _OPENSSL_NAMES.get(cipher, cipher) if cipher else f"DEFAULT:{ECDSA_SUITES}:{RSA_SUITES}"
    context.set_ciphers(f"{suites}:{_ANY_STRENGTH}")
    # A Client Hello that never leaves must not look like one that the CSMS has refused.
    with suppress(ssl.SSLWantReadError):
        context.wrap_bio(ssl.MemoryBIO(), ssl.MemoryBIO(), server_hostname="probe.invalid").do_handshake()
    return context


def present_certificate(
    context: ssl.SSLContext, pki: "Pki", account: Account, organization: str, root: str, flaw: str | None
) -> None:
    if account.certificate and not flaw:
        load_identity(context, account.certificate, _key_for(account.certificate, account))
    elif flaw == "wrong-name":
        from octt.pki.issuing import certify, key_pem_of, pem_of, subject

        key = pki.key("station", pki.key_type)
        misnamed = certify(subject("another-station", organization), key.public_key(), pki.get(root))
        load_identity(context, pem_of(misnamed), key_pem_of(key))
    else:
        credential = pki.station(account.serial_number, organization, root=root, flaw=flaw)
        load_identity(context, credential.pem, credential.key_pem)


def _key_for(chain: str, account: Account) -> str:
    """In PEM. Raises ValueError for a certificate that answers none of the station's requests."""
    from octt.pki.issuing import key_pem_of
    from octt.pki.reading import UNREADABLE, read_chain

    with suppress(*UNREADABLE):
        certified = read_chain(chain)[0].public_key()
        for key in account.new_keys:
            if key.public_key() == certified:
                return key_pem_of(key)
    raise ValueError("the certificate that the CSMS has signed is for no key of the station")
