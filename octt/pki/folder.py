"""The PKI on disk: `NAME.pem` and `NAME.key`, beside a `pki.json` that states the format. Nothing is overwritten."""

import json
import re
from pathlib import Path

from cryptography.hazmat.primitives.serialization import load_pem_private_key

from octt.pki import PkiError
from octt.pki.issuing import Credential, KeyType, PrivateKey
from octt.pki.reading import UNREADABLE, read_chain
from octt.support.files import display, read_text, write_atomically

FORMAT = 1


class Folder:
    def __init__(self, path: Path, key_type: KeyType = "ecdsa") -> None:
        """`key_type` is for a folder that is new."""
        self.path = path
        self._manifest = path / "pki.json"
        self.key_type = self._stated_key_type() if self._manifest.exists() else key_type

    def _stated_key_type(self) -> KeyType:
        try:
            manifest = json.loads(read_text(self._manifest))
            stated = manifest["format"]
        except (ValueError, KeyError, TypeError):
            raise PkiError(f'{display(self._manifest)}: must be JSON like {{"format": {FORMAT}}}') from None
        if stated != FORMAT:
            raise PkiError(f"{display(self._manifest)}: has format {stated}, and this version reads format {FORMAT}")
        return "rsa" if manifest.get("key_type") == "rsa" else "ecdsa"

    def file(self, name: str) -> Path:
        if re.search(r"[/\\:\0]", name):
            raise PkiError(f"{name!r} is a path; a certificate is named by its file in the PKI folder, without .pem")
        return self.path / f"{name}.pem"

    def names(self) -> list[str]:
        return sorted(path.stem for path in self.path.glob("*.pem"))

    def load(self, name: str) -> Credential | None:
        file, key_file = self.file(name), self.path / f"{name}.key"
        if not file.exists():
            return None
        try:
            chain = read_chain(read_text(file))
        except UNREADABLE:
            raise PkiError(f"{display(file)}: is not a PEM certificate") from None
        key = _read_key(key_file) if key_file.exists() else None
        if key and key.public_key() != chain[0].public_key():
            raise PkiError(f"{display(key_file)}: is not the key of {file.name}")
        return Credential(name, tuple(chain), key)

    def own_key(self, name: str) -> PrivateKey | None:
        """A key without a certificate, as a kill between the two writes leaves it."""
        file = self.path / f"{name}.key"
        return _read_key(file) if file.exists() else None

    def save(self, credential: Credential) -> None:
        manifest = json.dumps({"format": FORMAT, "key_type": self.key_type}) + "\n"
        files = {"pki.json": manifest, ".gitignore": "*\n"}
        files |= {f"{credential.name}.key": credential.key_pem, f"{credential.name}.pem": credential.pem}
        try:
            for name, text in files.items():
                if not (self.path / name).exists():
                    write_atomically(self.path / name, text, durable=True, private=name.endswith(".key"))
        except OSError as error:
            raise PkiError(f"{display(self.path)}: cannot be written: {error.strerror}") from None


def _read_key(file: Path) -> PrivateKey:
    try:
        key = load_pem_private_key(read_text(file).encode(), None)
    except (*UNREADABLE, TypeError):
        key = None
    if not isinstance(key, PrivateKey):
        raise PkiError(f"{display(file)}: is not an RSA or elliptic-curve key in PEM, without a passphrase")
    return key
