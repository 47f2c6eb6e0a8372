"""OCPP 1.6: readings that cannot be, and outcomes that are undone late."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises

_OTHERWISE: dict[str, Any] = {
    "CancelReservation": lambda sent: {"reservationId": sent["reservationId"] + 1},
    "RemoteStartTransaction": lambda sent: {"idTag": "STRANGER"},
    "RemoteStopTransaction": lambda sent: {"transactionId": sent["transactionId"] + 77},
    "Reset": lambda sent: {"type": "Soft" if sent["type"] == "Hard" else "Hard"},
    "UnlockConnector": lambda sent: {"connectorId": sent["connectorId"] + 1},
}


def _running(pause: Pause) -> int | None:
    last = pause.last("StartTransactionResponse", "StopTransaction", "BootNotification")
    return last.payload["transactionId"] if last and last.name == "StartTransactionResponse" else None


@devises("1.6", "CS")
def impossible_readings(pause: Pause) -> Iterator[Misconduct]:
    """4.7, and errata 3.78."""

    def readings(*values: str) -> list[Any]:
        times = (datetime.fromisoformat(pause.now) + timedelta(seconds=each) for each in range(len(values)))
        entries = [
            {"timestamp": at.isoformat(), "sampledValue": [{"value": value}]}
            for at, value in zip(times, values, strict=True)
        ]
        return call("MeterValues", {"connectorId": 1, "transactionId": _running(pause), "meterValue": entries})

    if pause.is_last and _running(pause) is not None:
        yield Misconduct("sampled-value", [readings("12 kWh")], proves="sampled-value")
        yield Misconduct("meter-register", [readings("99999999", "5")], proves="meter-register")


@devises("1.6", "CSMS")
def second_thoughts(pause: Pause) -> Iterator[Misconduct]:
    """The manual actions, and 5.12."""
    if not pause.is_last:
        return
    if (number := _running(pause)) is not None:
        stop = call("RemoteStopTransaction", {"transactionId": number + 77})
        yield Misconduct("a stop for a transaction that never was", [stop])
    orders = [each for each in pause.scenario if each.sender == "operator" and "action" in each.payload]
    action = orders[-1].payload["action"] if orders else None
    answer = pause.last(f"{action}Response")
    if action in _OTHERWISE and answer and answer.payload["status"] in ("Accepted", "Unlocked"):
        yield Misconduct(f"another {action}", [call(action, answer.request | _OTHERWISE[action](answer.request))])
