"""The local authorization list (Part 2, C13, C14, D01 and D02)."""

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.known_tokens import TokenCache, TokenKey, key_of
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Var, fixed, flag

_SIZE = 1000

VOLATILE = fault("list-lost-at-boot", "The local list is gone after a boot.")
STALE_VERSION = fault("differential-keeps-version", "A differential update leaves the list's version as it was.")
TAKES_OLD = fault("list-takes-old-version", "A differential update is accepted although its version is not higher.")
APPENDS = fault("full-update-appends", "A full update adds to the local list instead of replacing it.")
KEEPS_REMOVED = fault("list-keeps-removed-token", "A differential update removes no token.")
TELLS_VERSION = fault("list-version-while-disabled", "A disabled local list still reports its version.")
OFFLINE_ONLY = fault("asks-about-listed-token", "While online, it does not look at the local list.")
IGNORES_STATUS = fault("list-status-ignored", "Every token on the local list counts as Accepted.")
CACHE_FIRST = fault("cache-overrides-list", "The authorization cache goes before the local list.")


class LocalList(Part):
    variables = {
        "LocalAuthListCtrlr.Available": flag(True, "ReadOnly"),
        "LocalAuthListCtrlr.Enabled": flag(True),
        "LocalAuthListCtrlr.Entries": Var("0", mutability="ReadOnly", max=_SIZE),
        "LocalAuthListCtrlr.ItemsPerMessage": fixed(100),
        "LocalAuthListCtrlr.BytesPerMessage": fixed(32000),
        "LocalAuthListCtrlr.DisablePostAuthorize": flag(False),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        if self.has(VOLATILE):
            self.hardware.flash.update(local_list={}, local_list_version=0)
        self._entries: dict[TokenKey, Payload] = self.hardware.flash.setdefault("local_list", {})
        self.store.live["LocalAuthListCtrlr.Entries"] = lambda *_: str(len(self._entries))

    @property
    def _is_enabled(self) -> bool:
        return self.store.is_on("LocalAuthListCtrlr.Enabled")

    @property
    def _version(self) -> int:
        return int(self.hardware.flash.get("local_list_version", 0))

    def info_on(self, token: Payload) -> Payload | None:
        if not self._is_enabled or (self.has(OFFLINE_ONLY) and self.part(Outbox).is_online):
            return None
        if self.has(CACHE_FIRST) and self.part(TokenCache).info_on(token):
            return None
        info = self._entries.get(key_of(token))
        return info | {"status": "Accepted"} if info and self.has(IGNORES_STATUS) else info

    def on_SendLocalList(self, request: Payload) -> Payload:
        is_full, items = request["updateType"] == "Full", request.get("localAuthorizationList", [])
        sent = {key_of(each["idToken"]): each.get("idTokenInfo") for each in items}
        if not self._is_enabled or request["versionNumber"] < 1 or len(sent) < len(items):  # D01.FR.06, 18
            return {"status": "Failed"}
        if not is_full and request["versionNumber"] <= self._version and not self.has(TAKES_OLD):
            return {"status": "VersionMismatch"}
        if self.has(KEEPS_REMOVED):
            sent = {key: info for key, info in sent.items() if info}
        kept = {} if is_full and not self.has(APPENDS) else self._entries
        entries = {key: info for key, info in (kept | sent).items() if info}
        if len(entries) > _SIZE or len(items) > self.store.number("LocalAuthListCtrlr.ItemsPerMessage"):
            return {"status": "Failed"}
        self._entries.clear()
        self._entries.update(entries)
        if is_full or not self.has(STALE_VERSION):
            self.hardware.flash["local_list_version"] = request["versionNumber"]
        return {"status": "Accepted"}

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        return {"versionNumber": self._version if self._is_enabled or self.has(TELLS_VERSION) else 0}
