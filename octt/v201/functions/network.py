"""Network profiles."""

from typing import Any

from octt.common.functions.registry import function
from octt.script.expressions import Unknown
from octt.v201.device_model import unknown
from octt.v201.functions.device import implemented, var
from octt.v201.run import Here201


@function()
def active_slot(here: Here201) -> int:
    """The slot of the network profile in use: ActiveNetworkProfile, or else the first of the priority."""
    active = var(here, "OCPPCommCtrlr.ActiveNetworkProfile")
    if active in (None, "") and not implemented(here, "OCPPCommCtrlr.NetworkConfigurationPriority"):
        return int(here.run.values["configuration_slots"][0])  # it cannot switch, and the step that asks it to fails
    if active in (None, ""):
        active = next(iter(var(here, "OCPPCommCtrlr.NetworkConfigurationPriority") or ()), "")
    if not str(active).strip().isdecimal():
        raise unknown("its slot", "OCPPCommCtrlr.ActiveNetworkProfile", 'value = "1"')
    return int(active)


@function()
def spare_slot(here: Here201) -> int:
    """The first of `values.configuration_slots` that is not in use."""
    active = active_slot(here)
    for slot in here.run.values["configuration_slots"]:
        if slot != active:
            return int(slot)
    raise Unknown(f"values.configuration_slots names no other slot than {active}, which is in use")


@function()
def network_profile(here: Here201, endpoint: str, security_profile: int | None = None) -> dict[str, Any]:
    """The `connectionData` that leads to an endpoint of the harness. The default security profile is the one in use."""
    listener, values = here.run.session.listener, here.run.values
    return {
        "messageTimeout": values["message_timeout"],
        "ocppCsmsUrl": listener.url(endpoint, security_profile),
        "ocppInterface": values["ocpp_interface"],
        "ocppTransport": "JSON",
        "ocppVersion": "OCPP20",
        "securityProfile": security_profile or listener.security_profile,
    }
