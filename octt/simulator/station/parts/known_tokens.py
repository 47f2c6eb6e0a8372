"""What the station knows about tokens without asking: its cache and its local list (Part 2, C10, C11, D01, D02)."""

from dataclasses import dataclass
from datetime import datetime

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.store import Var, fixed, flag

TokenKey = tuple[str, str]
_CACHE_SIZE = 1000
_LIST_SIZE = 1000

VOLATILE_CACHE = fault("cache-lost-at-boot", "The authorization cache is empty after a boot.")
STUBBORN_CACHE = fault("clear-cache-keeps-tokens", "ClearCache is answered Accepted, and clears nothing.")


def key_of(token: Payload) -> TokenKey:
    """Tokens are equal when their ids and types are (C01.FR.25)."""
    return token["idToken"].lower(), token["type"]


def is_same_token(one: Payload | None, other: Payload | None) -> bool:
    return bool(one and other and key_of(one) == key_of(other))


@dataclass(frozen=True)
class Entry:
    info: Payload
    updated: datetime


class TokenCache(Part):
    variables = {
        "AuthCacheCtrlr.Available": flag(True, "ReadOnly"),
        "AuthCacheCtrlr.Enabled": flag(True),
        "AuthCacheCtrlr.LifeTime": Var("86400", min=0, unit="s"),
        "AuthCacheCtrlr.DisablePostAuthorize": flag(False),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._entries: dict[TokenKey, Entry] = self.hardware.flash.setdefault("token_cache", {})
        if self.has(VOLATILE_CACHE):
            self._entries.clear()

    @property
    def _is_enabled(self) -> bool:
        return self.store.is_on("AuthCacheCtrlr.Enabled")

    def info_on(self, token: Payload) -> Payload | None:
        entry = self._entries.get(key_of(token)) if self._is_enabled else None
        return entry.info if entry and not self._has_expired(entry) else None

    def _has_expired(self, entry: Entry) -> bool:
        if expiry := entry.info.get("cacheExpiryDateTime"):
            return self.now() > datetime.fromisoformat(expiry)  # C10.FR.13
        lifetime = self.store.get("AuthCacheCtrlr.LifeTime")
        return bool(lifetime) and (self.now() - entry.updated).total_seconds() > int(lifetime)  # C10.FR.10

    def remember(self, token: Payload, info: Payload) -> None:
        if self._is_enabled:
            self.forget(token)
            self._entries[key_of(token)] = Entry(info, self.now())
            if len(self._entries) > _CACHE_SIZE:
                del self._entries[next(iter(self._entries))]  # C10.FR.07

    def forget(self, token: Payload) -> None:
        self._entries.pop(key_of(token), None)

    def on_ClearCache(self, request: Payload) -> Payload:
        if not self._is_enabled:
            return {"status": "Rejected"}  # C11.FR.04
        if not self.has(STUBBORN_CACHE):
            self._entries.clear()
        return {"status": "Accepted"}


class LocalList(Part):
    variables = {
        "LocalAuthListCtrlr.Available": flag(True, "ReadOnly"),
        "LocalAuthListCtrlr.Enabled": flag(True),
        "LocalAuthListCtrlr.Entries": Var("0", mutability="ReadOnly", max=_LIST_SIZE),
        "LocalAuthListCtrlr.ItemsPerMessage": fixed(100),
        "LocalAuthListCtrlr.BytesPerMessage": fixed(32000),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._entries: dict[TokenKey, Payload] = self.hardware.flash.setdefault("local_list", {})
        self.store.live["LocalAuthListCtrlr.Entries"] = lambda *_: str(len(self._entries))

    @property
    def _is_enabled(self) -> bool:
        return self.store.is_on("LocalAuthListCtrlr.Enabled")

    @property
    def _version(self) -> int:
        return int(self.hardware.flash.get("local_list_version", 0))

    def info_on(self, token: Payload) -> Payload | None:
        return self._entries.get(key_of(token)) if self._is_enabled else None

    def on_SendLocalList(self, request: Payload) -> Payload:
        is_full = request["updateType"] == "Full"
        if not self._is_enabled or request["versionNumber"] < 1:
            return {"status": "Failed"}
        if not is_full and request["versionNumber"] <= self._version:
            return {"status": "VersionMismatch"}
        sent = {key_of(each["idToken"]): each.get("idTokenInfo") for each in request.get("localAuthorizationList", [])}
        entries = {key: info for key, info in (sent if is_full else self._entries | sent).items() if info}
        if len(entries) > _LIST_SIZE:
            return {"status": "Failed"}
        self._entries.clear()
        self._entries.update(entries)
        self.hardware.flash["local_list_version"] = request["versionNumber"]
        return {"status": "Accepted"}

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        return {"versionNumber": self._version if self._is_enabled else 0}
