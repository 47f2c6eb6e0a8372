"""The local authorization list (5.10 and 5.15)."""

from collections.abc import Mapping

from octt.simulator.rpc import Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Key, Part
from octt.simulator.v16.faults import fault

OWN_VERSION = fault("miscounts-list-version", "It gives its local list the next higher version.")


class LocalList(Part):
    profile = "LocalAuthListManagement"
    keys = {
        "LocalAuthListEnabled": Key("true"),
        "LocalAuthListMaxLength": Key("20", readonly=True),
        "SendLocalListMaxLength": Key("10", readonly=True),
    }

    def route_locallist(self, query: Mapping[str, str]) -> None:
        self.flash["list_fails"] = query["failing"] == "true"

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        if not self.is_on("LocalAuthListEnabled"):
            return {"listVersion": -1}
        return {"listVersion": self.flash["list_version"] if self.flash.get("local_list") else 0}

    def on_SendLocalList(self, request: Payload) -> Payload:
        is_full, sent = request["updateType"] == "Full", request.get("localAuthorizationList", [])
        if not is_full and request["listVersion"] <= self.on_GetLocalListVersion({})["listVersion"]:
            return {"status": "VersionMismatch"}
        entries = ({} if is_full else self.flash.get("local_list", {})) | {
            each["idTag"].lower(): each.get("idTagInfo") for each in sent
        }
        entries = {tag: info for tag, info in entries.items() if info}
        is_too_long = len(sent) > self.number("SendLocalListMaxLength") or len(entries) > self.number(
            "LocalAuthListMaxLength"
        )
        if (
            is_too_long
            or self.flash.get("list_fails")
            or request["listVersion"] < 1
            or (is_full and len(entries) < len(sent))
        ):
            return {"status": "Failed"}
        self.flash["local_list"], self.flash["list_version"] = entries, request["listVersion"] + self.has(OWN_VERSION)
        return {"status": "Accepted"}


class Unlisted(Part):
    """Its name sorts later, so it answers only where the profile is left out."""

    def _refusal(self, answer: Payload) -> Payload:
        if self.trait("errs_on_bad_value") and self.part(LocalList) not in self.firmware.active:
            raise RpcError("NotSupported")
        return answer

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        return self._refusal({"listVersion": -1})

    def on_SendLocalList(self, request: Payload) -> Payload:
        return self._refusal({"status": "NotSupported"})
