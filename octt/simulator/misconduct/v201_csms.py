"""OCPP 2.0.1: a CSMS's requests."""

from collections.abc import Callable, Iterator
from typing import Any

from octt.simulator.pauses import Misconduct, Pause, call, devises

# By action: the field that says what it is about, and a value of it that nobody asked for.
_OTHERWISE: dict[str, tuple[str, Callable[[Any], Any]]] = {
    "RequestStopTransaction": ("transactionId", lambda _: "another"),
    "ChangeAvailability": ("operationalStatus", lambda was: "Operative" if was == "Inoperative" else "Inoperative"),
    "Reset": ("type", lambda was: "OnIdle" if was == "Immediate" else "Immediate"),
    "CancelReservation": ("reservationId", lambda was: was + 1),
}


@devises("2.0.1", "CSMS")
def asked_and_undone(pause: Pause) -> Iterator[Misconduct]:
    """The operator asked for one request, and a second one says otherwise."""
    asked = {
        each.payload["action"] for each in pause.scenario if each.sender == "operator" and "action" in each.payload
    }
    for action in asked & _OTHERWISE.keys() if pause.is_last else ():
        name, other = _OTHERWISE[action]
        if request := pause.last(action):
            yield Misconduct(
                f"a second {action} that says otherwise",
                [call(action, request.payload | {name: other(request.payload[name])})],
            )


@devises("2.0.1", "CSMS")
def contradictions(pause: Pause) -> Iterator[Misconduct]:
    answer = pause.last("BootNotificationResponse")
    if answer and answer.payload["status"] == "Rejected" and not pause.since(answer):  # B03.FR.03
        yield Misconduct("a request to a station that it rejected", [call("ClearCache", {})])
    if pause.is_last and any(each.name == "TransactionEvent" for each in pause.scenario):
        yield Misconduct(
            "a stop for a transaction that never was",
            [call("RequestStopTransaction", {"transactionId": "unknown"})],
            warns=True,
        )
