"""What the simulated CSMS has been given beforehand: stations and tokens."""

from dataclasses import dataclass, field
from typing import Any

from octt.simulator.rpc import Payload

ORGANIZATION = "open-octt"
_EMAID = "NLOCTC12345678"  # of the one contract that it knows

# By id: its status and its group. All are of type ISO14443.
_TOKENS = {
    "100000C01": ("Accepted", "GROUP001"),
    "100000C02": ("Accepted", "GROUP001"),
    "100000C04": ("Blocked", None),
    "100000C05": ("Expired", None),
    "100000C06": ("Accepted", "MASTERPASS"),
}


@dataclass
class Station:
    """Its serial number is its identity."""

    identity: str
    password: str | None
    security_profile: int = 1
    is_held: bool = False  # the first boot on each connection is answered Pending
    offered_profile: int = 0  # of a network profile that it has accepted
    variables: dict[str, Any] = field(default_factory=dict)  # by folded name
    report: list[Payload] = field(default_factory=list)  # the last that it has completed
    spare_password: str | None = None  # only through a fault
    last_id: int = 0  # of the CSMS's own requests


def variable_name(element: Payload) -> str:
    variable = element["variable"]
    instance = f"[{variable['instance']}]" if "instance" in variable else ""
    return f"{element['component']['name']}.{variable['name']}{instance}".casefold()


def stations_beside(identity: str, password: str | None, *, with_tls: bool) -> dict[str, Station]:
    """The given station, one that is held Pending, and one on each security profile with TLS."""
    stations = [Station("HELD+1", password, is_held=True)]
    if with_tls:
        stations += [Station("TLS+2", password, 2), Station("CERTIFICATE+3", None, 3)]
    return {each.identity: each for each in [*stations, Station(identity, password)]}


def token_info(token: Payload) -> Payload:
    known = _TOKENS.get(token["idToken"].upper()) if token["type"] == "ISO14443" else None
    if (token["idToken"].upper(), token["type"]) == (_EMAID, "eMAID"):
        known = "Accepted", None
    status, group = known or ("Unknown", None)
    return {"status": status, "groupIdToken": group and {"idToken": group, "type": "Central"}}
