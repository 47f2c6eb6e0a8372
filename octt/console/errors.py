"""Refusals that have a status of their own. Any other UsageError is a 400."""

from octt.support.errors import UsageError


class NotFound(UsageError):
    """404."""


class Conflict(UsageError):
    """409: the request is well formed, and does not fit what goes on."""
