"""What a station reports of its charging profiles and external limits (Part 2, K09, K11 and K12)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import path_text
from octt.protocol.sides import Side
from octt.v201.charging_profiles import EXTERNAL, OF_TRANSACTION, SOURCES, differences, is_asked_for
from octt.v201.rules.model.installed_profiles import MAX_PROFILES, Installed, InstalledProfiles

_MAX_QUERIES = 50
_REPORT = "ReportChargingProfilesRequest"


@dataclass
class _Query:
    request: Request
    version: int  # of the installed profiles; after a change, the report may show either state
    reported: dict[int, Installed] = field(default_factory=dict)
    closed_by: str | None = None
    may_repeat: bool = False  # a part was not acknowledged


class ProfileReports(Part):
    rules = {
        "profile-report": Rule(
            "Part 2, K09.FR.01 and K09.FR.02",
            "Charging profiles are reported under the id of an accepted request, and only the last part lacks tbc.",
            requirements=("K09.FR.01", "K09.FR.02"),
            proved_by="profile-report-lacks-tbc",
        ),
        "profile-reported": Rule(
            "Part 2, K09.FR.04 to K09.FR.06",
            "A report has the installed charging profiles that were asked for, as they were set, and no others. "
            "They outlast a reboot, and a TxProfile ends with its transaction.",
            requirements=("K09.FR.04", "K09.FR.05", "K09.FR.06", "K01.FR.05", "K01.FR.27", "K02.FR.05"),
            proved_by="profile-report-ignores-evse",
        ),
        "external-limit": Rule(
            "Part 2, K11.FR.05 and K12.FR.04",
            "The source of an external limit is not CSO. A warning where one is cleared.",
            requirements=("K11.FR.05", "K12.FR.04"),
            proved_by="external-limit-from-cso",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._queries: dict[int, _Query] = {}

    def on_ClearedChargingLimit(self, request: Request) -> None:
        if request.payload["chargingLimitSource"] == "CSO":  # K13 does not repeat the ban of K11 and K12
            message = "ClearedChargingLimitRequest: it clears an external limit whose source is CSO"
            self.breach("station", "external-limit", message, path="chargingLimitSource", warn=True)

    def on_NotifyChargingLimit(self, request: Request) -> None:
        if request.payload["chargingLimit"]["chargingLimitSource"] == "CSO":
            message = "NotifyChargingLimitRequest: an external limit is said to come from the CSMS"
            path = "chargingLimit.chargingLimitSource"
            self.breach("station", "external-limit", message, path=path, expected="not CSO", actual="CSO")

    def on_GetChargingProfiles(self, request: Request) -> None:
        self._queries.pop(request.payload["requestId"], None)
        self._queries[request.payload["requestId"]] = _Query(request, self.part(InstalledProfiles).version)
        if len(self._queries) > _MAX_QUERIES:
            del self._queries[next(iter(self._queries))]

    def on_GetChargingProfilesResponse(self, response: Response) -> None:
        query = self._queries.get(response.request.payload["requestId"])
        if query and response.status == "NoProfiles":
            if query.reported:
                self.breach("station", "profile-report", "GetChargingProfilesResponse: NoProfiles follows a report")
            else:
                self._close(query, "GetChargingProfilesResponse", "the station has answered NoProfiles")

    def on_ReportChargingProfilesError(self, response: Response) -> None:
        self._spoil()

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if not event.get("refused"):
            self._spoil()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "GetChargingProfiles":
            self._queries.clear()
        elif action == "ReportChargingProfiles":
            self._spoil()

    def _spoil(self) -> None:
        """Parts may be lost, or come again."""
        for query in self._queries.values():
            query.version, query.may_repeat = -1, True

    def on_ReportChargingProfiles(self, request: Request) -> None:
        report, installed = request.payload, self.part(InstalledProfiles)
        query = self._queries.get(report["requestId"])
        if query is None or query.closed_by:
            # Before the first request that is seen, a report may answer an earlier one.
            if self._queries and not (query and query.may_repeat):
                problem = query.closed_by if query else "no request has this id"
                message = f"{_REPORT}: it is not due, as {problem}"
                self.breach("station", "profile-report", message, path="requestId", actual=report["requestId"])
            return
        for index, profile in enumerate(report["chargingProfile"]):
            found = Installed(report["evseId"], profile, report["chargingLimitSource"], was_sent=False)
            if profile["chargingProfilePurpose"] == OF_TRANSACTION:
                found.transaction_id = profile.get("transactionId")
            if not is_asked_for(query.request.payload, found.evse_id, profile, found.source):
                self._wrong(index, found, "was not asked for", _requirement(query))
            elif query.version == installed.version:
                self._judge(query, index, found)
            if len(query.reported) < MAX_PROFILES:
                query.reported[profile["id"]] = found
        if not report["tbc"]:
            self._close(query, _REPORT, "the part before had no tbc")

    def _judge(self, query: _Query, index: int, found: Installed) -> None:
        installed, number = self.part(InstalledProfiles), found.profile["id"]
        known = installed.by_id.get(number)
        if found.purpose == EXTERNAL or any(each["id"] == number for each in installed.offered.values()):
            return
        if number in query.reported and found.is_of_csms:
            self._wrong(index, found, "is reported twice", "K01.FR.05")
        elif installed.had_ended((known or found).transaction_id, query.request):
            self._wrong(index, found, "has outlasted its transaction", "K02.FR.05")
        elif known is None:
            if installed.is_complete and found.is_of_csms:
                self._wrong(index, found, "was cleared, rejected or never sent", _requirement(query))
        elif known.was_sent:
            location = ("chargingProfile", index)
            changes = [
                *differences(known.evse_id, found.evse_id, ("evseId",)),
                *differences(known.source, found.source, ("chargingLimitSource",)),
                *differences(known.profile, found.profile, location),
            ]
            for place, sent, reported in changes[:1]:
                message = f"{_REPORT}: profile {number} is not as it was set"
                self.breach(
                    "station", "profile-reported", message, path=path_text(place), expected=sent, actual=reported
                )

    def _wrong(self, index: int, found: Installed, problem: str, reference: str) -> None:
        message = f"{_REPORT}: profile {found.profile['id']}, a {found.purpose} of EVSE {found.evse_id}, {problem}"
        self.breach("station", "profile-reported", message, path=f"chargingProfile[{index}]", reference=reference)

    def _close(self, query: _Query, subject: str, reason: str) -> None:
        installed, asked = self.part(InstalledProfiles), query.request.payload
        query.closed_by = reason
        if query.version != installed.version:
            return
        for number, known in list(installed.by_id.items()):
            if number not in query.reported and is_asked_for(asked, known.evse_id, known.profile, known.source):
                if installed.is_certain(known):
                    message = f"{subject}: profile {number} is installed, was asked for, and is not reported"
                    self.breach("station", "profile-reported", message, reference=_requirement(query))
                    installed.is_complete = False  # it may be there all the same
                del installed.by_id[number]
        for number, found in query.reported.items():
            if number not in installed.by_id or not installed.by_id[number].was_sent:
                installed.keep(found)
        criteria = asked["chargingProfile"]
        is_about_all = "evseId" not in asked and criteria.keys() <= {"chargingLimitSource", "customData"}
        installed.is_complete |= is_about_all and "CSO" in criteria.get("chargingLimitSource", SOURCES)
        query.reported = {}


def _requirement(query: _Query) -> str:
    evse_id = query.request.payload.get("evseId")
    return "K09.FR.06" if evse_id is None else "K09.FR.04" if evse_id else "K09.FR.05"
