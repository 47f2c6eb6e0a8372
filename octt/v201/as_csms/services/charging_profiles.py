"""Takes the owner's charging profiles off the station for a case that is about profiles, and puts them back."""

from typing import Any

from octt.engine.exchanges import ask, settle
from octt.engine.messages import Message
from octt.engine.scope import Execution, Scope
from octt.engine.steps.expecting import MAX_PARTS
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.variables import configure
from octt.v201.charging_profiles import DEFAULT, MAXIMUM, SOURCES, end_of

_ACTIONS = ("SetChargingProfile", "ClearChargingProfile", "GetChargingProfiles", "GetCompositeSchedule")
_ENABLED = {"SmartChargingCtrlr.Enabled": s.Setting.model_validate({"value": True, "if": "writable"})}


class ChargingProfiles(Service):
    """It owes `found`, the SetChargingProfile payloads of the owner's profiles, and `sent`, the ids of the case's."""

    journal_key = "charging_profiles"

    def _note(self, found: list[Any], sent: list[int]) -> None:
        self.owe({"found": found, "sent": sent} if found or sent else None)

    @property
    def _found(self) -> list[Any]:
        return list(dig(self.owed, "found") or [])

    @property
    def _sent(self) -> list[int]:
        return list(dig(self.owed, "sent") or [])

    async def before_case(self, scope: Scope) -> None:
        run = self.run
        if not self.case_sends(*_ACTIONS):
            return
        execution = run.begin(scope, "Take the station's own charging profiles off")
        may_have_some = run.truth_of(scope, 'feature("SC")') is not False
        if may_have_some:
            await configure(run, execution, _ENABLED)
        found = await self._installed(execution, may_have_some)
        ids = [each["chargingProfile"]["id"] for each in found]
        self._note([each for each in self._found if each["chargingProfile"]["id"] not in ids] + found, self._sent)
        for number in ids:
            if await ask(run, "ClearChargingProfile", {"chargingProfileId": number}) is None:
                raise run.judge.give_up(execution, f"The case needs no charging profile, and {number} is not cleared.")

    async def _installed(self, execution: Execution, may_have_some: bool) -> list[Any]:
        """A transaction's profile ends with it, and an external limit is not the CSMS's to clear."""
        run, request_id = self.run, self.run.session.new_id()
        request = {"requestId": request_id, "chargingProfile": {"chargingLimitSource": SOURCES}}
        status = dig(await ask(run, "GetChargingProfiles", request), "status")
        if may_have_some and status not in ("Accepted", "NoProfiles"):
            message = (
                "The station does not list its charging profiles, so any that the case replaces or clears is lost."
            )
            run.judge.report(execution, message, severity="warning")
        parts = await self._report(request_id) if status == "Accepted" else []
        if parts is None:
            reason = "The station's charging profiles are not reported in full, so they could not be put back."
            raise run.judge.give_up(execution, reason)
        return [
            {"evseId": part.get("evseId"), "chargingProfile": profile}
            for part in parts
            for profile in part.get("chargingProfile")
            if profile["chargingProfilePurpose"] in (DEFAULT, MAXIMUM)
        ]

    async def _report(self, request_id: int) -> list[Message] | None:
        run, inbox = self.run, self.run.log.inbox["ReportChargingProfiles"]

        def parts() -> list[Message]:
            return [each for each in inbox if each.get("requestId") == request_id]

        for count in range(MAX_PARTS):
            if not await run.peer.until(lambda count=count: len(parts()) > count, run.timeouts.message):  # type: ignore[misc]
                break
            part = parts()[count]
            part.taken = True
            if run.session.schemas.request(part.action).violations(part.payload):
                break
            if not part.get("tbc"):
                return parts()[: count + 1]
        return None

    def before_sending(self, action: str, request: Any) -> None:
        number = dig(request, "chargingProfile", "id")
        if action in ("SetChargingProfile", "RequestStartTransaction") and isinstance(number, int):
            self._note(self._found, list(dict.fromkeys([*self._sent, number])))

    async def after_case(self, execution: Execution) -> None:
        """What gets no answer stays in the journal, for the next clean-up."""
        run = self.run
        if self._sent and run.log.inbox["TransactionEvent"]:
            await settle(run, probe=False)  # once the transaction has ended, the answer shows that its profile has too
        for number in self._sent:
            if not await run.peer.call("ClearChargingProfile", {"chargingProfileId": number}, run.timeouts.message):
                run.judge.report(execution, f"Charging profile {number} could not be cleared yet.", severity="warning")
                return
            self._note(self._found, self._sent[1:])
        for request in self._found:
            profile = request["chargingProfile"]
            answer = await run.peer.call("SetChargingProfile", request, run.timeouts.message)
            has_run_out = end_of(profile) < run.session.clock.now().timestamp()
            if answer is None or ((answer.error or answer.get("status") != "Accepted") and not has_run_out):
                message = f"The station's charging profile {profile['id']} could not be put back."
                run.judge.report(execution, message, severity="warning", expected=request)
            if answer is None:
                return
            self._note(self._found[1:], [])
