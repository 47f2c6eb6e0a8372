"""Charging profiles (5.16)."""

from octt.simulator.csms.part import Part
from octt.simulator.rpc import Payload


class SmartCharging(Part):
    def send_SetChargingProfile(self, order: Payload) -> list[Payload]:
        """Three phases are the default (7.14)."""
        profile = order["csChargingProfiles"]
        schedule = profile["chargingSchedule"]
        periods = [
            each | {"numberPhases": None} if self.habits.omits_defaults and each.get("numberPhases") == 3 else each
            for each in schedule["chargingSchedulePeriod"]
        ]
        return [
            order
            | {"csChargingProfiles": profile | {"chargingSchedule": schedule | {"chargingSchedulePeriod": periods}}}
        ]

    async def after_SetChargingProfile(self, request: Payload, answer: Payload) -> None:
        await self.housekeep("GetCompositeSchedule", {"connectorId": request["connectorId"], "duration": 86400})
