"""OCPP 2.0.1: signing requests and security events that contradict what the station has said."""

from collections.abc import Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises
from octt.simulator.station.recorded import is_accepted

_NOT_INSTALLED = ("DownloadScheduled", "DownloadFailed", "InvalidSignature", "InstallVerificationFailed")


def _event(pause: Pause, kind: str) -> list[Any]:
    return [call("SecurityEventNotification", {"type": kind, "timestamp": pause.now})]


@devises("2.0.1", "CS")
def signing(pause: Pause) -> Iterator[Misconduct]:
    answers, request = pause.named("CertificateSignedResponse"), pause.last("SignCertificate")
    if not (pause.is_last and is_accepted(pause) and request and len(answers) == 1):
        return
    again = [call("SignCertificate", request.payload)]
    if answers[0].payload["status"] == "Rejected":
        yield Misconduct("a signing request after it rejected the certificate", again)  # A02.FR.20
    else:
        yield Misconduct("a signing request that is not due", again, warns=True)  # A03.FR.02
        yield Misconduct(
            "it calls the certificate invalid that it accepted", _event(pause, "InvalidChargingStationCertificate")
        )


@devises("2.0.1", "CS")
def firmware_events(pause: Pause) -> Iterator[Misconduct]:
    """L01.FR.03 and L01.FR.31."""
    answers, told = pause.named("UpdateFirmwareResponse"), pause.last("FirmwareStatusNotification")
    if not (is_accepted(pause) and len(answers) == 1):
        return
    status = told.payload["status"] if told else None
    if answers[0].payload["status"] != "Accepted" or (pause.is_last and status in _NOT_INSTALLED):
        yield Misconduct("FirmwareUpdated without an installation", _event(pause, "FirmwareUpdated"))
    elif pause.is_last and status == "Installed":
        yield Misconduct("it calls the signature invalid after Installed", _event(pause, "InvalidFirmwareSignature"))
