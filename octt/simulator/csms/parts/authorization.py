"""Block C: the standing of tokens."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import token_info
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

NO_INFO = fault("omits-token-info", "It says nothing of the token in a TransactionEvent.", "CSMS")
FLIPS = fault("flips-token", "In a TransactionEvent it calls every token Invalid.", "CSMS")


class Authorization(Part):
    def on_Authorize(self, request: Payload) -> Payload:
        return {"idTokenInfo": token_info(request["idToken"])}

    def on_TransactionEvent(self, request: Payload) -> Payload:
        if "idToken" not in request or self.has(NO_INFO):
            return {}
        return {"idTokenInfo": {"status": "Invalid"} if self.has(FLIPS) else token_info(request["idToken"])}
