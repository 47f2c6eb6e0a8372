"""Network profiles, and what the bench allows of changes that cannot be undone."""

from typing import Any

from octt.engine.functions.device import implemented, var
from octt.engine.functions.registry import Here, function
from octt.script.expressions import Unknown

# A00.FR.319: a station supports both suites of at least one pair.
_SUITE_PAIRS = (
    {"TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256", "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"},
    {"TLS_RSA_WITH_AES_128_GCM_SHA256", "TLS_RSA_WITH_AES_256_GCM_SHA384"},
)


@function()
def active_slot(here: Here) -> int:
    """The slot of the network profile in use: ActiveNetworkProfile, or else the first of the priority."""
    active = var(here, "OCPPCommCtrlr.ActiveNetworkProfile")
    if active in (None, "") and not implemented(here, "OCPPCommCtrlr.NetworkConfigurationPriority"):
        return int(here.run.values["configuration_slots"][0])  # it cannot switch, and the step that asks it to fails
    if active in (None, ""):
        active = next(iter(var(here, "OCPPCommCtrlr.NetworkConfigurationPriority") or ()), "")
    if not str(active).strip().isdecimal():
        raise Unknown('the station does not report its slot; state "OCPPCommCtrlr.ActiveNetworkProfile" as a variable')
    return int(active)


@function()
def spare_slot(here: Here) -> int:
    """The first of `values.configuration_slots` that is not in use."""
    active = active_slot(here)
    for slot in here.run.values["configuration_slots"]:
        if slot != active:
            return int(slot)
    raise Unknown(f"values.configuration_slots names no other slot than {active}, which is in use")


@function()
def network_profile(here: Here, endpoint: str, security_profile: int | None = None) -> dict[str, Any]:
    """The `connectionData` that leads to an endpoint of the harness. The default security profile is the one in use."""
    listener, values = here.run.stage.listener, here.run.values
    return {
        "messageTimeout": values["message_timeout"],
        "ocppCsmsUrl": listener.url(endpoint, security_profile),
        "ocppInterface": values["ocpp_interface"],
        "ocppTransport": "JSON",
        "ocppVersion": "OCPP20",
        "securityProfile": security_profile or listener.security_profile,
    }


@function()
def has_required_suites(here: Here, offered: list[str] | None) -> bool:
    """Whether a Connection's `offered_suites` has both ECDHE_ECDSA suites of Part 2, or both RSA suites."""
    return any(pair <= set(offered or ()) for pair in _SUITE_PAIRS)


@function()
def password_length(here: Here) -> int:
    """The number of characters of the configured password; 0 without one."""
    return len(here.run.stage.config.credentials.password or "")


@function()
def allows_irreversible(here: Here) -> bool:
    """Whether the run may make changes that cannot be undone."""
    return here.run.stage.is_embedded or here.run.stage.allows_irreversible


@function()
def keeps_own_certificate(here: Here) -> bool:
    """Whether `trusted_roots` is set, so that the station's certificate may be one that the test PKI cannot issue."""
    return here.run.stage.config.credentials.trusted_roots is not None
