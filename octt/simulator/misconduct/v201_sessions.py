"""OCPP 2.0.1: a station's connectors, tokens and transactions."""

from collections.abc import Iterator, Mapping
from itertools import takewhile

from octt.simulator.pauses import Misconduct, Pause, call, devises
from octt.simulator.station.recorded import (
    Place,
    Transaction,
    is_accepted,
    next_event,
    status_call,
    statuses,
    transactions,
)

_PLUGGING = ("plug_in", "plug_in_halfway", "plug_in_ev_side", "unplug", "unplug_ev_side")


def _is_plugged(pause: Pause, place: Place) -> bool:
    at_place = [
        each for each in pause.named(*_PLUGGING) if (each.payload["evse_id"], each.payload["connector_id"]) == place
    ]
    return bool(at_place) and at_place[-1].name in ("plug_in", "plug_in_ev_side")


def _is_steady(pause: Pause) -> bool:
    """Nothing that has been set off is still to come before the next thing that the harness or the operator does."""
    upcoming = (each for each in pause.future if not each.name.startswith(("GetVariables", "Heartbeat", "MeterValues")))
    first = next(upcoming, None)
    return is_accepted(pause) and (first is None or first.sender in ("operator", "csms"))


@devises("2.0.1", "CS")
def contradictions(pause: Pause) -> Iterator[Misconduct]:
    if not _is_steady(pause):
        return
    known = transactions(pause.past)
    running = [each for each in known if not each.has_ended and each.evse]
    for transaction in running[-1:]:
        second = Transaction("second", transaction.evse)
        yield next_event(
            pause, "a second transaction on an EVSE", second, "Started", "CablePluggedIn", chargingState="EVConnected"
        )
    for place, changes in statuses(pause.past).items():
        if changes[-1] == "Occupied" and _is_plugged(pause, place):  # G01.FR.03
            yield Misconduct("Available with the cable in", [status_call(pause, place, "Available")])
    is_untouched = not known and not any(each.sender == "operator" for each in pause.past)
    if pause.is_last and is_untouched and not pause.named("RequestStartTransaction"):
        unasked = Transaction("unasked", {"id": 1, "connectorId": 1})
        yield next_event(
            pause,
            "charging with no EV and no token",
            unasked,
            "Started",
            "ChargingStateChanged",
            chargingState="Charging",
        )


@devises("2.0.1", "CS")
def charging_on_a_refused_token(pause: Pause) -> Iterator[Misconduct]:
    """C03.FR.01 and E05."""
    standings = [each.payload["idTokenInfo"]["status"] for each in pause.past if "idTokenInfo" in each.payload]
    has_been_refused = bool(standings) and standings[-1] != "Accepted"
    was_offline = bool(pause.named("close"))
    if _is_steady(pause) and has_been_refused and ("Accepted" not in standings or was_offline):
        for each in transactions(pause.past)[-1:]:
            if not each.has_ended and each.has_cable and each.state != "Charging":
                yield next_event(
                    pause,
                    "Charging after the token was refused",
                    each,
                    "Updated",
                    "ChargingStateChanged",
                    chargingState="Charging",
                )


@devises("2.0.1", "CS")
def repeats(pause: Pause) -> Iterator[Misconduct]:
    """Part 6: one Started event, and nothing after Ended."""
    if not _is_steady(pause):
        return
    for each in transactions(pause.past)[-1:]:
        last = each.events[-1]
        if last["eventType"] != "Updated" and any(event.payload is last for event in pause.scenario):
            info = {key: value for key, value in last["transactionInfo"].items() if key != "transactionId"}
            yield next_event(
                pause, f"{last['eventType']} again", each, last["eventType"], last["triggerReason"], **info
            )


@devises("2.0.1", "CS")
def too_early(pause: Pause) -> Iterator[Misconduct]:
    """The reaction to a manual action, before anyone is asked for it."""
    if not _is_steady(pause) or not pause.future or (action := pause.future[0]).sender != "operator":
        return
    reactions = list(takewhile(lambda each: each.sender != "operator", pause.future[1:]))
    authorize = next((each for each in reactions if each.name == "Authorize"), None)
    is_new_token = not pause.named("present_token", "RequestStartTransaction")
    if action.name == "present_token" and authorize and is_new_token:
        yield Misconduct("Authorize before the token is presented", [call("Authorize", authorize.payload)], warns=True)
    event = next((each.payload for each in reactions if each.name == "TransactionEvent"), None)
    if event is None or event.get("offline") or action.name not in ("plug_in", "unplug", "present_token"):
        return
    info = dict(event["transactionInfo"])
    name = info.pop("transactionId")
    transaction = next((each for each in transactions(pause.past) if each.id == name), None)
    if transaction and event["triggerReason"] in ("CablePluggedIn", "EVCommunicationLost", "StopAuthorized"):
        early = f"{event['triggerReason']} before the operator acts"
        yield next_event(pause, early, transaction, event["eventType"], event["triggerReason"], **info)


@devises("2.0.1", "CS")
def outcome_undone(pause: Pause) -> Iterator[Misconduct]:
    if not (pause.is_last and is_accepted(pause)):
        return
    for each in transactions(pause.past):
        if each.has_ended:
            yield next_event(
                pause, "Charging after Ended", each, "Updated", "ChargingStateChanged", chargingState="Charging"
            )
        elif each.state == "Charging":
            yield next_event(
                pause,
                "Ended with no cause",
                each,
                "Ended",
                "StopAuthorized",
                chargingState="EVConnected",
                stoppedReason="Local",
            )
    change = pause.last("ChangeAvailabilityResponse")
    for place, changes in statuses(pause.past).items():
        is_inoperative = change is not None and change.request["operationalStatus"] == "Inoperative"
        if (
            changes[-1] == "Unavailable"
            and is_inoperative
            and change
            and _covers(change.request.get("evse", {}), place)
        ):
            yield Misconduct("Available again while inoperative", [status_call(pause, place, "Available")])
        if changes[-1] == "Reserved":
            yield Misconduct("Available again while reserved", [status_call(pause, place, "Available")])


def _covers(evse: Mapping[str, int], place: Place) -> bool:
    return evse.get("id", place[0]) == place[0] and evse.get("connectorId", place[1]) == place[1]
