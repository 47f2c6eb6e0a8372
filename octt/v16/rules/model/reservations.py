"""Reservations of single connectors, while their status shows that they hold (5.13)."""

from collections.abc import Mapping
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.v16.rules.model.statuses import MAX_CONNECTORS


class Reservations(Part):
    rules = {
        "reservation-used": Rule(
            "OCPP 1.6, 4.8 and 5.13",
            "A transaction on a reserved connector names the reservation, and is for its tag unless it has a parent.",
            proved_by="omits-reservation-id",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._held: dict[int, Any] = {}  # the request, by connector

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._held.clear()

    def on_CancelReservation(self, request: Request) -> None:
        number = request.payload["reservationId"]
        self._held = {key: each for key, each in self._held.items() if each["reservationId"] != number}

    def on_ReserveNow(self, request: Request) -> None:
        self.on_CancelReservation(request)  # it replaces the one of its id

    def on_ReserveNowResponse(self, response: Response) -> None:
        sent = response.request.payload
        if response.status == "Accepted" and 0 < sent["connectorId"] <= MAX_CONNECTORS:
            self._held[sent["connectorId"]] = sent

    def on_StatusNotification(self, request: Request) -> None:
        if request.payload["status"] in ("Available", "Faulted", "Unavailable"):
            self._held.pop(request.payload["connectorId"], None)

    def on_StartTransaction(self, request: Request) -> None:
        start = request.payload
        held = self._held.pop(start["connectorId"], None)
        began, expires = parse_date_time(start["timestamp"]), parse_date_time(dig(held, "expiryDate"))
        if not (held and began and expires) or (expires - began).total_seconds() < self.model.tolerance:
            return
        for path in ("reservationId",) if "parentIdTag" in held else ("idTag", "reservationId"):
            if start.get(path) != held[path]:
                message = f"StartTransactionRequest: {path} is not that of the connector's reservation"
                self.breach(
                    "station", "reservation-used", message, path=path, expected=held[path], actual=start.get(path)
                )
                return
