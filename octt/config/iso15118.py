"""The section of octt.toml for ISO 15118."""

from typing import Annotated

from pydantic import Field

from octt.config.transfers import ExistingFile, Port
from octt.config.types import url_of
from octt.support.validation import Model


class Iso15118Config(Model):
    exi_command: list[str] | None = Field(default=None, min_length=1)
    """A program that makes the EXI messages of a contract's installation, and its arguments. No shell is involved."""
    ocsp_host: str = Field(default="127.0.0.1", min_length=1)
    """The address on which the OCSP responder listens for a CSMS."""
    ocsp_port: Port = 0
    """Its port. Default: a free one."""
    ocsp_url: Annotated[str, url_of("http", "https")] | None = None
    """The URL by which the CSMS reaches the responder, if that is not its host and port."""
    trusted_v2g_root: ExistingFile | None = None
    """The root under which the CSMS signs V2G certificates, in PEM. Default: that of the test PKI."""
