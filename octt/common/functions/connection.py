"""The connection's security, and what the bench allows of changes that cannot be undone."""

import re

from octt.common.functions.registry import Here, function

# A00.FR.319: a station supports both suites of at least one pair.
_SUITE_PAIRS = (
    {"TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256", "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"},
    {"TLS_RSA_WITH_AES_128_GCM_SHA256", "TLS_RSA_WITH_AES_256_GCM_SHA384"},
)


@function()
def has_required_suites(here: Here, offered: list[str] | None) -> bool:
    """Whether a Connection's `offered_suites` has both ECDHE_ECDSA suites of Part 2, or both RSA suites."""
    return any(pair <= set(offered or ()) for pair in _SUITE_PAIRS)


@function()
def password_length(here: Here) -> int:
    """The number of characters of the configured password; 0 without one."""
    return len(here.run.session.config.credentials.password or "")


@function()
def has_password_string(here: Here) -> bool:
    """Whether the configured password holds only letters, digits and `* - _ = : + | @ .`."""
    return re.fullmatch(r"[A-Za-z0-9*\-_=:+|@.]*", here.run.session.config.credentials.password or "") is not None


@function()
def allows_irreversible(here: Here) -> bool:
    """Whether the run may make changes that cannot be undone."""
    return here.run.session.is_embedded or here.run.session.allows_irreversible


@function()
def keeps_own_certificate(here: Here) -> bool:
    """Whether `trusted_roots` is set, so that the station's certificate may be one that the test PKI cannot issue."""
    return here.run.session.config.credentials.trusted_roots is not None
