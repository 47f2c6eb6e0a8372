"""An ISO 15118 EV's contract and charging needs (Part 2, C07, K15 and K17)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.settings import KnownSettings

_WITH_CONTRACT = ("ev_use_contract", "ev_install_contract", "ev_update_contract")
_PROOFS = ("iso15118CertificateHashData", "certificate")
_BAD_TOKEN = ("Blocked", "Expired", "Invalid", "Unknown")
# By certificateStatus: the statuses of the token that go with it, and the requirement that says so.
_GOES_WITH = {
    "ContractCancelled": (_BAD_TOKEN, "C07.FR.13"),
    "CertificateExpired": (("Expired",), "C07.FR.15"),
    "CertificateRevoked": (("Invalid",), "C07.FR.16"),
    "CertChainError": (("Invalid",), "C07.FR.17"),
}


class Contracts(Part):
    """An eMAID may also come from a card or a remote start, so the station is judged only once the EV is set up."""

    rules = {
        "contract-authorization": Rule(
            "Part 2, C07.FR.01, 02 and 07",
            "Online, an EV's contract authorizes only once the CSMS has accepted it, with its certificate data. "
            "Offline, only if ContractValidationOffline is true.",
            requirements=("C07.FR.01", "C07.FR.02", "C07.FR.07"),
            proved_by="charges-on-refused-contract",
        ),
        "csms-contract-status": Rule(
            "Part 2, C07.FR.13 to 17",
            "A CSMS says what it finds of a contract's certificate, and the token's status agrees with that.",
            requirements=("C07.FR.13", "C07.FR.14", "C07.FR.15", "C07.FR.16", "C07.FR.17"),
            proved_by="accepts-revoked-contract",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._ev: Connector | None = None  # where the EV with a contract is
        self._is_accepted = False  # since it was connected
        self._was_offline = False

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        evse_id, connector_id = args.get("evse_id"), args.get("connector_id")
        if name in _WITH_CONTRACT and isinstance(evse_id, int) and isinstance(connector_id, int):
            self._ev, self._is_accepted, self._was_offline = Connector(evse_id, connector_id), False, False
        elif name in ("ev_use_basic", "ev_use_external", "present_token"):
            self._ev = None
        elif name == "plug_in":
            self._is_accepted = False

    def on_RequestStartTransaction(self, request: Request) -> None:
        self._ev = None

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._was_offline = True

    def on_Authorize(self, request: Request) -> None:
        if self._ev and request.payload["idToken"]["type"] == "eMAID" and request.payload.keys().isdisjoint(_PROOFS):
            message = "AuthorizeRequest: it says nothing of the contract's certificate"
            details = {"path": _PROOFS[0], "expected": "present", "reference": "C07.FR.02"}
            self.breach("station", "contract-authorization", message, **details)

    def on_AuthorizeResponse(self, response: Response) -> None:
        status, found = response.payload["idTokenInfo"]["status"], response.payload.get("certificateStatus")
        if response.request.payload["idToken"]["type"] == "eMAID":
            self._is_accepted = status == "Accepted" and found in (None, "Accepted")
        if response.request.payload.keys().isdisjoint(_PROOFS):
            return
        allowed, reference = _GOES_WITH.get(found, ((status,), "C07.FR.13"))
        if found is None and not self._ev:
            message = "AuthorizeResponse: it says nothing of the contract's certificate"
            self.breach("csms", "csms-contract-status", message, path="certificateStatus", expected="present")
        elif status not in allowed or (found == "Accepted" and status in _BAD_TOKEN):
            message = f"AuthorizeResponse: the token is {status}, and its certificate {found}"
            self.breach("csms", "csms-contract-status", message, path="idTokenInfo.status", reference=reference)

    def on_TransactionEvent(self, request: Request) -> None:
        event, settings = request.payload, self.part(KnownSettings)
        is_by_contract = event["triggerReason"] == "Authorized" and dig(event, "idToken", "type") == "eMAID"
        if self._ev is None or not is_by_contract or self._is_accepted:
            return
        if event.get("offline") and settings.value("ISO15118Ctrlr.ContractValidationOffline", self._ev) is False:
            problem, reference = "offline, although ContractValidationOffline is false", "C07.FR.07"
        elif not self._was_offline and settings.value("AuthCtrlr.LocalPreAuthorize") is False:
            problem, reference = "that the CSMS has not accepted", "C07.FR.01"
        else:
            return
        message = f"TransactionEventRequest: it is authorized by a contract {problem}"
        self.breach("station", "contract-authorization", message, path="triggerReason", reference=reference)


class ChargingNeeds(Part):
    rules = {
        "charging-needs": Rule(
            "Part 2, K15.FR.01 and 06",
            "Charging needs are those of an EV that is connected, and have the parameters of their kind of transfer.",
            requirements=("K15.FR.06", "K17.FR.06"),
            proved_by="needs-lack-parameters",
        )
    }

    def on_NotifyEVChargingNeeds(self, request: Request) -> None:
        needs, evse_id, driver = request.payload["chargingNeeds"], request.payload["evseId"], self.part(Driver)
        name = "dcChargingParameters" if needs["requestedEnergyTransfer"] == "DC" else "acChargingParameters"
        if name not in needs:
            message = f"NotifyEVChargingNeedsRequest: {needs['requestedEnergyTransfer']} comes without {name}"
            details = {"path": f"chargingNeeds.{name}", "expected": "present", "reference": "K15.FR.06"}
            self.breach("station", "charging-needs", message, **details)
        if "acChargingParameters" in needs and "dcChargingParameters" in needs:
            message = "NotifyEVChargingNeedsRequest: it has both AC and DC parameters"
            self.breach("station", "charging-needs", message, path="chargingNeeds", reference="K15.FR.06")
        if driver.is_live and driver.did("plug_in") and not driver.may_have_had_ev(evse_id, since=0):
            message = f"NotifyEVChargingNeedsRequest: no EV was connected to EVSE {evse_id}"
            self.breach("station", "charging-needs", message, path="evseId", actual=evse_id, reference="K15.FR.01")
