"""What the simulated CSMS answers to one connected station, and asks of it."""

import asyncio
from contextlib import suppress

from octt.simulator.csms.certificates import signed
from octt.simulator.csms.registry import Station, token_info
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import Fault, fault
from octt.simulator.rpc import Answer, NoAnswer, Payload, Rpc, RpcError
from octt.support.clock import seconds

_TIMEOUT = 30
_HEARTBEAT_INTERVAL = 300
_PENDING_INTERVAL = 3
_ACKNOWLEDGED = (
    *("StatusNotification", "NotifyEvent", "MeterValues", "SecurityEventNotification"),
    *("FirmwareStatusNotification", "LogStatusNotification", "NotifyCustomerInformation"),
)
_INVITES = {"GetBaseReport": "NotifyReport", "GetReport": "NotifyReport"}
_INTERVAL = {"component": {"name": "OCPPCommCtrlr"}, "variable": {"name": "HeartbeatInterval"}}
_VENDORS_OWN = {"component": {"name": "AcmeCtrlr"}, "variable": {"name": "Logo"}}
_AFTER_BOOT: list[tuple[str, Payload]] = [
    ("GetVariables", {"getVariableData": [_INTERVAL, _VENDORS_OWN]}),
    ("SetVariables", {"setVariableData": [_INTERVAL | {"attributeValue": "240"}]}),
    ("GetBaseReport", {"requestId": 1, "reportBase": "SummaryInventory"}),
    ("GetLocalListVersion", {}),
]

WRONG_EVSE = fault(
    "triggers-wrong-evse", "It sends TriggerMessage for another EVSE than the operator asked for.", "CSMS"
)
WRONG_ROOTS = fault("lists-wrong-certificates", "It asks for V2G roots, whatever type it is to ask for.", "CSMS")
WRONG_TYPES = fault("boot-answer-has-wrong-types", "The interval in its answer to a boot is a string.", "CSMS")
SERVES_PENDING = fault("serves-pending-station", "It answers any request of a station that is still Pending.", "CSMS")
OLD_PASSWORD = fault("forgets-new-password", "It does not store a password that the station has accepted.", "CSMS")
EARLY_PASSWORD = fault("adopts-rejected-password", "It stores a password that the station has rejected.", "CSMS")


def variable_name(element: Payload) -> str:
    return f"{element['component']['name']}.{element['variable']['name']}".casefold()


class BackOffice:
    def __init__(self, setup: Setup, station: Station, *, has_booted: bool) -> None:
        self.rpc: Rpc
        self.is_accepted = has_booted and not station.is_held  # a station that only lost its connection does not boot
        self.registered_at = seconds() + setup.habits.reply_delay  # its operator sees the station from then on
        self._setup = setup
        self._station = station
        self._is_pending = False
        self._wants_report = setup.habits.chatters  # before it accepts a station that it holds
        self._invited: set[str] = set()
        self._reports: dict[int, list[Payload]] = {}

    def _has(self, bug: Fault) -> bool:
        return bug.name in self._setup.faults

    async def handle(self, action: str, request: Payload) -> Payload | Answer:
        if action == "BootNotification":
            return self._boot()
        if not (self.is_accepted or action in self._invited or self._has(SERVES_PENDING)):
            raise RpcError("SecurityError", "The station is not accepted")  # B02.FR.09
        if self._setup.habits.crosses_calls and action in ("Authorize", "TransactionEvent"):
            await self.rpc.interject("GetLocalListVersion")
        match action:
            case "Heartbeat":
                return {"currentTime": self._setup.clock.now()}
            case "Authorize" | "TransactionEvent":
                return {"idTokenInfo": token_info(request["idToken"]) if "idToken" in request else None}
            case "DataTransfer":
                return {"status": "UnknownVendorId"}
            case "SignCertificate":
                return self._sign(request)
            case "NotifyReport":
                self._reports.setdefault(request["requestId"], []).extend(request.get("reportData", []))
                if not request.get("tbc"):
                    self._station.report = self._reports.pop(request["requestId"])
                    self._wants_report = False
            case _ if action not in _ACKNOWLEDGED:
                raise RpcError("NotSupported")
        return {}

    def _boot(self) -> Answer:
        is_released = self.is_accepted or (self._is_pending and not self._wants_report)
        self._is_pending = self._station.is_held and not is_released
        self.is_accepted = not self._is_pending
        interval = _PENDING_INTERVAL if self._is_pending else _HEARTBEAT_INTERVAL
        answer = {
            "status": "Pending" if self._is_pending else "Accepted",
            "interval": str(interval) if self._has(WRONG_TYPES) else interval,
            "currentTime": self._setup.clock.now(),
        }
        return Answer(answer, self._housekeeping if self._setup.habits.chatters else None)

    async def _housekeeping(self) -> None:
        await asyncio.sleep(0.05)
        status = {"requestedMessage": "StatusNotification", "evse": {"id": 1, "connectorId": 1}}
        with suppress(NoAnswer, RpcError):
            for action, payload in _AFTER_BOOT:
                await self.request(action, payload)
            await self.request(
                "TriggerMessage", status if self.is_accepted else {"requestedMessage": "BootNotification"}
            )

    async def welcome_back(self) -> None:
        """A station that returns without a boot may have events in its queue."""
        if self.is_accepted and self._setup.habits.chatters:
            with suppress(NoAnswer, RpcError):
                await self.request("GetTransactionStatus", {})

    def _sign(self, request: Payload) -> Answer:
        pki = self._setup.pki
        chain = pki and signed(pki, request["csr"], self._station.identity)

        async def deliver() -> None:
            with suppress(NoAnswer, RpcError):
                signed_for = request.get("certificateType")
                await self.request("CertificateSigned", {"certificateChain": chain, "certificateType": signed_for})

        return Answer({"status": "Accepted"}, deliver) if chain else Answer({"status": "Rejected"})

    async def request(self, action: str, payload: Payload) -> Payload:
        if action == "TriggerMessage" and "evse" in payload and self._has(WRONG_EVSE):
            payload = payload | {"evse": payload["evse"] | {"id": payload["evse"]["id"] + 1}}
        if action == "GetInstalledCertificateIds" and self._has(WRONG_ROOTS):
            payload = {"certificateType": ["V2GRootCertificate"]}
        if invited := payload.get("requestedMessage") or _INVITES.get(action):
            self._invited.add(invited)
        answer = await self.rpc.call(action, payload, _TIMEOUT)
        self._learn(action, payload, answer)
        return answer

    def _learn(self, action: str, payload: Payload, answer: Payload) -> None:
        station = self._station
        if action == "SetNetworkProfile" and answer["status"] == "Accepted":
            station.offered_profile = max(payload["connectionData"]["securityProfile"], station.security_profile)
        for result in answer.get("getVariableResult", []):
            if result["attributeStatus"] == "Accepted":
                station.variables[variable_name(result)] = result.get("attributeValue")
        asked = {variable_name(each): each["attributeValue"] for each in payload.get("setVariableData", [])}
        for result in answer.get("setVariableResult", []):
            name, is_set = variable_name(result), result["attributeStatus"] == "Accepted"
            if name not in asked:
                continue
            if name == "securityctrlr.basicauthpassword":
                if (is_set and not self._has(OLD_PASSWORD)) or self._has(EARLY_PASSWORD):
                    station.password = asked[name]  # A01.FR.03, A01.FR.04
            elif is_set:
                station.variables[name] = asked[name]
