"""Every certificate that the cases use, by name. Each is made when it is first needed, unless the folder has it."""

import re
from functools import cache
from typing import Any, NamedTuple

from cryptography import x509
from cryptography.exceptions import InvalidSignature

from octt.pki import CSMS_ROOT, PkiError, iso15118
from octt.pki.folder import Folder
from octt.pki.issuing import (
    EXPIRED,
    FUTURE,
    ORGANIZATION,
    VALID,
    Credential,
    Days,
    KeyType,
    PrivateKey,
    certify,
    new_key,
    pem_of,
    subject,
)
from octt.pki.reading import HASHES, UNREADABLE, facts_of, hash_data_of, read_chain
from octt.support.errors import suggest

UNKNOWN_ROOT = "unknown-root"


class Recipe(NamedTuple):
    issuer: str | None = None  # None: self-signed
    days: Days = VALID
    is_authority: bool = True


RECIPES = {
    CSMS_ROOT: Recipe(),
    "other-csms-root": Recipe(),
    "manufacturer-root": Recipe(),
    "other-manufacturer-root": Recipe(),
    "mo-root": Recipe(),
    "v2g-root": Recipe(),
    "firmware-signing": Recipe("manufacturer-root", is_authority=False),
    UNKNOWN_ROOT: Recipe(),  # never installed on a station
    "expired-root": Recipe(days=EXPIRED),
    "firmware-signing-unknown": Recipe(UNKNOWN_ROOT, is_authority=False),
    "firmware-signing-expired": Recipe("manufacturer-root", EXPIRED, is_authority=False),
}
FLAWS = ("unknown", "expired", "future")
SERVER_FLAWS = (*FLAWS, "wrong-name", "wildcard")
_DAYS = {"expired": EXPIRED, "future": FUTURE}
_ECDSA_ROOTS = [f"{root}-ecdsa" for root in iso15118.ROOTS]
_GENERATION = re.compile(rf"{CSMS_ROOT}-([2-9]|[1-9]\d{{1,2}})")


def successor_of(root: str) -> str:
    """`csms-root` signs `csms-root-2`, which signs `csms-root-3`: what AdditionalRootCertificateCheck demands."""
    found = _GENERATION.fullmatch(root)
    return f"{CSMS_ROOT}-{int(found[1]) + 1 if found else 2}"


def _recipe(name: str) -> Recipe:
    if found := _GENERATION.fullmatch(name):
        return Recipe(CSMS_ROOT if found[1] == "2" else f"{CSMS_ROOT}-{int(found[1]) - 1}")
    if name in _ECDSA_ROOTS:
        return Recipe()
    if name not in RECIPES:
        raise PkiError(f"the PKI has no certificate {name}.{suggest(name, [*RECIPES, *iso15118.CHAINS])}")
    return RECIPES[name]


class Pki:
    def __init__(self, folder: Folder | None = None) -> None:
        self.folder = folder
        self.key_type: KeyType = folder.key_type if folder else "ecdsa"
        self._named: dict[str, Credential] = {}
        self._leaves: dict[tuple[object, ...], Credential] = {}
        self._keys: dict[tuple[str, KeyType], PrivateKey] = {}

    def get(self, name: str) -> Credential:
        """One of RECIPES or the ISO 15118 chains, a successor of the CSMS root, or any other that the folder has."""
        if name not in self._named:
            self._named[name] = self._stored(name) or self._make(name)
        return self._named[name]

    def _stored(self, name: str) -> Credential | None:
        return self.folder.load(name) if self.folder else None

    def _make(self, name: str) -> Credential:
        recipe = None if name in iso15118.CHAINS else _recipe(name)
        key_type = self.key_type if recipe and name not in _ECDSA_ROOTS else "ecdsa"
        key = (self.folder and self.folder.own_key(name)) or new_key(key_type)
        if recipe is None:
            made = iso15118.make(self, name, key)
        else:
            issuer = self.get(recipe.issuer) if recipe.issuer else key
            title = subject(f"{ORGANIZATION} test {name}")
            certificate = certify(title, key.public_key(), issuer, days=recipe.days, is_authority=recipe.is_authority)
            made = Credential(name, (certificate,), key)
        if self.folder:
            self.folder.save(made)
        return made

    def csms_roots(self) -> list[Credential]:
        """Each root that a station certificate of ours may come from."""
        return [self.get(name) for name in sorted({CSMS_ROOT, *self._names()}) if CSMS_ROOT in name]

    def _names(self) -> list[str]:
        """Of those that exist."""
        return sorted({*self._named, *(self.folder.names() if self.folder else ())})

    def name_of(self, pem: str) -> str | None:
        return next((name for name in self._names() if self.get(name).pem == pem), None)

    def name_by_hash(self, data: Any) -> str | None:
        return next((name for name in self._names() if self.identifies(data, name)), None)

    def _chain(self, which: str) -> list[x509.Certificate]:
        return read_chain(which) if "-----" in which else list(self.get(which).chain)

    def hash_data(self, which: str, algorithm: str) -> dict[str, str]:
        """Of a certificate, given by its name or in PEM. Raises one of UNREADABLE for a PEM that is none."""
        chain = self._chain(which)
        return hash_data_of(chain[0], self.issuer_of(chain), algorithm)

    def identifies(self, data: Any, which: str) -> bool:
        """Whether a station's CertificateHashData names that certificate, by the algorithm that it states."""
        if not isinstance(data, dict) or str(data.get("hashAlgorithm")) not in HASHES:
            return False
        try:
            if str(data.get("serialNumber")).lower() != f"{self._chain(which)[0].serial_number:x}":
                return False
        except UNREADABLE:
            return False
        ours = self.hash_data(which, data["hashAlgorithm"])
        return all(str(data.get(field)).lower() == value.lower() for field, value in ours.items())

    def server(
        self, host: str, key_type: KeyType = "ecdsa", *, root: str = CSMS_ROOT, flaw: str | None = None
    ) -> Credential:
        """A TLS server certificate. `flaw` is one of SERVER_FLAWS."""
        name = f"server-{flaw or key_type}"
        stored = self._stored(name) if flaw or root == CSMS_ROOT else None
        # One that was made for another host is passed over, if its root can make the right one.
        if stored and (flaw or facts_of(stored.certificate)["common_name"] == host or not self.get(root).private_key):
            return stored
        if flaw == "wrong-name":
            host = "another-csms.invalid"
        elif flaw == "wildcard":
            host = f"*.{host.partition('.')[2]}".rstrip(".")
        return self._leaf(name, subject(host), key_type, root, flaw, host)

    def station(
        self, serial_number: str, organization: str = ORGANIZATION, *, root: str = CSMS_ROOT, flaw: str | None = None
    ) -> Credential:
        """A TLS client certificate. `flaw` is one of FLAWS."""
        name = f"station-{flaw}" if flaw else "station"
        return self._stored(name) or self._leaf(name, subject(serial_number, organization), self.key_type, root, flaw)

    def _leaf(
        self, name: str, title: x509.Name, key_type: KeyType, root: str, flaw: str | None, host: str | None = None
    ) -> Credential:
        which = (name, title, key_type, root)
        if which not in self._leaves:
            key = self.key("server" if host else "station", key_type)
            certificate = certify(title, key.public_key(), self._issuer(root, flaw), days=_days(flaw), host=host)
            self._leaves[which] = Credential(name, (certificate,), key)
        return self._leaves[which]

    def key(self, purpose: str, key_type: KeyType) -> PrivateKey:
        """A key that lasts as long as the process, as RSA keys are slow to make."""
        if (purpose, key_type) not in self._keys:
            self._keys[purpose, key_type] = new_key(key_type)
        return self._keys[purpose, key_type]

    def sign(self, request: x509.CertificateSigningRequest, *, root: str = CSMS_ROOT, flaw: str | None = None) -> str:
        """The PEM certificate that a station has asked for. `flaw` is one of FLAWS."""
        return pem_of(certify(request.subject, request.public_key(), self._issuer(root, flaw), days=_days(flaw)))

    def _issuer(self, root: str, flaw: str | None) -> Credential:
        if flaw and flaw not in SERVER_FLAWS:
            raise PkiError(f"a certificate cannot be made {flaw}.{suggest(flaw, SERVER_FLAWS)}")
        return self.get(UNKNOWN_ROOT if flaw == "unknown" else root)

    def issuer_of(self, chain: list[x509.Certificate]) -> x509.Certificate:
        """The certificate that signed the first: itself, the next in the chain, or one of ours."""
        for candidate in [*chain, *(self.get(name).certificate for name in self._names())]:
            try:
                chain[0].verify_directly_issued_by(candidate)
            except (ValueError, TypeError, InvalidSignature):
                continue
            return candidate
        raise PkiError(f"the PKI lacks {chain[0].issuer.rfc4514_string()}, the issuer of one of its certificates")


def _days(flaw: str | None) -> Days:
    return _DAYS.get(flaw or "", VALID)


@cache
def embedded_pki() -> Pki:
    """For the embedded simulators: in memory, and one a process."""
    return Pki()
