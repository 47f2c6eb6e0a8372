"""Keys, certificates and firmware of the security white paper."""

from typing import Any

from octt.common.functions.certificates import identifies
from octt.common.functions.registry import function
from octt.script.expressions import Unusable, plain
from octt.v16.message_set import authorization_key, password_forms
from octt.v16.run import Here16


@function()
def is_authorization_key(here: Here16, value: Any) -> bool:
    """Whether this is 16 to 20 bytes in hexadecimal digits."""
    return len(password_forms(str(value))) > 1


@function()
def key_to_restore(here: Here16) -> str | None:
    """The played charge point's configured password as an AuthorizationKey, if it has accepted another since."""
    account = here.run.session.dialer.account
    configured = account.configured_password
    return authorization_key(configured) if configured and account.password != configured else None


@function()
def entry_for(here: Here16, entries: Any, which: str) -> Any:
    """The entry of a `certificateHashData` list that names this certificate, or null."""
    entries = plain(entries)
    return (
        next((each for each in entries if identifies(here, each, which)), None) if isinstance(entries, list) else None
    )


@function()
def further_root(here: Here16) -> str:
    """The name of another central system root. Under AdditionalRootCertificateCheck, the one in use has signed it."""
    from octt.pki.authority import successor_of

    session = here.run.session
    is_checked = session.configuration.value("AdditionalRootCertificateCheck") is True
    return successor_of(session.csms_root) if is_checked else "other-csms-root"


@function()
def signature_type(here: Here16, pem: Any) -> str:
    """`rsa`, `ecdsa` or `other`: how the first certificate of a PEM chain is signed."""
    from cryptography.hazmat.primitives.asymmetric import ec, padding

    from octt.pki.reading import UNREADABLE, read_chain

    try:
        how = read_chain(str(pem))[0].signature_algorithm_parameters
    except UNREADABLE:
        raise Unusable("it is not a PEM certificate") from None
    return "ecdsa" if isinstance(how, ec.ECDSA) else "rsa" if isinstance(how, padding.AsymmetricPadding) else "other"


@function()
def has_image(here: Here16, is_broken: bool = False) -> bool:
    """Whether `files.firmware`, or `files.broken_firmware`, is there. It needs no signature."""
    session = here.run.session
    return session.is_embedded or bool(
        session.config.files.broken_firmware if is_broken else session.config.files.firmware
    )
