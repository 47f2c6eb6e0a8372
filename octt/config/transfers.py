"""The section of octt.toml for firmware downloads and log uploads."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from octt.config.types import LocalPath, Positive, Seconds
from octt.support.validation import Model

Protocol = Literal["HTTP", "HTTPS", "FTP"]
Port = Annotated[int, Field(ge=0, le=65535, strict=True)]


def _exists(path: Path) -> Path:
    if not path.is_file():
        raise ValueError(f"there is no file {path}.")
    return path


ExistingFile = Annotated[LocalPath, AfterValidator(_exists)]


class FilesConfig(Model):
    firmware: ExistingFile | None = None
    """A firmware image that the station can install, also over the same version."""
    signing_certificate: ExistingFile | None = None
    """The firmware signing certificate, in PEM. The station must trust its root."""
    signature: ExistingFile | None = None
    """The image's signature, in base64 or binary."""
    signing_key: ExistingFile | None = None
    """The certificate's private key, in PEM. It signs each image that has no signature."""
    broken_firmware: ExistingFile | None = None
    """An image that the station refuses to install although its signature is right."""
    broken_signature: ExistingFile | None = None
    """The signature of `broken_firmware`, in base64 or binary."""
    protocol: Protocol | None = None
    """Default: the first of HTTP, HTTPS and FTP that the station's FileTransferProtocols names."""
    port: Port = 0
    """The file server's port, on the host of `station.listen`. Default: a free one."""
    ftp_data_ports: list[Port] = []
    """The ports for FTP's passive data connections. Default: free ones."""
    max_upload_mib: Positive = 100
    """What the station may upload in one case, in MiB."""
    slow_transfer: Seconds = 10
    """Seconds that a transfer takes where a case needs it to be still running."""

    @model_validator(mode="after")
    def _has_a_certificate(self) -> Self:
        if (self.signature or self.signing_key or self.broken_signature) and not self.signing_certificate:
            raise ValueError("a signature or a signing_key needs signing_certificate beside it.")
        return self
