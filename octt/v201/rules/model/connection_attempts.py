"""Every attempt of a station to connect, whatever came of it (Part 2, A00, A05, B09 and B10)."""

from collections.abc import Mapping
from typing import Any

from octt.common.attempts import is_attempt, profile_breaches, tls_breaches
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.model.settings import KnownSettings

_PRIORITY = "OCPPCommCtrlr.NetworkConfigurationPriority"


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
        refuses_wildcards = self.part(KnownSettings).value("SecurityCtrlr.AllowCSMSTLSWildcards") is False
        self.model.breaches += profile_breaches(event, self._lowest_profile)
        self.model.breaches += tls_breaches(event, self._connection, refuses_wildcards=refuses_wildcards)
        if event["event"] != "open":
            return
        has_moved = bool(self._connection) and event["endpoint"] != self._connection["endpoint"]
        self._owes_boot |= has_moved
        if has_moved and was_replaced:
            # A reboot may cut the connection without a word, and that looks the same.
            message = "the station connects to the new endpoint while its old connection is still open"
            self.breach("station", "network-profile", message, reference="B10.FR.06", warn=True)
        self._connection = event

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
