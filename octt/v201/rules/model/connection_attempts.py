"""Every attempt of a station to connect, whatever came of it (Part 2, A00, A05, B09 and B10)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.attempts import is_attempt
from octt.v201.rules.model.settings import KnownSettings

_PRIORITY = "OCPPCommCtrlr.NetworkConfigurationPriority"
_FLAWS = {
    "expired": "has expired",
    "future": "is not valid yet",
    "unknown": "none of its roots has signed",
    "wrong-name": "is for another host",
    "wildcard": "has a wildcard for the host",
}


class ConnectionAttempts(Part):
    rules = {
        "security-profile": Rule(
            "Part 2, A00.FR.001 and A05.FR.06",
            "No attempt to connect uses a lower security profile than the station has connected with.",
            requirements=("A00.FR.312", "A00.FR.401", "A00.FR.402", "A00.FR.415"),
            proved_by="tries-plain-first",
        ),
        "tls": Rule(
            "Part 2, A00",
            "A station sends nothing to a server with an invalid certificate or with TLS below 1.2, "
            "and offers TLS 1.2 or above, without compression.",
            requirements=tuple(f"A00.FR.{n}" for n in (309, 311, 313, 314, 321, 412, 414, 416, 417)),
            proved_by="retries-without-verifying",
        ),
        "network-profile": Rule(
            "Part 2, B09 and B10",
            "A profile is refused for a lower security profile or an unlisted slot. "
            "A station that changes its endpoint hangs up first, and sends a BootNotification there.",
            requirements=("B09.FR.04", "B10.FR.06"),
            proved_by="accepts-lower-profile",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._connection: Mapping[str, Any] = {}  # the last that was opened
        self._was_replaced = False
        self._owes_boot = False

    @property
    def _lowest_profile(self) -> int:
        profile = self._connection.get("security_profile")
        if profile == 3 and self.part(KnownSettings).value("SecurityCtrlr.AllowSecurityProfileDowngrade") is True:
            return 2  # A05.FR.08
        return profile if isinstance(profile, int) else 0

    def link_changed(self, event: Mapping[str, Any]) -> None:
        was_replaced, self._was_replaced = self._was_replaced, event.get("reason") == "replaced by a new connection"
        if not is_attempt(event, self._connection):
            return
        self._judge_profile(event)
        self._judge_tls(event)
        if event["event"] != "open":
            return
        has_moved = bool(self._connection) and event["endpoint"] != self._connection["endpoint"]
        self._owes_boot |= has_moved
        if has_moved and was_replaced:
            # A reboot may cut the connection without a word, and that looks the same.
            message = "the station connects to the new endpoint while its old connection is still open"
            self.breach("station", "network-profile", message, reference="B10.FR.06", warn=True)
        self._connection = event

    def _judge_profile(self, event: Mapping[str, Any]) -> None:
        profile, lowest = event.get("security_profile"), self._lowest_profile
        if isinstance(profile, int) and profile < lowest:
            how = "without TLS" if profile == 1 else "without its certificate"
            password = ", and sends its password" if event.get("credentials") not in (None, "none") else ""
            message = f"the station tries to connect {how}{password}"
            reference = "A00.FR.402" if profile == 2 else "A00.FR.312" if lowest == 2 else "A00.FR.415"
            details = {"expected": f"security profile {lowest}", "actual": f"security profile {profile}"}
            self.breach("station", "security-profile", message, reference=reference, **details)
        elif lowest == 3 and event.get("tls_error") == "PEER_DID_NOT_RETURN_A_CERTIFICATE":
            message = "the station tries to connect without its certificate"
            self.breach("station", "security-profile", message, reference="A00.FR.402")

    def _judge_tls(self, event: Mapping[str, Any]) -> None:
        flaw, has_spoken = str(event.get("server_flaw")), "path" in event
        if flaw == "wildcard" and self.part(KnownSettings).value("SecurityCtrlr.AllowCSMSTLSWildcards") is not False:
            return
        if has_spoken and flaw in _FLAWS:
            message = f"the station asks for a WebSocket of a server with a certificate that {_FLAWS[flaw]}"
            self.breach("station", "tls", message, reference="A00.FR.311")
        elif has_spoken and flaw == "old-tls":
            message = "the station asks for a WebSocket over a TLS version below 1.2"
            self.breach("station", "tls", message, actual=event.get("tls_version"), reference="A00.FR.313")
        elif self._connection and flaw != "old-tls" and event.get("tls_error") == "UNSUPPORTED_PROTOCOL":
            self.breach("station", "tls", "the station offers only TLS versions below 1.2", reference="A00.FR.313")
        if event.get("offers_compression"):
            self.breach("station", "tls", "the station offers TLS compression", reference="A00.FR.321")

    def any_request(self, request: Request) -> None:
        if request.sender == "station" and self._owes_boot:
            self._owes_boot = False
            if request.action != "BootNotification":
                message = f"{request.action}Request: it comes by another network profile, before a BootNotification"
                self.breach("station", "network-profile", message, reference="B10.FR.10")

    def on_SetNetworkProfileResponse(self, response: Response) -> None:
        asked, lowest = response.request.payload, self._lowest_profile
        if response.status != "Accepted":
            return
        priority = next((each for each in self.part(KnownSettings).device if each.key.name == _PRIORITY), None)
        if lowest > 1 and asked["connectionData"]["securityProfile"] < lowest:
            problem, reference = f"a security profile below {lowest}", "B09.FR.04"
        elif priority and priority.allowed and str(asked["configurationSlot"]) not in priority.allowed:
            problem, reference = "a slot that is not in the valuesList of NetworkConfigurationPriority", "B09.FR.05"
        else:
            return
        details = {"path": "status", "expected": "Rejected", "actual": "Accepted", "reference": reference}
        self.breach("station", "network-profile", f"SetNetworkProfileResponse: it accepts {problem}", **details)
