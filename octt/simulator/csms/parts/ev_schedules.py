"""ISO 15118: a schedule for an EV's needs (K15 to K17)."""

import asyncio

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload

ACCEPTS_ANY = fault("accepts-any-ev-schedule", "It accepts an EV's schedule that is above its profile.", "CSMS")
TOO_LONG = fault("ignores-max-schedule-tuples", "Its schedule has more periods than the EV takes.", "CSMS")

_WATTS_PER_AMPERE = 690
_PROFILE_IDS = 15118  # and one more for each EVSE


def _highest_watts(schedule: Payload) -> float:
    factor = _WATTS_PER_AMPERE if schedule["chargingRateUnit"] == "A" else 1
    return float(max(each["limit"] for each in schedule["chargingSchedulePeriod"]) * factor)


class EvSchedules(Part):
    def __init__(self, setup: Setup, station: Station) -> None:
        super().__init__(setup, station)
        self._transactions: dict[int, str] = {}  # by EVSE
        self._offered: dict[int, float] = {}  # watts
        self._most_periods = 1

    def on_TransactionEvent(self, request: Payload) -> None:
        evse_id, name = request.get("evse", {}).get("id"), request["transactionInfo"]["transactionId"]
        if evse_id and self._transactions.get(evse_id) != name:
            self._transactions[evse_id] = name
            self._offered.pop(evse_id, None)  # a TxProfile ends with its transaction

    def on_SetChargingProfileResponse(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self._offered[request["evseId"]] = _highest_watts(request["chargingProfile"]["chargingSchedule"][0])

    def on_NotifyEVChargingNeeds(self, request: Payload) -> Answer:
        if request["evseId"] not in self._transactions:
            return Answer({"status": "Rejected"})
        self._most_periods = request.get("maxScheduleTuples", 12)
        is_slow = self.habits.reply_delay > 0 and request["evseId"] in self._offered
        return Answer(
            {"status": "Processing" if is_slow else "Accepted"}, lambda: self._offer(request["evseId"], is_slow)
        )

    def on_NotifyEVChargingSchedule(self, request: Payload) -> Answer:
        evse_id = request["evseId"]
        is_within = _highest_watts(request["chargingSchedule"]) <= self._offered.get(evse_id, float("inf"))
        if is_within or self.has(ACCEPTS_ANY) or evse_id not in self._transactions:
            return Answer({"status": "Accepted"})
        return Answer({"status": "Rejected"}, lambda: self._offer(evse_id, is_slow=False))  # K15.FR.13

    async def _offer(self, evse_id: int, is_slow: bool) -> None:
        await asyncio.sleep(2 * is_slow)
        count = self._most_periods + 1 if self.has(TOO_LONG) else min(self._most_periods, 2)
        periods = [{"startPeriod": 3600 * hour, "limit": 10 if hour % 2 else 16} for hour in range(count)]
        profile = {
            "id": _PROFILE_IDS + evse_id,
            "stackLevel": 1,
            "chargingProfilePurpose": "TxProfile",
            "chargingProfileKind": "Relative",
            "transactionId": self._transactions[evse_id],
            "chargingSchedule": [{"id": 1, "chargingRateUnit": "A", "chargingSchedulePeriod": periods}],
        }
        await self.office.tell("SetChargingProfile", {"evseId": evse_id, "chargingProfile": profile})
