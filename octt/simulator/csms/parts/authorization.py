"""Block C: the standing of tokens."""

from octt.simulator.csms.part import Part
from octt.simulator.csms.registry import token_info
from octt.simulator.faults import fault
from octt.simulator.rpc import Payload

NO_INFO = fault("omits-token-info", "It says nothing of the token in a TransactionEvent.", "CSMS")
SECOND_LANGUAGE = fault("second-language-only", "It gives a token a language2, and no language1.", "CSMS")
FLIPS = fault("flips-token", "In a TransactionEvent it calls every token Invalid.", "CSMS")


class Authorization(Part):
    def on_Authorize(self, request: Payload) -> Payload:
        language = {"language2": "en"} if self.has(SECOND_LANGUAGE) else {}
        return {"idTokenInfo": token_info(request["idToken"]) | language}

    def on_TransactionEvent(self, request: Payload) -> Payload:
        if "idToken" not in request or self.has(NO_INFO):
            return {}
        return {"idTokenInfo": {"status": "Invalid"} if self.has(FLIPS) else token_info(request["idToken"])}
