"""OCPP 2.0.1: charging profiles and external limits."""

from collections.abc import Iterator

from octt.simulator.pauses import Misconduct, Pause, call, devises


@devises("2.0.1", "CS")
def profiles_denied(pause: Pause) -> Iterator[Misconduct]:
    """K09.FR.04 to 06: a station that has answered NoProfiles has nothing to report."""
    answers = [each for each in pause.scenario if each.name == "GetChargingProfilesResponse"]
    sent = pause.last("SetChargingProfile")
    if pause.is_last and sent and answers and answers[-1].payload["status"] == "NoProfiles":
        report = {
            "requestId": answers[-1].request["requestId"],
            "chargingLimitSource": "CSO",
            "evseId": sent.payload["evseId"],
            "chargingProfile": [sent.payload["chargingProfile"]],
        }
        yield Misconduct("a report of profiles after NoProfiles", [call("ReportChargingProfiles", report)])


@devises("2.0.1", "CS")
def limit_of_the_csms(pause: Pause) -> Iterator[Misconduct]:
    """K11.FR.05 and K12.FR.04."""
    if pause.is_last and pause.last("NotifyChargingLimit"):
        notice = {"chargingLimit": {"chargingLimitSource": "CSO"}}
        yield Misconduct("an external limit of the CSMS", [call("NotifyChargingLimit", notice)])


@devises("2.0.1", "CSMS")
def profiles_doubled(pause: Pause) -> Iterator[Misconduct]:
    """K01.FR.06, K01.FR.22 and K01.FR.39; and the operator asked for the profile to be set."""
    answers = [each for each in pause.scenario if each.name == "SetChargingProfileResponse"]
    if pause.is_last and answers and answers[-1].payload["status"] == "Accepted":
        request = answers[-1].request
        twin = request["chargingProfile"] | {"id": request["chargingProfile"]["id"] + 100}
        external = twin | {"chargingProfilePurpose": "ChargingStationExternalConstraints"}
        for name, profile in (("a second profile of the same level", twin), ("an external limit", external)):
            yield Misconduct(name, [call("SetChargingProfile", request | {"chargingProfile": profile})])
        undoing = call("ClearChargingProfile", {"chargingProfileId": request["chargingProfile"]["id"]})
        # A CSMS may think again about a profile of its own, such as one for an EV's needs (K16.FR.02).
        if not any(each.name == "NotifyEVChargingNeeds" for each in pause.scenario):
            yield Misconduct("the profile that was asked for is cleared", [undoing])
