"""The central system's answers in the Core profile (chapter 4)."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import token_info
from octt.simulator.rpc import Payload, RpcError
from octt.simulator.v16.faults import fault

TRUSTING = fault("trusts-started-tag", "It does not check the idTag of a StartTransaction.", "CSMS")
NO_STATUSES = fault("fails-status-notifications", "It answers a StatusNotification with InternalError.", "CSMS")
STALE = fault("accepts-past-expiry", "Its answer to Authorize has an expiryDate of long ago.", "CSMS")


def _info(tag: str) -> Payload:
    known = token_info({"idToken": tag, "type": "ISO14443"})
    status = known["status"] if known["status"] in ("Accepted", "Blocked", "Expired") else "Invalid"
    return {"status": status, "parentIdTag": (known.get("groupIdToken") or {}).get("idToken")}


class Core(Part):
    acknowledges = ("MeterValues", "DiagnosticsStatusNotification", "FirmwareStatusNotification")

    def on_Heartbeat(self, request: Payload) -> Payload:
        return {"currentTime": self.setup.clock.now()}

    def on_StatusNotification(self, request: Payload) -> None:
        if self.has(NO_STATUSES):
            raise RpcError("InternalError")

    def on_DataTransfer(self, request: Payload) -> Payload:
        return {"status": "UnknownVendorId"}

    def on_Authorize(self, request: Payload) -> Payload:
        return {
            "idTagInfo": _info(request["idTag"]) | {"expiryDate": "2020-01-01T00:00:00Z" if self.has(STALE) else None}
        }

    def on_StartTransaction(self, request: Payload) -> Payload:
        info = {"status": "Accepted"} if self.has(TRUSTING) else _info(request["idTag"])
        return {"idTagInfo": info, "transactionId": self.office.new_id()}

    def on_StopTransaction(self, request: Payload) -> Payload:
        return {"idTagInfo": _info(request["idTag"])} if "idTag" in request else {}
