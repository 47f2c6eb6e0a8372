"""OCPP 2.0.1: what a station does on request, and tells of in later messages: reports, uploads and updates."""

from collections.abc import Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises
from octt.simulator.station.recorded import is_accepted

_REPORTS = {
    "GetBaseReport": "NotifyReport",
    "GetReport": "NotifyReport",
    "GetMonitoringReport": "NotifyMonitoringReport",
    "CustomerInformation": "NotifyCustomerInformation",
    "GetDisplayMessages": "NotifyDisplayMessages",
    "GetChargingProfiles": "ReportChargingProfiles",
}
# By request: the message that tells how it goes, its first status, and its good end.
_JOBS = {
    "UpdateFirmware": ("FirmwareStatusNotification", "Downloading", "Installed"),
    "GetLog": ("LogStatusNotification", "Uploading", "Uploaded"),
}
_ENDS = (
    "Installed",
    "Uploaded",
    "DownloadFailed",
    "InvalidSignature",
    "InstallVerificationFailed",
    "InstallationFailed",
)
_GOES_AHEAD = ("Accepted", "AcceptedCanceled")


def _empty_report(pause: Pause, action: str, request_id: int) -> list[Any] | None:
    fields: dict[str, Any] = {"requestId": request_id}
    if action != "NotifyDisplayMessages":
        fields |= {"generatedAt": pause.now, "seqNo": 0} | (
            {"data": ""} if action == "NotifyCustomerInformation" else {}
        )
    return None if action == "ReportChargingProfiles" else call(action, fields)


@devises("2.0.1", "CS")
def reports(pause: Pause) -> Iterator[Misconduct]:
    for asking, action in _REPORTS.items():
        answers = [each for each in pause.scenario if each.name == f"{asking}Response"]
        for answer in answers[-1:] if pause.is_last else ():
            request_id = answer.request["requestId"]
            parts = [each.payload for each in pause.named(action) if each.payload.get("requestId") == request_id]
            if parts and not parts[-1].get("tbc"):
                number = {"seqNo": len(parts)} if "seqNo" in parts[-1] else {}
                yield Misconduct(f"{action} after its last part", [call(action, parts[-1] | number)])
            elif answer.payload["status"] != "Accepted" and (frame := _empty_report(pause, action, request_id)):
                yield Misconduct(f"{action} for a request that it refused", [frame])
        if pause.future and (request := pause.future[0]).name == asking:
            for part in [each for each in pause.future if each.name == action][:1]:
                yield Misconduct(
                    f"{action} before it is asked for",
                    [call(action, part.payload | {"requestId": request.payload["requestId"], "tbc": False})],
                )


@devises("2.0.1", "CS")
def transfers(pause: Pause) -> Iterator[Misconduct]:
    if not is_accepted(pause):
        return
    for asking, (action, first, good_end) in _JOBS.items():
        answer = pause.last(f"{asking}Response")
        if answer is None:
            continue
        request_id = answer.request["requestId"]
        told = [each.payload["status"] for each in pause.named(action) if each.payload.get("requestId") == request_id]

        def status(name: str, action: str = action, request_id: int = request_id) -> list[Any]:
            return [call(action, {"status": name, "requestId": request_id})]

        if answer.payload["status"] not in _GOES_AHEAD:
            yield Misconduct(f"{first} for a request that it refused", status(first))
        elif pause.is_last and told and told[-1] in _ENDS and not answer.request.get("retries"):
            yield Misconduct(f"{first} after {told[-1]}", status(first))
            if told[-1] != good_end:
                yield Misconduct(f"{good_end} after {told[-1]}", status(good_end))
        elif asking == "UpdateFirmware" and told[-1:] in (["DownloadScheduled"], ["Downloading"]):
            yield Misconduct("Installing before the download", status("Installing"))
            yield Misconduct(
                "a status of another update",
                status(told[-1], request_id=request_id + 1000),
                proves="firmware-request-id",
            )


@devises("2.0.1", "CS")
def refused_and_done(pause: Pause) -> Iterator[Misconduct]:
    """B11.FR.05 and F06.FR.07."""
    if not (pause.is_last and is_accepted(pause)):
        return
    boot = pause.named("BootNotification")[0].payload
    for answer in (each for each in pause.scenario if each.payload.get("status") in ("Rejected", "NotImplemented")):
        if answer.name == "ResetResponse":
            yield Misconduct(
                "a boot after it refused to reset", [call("BootNotification", boot | {"reason": "RemoteReset"})]
            )
        elif answer.request.get("requestedMessage") == "BootNotification":
            yield Misconduct(
                "a boot whose trigger it refused", [call("BootNotification", boot | {"reason": "Triggered"})]
            )
