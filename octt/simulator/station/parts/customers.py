"""Reporting and clearing what is stored about a customer (Part 2, N09 and N10)."""

import json

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Part, Query
from octt.simulator.station.parts.known_tokens import TokenCache
from octt.simulator.station.parts.local_list import LocalList
from octt.simulator.station.parts.outbox import Outbox

_REFERENCES = ("idToken", "customerIdentifier", "customerCertificate")
_PART_LENGTH = 512

KEEPS_DATA = fault("customer-data-is-not-cleared", "It reports a customer's data as cleared, and keeps it.")
GOES_ON = fault("customer-data-after-last-part", "It sends one more part of a customer's data after the last.")


class Customers(Part):
    features = {"C-14": True}

    @property
    def _records(self) -> dict[str, str]:
        records: dict[str, str] = self.hardware.flash.setdefault("customers", {})
        return records

    def route_customer(self, query: Query) -> None:
        identifier = query["customer_identifier"]
        self._records[identifier] = f"Customer {identifier}, registered at {self.habits.stamp(self.now())}"

    def on_CustomerInformation(self, request: Payload) -> Payload | Answer:
        if sum(name in request for name in _REFERENCES) != 1:
            return {"status": "Invalid"}  # N09.FR.09
        if not (request["report"] or request["clear"]) or (
            "customerIdentifier" in request and not self.feature("C-14")
        ):
            return {"status": "Rejected"}
        data = self._data_on(request) if request["report"] else "Cleared."  # N10.FR.06
        if request["clear"] and not self.has(KEEPS_DATA):
            self._records.pop(request.get("customerIdentifier", ""), None)
            if "idToken" in request:
                self.part(TokenCache).forget(request["idToken"])  # the local list is the CSMS's to change
        return Answer({"status": "Accepted"}, lambda: self._notify(request["requestId"], data))

    def _data_on(self, request: Payload) -> str:
        if "idToken" not in request:
            return self._records.get(request.get("customerIdentifier", ""), "")
        token = request["idToken"]
        places = {
            "Authorization cache": self.part(TokenCache).info_on(token),
            "Local list": self.part(LocalList).info_on(token),
        }
        return "\n".join(f"{place}: {json.dumps(info)}" for place, info in places.items() if info)

    def _notify(self, request_id: int, data: str) -> None:
        """One empty part says that nothing was found."""
        pieces = [data[start : start + _PART_LENGTH] for start in range(0, len(data), _PART_LENGTH)] or [""]
        for number, piece in enumerate(pieces):
            part = {
                "requestId": request_id,
                "seqNo": number,
                "tbc": number + 1 < len(pieces),
                "generatedAt": self.now(),
            }
            self.part(Outbox).post("NotifyCustomerInformation", part | {"data": piece})
        if self.has(GOES_ON):
            self.part(Outbox).post("NotifyCustomerInformation", part | {"seqNo": len(pieces), "data": "More."})
