"""Which of a trace's link entries are the station's attempts to connect, and what is wrong with one."""

from collections.abc import Iterator, Mapping
from typing import Any

from octt.engine.general_rules import Breach
from octt.link.admission import split_path

_FLAWS = {
    "expired": "has expired",
    "future": "is not valid yet",
    "unknown": "none of its roots has signed",
    "wrong-name": "is for another host",
    "wildcard": "has a wildcard for the host",
}


def is_attempt(event: Mapping[str, Any], connection: Mapping[str, Any]) -> bool:
    """Only a listening harness names the endpoint. Whoever gives another identity than `connection` is a stranger."""
    if "endpoint" not in event or event.get("refused") in ("identity", "http"):
        return False
    identities = {split_path(str(each["path"]))[1] for each in (event, connection) if "path" in each}
    return event["event"] == "open" or (bool(event.get("refused")) and len(identities) < 2)


def profile_breaches(event: Mapping[str, Any], lowest: int) -> Iterator[Breach]:
    """Of the rule `security-profile`. The references are those of OCPP 2.0.1."""
    profile = event.get("security_profile")
    if isinstance(profile, int) and profile < lowest:
        how = "without TLS" if profile == 1 else "without its certificate"
        password = ", and sends its password" if event.get("credentials") not in (None, "none") else ""
        yield Breach(
            "security-profile",
            f"the station tries to connect {how}{password}",
            sender="station",
            reference="A00.FR.402" if profile == 2 else "A00.FR.312" if lowest == 2 else "A00.FR.415",
            expected=f"security profile {lowest}",
            actual=f"security profile {profile}",
        )
    elif lowest == 3 and event.get("tls_error") == "PEER_DID_NOT_RETURN_A_CERTIFICATE":
        message = "the station tries to connect without its certificate"
        yield Breach("security-profile", message, sender="station", reference="A00.FR.402")


def tls_breaches(
    event: Mapping[str, Any], connection: Mapping[str, Any], *, refuses_wildcards: bool
) -> Iterator[Breach]:
    """Of the rule `tls`, likewise. `connection` is the last that was opened."""
    flaw, has_spoken = str(event.get("server_flaw")), "path" in event
    if flaw == "wildcard" and not refuses_wildcards:
        return
    if has_spoken and flaw in _FLAWS:
        message = f"the station asks for a WebSocket of a server with a certificate that {_FLAWS[flaw]}"
        yield Breach("tls", message, sender="station", reference="A00.FR.311")
    elif has_spoken and flaw == "old-tls":
        message = "the station asks for a WebSocket over a TLS version below 1.2"
        yield Breach("tls", message, sender="station", actual=event.get("tls_version"), reference="A00.FR.313")
    elif connection and flaw != "old-tls" and event.get("tls_error") == "UNSUPPORTED_PROTOCOL":
        yield Breach("tls", "the station offers only TLS versions below 1.2", sender="station", reference="A00.FR.313")
    if event.get("offers_compression"):
        yield Breach("tls", "the station offers TLS compression", sender="station", reference="A00.FR.321")
