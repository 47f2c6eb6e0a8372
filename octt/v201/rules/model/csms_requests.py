"""What Part 2 demands of the content of a CSMS's requests, and the schemas cannot say."""

import json
import re
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.operator.actions import REQUEST
from octt.protocol.shapes import as_meant, dig
from octt.record.redaction import REDACTED
from octt.v201.device_model import Key
from octt.v201.rules.model.settings import KnownSettings

_PASSWORD = ("securityctrlr", "basicauthpassword")
_PASSWORD_STRING = re.compile(r"[a-zA-Z0-9*\-_=:+|@.]{16,64}")
_URL_SCHEME = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]*:")  # RFC 3986, 3.1
_SEVERITIES = range(10)
_MAX_HASHES = 100
_FILLED_IN = re.compile(r',"(attributeType":"Actual"|transaction":false|chargingPriority":0)')
# By action: its list, the variables that limit it, and the requirement.
_LIMITS = {
    "GetVariables": ("getVariableData", "DeviceDataCtrlr.{}PerMessage[GetVariables]", "B06.FR.05"),
    "SetVariables": ("setVariableData", "DeviceDataCtrlr.{}PerMessage[SetVariables]", "B05.FR.11"),
    "GetReport": ("componentVariable", "DeviceDataCtrlr.{}PerMessage[GetReport]", "B08.FR.06"),
    "SendLocalList": ("localAuthorizationList", "LocalAuthListCtrlr.{}PerMessage", "D01.FR.11"),
    "SetVariableMonitoring": ("setMonitoringData", "MonitoringCtrlr.{}PerMessage[SetVariableMonitoring]", "N04.FR.09"),
    "ClearVariableMonitoring": ("id", "MonitoringCtrlr.{}PerMessage[ClearVariableMonitoring]", "N06.FR.04"),
}


def _first_repeat(keys: Iterable[Hashable]) -> int | None:
    seen: dict[Hashable, int] = {}
    return next((index for index, key in enumerate(keys) if seen.setdefault(key, index) != index), None)


class CsmsRequests(Part):
    rules = {
        "csms-message-limit": Rule(
            "Part 2, B05.FR.11, B06.FR.05 and the like",
            "A CSMS keeps to the ItemsPerMessage and BytesPerMessage that the station has told it.",
            requirements=tuple(limit[2] for limit in _LIMITS.values()),
            proved_by="ignores-items-per-message",
        ),
        "csms-trigger": Rule(
            "Part 2, F06.FR.13",
            "Warning: a trigger for a StatusNotification names no connector. The cases about that trigger fail it.",
            requirements=("F06.FR.13",),
            proved_by="triggers-without-connector",
        ),
        "csms-password": Rule(
            "Part 2, A00.FR.205",
            "A password that a CSMS sets has 16 to 64 characters of a passwordString.",
            requirements=("A00.FR.205", "A01.FR.02"),
            proved_by="sets-short-password",
        ),
        "csms-local-list": Rule(
            "Part 2, D01.FR.06 and D01.FR.18",
            "A list has a version above 0 and no token twice, and a full one has every token's `idTokenInfo`.",
            requirements=("D01.FR.06", "D01.FR.18"),
            proved_by="repeats-list-entry",
        ),
        "csms-customer": Rule(
            "Part 2, N09.FR.04 and N10.FR.08",
            "A request about a customer names one, and asks to report or to clear.",
            requirements=("N09.FR.01", "N09.FR.04", "N10.FR.08"),
            proved_by="names-no-customer",
        ),
        "csms-request": Rule(
            "Part 2, the requirement that the finding names",
            "A CSMS sets no variable twice in a request, signs the firmware it offers, deletes a certificate by the "
            "station's hash algorithm, starts with a TxProfile only, asks for a log at a URL, gives a message no empty "
            "transaction id, and keeps ids and severities in their ranges.",
            requirements=("B05.FR.13", "F01.FR.09", "F01.FR.11", "L01.FR.11", "M04.FR.07"),
            proved_by="omits-signing-certificate",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._algorithms: dict[str, set[str]] = {}  # by serial number: those of the last listing that had it
        self._ordered: tuple[Any, Any] | None = None

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        action = args.get("action")
        if name == REQUEST and isinstance(action, str) and action in self.model.schemas.actions:
            self._ordered = action, as_meant(args.get("payload"), self.model.schemas.request(action).shape)

    def is_ordered(self, request: Request) -> bool:
        """Whether the operator was asked for just this."""
        return (request.action, request.payload) == self._ordered

    def _wrong(
        self, rule: str, request: Request, path: str, expected: str, actual: Any, reference: str, *, warn: bool = False
    ) -> None:
        if self.is_ordered(request) and rule != "csms-message-limit":
            return
        message = f"{request.action}Request: {path} is {'missing' if actual is None else f'not {expected}'}"
        self.breach("csms", rule, message, path=path, expected=expected, actual=actual, reference=reference, warn=warn)

    def any_request(self, request: Request) -> None:
        if request.action not in _LIMITS:
            return
        field, variable, reference = _LIMITS[request.action]
        for unit in ("Items", "Bytes"):
            limit = self.part(KnownSettings).value(variable.format(unit))
            if not isinstance(limit, int) or limit < 1:
                continue
            if unit == "Items":
                size = len(request.payload.get(field, ()))
            else:  # the least that it can have had on the wire
                size = len(_FILLED_IN.sub("", json.dumps(request.payload, separators=(",", ":"), ensure_ascii=False)))
            if size > limit:
                expected = f"within the station's {unit}PerMessage of {limit}"
                self._wrong("csms-message-limit", request, field, expected, size, reference)

    def on_TriggerMessage(self, request: Request) -> None:
        payload = request.payload
        if payload["requestedMessage"] == "StatusNotification" and not dig(payload, "evse", "connectorId"):
            actual = dig(payload, "evse", "connectorId")
            # The standard forbids it, and yet says what it means and how a station answers (F06.FR.11 and 12).
            self._wrong("csms-trigger", request, "evse.connectorId", "a connector's id", actual, "F06.FR.13", warn=True)

    def on_SetVariables(self, request: Request) -> None:
        data = request.payload["setVariableData"]
        keys = [(*Key.of(each).folded, each["attributeType"]) for each in data]
        if (index := _first_repeat(keys)) is not None:
            path, name = f"setVariableData[{index}].variable", Key.of(data[index]).name
            self._wrong("csms-request", request, path, "the only one of its kind", name, "B05.FR.13")
        for index, (key, element) in enumerate(zip(keys, data, strict=True)):
            value = element["attributeValue"]
            if (key[0], key[4]) == _PASSWORD and value != REDACTED and not _PASSWORD_STRING.fullmatch(value):
                path, expected = f"setVariableData[{index}].attributeValue", "a passwordString of 16 to 64 characters"
                self._wrong("csms-password", request, path, expected, f"{len(value)} characters", "A00.FR.205")

    def on_SendLocalList(self, request: Request) -> None:
        payload, entries = request.payload, request.payload.get("localAuthorizationList", [])
        if payload["versionNumber"] < 1:
            self._wrong("csms-local-list", request, "versionNumber", "above 0", payload["versionNumber"], "D01.FR.18")
        tokens = [(each["idToken"]["idToken"].casefold(), each["idToken"]["type"]) for each in entries]
        if (index := _first_repeat(tokens)) is not None:
            path, token = f"localAuthorizationList[{index}].idToken", entries[index]["idToken"]
            self._wrong("csms-local-list", request, path, "unique", token, "D01.FR.06")
        index = next((index for index, each in enumerate(entries) if "idTokenInfo" not in each), None)
        if index is not None and payload["updateType"] == "Full":
            path = f"localAuthorizationList[{index}].idTokenInfo"
            self._wrong("csms-local-list", request, path, "present", None, "Part 2, AuthorizationData")

    def on_CustomerInformation(self, request: Request) -> None:
        payload = request.payload
        named = [name for name in ("idToken", "customerCertificate", "customerIdentifier") if name in payload]
        reference = "N10.FR.08" if payload["clear"] else "N09.FR.04"
        if not named:
            expected = "an idToken, customerCertificate or customerIdentifier"
            self._wrong("csms-customer", request, "idToken", expected, None, reference)
        elif len(named) > 1:
            self._wrong("csms-customer", request, named[1], f"omitted beside {named[0]}", payload[named[1]], reference)
        if not (payload["report"] or payload["clear"]):
            self._wrong("csms-customer", request, "report", "true", False, "N09.FR.01")

    def on_UpdateFirmware(self, request: Request) -> None:
        # Use case L02 has neither field, and is not for a certified system.
        firmware = request.payload["firmware"]
        missing = [name for name in ("signingCertificate", "signature") if name not in firmware]
        if missing:
            path = f"firmware.{missing[0]}"
            self._wrong("csms-request", request, path, "present", None, "L01.FR.11", warn=len(missing) == 2)

    def on_GetLog(self, request: Request) -> None:
        if not _URL_SCHEME.match(location := request.payload["log"]["remoteLocation"]):
            self._wrong("csms-request", request, "log.remoteLocation", "a URL", location, "Part 2, LogParametersType")

    def on_SetDisplayMessage(self, request: Request) -> None:
        if request.payload["message"].get("transactionId") == "":
            self._wrong(
                "csms-request", request, "message.transactionId", "a transaction's id or omitted", "", "O01.FR.04"
            )

    def on_RequestStartTransaction(self, request: Request) -> None:
        payload, profile = request.payload, request.payload.get("chargingProfile")
        if payload.get("evseId", 1) < 1:
            self._wrong("csms-request", request, "evseId", "above 0", payload["evseId"], "Part 2, its field evseId")
        if profile and (purpose := profile["chargingProfilePurpose"]) != "TxProfile":
            self._wrong(
                "csms-request", request, "chargingProfile.chargingProfilePurpose", "TxProfile", purpose, "F01.FR.09"
            )
        if profile and "transactionId" in profile:
            self._wrong(
                "csms-request",
                request,
                "chargingProfile.transactionId",
                "absent",
                profile["transactionId"],
                "F01.FR.11",
            )

    def on_SetVariableMonitoring(self, request: Request) -> None:
        for index, each in enumerate(request.payload["setMonitoringData"]):
            if each["severity"] not in _SEVERITIES:
                path = f"setMonitoringData[{index}].severity"
                self._wrong(
                    "csms-request", request, path, "from 0 to 9", each["severity"], "Part 2, SetMonitoringDataType"
                )

    def on_SetMonitoringLevel(self, request: Request) -> None:
        if (severity := request.payload["severity"]) not in _SEVERITIES:
            self._wrong("csms-request", request, "severity", "from 0 to 9", severity, "N05.FR.02", warn=True)

    def on_GetInstalledCertificateIdsResponse(self, response: Response) -> None:
        listed: dict[str, set[str]] = {}
        for entry in response.payload.get("certificateHashDataChain", ()):
            for data in (entry["certificateHashData"], *entry.get("childCertificateHashData", ())):
                listed.setdefault(data["serialNumber"].casefold(), set()).add(data["hashAlgorithm"])
        self._algorithms = (self._algorithms if len(self._algorithms) < _MAX_HASHES else {}) | listed

    def on_DeleteCertificate(self, request: Request) -> None:
        data = request.payload["certificateHashData"]
        used = self._algorithms.get(data["serialNumber"].casefold())
        if used and data["hashAlgorithm"] not in used:
            path = "certificateHashData.hashAlgorithm"
            self._wrong("csms-request", request, path, " or ".join(sorted(used)), data["hashAlgorithm"], "M04.FR.07")
