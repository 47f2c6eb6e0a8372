"""What a CSMS may send about charging profiles (Part 2, K01, K05, K09 and K10)."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.charging_profiles import EXTERNAL, MAXIMUM, OF_TRANSACTION, validity_of
from octt.v201.rules.model.csms_requests import CsmsRequests
from octt.v201.rules.model.installed_profiles import Installed, InstalledProfiles
from octt.v201.rules.model.settings import KnownSettings

_PURPOSE = "chargingProfile.chargingProfilePurpose"
_TRANSACTION = "chargingProfile.transactionId"


class _Flaw(NamedTuple):
    reference: str
    path: str
    problem: str


class ProfileRequests(Part):
    rules = {
        "profile-sent": Rule(
            "Part 2, K01 and K05",
            "A CSMS's charging profile has the fields that its purpose and kind call for, and doubles no other.",
            requirements=(
                *(f"K01.FR.{number:02}" for number in (3, 6, 20, 22, 31, 34, 38, 39, 40, 41, 60)),
                *("K05.FR.02", "F01.FR.09", "F01.FR.11", "F02.FR.17", "F02.FR.19"),
            ),
            proved_by="profile-starts-late",
        ),
        "profile-criteria": Rule(
            "Part 2, K09.FR.03 and K10.FR.02",
            "A CSMS says which charging profiles are to be reported or cleared. Warning: by ids and by other criteria.",
            requirements=("K09.FR.03", "K10.FR.02"),
            proved_by="drops-profile-criteria",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._may_negotiate = True  # an EV may have sent its needs; only a boot shows that none has

    def on_BootNotification(self, request: Request) -> None:
        self._may_negotiate = False

    def on_NotifyEVChargingNeeds(self, request: Request) -> None:
        self._may_negotiate = True

    def on_GetChargingProfiles(self, request: Request) -> None:
        criteria = request.payload["chargingProfile"].keys() - {"customData"}
        if not criteria:
            flaw = _Flaw("K09.FR.03", "chargingProfile", "has no criterion")
            self._report("profile-criteria", request, [flaw])
        elif "chargingProfileId" in criteria and len(criteria) > 1 and not self.part(CsmsRequests).is_ordered(request):
            # The requirement says either, and its note only that the others are not needed.
            message = "GetChargingProfilesRequest: chargingProfile has both ids and other criteria"
            self.breach("csms", "profile-criteria", message, path="chargingProfile", reference="K09.FR.03", warn=True)

    def on_ClearChargingProfile(self, request: Request) -> None:
        criteria = request.payload.get("chargingProfileCriteria", {})
        if "chargingProfileId" not in request.payload and not criteria.keys() - {"customData"}:
            flaw = _Flaw("K10.FR.02", "chargingProfileCriteria", "names nothing, and there is no chargingProfileId")
            self._report("profile-criteria", request, [flaw])

    def on_RequestStartTransaction(self, request: Request) -> None:
        if (profile := request.payload.get("chargingProfile")) is None:
            return
        flaws = list(self._of_any(request))
        if profile["chargingProfilePurpose"] != OF_TRANSACTION:
            flaws.append(_Flaw("K05.FR.02", _PURPOSE, "is not TxProfile"))
        if "transactionId" in profile:
            flaws.append(_Flaw("F01.FR.11", _TRANSACTION, "is set"))
        self._report("profile-sent", request, flaws)

    def on_SetChargingProfile(self, request: Request) -> None:
        evse_id, profile = request.payload["evseId"], request.payload["chargingProfile"]
        self._report("profile-sent", request, [*self._of_any(request), *self._of_set(profile, evse_id)])

    def _of_any(self, request: Request) -> Iterator[_Flaw]:
        profile, evse_id = request.payload["chargingProfile"], request.payload.get("evseId")
        kind = profile["chargingProfileKind"]
        if ("recurrencyKind" in profile) != (kind == "Recurring"):
            problem = "is missing" if kind == "Recurring" else f"is set, and the kind is {kind}"
            yield _Flaw("K01.FR.60", "chargingProfile.recurrencyKind", problem)
        switches = self.part(KnownSettings).value(
            "SmartChargingCtrlr.ACPhaseSwitchingSupported", Connector(evse_id or 1, 1)
        )
        if switches is None and not (self.model.is_recorded or self.part(CsmsRequests).is_ordered(request)):
            switches = False  # a run has seen all that the CSMS was told
        for index, schedule in enumerate(profile["chargingSchedule"]):
            path, periods = f"chargingProfile.chargingSchedule[{index}]", schedule["chargingSchedulePeriod"]
            if kind == "Relative" and "startSchedule" in schedule:
                yield _Flaw("K01.FR.41", f"{path}.startSchedule", "is set, and the kind is Relative")
            elif kind != "Relative" and "startSchedule" not in schedule:
                yield _Flaw("K01.FR.40", f"{path}.startSchedule", f"is missing, and the kind is {kind}")
            if min(each["startPeriod"] for each in periods) != 0:
                yield _Flaw("K01.FR.31", f"{path}.chargingSchedulePeriod[0].startPeriod", "is not 0")
            if switches is False and any("phaseToUse" in each for each in periods):
                yield _Flaw(
                    "K01.FR.20", f"{path}.chargingSchedulePeriod", "has phaseToUse, which the EVSE cannot switch"
                )

    def _of_set(self, profile: Any, evse_id: int) -> Iterator[_Flaw]:
        purpose = profile["chargingProfilePurpose"]
        is_for_transaction = purpose == OF_TRANSACTION
        if purpose == EXTERNAL:
            yield _Flaw("K01.FR.22", _PURPOSE, "is for external systems only")
        if purpose == MAXIMUM and profile["chargingProfileKind"] == "Relative":
            yield _Flaw("K01.FR.38", "chargingProfile.chargingProfileKind", f"is Relative in a {MAXIMUM}")
        if purpose == MAXIMUM and evse_id:
            yield _Flaw("Part 2, K, 3.2", "evseId", f"is not 0 for a {MAXIMUM}")
        if is_for_transaction and "transactionId" not in profile:
            yield _Flaw("K01.FR.03", _TRANSACTION, "is missing in a TxProfile")
        elif not is_for_transaction and "transactionId" in profile:
            yield _Flaw("Part 2, ChargingProfileType", _TRANSACTION, f"is set in a {purpose}")
        if dig(profile, "chargingSchedule", 1) and not (is_for_transaction and self._may_negotiate):
            yield _Flaw("K01.FR.34", "chargingProfile.chargingSchedule", "has several schedules without ISO 15118")
        for other in self.part(InstalledProfiles).by_id.values():
            # What an earlier case had the CSMS send is no choice of its own.
            if other.line and _doubles(profile, evse_id, other):
                problem = f"is that of profile {other.profile['id']}, of the same purpose and at the same time"
                yield _Flaw("K01.FR.39" if is_for_transaction else "K01.FR.06", "chargingProfile.stackLevel", problem)

    def _report(self, rule: str, request: Request, flaws: Iterable[_Flaw]) -> None:
        for flaw in flaws:
            message = f"{request.action}Request: {flaw.path} {flaw.problem}"
            self.breach("csms", rule, message, path=flaw.path, reference=flaw.reference)


def _doubles(profile: Any, evse_id: int, other: Installed) -> bool:
    names = ("stackLevel", "chargingProfilePurpose", "transactionId")
    if other.profile["id"] == profile["id"] or any(profile.get(name) != other.profile.get(name) for name in names):
        return False
    (begins, ends), (other_begins, other_ends) = validity_of(profile), validity_of(other.profile)
    overlaps = other.evse_id == evse_id and max(begins, other_begins) < min(ends, other_ends)
    return other.purpose == OF_TRANSACTION or overlaps
