"""The charging profiles that a charge point has accepted, and what both sides may say of them (3.13, 5.5 and 5.16)."""

from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.protocol.sides import Side
from octt.v16.charging_profiles import DEFAULT, MAXIMUM, OF_TRANSACTION
from octt.v16.rules.model.statuses import MAX_CONNECTORS
from octt.v16.rules.model.transactions import Transactions

_REMEMBERED = 200
_MEANT_TO_LAST = 300  # seconds; a profile that runs out sooner may have been dropped


def _misplacement(number: int, profile: Any) -> str | None:
    purpose = profile["chargingProfilePurpose"]
    if purpose == MAXIMUM and number != 0:
        return "a ChargePointMaxProfile for another connector than 0"
    return "a TxProfile for connector 0" if purpose == OF_TRANSACTION and number == 0 else None


class InstalledProfiles(Part):
    rules = {
        "profile-content": Rule(
            "OCPP 1.6, 3.13.1 and 7.8; errata 3.45",
            "A profile is for a connector that its purpose allows, begins at second 0, "
            "and has a transactionId only as a TxProfile.",
        ),
        "profile-answer": Rule(
            "OCPP 1.6, 3.13.1 and 5.5",
            "A profile is not accepted for the wrong connector or an ended transaction, "
            "and one that was just accepted is not Unknown when it is cleared.",
            proved_by="forgets-profiles",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.own_limits: dict[tuple[int, str], float] = {}  # by connector and unit, as reported without any profile
        self._installed: dict[int, tuple[int, Any, float]] = {}  # by id: the connector, the profile, and when it came
        self._knows_all = False

    def bearing_on(self, connector_id: int) -> list[Any]:
        """A connector's own default displaces that of connector 0."""
        own = [profile for number, profile, _ in self._installed.values() if number == connector_id]
        has_default = any(each["chargingProfilePurpose"] == DEFAULT for each in own)
        shared = [profile for number, profile, _ in self._installed.values() if number == 0 != connector_id]
        return own + [each for each in shared if not (has_default and each["chargingProfilePurpose"] == DEFAULT)]

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in ("SetChargingProfile", "ClearChargingProfile"):
            self._installed, self._knows_all = {}, False

    def on_SetChargingProfile(self, request: Request) -> None:
        profile = request.payload["csChargingProfiles"]
        problem = _misplacement(request.payload["connectorId"], profile)
        if "transactionId" in profile and profile["chargingProfilePurpose"] != OF_TRANSACTION:
            problem = f"a {profile['chargingProfilePurpose']} with a transactionId"
        if problem:
            self.breach("csms", "profile-content", f"SetChargingProfileRequest has {problem}")
        self._judge_start(request, "csChargingProfiles")

    def on_RemoteStartTransaction(self, request: Request) -> None:
        self._judge_start(request, "chargingProfile")

    def _judge_start(self, request: Request, field: str) -> None:
        if first := dig(request.payload, field, "chargingSchedule", "chargingSchedulePeriod", 0, "startPeriod"):
            path = f"{field}.chargingSchedule.chargingSchedulePeriod[0].startPeriod"
            message = f"{request.action}Request: the first period does not begin with its schedule"
            self.breach("csms", "profile-content", message, path=path, expected=0, actual=first)

    def on_SetChargingProfileResponse(self, response: Response) -> None:
        if response.status != "Accepted":
            return
        number, profile = response.request.payload["connectorId"], response.request.payload["csChargingProfiles"]
        problem = _misplacement(number, profile)
        named = self.part(Transactions).with_id(profile["transactionId"]) if "transactionId" in profile else None
        if named and named.stop and not named.may_be_resent and profile["chargingProfilePurpose"] == OF_TRANSACTION:
            problem = problem or "a TxProfile of a transaction that is over"
        if problem:
            message = f"SetChargingProfileResponse accepts {problem}"
            self.breach("station", "profile-answer", message, path="status", expected="Rejected", actual="Accepted")
        self._install(number, profile)

    def on_RemoteStartTransactionResponse(self, response: Response) -> None:
        asked = response.request.payload
        if response.status == "Accepted" and "chargingProfile" in asked:
            self._knows_all &= "connectorId" in asked
            if "connectorId" in asked and asked["chargingProfile"]["chargingProfilePurpose"] == OF_TRANSACTION:
                self._install(asked["connectorId"], asked["chargingProfile"])

    def _install(self, number: int, profile: Any) -> None:
        place = {"connectorId": number} | {name: profile[name] for name in ("chargingProfilePurpose", "stackLevel")}
        self._remove(place)
        if len(self._installed) < _REMEMBERED:
            self._installed[profile["chargingProfileId"]] = number, profile, self.model.at

    def _remove(self, criteria: Any) -> list[tuple[int, Any, float]]:
        def matches(number: int, profile: Any) -> bool:
            has = {**profile, "id": profile["chargingProfileId"], "connectorId": number}
            return all(has.get(name) == value for name, value in criteria.items())

        found = [key for key, (number, profile, _) in self._installed.items() if matches(number, profile)]
        return [self._installed.pop(key) for key in found]

    def on_StopTransaction(self, request: Request) -> None:
        if ended := self.part(Transactions).with_id(request.payload["transactionId"]):
            self._remove({"connectorId": ended.connector_id, "chargingProfilePurpose": OF_TRANSACTION})

    def on_ClearChargingProfileResponse(self, response: Response) -> None:
        criteria = response.request.payload
        self._knows_all |= not criteria
        for _, profile, came in self._remove(criteria):
            lasts = profile["chargingSchedule"].get("duration", _MEANT_TO_LAST) >= _MEANT_TO_LAST
            is_fresh = lasts and response.at - came < _MEANT_TO_LAST / 5 and "validTo" not in profile
            if response.status == "Unknown" and is_fresh and profile["chargingProfilePurpose"] != OF_TRANSACTION:
                message = f"ClearChargingProfileResponse does not know profile {profile['chargingProfileId']}"
                self.breach("station", "profile-answer", message, path="status", expected="Accepted", actual="Unknown")

    def on_GetCompositeScheduleResponse(self, response: Response) -> None:
        number, schedule = response.request.payload["connectorId"], response.payload.get("chargingSchedule")
        limit = dig(schedule, "chargingSchedulePeriod", 0, "limit")
        is_limit = limit is not None and limit >= 0  # some write -1 for none
        if self._knows_all and not self._installed and is_limit and 0 < number <= MAX_CONNECTORS:
            self.own_limits[number, schedule["chargingRateUnit"]] = limit
