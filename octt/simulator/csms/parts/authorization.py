"""Block C: the standing of tokens."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import token_info
from octt.simulator.rpc import Payload


class Authorization(Part):
    def on_Authorize(self, request: Payload) -> Payload:
        return {"idTokenInfo": token_info(request["idToken"])}

    def on_TransactionEvent(self, request: Payload) -> Payload:
        return {"idTokenInfo": token_info(request["idToken"])} if "idToken" in request else {}
