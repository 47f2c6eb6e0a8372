"""A case about charging profiles begins without any (test cases, 1.3), and leaves none of its own."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.v16.as_csms.service import Service
from octt.v16.charging_profiles import rate_unit_of


class ChargingProfiles(Service):
    journal_key = "charging_profiles"

    async def before_case(self, scope: Scope) -> None:
        run, session = self.run, self.run.session
        if not self.case_sends("GetCompositeSchedule"):
            return
        execution = run.begin(scope, "Clear the charging profiles, and read the charge point's own limit")
        status = dig(await ask(run, "ClearChargingProfile", {}), "status")
        if status is None:
            raise run.judge.give_up(execution, "The case needs no charging profile, and clearing them got no result.")
        if status == "Accepted" and not session.is_embedded:
            session.say("The charge point's own charging profiles are cleared. OCPP 1.6 cannot read them back.")
        unit = rate_unit_of(session.configuration, run.values["charging_rate_unit"])
        request = {"connectorId": session.connector.connector_id, "duration": 60, "chargingRateUnit": unit}
        await ask(run, "GetCompositeSchedule", request)

    def before_sending(self, action: str, request: Any) -> None:
        number = dig(request.get("csChargingProfiles") or request.get("chargingProfile"), "chargingProfileId")
        if isinstance(number, int):
            self.owe(list(dict.fromkeys([*(self.owed or ()), number])))

    async def after_case(self, execution: Execution) -> None:
        for number in self.owed or ():
            if not await self.run.peer.call("ClearChargingProfile", {"id": number}, self.run.timeouts.message):
                self.run.judge.report(execution, f"Charging profile {number} could not be cleared yet.")
                return
            self.owe(self.owed[1:] or None)
