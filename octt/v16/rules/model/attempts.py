"""Every attempt of a charge point to connect, and the key that it comes with (white paper, A00, A01 and A05)."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from octt.common.attempts import is_attempt, profile_breaches, tls_breaches
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v16.keys import AUTHORIZATION_KEY
from octt.v16.rules.model.configuration import Configuration


def _sets_key(request: Request) -> bool:
    return bool(request.payload["key"].casefold() == AUTHORIZATION_KEY.casefold())


class Attempts(Part):
    rules = {
        "security-profile": Rule(
            "White paper, A00 and A05",
            "No attempt to connect uses a lower security profile than the charge point has connected with.",
            proved_by="tries-plain-first",
        ),
        "tls": Rule(
            "White paper, A00",
            "A charge point sends nothing to a server with an invalid certificate, and offers TLS 1.2 or above.",
            proved_by="accepts-any-certificate",
        ),
        "authorization-key": Rule(
            "White paper, A01",
            "Once a charge point has connected with a key that it accepted, it does not go back to the old one.",
            proved_by="forgets-key-at-reboot",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._connection: Mapping[str, Any] = {}  # the last that was opened
        self._has_accepted_key = False
        self._has_used_key = False  # until then it may have fallen back, or wait for a reboot

    def on_ChangeConfiguration(self, request: Request) -> None:
        if _sets_key(request):
            self._has_accepted_key = self._has_used_key = False

    def on_ChangeConfigurationResponse(self, response: Response) -> None:
        self._has_accepted_key |= _sets_key(response.request) and response.status in ("Accepted", "RebootRequired")

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if not is_attempt(event, self._connection):
            return
        keys, used = self.part(Configuration), self._connection.get("security_profile")
        lowest = used if isinstance(used, int) else 0
        if lowest == 3 and keys.value("AllowSecurityProfileDowngrade") is True:
            lowest = 2  # A05.FR.10
        refuses = (
            keys.value("AllowCentralSystemTLSWildcards") is False or "allowcentralsystemtlswildcards" in keys.absent
        )
        found = [*profile_breaches(event, lowest), *tls_breaches(event, self._connection, refuses_wildcards=refuses)]
        self.model.breaches += [replace(each, reference=None) for each in found]
        if self._has_used_key and event.get("has_latest_password") is False:
            self.breach("station", "authorization-key", "the charge point tries to connect with a key that is replaced")
        if event["event"] == "open":
            self._connection = event
            self._has_used_key |= self._has_accepted_key and event.get("has_latest_password") is True
