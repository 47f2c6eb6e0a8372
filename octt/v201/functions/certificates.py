"""The CSMS root, and the certificates that a station lists."""

from typing import Any

from octt.common.functions.certificates import identifies
from octt.common.functions.registry import function
from octt.protocol.shapes import dig
from octt.script.expressions import Unusable, plain
from octt.v201.functions.device import var
from octt.v201.run import Here201


@function()
def replaces_root(here: Here201) -> bool:
    """Whether a new CSMS root replaces the station's old one for good: AdditionalRootCertificateCheck is true."""
    return var(here, "SecurityCtrlr.AdditionalRootCertificateCheck") is True


@function()
def new_csms_root(here: Here201) -> str:
    """The name of a further CSMS root: self-signed, or under `replaces_root()` signed by the one in use."""
    from octt.pki.authority import successor_of

    return successor_of(here.run.session.csms_root) if replaces_root(here) else "other-csms-root"


@function()
def lists(here: Here201, entries: Any, which: str, certificate_type: str | None = None) -> bool:
    """Whether a `certificateHashDataChain` has an entry for that certificate, of this type if one is given."""
    entries = plain(entries)
    return any(
        certificate_type in (None, dig(each, "certificateType"))
        and identifies(here, dig(each, "certificateHashData"), which)
        for each in (entries if isinstance(entries, list) else ())
    )


@function()
def hash_data_in(here: Here201, entries: Any, which: str) -> Any:
    """The `certificateHashData` by which a `certificateHashDataChain` names that certificate."""
    for entry in plain(entries) or ():
        if lists(here, [entry], which):
            return entry["certificateHashData"]
    raise Unusable("the station does not list the certificate")


@function()
def was_installed(here: Here201, which: str) -> bool:
    """Whether the station had this root before the case. It is asked when a case installs or deletes one."""
    return lists(here, here.run.station.changes.roots_found, which)
