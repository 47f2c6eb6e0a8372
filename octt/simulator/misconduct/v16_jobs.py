"""OCPP 1.6: misconduct around firmware updates, uploads, certificates and charging profiles."""

from collections.abc import Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises

_UPDATES = {"UpdateFirmware": "FirmwareStatusNotification", "SignedUpdateFirmware": "SignedFirmwareStatusNotification"}
_UPLOADS = {"GetDiagnostics": "DiagnosticsStatusNotification", "GetLog": "LogStatusNotification"}
# By the last status: those that cannot follow it.
_IMPOSSIBLE = {
    "Installing": ("Downloaded",),
    "Installed": ("Installing", "InstallationFailed"),
    "DownloadFailed": ("Downloaded", "Installing"),
    "InstallationFailed": ("Installed",),
    "InvalidSignature": ("Installing", "Installed"),
    "Uploaded": ("Uploading",),
    "UploadFailed": ("Uploaded",),
}


@devises("1.6", "CS")
def against_the_job(pause: Pause) -> Iterator[Misconduct]:
    """4.4 and 4.5; white paper, L01.FR.01, L01.FR.10 and N01.FR.07."""
    for action, report in (_UPDATES | _UPLOADS).items():
        order, last = pause.last(action), pause.last(report)
        if order is None or last is None or any(each.name == "open" for each in pause.since(last)):
            continue
        status = last.payload["status"]
        for other in _IMPOSSIBLE.get(status, ()):
            yield Misconduct(f"{other} after {status}", [call(report, last.payload | {"status": other})])
        if "requestId" in order.payload:
            yield Misconduct(f"{status} of another request", [call(report, last.payload | {"requestId": 0})])


@devises("1.6", "CS")
def against_the_certificate(pause: Pause) -> Iterator[Misconduct]:
    """White paper, A02.FR.03 and A02.FR.20."""
    verdict, asked = pause.last("CertificateSignedResponse"), pause.last("SignCertificate")
    if verdict and asked and verdict.payload["status"] == "Rejected":
        yield Misconduct("a signing request after a rejected certificate", [call("SignCertificate", asked.payload)])
    elif asked and pause.is_last:
        yield Misconduct("a signing request that is not PEM", [call("SignCertificate", {"csr": "MIIB"})])


@devises("1.6", "CSMS")
def misplaced_profiles(pause: Pause) -> Iterator[Misconduct]:
    """3.13.1 and 7.8; errata 3.45."""
    if not (pause.is_last and (order := pause.last("SetChargingProfile"))):
        return

    def changed(number: int, purpose: str, **fields: Any) -> list[Any]:
        kept = {name: value for name, value in order.payload["csChargingProfiles"].items() if name != "transactionId"}
        profile = kept | {"chargingProfilePurpose": purpose} | fields
        return [call("SetChargingProfile", {"connectorId": number, "csChargingProfiles": profile})]

    late = {"chargingRateUnit": "A", "chargingSchedulePeriod": [{"startPeriod": 5, "limit": 6}]}
    yield Misconduct("a maximum for one connector", changed(1, "ChargePointMaxProfile"))
    yield Misconduct("a TxProfile for connector 0", changed(0, "TxProfile"))
    yield Misconduct("a default with a transactionId", changed(1, "TxDefaultProfile", transactionId=1))
    yield Misconduct("a first period that starts late", changed(1, "TxDefaultProfile", chargingSchedule=late))
