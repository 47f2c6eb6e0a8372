"""The section of octt.toml for firmware downloads and log uploads."""

from octt.config.types import LocalPath
from octt.validation import Model


class FilesConfig(Model):
    firmware: LocalPath | None = None
    """A firmware image that the station can install."""
