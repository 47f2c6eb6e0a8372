"""A CSMS's requests beside each other, and beside what its operator was asked for."""

from collections.abc import Callable, Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.operator.actions import REQUEST
from octt.protocol.shapes import as_meant, dig
from octt.v201.device_model import Key

_TAKEN_UP = ("Accepted", "AcceptedCanceled", "Scheduled", "RebootRequired", "Unlocked")
_MAX_REMEMBERED = 1000
_AT_ONCE = 5.0  # seconds

Wishes = dict[tuple[Any, ...], Any]  # what a request wants, by what it is about; a shorter key covers the longer ones


def _place(evse_id: Any, connector_id: Any = None) -> tuple[Any, ...]:
    return tuple(filter(None, (evse_id, evse_id and connector_id)))


def _token(token: Any) -> Any:
    return token and (token["idToken"], token["type"])


def _listed(update: Any) -> list[Any]:
    return [_token(each["idToken"]) for each in update.get("localAuthorizationList", ()) if "idTokenInfo" in each]


_WISHES: dict[str, Callable[[Any], Wishes]] = {
    "CancelReservation": lambda p: {(): p["reservationId"]},
    "ChangeAvailability": lambda p: {
        _place(dig(p, "evse", "id"), dig(p, "evse", "connectorId")): p["operationalStatus"]
    },
    "CustomerInformation": lambda p: {(_token(p.get("idToken")), p.get("customerIdentifier")): p["clear"]},
    "RequestStartTransaction": lambda p: {(): _token(p["idToken"])},
    "ReserveNow": lambda p: {(p["id"],): (_token(p["idToken"]), p.get("evseId"), p.get("connectorType"))},
    "Reset": lambda p: {(): (p["type"], p.get("evseId"))},
    "SendLocalList": lambda p: {
        () if p["updateType"] == "Full" else (p["versionNumber"],): [
            (_token(each["idToken"]), dig(each, "idTokenInfo", "status"))
            for each in p.get("localAuthorizationList", ())
        ]
    },
    "SetChargingProfile": lambda p: {
        (p["chargingProfile"]["id"],): (
            p["evseId"],
            dig(p, "chargingProfile", "chargingSchedule", 0, "chargingSchedulePeriod", 0, "limit"),
        )
    },
    "SetDisplayMessage": lambda p: {(p["message"]["id"],): p["message"] | {"id": None}},
    "SetMonitoringBase": lambda p: {(): p["monitoringBase"]},
    "SetMonitoringLevel": lambda p: {(): p["severity"]},
    "SetNetworkProfile": lambda p: {(p["configurationSlot"],): p["connectionData"]},
    "SetVariables": lambda p: {
        (*Key.of(each).folded, each["attributeType"]): each["attributeValue"] for each in p["setVariableData"]
    },
    "UnlockConnector": lambda p: {(): (p["evseId"], p["connectorId"])},
    "UpdateFirmware": lambda p: {(): (p["firmware"]["location"], p["firmware"].get("signature"))},
}
_OWN_IDS = ("ReserveNow", "SetDisplayMessage")  # a CSMS may number these itself
# By the request that takes another back: that one, and where each of the two has the id.
_UNDOES = {
    "CancelReservation": ("ReserveNow", ("id",), "reservationId"),
    "ClearChargingProfile": ("SetChargingProfile", ("chargingProfile", "id"), "chargingProfileId"),
    "ClearDisplayMessage": ("SetDisplayMessage", ("message", "id"), "id"),
}


class CsmsOrders(Part):
    rules = {
        "csms-contradiction": Rule(
            "Part 6, the manual actions",
            "A CSMS that has sent what its operator asked for does not follow it, unasked, with the opposite.",
            "case",
            proved_by="undoes-availability",
        ),
        "csms-unknown-transaction": Rule(
            "Part 2, F03.FR.01 and I02.FR.01",
            "A stop or a cost names a transaction of the station. A warning while none is running, "
            "and for another cost after the final one.",
            requirements=("F03.FR.01", "I02.FR.01"),
            proved_by="stops-unknown-transaction",
        ),
        "csms-request-id": Rule(
            "Part 2, the requestId of each request",
            "Warning: a CSMS uses a `requestId` or `remoteStartId` again, so that what follows cannot be told apart.",
            proved_by="reuses-request-id",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._ordered: dict[str, Wishes] = {}  # what the operator was asked for, and no request has carried out yet
        self._done: dict[str, tuple[Response, Wishes]] = {}  # what one has
        self._undo_asked_for: tuple[str, Any] | None = None  # the action, and the id
        self._undone: Response | None = None
        self._cleared_token: Any = None
        self._final_cost: tuple[str, float] | None = None  # the last transaction that ended with one
        self._stop_asked_for: Any = None
        self._used_ids: set[tuple[str, int]] = set()
        self._is_running: dict[str, bool] = {}  # by transaction id
        self._has_booted = False

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        action, payload = args.get("action"), args.get("payload")
        if name != REQUEST or not isinstance(action, str) or action not in self.model.schemas.actions:
            return
        self._done.clear()  # a CSMS may need further requests for the new order
        self._undo_asked_for = self._undone = None
        schema = self.model.schemas.request(action)
        if schema.violations(payload):
            return
        if action == "SendLocalList" and self._cleared_token in _listed(as_meant(payload, schema.shape)):
            self._cleared_token = None
        if action in _UNDOES:
            self._undo_asked_for = action, dig(payload, _UNDOES[action][2])
        if action == "RequestStopTransaction":
            self._stop_asked_for = dig(payload, "transactionId")
        elif action in _WISHES:
            self._ordered[action] = _WISHES[action](as_meant(payload, schema.shape))

    def any_request(self, request: Request) -> None:
        if request.sender != "csms":
            return
        if request.action in self._done:
            earlier, wishes = self._done[request.action]
            if self._clash(wishes, _WISHES[request.action](request.payload), earlier, request):
                message = f"{request.action}Request contradicts the one that the operator asked for"
                self.breach("csms", "csms-contradiction", message)
        elif request.action in _UNDOES:
            self._judge_undoing(request)
        self._judge_redoing(request)
        for field in ("requestId", "remoteStartId"):
            if (request.action, request.payload.get(field)) in self._used_ids:
                message = f"{request.action}Request: an earlier one, which was accepted, has the same {field}"
                details = {"path": field, "expected": "a new id", "actual": request.payload[field]}
                self.breach("csms", "csms-request-id", message, warn=True, **details)

    @staticmethod
    def _clash(first: Wishes, second: Wishes, earlier: Response, request: Request) -> bool:
        if request.payload.get("updateType") == "Differential":
            return False  # the rest of a long list (D01.FR.15)
        if request.action == "CustomerInformation" and earlier.request.payload["clear"]:
            return False  # a report shows that the data is gone
        return any(
            one[: len(other)] == other[: len(one)] and first[one] != second[other] for one in first for other in second
        )

    def _judge_undoing(self, request: Request) -> None:
        action, location, field = _UNDOES[request.action]
        earlier = self._done[action][0] if action in self._done else None
        is_recent = earlier and request.at - earlier.at < _AT_ONCE
        if earlier and is_recent and dig(earlier.request.payload, *location) == request.payload.get(field):
            message = f"{request.action}Request takes back the {action}Request that the operator asked for"
            self.breach("csms", "csms-contradiction", message)

    def _judge_redoing(self, request: Request) -> None:
        if self._undone is None or request.at - self._undone.at >= _AT_ONCE:
            return
        undoing = self._undone.request
        action, location, field = _UNDOES[undoing.action]
        if request.action == action and dig(request.payload, *location) == undoing.payload[field]:
            message = f"{action}Request puts back what the operator asked {undoing.action}Request to remove"
            self.breach("csms", "csms-contradiction", message)

    def on_CustomerInformationResponse(self, response: Response) -> None:
        done = self._done.get("CustomerInformation")
        if done and done[0] is response and response.request.payload["clear"]:
            self._cleared_token = _token(response.request.payload.get("idToken"))

    def on_SendLocalList(self, request: Request) -> None:
        if self._cleared_token in _listed(request.payload):
            message = "SendLocalListRequest lists the token of the customer that the operator asked to clear"
            self.breach("csms", "csms-contradiction", message, path="localAuthorizationList", reference="N10.FR.02")

    def any_response(self, response: Response) -> None:
        request = response.request
        if request.sender != "csms" or response.error:
            return
        results = response.payload.get("setVariableResult")
        if not all(
            status in _TAKEN_UP for status in [each["attributeStatus"] for each in results or ()] or [response.status]
        ):
            return
        for field in ("requestId", "remoteStartId"):
            if field in request.payload and len(self._used_ids) < _MAX_REMEMBERED:
                self._used_ids.add((request.action, request.payload[field]))
        undone_id = request.payload.get(_UNDOES[request.action][2]) if request.action in _UNDOES else None
        if undone_id is not None and (request.action, undone_id) == self._undo_asked_for:
            self._undone = response
        if (ordered := self._ordered.get(request.action)) is not None:
            wishes = _WISHES[request.action](request.payload)
            if request.action in _OWN_IDS:
                ordered = dict(zip(wishes, ordered.values(), strict=True))
            if all(self._is_wished(wishes, about, wish) for about, wish in ordered.items()):
                self._done[request.action] = response, wishes
                del self._ordered[request.action]

    @staticmethod
    def _is_wished(wishes: Wishes, about: tuple[Any, ...], wish: Any) -> bool:
        """A CSMS may add fields of its own to what it was given."""
        found = wishes.get(about)
        return wish.items() <= found.items() if isinstance(wish, dict) and isinstance(found, dict) else found == wish

    def on_StatusNotification(self, request: Request) -> None:
        if request.payload["connectorStatus"] != "Reserved":
            self._done.pop("ReserveNow", None)

    def on_NotifyEVChargingNeeds(self, request: Request) -> None:
        self._done.pop("SetChargingProfile", None)  # a profile is due now, and may replace that one (K16.FR.12)

    def on_BootNotification(self, request: Request) -> None:
        self._has_booted = True

    def on_TransactionEvent(self, request: Request) -> None:
        name = request.payload["transactionInfo"]["transactionId"].casefold()
        self._is_running[name] = self._is_running.get(name, True) and request.payload["eventType"] != "Ended"
        if len(self._is_running) > _MAX_REMEMBERED:
            del self._is_running[next(iter(self._is_running))]
        if not self._is_running.get(name):
            self._done.pop("SetDisplayMessage", None)
            done = self._done.get("SetChargingProfile")
            if done and done[0].request.payload["chargingProfile"].get("transactionId", "").casefold() == name:
                del self._done["SetChargingProfile"]  # it has gone with its transaction (K02.FR.05)

    def on_TransactionEventResponse(self, response: Response) -> None:
        event = response.request.payload
        if event["eventType"] == "Ended" and "totalCost" in response.payload:
            self._final_cost = event["transactionInfo"]["transactionId"].casefold(), response.payload["totalCost"]

    def on_RequestStopTransaction(self, request: Request) -> None:
        self._judge_transaction(request, "F03.FR.01", self._stop_asked_for)

    def on_CostUpdated(self, request: Request) -> None:
        self._judge_transaction(request, "I02.FR.01", None)
        name, final = self._final_cost or (None, None)
        if request.payload["transactionId"].casefold() == name and request.payload["totalCost"] != final:
            # It may have waited in the CSMS's queue, and no requirement has the CSMS withdraw it.
            message = "CostUpdatedRequest: the CSMS has already told another sum as the final cost"
            details = {"path": "totalCost", "expected": final, "actual": request.payload["totalCost"]}
            self.breach("csms", "csms-unknown-transaction", message, reference="I03.FR.02", warn=True, **details)

    def _judge_transaction(self, request: Request, reference: str, asked_for: str | None) -> None:
        given = request.payload["transactionId"]
        if asked_for:
            if given.casefold() != asked_for.casefold():
                message = f"{request.action}Request names another transaction than the one that is to stop"
                details = {"path": "transactionId", "expected": asked_for, "actual": given, "reference": reference}
                self.breach("csms", "csms-unknown-transaction", message, **details)
        elif self._has_booted and given.casefold() not in self._is_running:
            # With none running, it may be tidying up one that the station lost before its boot.
            running = next((name for name, runs in self._is_running.items() if runs), None)
            message = f"{request.action}Request names a transaction that the station has never reported"
            details = {"path": "transactionId", "expected": running, "actual": given, "reference": reference}
            self.breach("csms", "csms-unknown-transaction", message, warn=not running, **details)

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._done = {action: each for action, each in self._done.items() if action == "Reset"}  # which reconnects
        self._used_ids.clear()

    def conclude(self) -> None:
        self._ordered.clear()
        self._done.clear()
        self._stop_asked_for = self._undo_asked_for = self._undone = self._cleared_token = None
