"""What the central system has said of each idTag, and whether the charge point heeds it (4.1)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v16.rules.model.configuration import Configuration

_MAX_TAGS = 1000


class Authorization(Part):
    rules = {
        "refused-id-tag": Rule(
            "OCPP 1.6, 4.1",
            "No transaction starts for an idTag that has just been refused.",
            proved_by="ignores-refusal",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._refused: dict[str, str] = {}  # on this connection, by an answer to Authorize

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._refused.clear()  # offline, it decides by itself

    def on_SendLocalList(self, request: Request) -> None:
        self._refused.clear()

    def on_RemoteStartTransaction(self, request: Request) -> None:
        self._refused.pop(request.payload["idTag"], None)

    def on_AuthorizeResponse(self, response: Response) -> None:
        tag, status = response.request.payload["idTag"], response.payload["idTagInfo"]["status"]
        if status in ("Accepted", "ConcurrentTx"):
            self._refused.pop(tag, None)
        elif len(self._refused) < _MAX_TAGS:
            self._refused[tag] = status

    def on_StartTransaction(self, request: Request) -> None:
        if status := self._refused.pop(request.payload["idTag"], None):
            # With LocalPreAuthorize, it may have started on an older entry before it had the answer.
            is_certain = self.part(Configuration).value("LocalPreAuthorize") is False
            message = f"StartTransactionRequest is for an idTag that was answered {status}"
            self.breach(
                "station", "refused-id-tag", message, path="idTag", actual=request.payload["idTag"], warn=not is_certain
            )
