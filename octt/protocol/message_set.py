"""The messages of one OCPP version, as far as their schemas do not describe them."""

from dataclasses import dataclass

from octt.protocol.shapes import FieldFacts
from octt.protocol.sides import Side


@dataclass(frozen=True, eq=False)
class MessageSet:
    name: str
    subprotocol: str
    schema_folder: str  # inside the `ocpp` package
    boot: str  # the action with which a station registers
    station_actions: frozenset[str]
    shared_actions: frozenset[str]
    error_codes: tuple[str, ...]
    fields: FieldFacts

    def may_send(self, side: Side, action: str) -> bool:
        return action in self.shared_actions or (action in self.station_actions) == (side == "station")
