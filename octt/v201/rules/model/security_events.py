"""Whether what a station's security events tell has happened (Part 2, A04 and appendix 1)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.model.firmware_updates import FirmwareUpdates, Update
from octt.v201.rules.model.known_time import KnownTime

_RULE = "security-event"
_OF_A_BOOT = ("StartupOfTheDevice", "ResetOrReboot")
_OF_A_HANDSHAKE = ("InvalidCsmsCertificate", "InvalidTLSVersion", "InvalidTLSCipherSuite")
_BAD_CERTIFICATE = "InvalidChargingStationCertificate"
_BAD_SIGNER, _BAD_SIGNATURE = "InvalidFirmwareSigningCertificate", "InvalidFirmwareSignature"
_UPDATED = "FirmwareUpdated"
_CAUSES = {
    **dict.fromkeys(_OF_A_BOOT, "the station has not booted"),
    **dict.fromkeys(_OF_A_HANDSHAKE, "the station has not been disconnected"),
    _BAD_CERTIFICATE: "the station has rejected no certificate",
    _BAD_SIGNER: "the station has refused no firmware update",
    _BAD_SIGNATURE: "no firmware image has failed",
    _UPDATED: "no firmware update has got that far",
}
_REFERENCES = {
    _BAD_CERTIFICATE: "A02.FR.07",
    _BAD_SIGNER: "L01.FR.02",
    _BAD_SIGNATURE: "L01.FR.03",
    _UPDATED: "L01.FR.31",
}


class SecurityEvents(Part):
    rules = {
        _RULE: Rule(
            "Part 2, A04.FR.01",
            "A security event about firmware or the station's certificate agrees with its other messages. "
            "Warning: one about a boot or a handshake that did not take place.",
            requirements=("L01.FR.02", "L01.FR.03"),
            proved_by="firmware-failure-reported-as-update",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._caused: set[str] = set()  # and not yet reported
        self._last: dict[str, Any] = {}  # the payload of each type
        self._connected_at = 0.0
        self._distrusted: Update | None = None
        self._announced: Update | None = None  # by FirmwareUpdated
        self._owes_bad_certificate = False  # the event for an earlier certificate than the last

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._caused |= {*_OF_A_BOOT, *_OF_A_HANDSHAKE}
        self._connected_at = self.model.at

    def on_BootNotification(self, request: Request) -> None:
        self._caused |= set(_OF_A_BOOT)

    on_Reset = on_BootNotification  # also of one EVSE

    def on_GetLog(self, request: Request) -> None:
        self._caused |= set(_OF_A_HANDSHAKE)  # with the file server

    on_UpdateFirmware = on_GetLog

    def on_CertificateSigned(self, request: Request) -> None:
        self._owes_bad_certificate = _BAD_CERTIFICATE in self._caused
        self._caused.add(_BAD_CERTIFICATE)

    def on_CertificateSignedResponse(self, response: Response) -> None:
        if response.status == "Accepted" and not self._owes_bad_certificate:
            self._caused.discard(_BAD_CERTIFICATE)

    def on_FirmwareStatusNotification(self, request: Request) -> None:
        update = self.part(FirmwareUpdates).transfers.get(request.payload.get("requestId"))
        status = request.payload["status"]
        if update and update is self._distrusted and status in ("Installing", "InstallRebooting", "Installed"):
            self._distrusted = None
            message = f"FirmwareStatusNotificationRequest: it is {status} after a security event has called it invalid"
            self.breach("station", _RULE, message, path="status", actual=status, reference="L01.FR.03")
        elif update and update is self._announced and status.endswith(("Failed", "InvalidSignature")):
            self._announced = None
            message = f"FirmwareStatusNotificationRequest: it is {status} after the security event {_UPDATED}"
            self.breach("station", _RULE, message, path="status", actual=status, reference="L01.FR.31")

    def on_SecurityEventNotification(self, request: Request) -> None:
        kind = str(request.payload["type"])
        if kind not in _CAUSES:
            return
        is_resent, self._last[kind] = self._last.get(kind) == request.payload, request.payload
        time = self.part(KnownTime)
        is_explained = kind in self._caused or self._is_about_an_update(kind)
        self._caused.discard(kind)
        made_at = time.at(request.payload["timestamp"])
        was_queued = kind not in _REFERENCES and (
            made_at is None or made_at <= self._connected_at + self.model.tolerance
        )
        if time.knows_history and not (is_explained or is_resent or was_queued):
            message = f"SecurityEventNotificationRequest: it reports {kind}, and {_CAUSES[kind]}"
            details = {"path": "type", "actual": kind, "reference": _REFERENCES.get(kind)}
            self.breach("station", _RULE, message, warn=kind not in _REFERENCES, **details)

    def _is_about_an_update(self, kind: str) -> bool:
        """The last, or the one that was running when the last was refused."""
        updates = list(self.part(FirmwareUpdates).transfers.values())
        taken = next((each for each in reversed(updates) if not each.is_refused), None)
        if kind == _UPDATED:
            self._announced = taken
            return taken is not None and taken.may_be_installed
        if kind not in (_BAD_SIGNER, _BAD_SIGNATURE) or not updates:
            return False
        if updates[-1].is_refused and (kind == _BAD_SIGNER or taken is None or taken.status in FirmwareUpdates.ends):
            return True
        self._distrusted = taken
        return taken is not None and not taken.has_installed
