"""OCPP 2.0.1: what a station says of an ISO 15118 EV."""

from collections.abc import Iterator

from octt.simulator.pauses import Misconduct, Pause, call, devises
from octt.simulator.station.recorded import is_accepted, next_event, transactions


@devises("2.0.1", "CS")
def contracts(pause: Pause) -> Iterator[Misconduct]:
    """C07.FR.01 and C07.FR.02."""
    answer = pause.last("AuthorizeResponse")
    if not (pause.is_last and is_accepted(pause) and answer and answer.request["idToken"]["type"] == "eMAID"):
        return
    token = answer.request["idToken"]
    if pause.named("ev_use_contract"):
        yield Misconduct("an eMAID without its certificate", [call("Authorize", {"idToken": token})])
    for each in transactions(pause.past)[-1:] if answer.payload["idTokenInfo"]["status"] != "Accepted" else ():
        event = next_event(pause, "Authorized by a refused contract", each, "Updated", "Authorized")
        event.frames[0][3]["idToken"] = token
        yield event


@devises("2.0.1", "CS")
def charging_needs(pause: Pause) -> Iterator[Misconduct]:
    """K15.FR.01 and K15.FR.06."""
    needs = pause.last("NotifyEVChargingNeeds")
    if pause.is_last and is_accepted(pause) and needs:
        bare = needs.payload | {"chargingNeeds": {"requestedEnergyTransfer": "DC"}}
        yield Misconduct("charging needs without parameters", [call(needs.name, bare)])
        elsewhere = needs.payload | {"evseId": needs.payload["evseId"] + 1}
        yield Misconduct("charging needs where there is no EV", [call(needs.name, elsewhere)])
