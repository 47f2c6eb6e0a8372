"""Who may charge: the local list, the cache and the central system (3.5, 4.1 and 5.4)."""

from contextlib import suppress
from datetime import datetime

from octt.simulator.rpc import NoAnswer, Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.network import Network
from octt.simulator.v16.faults import fault

KEEPS_CACHE = fault("keeps-cache", "It accepts ClearCache, and keeps what it has cached.")
IGNORES_REFUSAL = fault("ignores-refusal", "It starts a transaction whatever the answer to Authorize.")
_ACCEPTED = {"status": "Accepted"}


class Authorization(Part):
    keys = {
        "AuthorizationCacheEnabled": Key("true"),
        "LocalPreAuthorize": Key("false"),
        "LocalAuthorizeOffline": Key("true"),
        "AllowOfflineTxForUnknownId": Key("false"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._cache: dict[str, Payload] = self.flash.setdefault("cache", {})

    def _listed(self, tag: str) -> Payload | None:
        return self.flash.get("local_list", {}).get(tag.lower()) if self.is_on("LocalAuthListEnabled") else None

    def learn(self, tag: str | None, info: Payload | None) -> None:
        if not (tag and info):
            return
        if listed := self._listed(tag):
            if (listed["status"] == "Accepted") != (info["status"] == "Accepted"):
                self.part(Connectors).report(0, errorCode="LocalListConflict")
        elif self.is_on("AuthorizationCacheEnabled"):
            self._cache[tag.lower()] = info

    def _remembered(self, tag: str) -> Payload | None:
        info = self._listed(tag) or (self._cache.get(tag.lower()) if self.is_on("AuthorizationCacheEnabled") else None)
        has_expired = info and "expiryDate" in info and datetime.fromisoformat(info["expiryDate"]) < self.now()
        return {"status": "Expired"} if has_expired else info

    async def accepts(self, tag: str) -> Payload | None:
        """Its IdTagInfo, if it may charge."""
        network, info = self.part(Network), self._remembered(tag)
        is_good = info is not None and info["status"] == "Accepted"
        if network.is_online:
            if is_good and self.is_on("LocalPreAuthorize"):
                return info
            with suppress(NoAnswer, RpcError):
                answered: Payload = (await network.call("Authorize", {"idTag": tag}))["idTagInfo"]
                self.learn(tag, answered)
                return answered if answered["status"] == "Accepted" or self.has(IGNORES_REFUSAL) else None
        if info is None:
            return _ACCEPTED if self.is_on("AllowOfflineTxForUnknownId") else None
        return info if is_good and self.is_on("LocalAuthorizeOffline") else None

    def on_ClearCache(self, request: Payload) -> Payload:
        if not self.has(KEEPS_CACHE):
            self._cache.clear()
        return {"status": "Accepted" if "AuthorizationCacheEnabled" in self.firmware.keys else "Rejected"}
