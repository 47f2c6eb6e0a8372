"""A station's answers to setting and clearing charging profiles (Part 2, K01 and K10)."""

from collections.abc import Iterator

from octt.common.model import Part, Request, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.v201.charging_profiles import DEFAULT, MAXIMUM, OF_TRANSACTION
from octt.v201.rules.model.installed_profiles import InstalledProfiles
from octt.v201.rules.model.settings import KnownSettings


class ProfileAnswers(Part):
    rules = {
        "profile-accepted": Rule(
            "Part 2, K01",
            "A station rejects a charging profile for a unit or a transaction that it does not have, "
            "and a default that doubles another.",
            requirements=("K01.FR.09", "K01.FR.16", "K01.FR.26", "K01.FR.52", "K01.FR.53"),
            proved_by="accepts-any-profile",
        ),
        "profile-cleared": Rule(
            "Part 2, K10",
            "ClearChargingProfile is Accepted if an installed profile matches, and Unknown if none does.",
            requirements=("K10.FR.01", "K10.FR.03", "K10.FR.04", "K10.FR.08", "K10.FR.09"),
            proved_by="clear-always-accepted",
        ),
    }

    def on_SetChargingProfileResponse(self, response: Response) -> None:
        if response.status != "Accepted":
            return
        for requirement, problem in self._reasons_to_reject(response.request):
            self._wrong_status("profile-accepted", response, f"accepts {problem}", "Rejected", requirement)
        self.part(InstalledProfiles).set_accepted(response.request)

    def _reasons_to_reject(self, request: Request) -> Iterator[tuple[str, str]]:
        installed, settings = self.part(InstalledProfiles), self.part(KnownSettings)
        evse_id, profile = request.payload["evseId"], request.payload["chargingProfile"]
        purpose = profile["chargingProfilePurpose"]
        units = settings.value("SmartChargingCtrlr.RateUnit", Connector(evse_id, 1))
        for unit in {each["chargingRateUnit"] for each in profile["chargingSchedule"]}:
            if units and unit not in units:
                yield "K01.FR.26", f"a profile in {unit}, which its RateUnit does not list"
        if purpose == MAXIMUM and evse_id:
            yield "Part 2, K, 3.2", f"a {MAXIMUM} for one EVSE"
        if purpose == OF_TRANSACTION and not evse_id:
            yield "K01.FR.16", "a TxProfile for EVSE 0"
        elif purpose == OF_TRANSACTION and installed.had_ended(profile.get("transactionId"), request):
            yield "K01.FR.09", "a TxProfile for a transaction that has ended"
        replaced = installed.by_id.get(profile["id"])
        if purpose == DEFAULT and any(
            each.purpose == DEFAULT
            and each is not replaced
            and each.profile["stackLevel"] == profile["stackLevel"]
            and bool(each.evse_id) != bool(evse_id)
            and installed.is_certain(each)
            for each in installed.by_id.values()
        ):
            yield "K01.FR.53" if evse_id else "K01.FR.52", "defaults of one stack level for EVSE 0 and for an EVSE"

    def on_ClearChargingProfileResponse(self, response: Response) -> None:
        installed, request = self.part(InstalledProfiles), response.request
        matching = installed.cleared_by(request)
        if "chargingProfileId" in request.payload and "chargingProfileCriteria" in request.payload:
            installed.forget()  # K10.FR.02 allows one of the two, so nothing says what both mean
            return
        if response.status == "Unknown":
            if certain := [each.profile["id"] for each in matching if installed.is_certain(each)]:
                requirement = "K10.FR.03" if "chargingProfileId" in request.payload else "K10.FR.04"
                problem = f"does not find profile {certain[0]}, which it has accepted"
                self._wrong_status("profile-cleared", response, problem, "Accepted", requirement)
                installed.is_complete = False
        elif installed.is_complete and not installed.offered:
            if not matching:
                problem = "claims to have cleared a profile, and has none that matches"
                self._wrong_status("profile-cleared", response, problem, "Unknown", "K10.FR.01")
            elif all(installed.had_ended(each.transaction_id, request) for each in matching):
                problem = "has kept a TxProfile beyond its transaction"
                self._wrong_status("profile-cleared", response, problem, "Unknown", "K02.FR.05")
        for each in matching:
            del installed.by_id[each.profile["id"]]

    def _wrong_status(self, rule: str, response: Response, problem: str, expected: str, reference: str) -> None:
        message = f"{response.request.action}Response: the station {problem}"
        self.breach(
            "station", rule, message, path="status", expected=expected, actual=response.status, reference=reference
        )
