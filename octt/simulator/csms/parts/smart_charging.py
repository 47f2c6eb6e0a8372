"""Block K: charging profiles and external limits."""

import copy

from octt.simulator.csms.part import Part
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

STARTS_LATE = fault("profile-starts-late", "The first period of its charging profiles starts at second 1.", "CSMS")
DROPS_CRITERIA = fault("drops-profile-criteria", "It asks for charging profiles without any criterion.", "CSMS")


class SmartCharging(Part):
    features = ("SC", "SC-4", "AQ-13.1", "AQ-13.2", "AQ-14.1", "AQ-14.2")
    acknowledges = ("ReportChargingProfiles", "NotifyChargingLimit", "ClearedChargingLimit")

    def send_SetChargingProfile(self, order: Payload) -> list[Payload]:
        request = copy.deepcopy(order)
        for schedule in request["chargingProfile"]["chargingSchedule"]:
            schedule["chargingSchedulePeriod"][0]["startPeriod"] += self.has(STARTS_LATE)
        return [request]

    def send_GetChargingProfiles(self, order: Payload) -> list[Payload]:
        return [order | {"chargingProfile": {}} if self.has(DROPS_CRITERIA) else order]

    async def _read_back(self) -> None:
        """Some back offices do, to keep their own copy right."""
        request = {"requestId": self.office.new_id(), "chargingProfile": {"chargingLimitSource": ["CSO"]}}
        await self.housekeep("GetChargingProfiles", request)

    async def before_GetChargingProfiles(self, order: Payload) -> None:
        await self._read_back()

    async def before_GetCompositeSchedule(self, order: Payload) -> None:
        await self.housekeep("GetCompositeSchedule", {"evseId": order["evseId"], "duration": 86400})

    async def after_SetChargingProfile(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            await self._read_back()
            await self.before_GetCompositeSchedule(request)
