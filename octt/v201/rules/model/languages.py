"""The languages that a CSMS names, for a driver or for a message (Part 2, C01 and O01)."""

import re
from typing import Any

from octt.common.model import Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig
from octt.v201.rules.model.csms_requests import CsmsRequests

_TAG = re.compile(r"([a-z]{2,8}|[ix](?=-))(-[a-z0-9]{1,8})*", re.IGNORECASE | re.ASCII)


class Languages(Part):
    rules = {
        "csms-language": Rule(
            "Part 2, C01.FR.10, C01.FR.11, C01.FR.17 and O01.FR.17",
            "A language is an RFC 5646 tag, and a token's second language comes only with a first that differs.",
            requirements=("C01.FR.10", "C01.FR.11", "C01.FR.17", "O01.FR.17"),
            proved_by="second-language-only",
        ),
    }

    def on_AuthorizeResponse(self, response: Response) -> None:
        name = f"{response.request.action}Response"
        self._judge_token(name, "idTokenInfo", response.payload.get("idTokenInfo", {}))
        tag = dig(response.payload, "updatedPersonalMessage", "language")
        self._judge_tag(name, "updatedPersonalMessage.language", tag, "Part 2, MessageContentType")

    on_TransactionEventResponse = on_AuthorizeResponse

    def on_SendLocalList(self, request: Request) -> None:
        if self.part(CsmsRequests).is_ordered(request):
            return
        for index, entry in enumerate(request.payload.get("localAuthorizationList", ())):
            path = f"localAuthorizationList[{index}].idTokenInfo"
            if self._judge_token("SendLocalListRequest", path, entry.get("idTokenInfo", {})):
                return

    def on_SetDisplayMessage(self, request: Request) -> None:
        if not self.part(CsmsRequests).is_ordered(request):
            tag = dig(request.payload, "message", "message", "language")
            self._judge_tag("SetDisplayMessageRequest", "message.message.language", tag, "O01.FR.17")

    def _judge_token(self, name: str, path: str, info: Any) -> bool:
        """Whether it is at fault."""
        first, second = info.get("language1"), info.get("language2")
        if second is not None and first is None:
            return self._wrong(name, f"{path}.language2", second, "is set without language1", "C01.FR.10")
        if second is not None and first.casefold() == second.casefold():
            return self._wrong(name, f"{path}.language2", second, "is the same as language1", "C01.FR.11")
        personal = dig(info, "personalMessage", "language")
        tags = {"language1": first, "language2": second, "personalMessage.language": personal}
        return any(self._judge_tag(name, f"{path}.{field}", tag, "C01.FR.17") for field, tag in tags.items())

    def _judge_tag(self, name: str, path: str, tag: str | None, reference: str) -> bool:
        is_valid = tag is None or _TAG.fullmatch(tag)
        return not is_valid and self._wrong(name, path, tag, "is no RFC 5646 tag, such as en-US", reference)

    def _wrong(self, name: str, path: str, actual: Any, problem: str, reference: str) -> bool:
        self.breach("csms", "csms-language", f"{name}: {path} {problem}", path=path, actual=actual, reference=reference)
        return True
