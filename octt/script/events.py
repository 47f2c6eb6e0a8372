"""What happens beside the frames, in the shape of messages, so that scripts expect and check it the same way."""

from typing import Any

from octt.protocol.schemas import Schemas
from octt.protocol.shapes import Shape, shape_of

CONNECTION = "Connection"  # an attempt to connect, whatever came of it
DISCONNECTION = "Disconnection"

_TEXT = {"type": "string"}


def _record(**fields: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "additionalProperties": False, "properties": fields}


def _choice(*options: str) -> dict[str, Any]:
    return {"type": "string", "enum": list(options)}


EVENT_SHAPES = {
    CONNECTION: shape_of(
        _record(
            accepted={"type": "boolean"},
            refused=_choice("door", "identity", "password", "subprotocol", "tls", "http", "handshake", "unreachable"),
            reason=_TEXT,
            status={"type": "integer"},
            endpoint=_choice("first", "second"),
            subprotocol=_TEXT,
            security_profile={"type": "integer"},
            credentials=_choice("none", "configured", "new", "other"),  # which password; `new` was set by the case
            has_latest_password={"type": "boolean"},  # the last that it was sent
            password_in_hex={"type": "boolean"},  # OCPP 1.6: it sends the digits of its key, and not the bytes
            tls_version=_TEXT,
            cipher_suite=_TEXT,
            offered_suites={"type": "array", "items": _TEXT},
            certificate=_TEXT,  # the other side's, in PEM
        )
    ),
    DISCONNECTION: shape_of(_record(by=_choice("station", "csms"), code={"type": "integer"})),
}


def request_shape(schemas: Schemas, action: str) -> Shape:
    return EVENT_SHAPES.get(action) or schemas.request(action).shape


def request_name(action: str) -> str:
    return action if action in EVENT_SHAPES else f"{action}Request"
