"""What the specification demands of a central system's requests, beyond their schemas."""

from octt.common.model import Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig


class Orders(Part):
    rules = {
        "request-content": Rule(
            "OCPP 1.6, 5.16.2, 6.33, 6.53; errata 3.52",
            "A remote start or an unlock names a connector above 0, a remote start's profile is a TxProfile without a "
            "transactionId, and a local list's version is neither 0 nor -1.",
        ),
    }

    def _wrong(self, request: Request, path: str, expected: str) -> None:
        actual = dig(request.payload, *path.split("."))
        message = f"{request.action}Request: {path} is not allowed"
        self.breach("csms", "request-content", message, path=path, expected=expected, actual=actual)

    def on_UnlockConnector(self, request: Request) -> None:
        if request.payload.get("connectorId", 1) < 1:
            self._wrong(request, "connectorId", "above 0")

    def on_RemoteStartTransaction(self, request: Request) -> None:
        self.on_UnlockConnector(request)
        profile = request.payload.get("chargingProfile", {})
        if profile.get("chargingProfilePurpose", "TxProfile") != "TxProfile":
            self._wrong(request, "chargingProfile.chargingProfilePurpose", "TxProfile")
        if "transactionId" in profile:
            self._wrong(request, "chargingProfile.transactionId", "absent")

    def on_SendLocalList(self, request: Request) -> None:
        if request.payload["listVersion"] in (0, -1):
            self._wrong(request, "listVersion", "neither 0 nor -1")
