"""OCPP-J frames (Part 4, section 4), parsed from raw text without forgiving anything."""

import json
import re
from collections import Counter
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

MAX_DEPTH = 64
MAX_ID_LENGTH = 36
MAX_ERROR_DESCRIPTION = 255
UNREADABLE_ID = "-1"  # Part 4, 4.2.3

_SHAPES = {
    2: "a CALL is [2, id, action, payload]",
    3: "a CALLRESULT is [3, id, payload]",
    4: "a CALLERROR is [4, id, code, description, details object]",
}
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"?', re.DOTALL)
_DEEPENS = dict.fromkeys(b"[{", 1) | dict.fromkeys(b"]}", -1)
_NO_BRACKETS = bytes(byte for byte in range(128) if byte not in _DEEPENS)
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")


@dataclass(frozen=True, slots=True)
class Call:
    id: str
    action: str
    payload: Any
    repeated_keys: tuple[str, ...] = ()

    def text(self) -> str:
        return _dump([2, self.id, self.action, self.payload])


@dataclass(frozen=True, slots=True)
class CallResult:
    id: str
    payload: Any
    repeated_keys: tuple[str, ...] = ()

    def text(self) -> str:
        return _dump([3, self.id, self.payload])


@dataclass(frozen=True, slots=True)
class CallError:
    id: str
    code: str
    description: str = ""

    def text(self) -> str:
        return _dump([4, self.id, self.code, self.description[:MAX_ERROR_DESCRIPTION], {}])


@dataclass(frozen=True, slots=True)
class Broken:
    """Text that is no frame. `id` is set when it could still be read."""

    problem: str
    id: str | None = None
    is_answer: bool = False
    is_ignored: bool = False  # an unknown message type gets no answer (Part 4, 4.1.3)
    too_deep: bool = False


Frame = Call | CallResult | CallError | Broken


def parse(text: str) -> Frame:
    if nested_too_deep(text):
        return Broken(f"it is nested more than {MAX_DEPTH} levels deep", too_deep=True)
    try:
        _repeated_keys.clear()
        data = _DECODER.decode(text)
        if _SURROGATE_ESCAPE.search(text) or not text.isascii():
            json.dumps(data, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        return Broken("it holds half a surrogate pair, which is not UTF-8")
    except ValueError as error:
        return Broken(f"it is not valid JSON ({error})")
    match data:
        case [int(2), str(message_id), str(action), payload]:
            return Call(message_id, action, payload, tuple(_repeated_keys))
        case [int(3), str(message_id), payload]:
            return CallResult(message_id, payload, tuple(_repeated_keys))
        case [int(4), str(message_id), str(code), str(description), dict()]:
            return CallError(message_id, code, description)
        case [int(kind), *rest]:
            readable_id = rest[0] if rest and isinstance(rest[0], str) else None
            if kind in _SHAPES:
                return Broken(_SHAPES[kind], readable_id, is_answer=kind != 2)
            return Broken("its message type is not 2, 3 or 4", readable_id, is_ignored=True)
    return Broken("it is not a JSON array that starts with a message type number")


def nested_too_deep(text: str) -> bool:
    if text.count("[") + text.count("{") <= MAX_DEPTH:
        return False
    outside = _STRING.sub("", text) if "\\" in text else "".join(text.split('"')[::2])
    brackets = outside.encode("ascii", "ignore").translate(None, _NO_BRACKETS)
    return max(accumulate(map(_DEEPENS.__getitem__, brackets)), default=0) > MAX_DEPTH


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a JSON value")


def _finite_float(literal: str) -> float:
    number = float(literal)
    if number - number:
        raise ValueError("a number is out of range")
    return number


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        _repeated_keys.extend(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
    return fields


_repeated_keys: list[str] = []  # of the frame that is being parsed; making a decoder for each would cost more
_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_constant=_refuse_constant, parse_float=_finite_float)
_dump = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode
