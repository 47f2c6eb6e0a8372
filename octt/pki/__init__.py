"""The test PKI. Its modules import `cryptography`, which is slow to load, so import them where they are needed."""

from octt.support.errors import UsageError

CSMS_ROOT = "csms-root"


class PkiError(UsageError):
    """A certificate or key is missing or unusable."""
