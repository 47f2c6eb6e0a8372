"""Block K: the played station keeps the charging profiles that it accepts."""

from itertools import groupby

from octt.common.composite_schedule import USUAL_PHASES, VOLTS, composite
from octt.common.schedule_comparison import MAX_DURATION
from octt.support.clock import stamp
from octt.v201.as_station.block import Block, OwedRequest, Payload
from octt.v201.as_station.played_station import PlayedStation
from octt.v201.charging_profiles import EXTERNAL, MAXIMUM, OF_TRANSACTION, is_asked_for, is_cleared_by, read_profile

_ENTRIES = 100
_OWN_LIMIT = 16  # amperes


class SmartCharging(Block):
    subjects = {
        "ClearChargingProfile": ("chargingProfileId", "chargingProfileCriteria"),
        "GetChargingProfiles": ("evseId", "chargingProfile"),
        "GetCompositeSchedule": ("evseId", "duration", "chargingRateUnit"),
    }
    variables = {
        "SmartChargingCtrlr.Available": "true",
        "SmartChargingCtrlr.Enabled": "true",
        "SmartChargingCtrlr.Entries[ChargingProfiles]": "0",
        "SmartChargingCtrlr.LimitChangeSignificance": "1",
        "SmartChargingCtrlr.PeriodsPerSchedule": "1024",
        "SmartChargingCtrlr.ProfileStackLevel": "100",
        "SmartChargingCtrlr.RateUnit": "A,W",
    }

    def __init__(self, station: PlayedStation) -> None:
        super().__init__(station)
        self._profiles: dict[int, tuple[int, Payload]] = {}  # with their EVSE

    @property
    def _installed(self) -> list[tuple[int, Payload]]:
        return [
            (evse_id, profile)
            for evse_id, profile in self._profiles.values()
            if "transactionId" not in profile or self.station.is_ongoing(profile["transactionId"])
        ]

    @property
    def lasting_ids(self) -> list[int]:
        return [profile["id"] for _, profile in self._installed if profile["chargingProfilePurpose"] != OF_TRANSACTION]

    def _has_evse(self, evse_id: int) -> bool:
        return evse_id == 0 or any(each.evse_id == evse_id for each in self.station.statuses)

    def on_SetChargingProfile(self, request: Payload) -> Payload:
        evse_id, profile = request["evseId"], request["chargingProfile"]
        purpose = profile["chargingProfilePurpose"]
        running = [each.id.casefold() for place, each in self.station.transactions.items() if place.evse_id == evse_id]
        is_refused = (
            not self._has_evse(evse_id)
            or purpose == EXTERNAL
            or (purpose == MAXIMUM and evse_id != 0)
            or (purpose == OF_TRANSACTION and profile.get("transactionId", "").casefold() not in running)
            or len(self._profiles) >= _ENTRIES
        )
        return {"status": "Rejected" if is_refused else "Accepted"}

    def after_SetChargingProfile(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._profiles[request["chargingProfile"]["id"]] = request["evseId"], request["chargingProfile"]

    def on_ClearChargingProfile(self, request: Payload) -> Payload:
        return {"status": "Accepted" if any(is_cleared_by(request, *each) for each in self._installed) else "Unknown"}

    def after_ClearChargingProfile(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._profiles = {key: each for key, each in self._profiles.items() if not is_cleared_by(request, *each)}

    def _asked_for(self, request: Payload) -> list[tuple[int, Payload]]:
        return [each for each in self._installed if is_asked_for(request, *each, "CSO")]

    def on_GetChargingProfiles(self, request: Payload) -> Payload:
        return {"status": "Accepted" if self._asked_for(request) else "NoProfiles"}

    def after_GetChargingProfiles(self, request: Payload, answer: Payload) -> list[OwedRequest]:
        found = sorted(self._asked_for(request), key=lambda each: each[0])
        parts = [
            {"evseId": evse_id, "chargingProfile": [profile for _, profile in group], "tbc": evse_id != found[-1][0]}
            for evse_id, group in groupby(found, key=lambda each: each[0])
        ]
        common = {"requestId": request["requestId"], "chargingLimitSource": "CSO"}
        return [("ReportChargingProfiles", common | part, self.anywhere) for part in parts]

    def on_GetCompositeSchedule(self, request: Payload) -> Payload:
        evse_id, duration, unit = request["evseId"], request["duration"], request.get("chargingRateUnit", "A")
        if not self._has_evse(evse_id) or not 0 < duration <= MAX_DURATION:
            return {"status": "Rejected"}
        now = self.station.clock.now().replace(microsecond=0)
        profiles = [
            read_profile(profile, now.timestamp())
            for place, profile in self._installed
            if place in (0, evse_id) and (evse_id or profile["chargingProfilePurpose"] == MAXIMUM)
        ]
        own = _OWN_LIMIT * (1 if unit == "A" else VOLTS * USUAL_PHASES)
        limits = {
            int(each.start): own if each.limit is None else round(min(each.limit, own), 1)
            for each in composite(profiles, now.timestamp(), duration, unit)
        }
        schedule = {"evseId": evse_id, "duration": duration, "scheduleStart": stamp(now), "chargingRateUnit": unit}
        periods = [{"startPeriod": start, "limit": limit} for start, limit in limits.items()]
        return {"status": "Accepted", "schedule": schedule | {"chargingSchedulePeriod": periods}}
