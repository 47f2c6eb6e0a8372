"""The messages of one OCPP version, as far as their schemas do not describe them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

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
    request_file: str = "{}Request.json"  # of an action's schema
    error_spellings: Mapping[str, str] = field(default_factory=dict)  # for the codes that it spells otherwise or lacks
    limits_error_text: bool = True
    # What a configured password may be on the wire; the right form first. A surrogate stands for a byte.
    password_forms: Callable[[str], list[str]] = lambda password: [password]
    amend_schema: Callable[[dict[str, Any]], None] | None = None  # where the published ones miss the specification

    def may_send(self, side: Side, action: str) -> bool:
        return action in self.shared_actions or (action in self.station_actions) == (side == "station")
