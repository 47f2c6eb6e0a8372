"""Comparing tokens, and the authorization cache (Part 2, C10 and C11)."""

from dataclasses import dataclass
from datetime import datetime

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.store import Var, flag

TokenKey = tuple[str, str]
_CACHE_SIZE = 1000

VOLATILE_CACHE = fault("cache-lost-at-boot", "The authorization cache is empty after a boot.")
CLEARS_ANYWAY = fault("clears-disabled-cache", "ClearCache is answered Accepted while the cache is switched off.")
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
        if not self._is_enabled and not self.has(CLEARS_ANYWAY):
            return {"status": "Rejected"}  # C11.FR.04
        if not self.has(STUBBORN_CACHE):
            self._entries.clear()
        return {"status": "Accepted"}
