"""The version of the played charge point's local authorization list."""

from typing import Any

from octt.v16.as_station.block import Block


class LocalList(Block):
    _version = 0

    def on_GetLocalListVersion(self, request: Any) -> dict[str, Any]:
        return {"listVersion": self._version}

    def on_SendLocalList(self, request: Any) -> dict[str, Any]:
        is_stale = request["updateType"] == "Differential" and request["listVersion"] <= self._version
        return {"status": "VersionMismatch" if is_stale else "Accepted"}

    def after_SendLocalList(self, request: Any, answer: Any) -> None:
        if answer["status"] == "Accepted":
            is_emptied = request["updateType"] == "Full" and not request.get("localAuthorizationList")
            self._version = 0 if is_emptied else request["listVersion"]
