"""Who may connect: the identity, password and subprotocol of an upgrade request (Part 4, section 3)."""

import base64
from collections.abc import Collection
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import unquote

from websockets.datastructures import Headers


@dataclass(frozen=True)
class Refusal:
    cause: str  # for scripts: door, identity, password, subprotocol, tls or http
    reason: str  # for people
    status: HTTPStatus | None = None  # None: the handshake completes, and the connection is closed at once


def split_path(path: str) -> tuple[str, str]:
    """The endpoint's path and the decoded identity."""
    prefix, _, identity = path.partition("?")[0].rpartition("/")
    return prefix, unquote(identity)


def basic_credentials(headers: Headers) -> tuple[str, str] | None:
    scheme, _, encoded = next(iter(headers.get_all("Authorization")), "").partition(" ")
    try:
        user, colon, password = (
            base64.b64decode(encoded.strip(), validate=True).decode(errors="surrogateescape").partition(":")
        )
    except ValueError:
        return None
    return (user, password) if scheme.lower() == "basic" and colon else None


def offered_subprotocols(headers: Headers) -> list[str]:
    return [name.strip() for line in headers.get_all("Sec-WebSocket-Protocol") for name in line.split(",") if name]


def refusal_of(
    path: str, headers: Headers, identity: str, passwords: Collection[str], subprotocol: str
) -> Refusal | None:
    claimed = split_path(path)[1]
    if claimed != identity:
        reason = f"its URL ends in the identity {claimed!r}, and the configured one is {identity!r}"
        return Refusal("identity", reason, HTTPStatus.NOT_FOUND)
    offered = offered_subprotocols(headers)
    if subprotocol not in offered:
        what = f"only the subprotocol {', '.join(offered)}" if offered else "no subprotocol"
        return Refusal("subprotocol", f"it offers {what}; Sec-WebSocket-Protocol must name {subprotocol}")
    if passwords and (problem := _credentials_problem(headers, identity, passwords)):
        return Refusal("password", problem, HTTPStatus.UNAUTHORIZED)
    return None


def _credentials_problem(headers: Headers, identity: str, passwords: Collection[str]) -> str | None:
    if "Authorization" not in headers:
        return "it sends no password (no Authorization header)"
    credentials = basic_credentials(headers)
    if credentials is None:
        return "its Authorization header is not Basic with base64 of identity:password"
    if credentials[0] != identity:
        return f"the user name beside its password is not its identity {identity!r}"
    return None if credentials[1] in passwords else "its password is not the configured one"
