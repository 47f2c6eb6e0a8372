"""What a CSMS says of tokens: it says something of each, and keeps to it."""

from typing import Any, NamedTuple

from octt.common.model import ConversationModel, Part, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig

_BAD = ("Blocked", "Expired", "Invalid", "Unknown")  # the other refusals depend on the place, the time or the credit
_STEADY = 60.0  # seconds; over a longer time, somebody may have changed the token
_MAX_TOKENS = 1000
_PRIORITIES = range(-9, 10)


class _Standing(NamedTuple):
    status: str
    group: Any
    at: float


class CsmsTokens(Part):
    rules = {
        "csms-token-info": Rule(
            "Part 2, E01.FR.12",
            "A CSMS answers an event that has a token with an `idTokenInfo`, whose fields agree with each other.",
            requirements=("C02.FR.02", "C12.FR.03", "E01.FR.12", "E02.FR.02", "E03.FR.02"),
            proved_by="omits-token-info",
        ),
        "csms-token-standing": Rule(
            "Part 2, E01.FR.11 and C09.FR.12",
            "A token that a CSMS has just called valid is not invalid, nor the other way round, and keeps its group.",
            requirements=("C09.FR.02", "C09.FR.09", "C09.FR.12", "E01.FR.11"),
            proved_by="flips-token",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._standings: dict[tuple[str, str], _Standing] = {}

    def on_TransactionEventResponse(self, response: Response) -> None:
        if "idToken" not in response.request.payload:
            return
        if "idTokenInfo" in response.payload:
            self.on_AuthorizeResponse(response)
        else:
            message = "TransactionEventResponse: the event has an idToken, and its answer no idTokenInfo"
            self.breach("csms", "csms-token-info", message, path="idTokenInfo", expected="present")

    def on_AuthorizeResponse(self, response: Response) -> None:
        token, info = response.request.payload["idToken"], response.payload["idTokenInfo"]
        name = f"{response.request.action}Response"
        self._judge_info(name, token, info)
        if "certificateStatus" in response.payload or info["status"] not in ("Accepted", *_BAD):
            return  # the status may be the certificate's (C07.FR.15 to 17)
        key = token["idToken"].casefold(), token["type"]
        now = _Standing(info["status"], dig(info, "groupIdToken", "idToken"), response.at)
        before = self._standings.pop(key, None)
        if len(self._standings) < _MAX_TOKENS:
            self._standings[key] = now
        if (
            before is None
            or now.at - before.at > _STEADY
            or ("cacheExpiryDateTime" in info and now.status == "Expired")
        ):
            return
        if (before.status == "Accepted") != (now.status == "Accepted"):
            message = f"{name}: the CSMS has just called the same token {before.status}"
            self._flipped(message, "status", before.status, now.status, "E01.FR.11")
        elif now.status == "Accepted" and before.group not in (None, now.group):  # it may just have joined one
            message = f"{name}: the CSMS has just given the same token {'another' if now.group else 'a'} group"
            reference = "C09.FR.09" if response.request.action == "Authorize" else "C09.FR.12"
            self._flipped(message, "groupIdToken.idToken", before.group, now.group, reference)

    def _flipped(self, message: str, field: str, expected: Any, actual: Any, reference: str) -> None:
        details = {"path": f"idTokenInfo.{field}", "expected": expected, "actual": actual, "reference": reference}
        self.breach("csms", "csms-token-standing", message, **details)

    def _judge_info(self, name: str, token: Any, info: Any) -> None:
        def wrong(field: str, expected: str, reference: str) -> None:
            details = {"path": f"idTokenInfo.{field}", "expected": expected, "actual": info[field]}
            self.breach("csms", "csms-token-info", f"{name}: {field} is not {expected}", reference=reference, **details)

        if token["type"] == "NoAuthorization" and info["status"] != "Accepted" and name.startswith("Transaction"):
            wrong("status", "Accepted", "C02.FR.02")
        if info["status"] == "NotAtThisLocation" and "evseId" in info:
            wrong("evseId", "absent", "C01.FR.22")
        if info.get("chargingPriority", 0) not in _PRIORITIES:
            wrong("chargingPriority", "from -9 to 9", "Part 2, IdTokenInfoType")

    def conclude(self) -> None:
        self._standings.clear()
