"""The simulated CSMS's endpoints: who may connect, and the operator's routes."""

import base64
import json
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any
from urllib.parse import unquote

from websockets.asyncio.server import Server, ServerConnection, serve
from websockets.exceptions import NegotiationError
from websockets.http11 import Request, Response
from websockets.typing import Subprotocol

from octt.simulator.csms.back_office import PARTS, BackOffice
from octt.simulator.csms.certificates import ANY_CERTIFICATE, TLS_FAULTS, owner_of, server_context
from octt.simulator.csms.registry import Station, stations_beside
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import Fault, fault
from octt.simulator.personality import Personality
from octt.simulator.rpc import LOG, SOCKET_OPTIONS, NoAnswer, Rpc, RpcError, Tasks
from octt.support.clock import seconds

__all__ = ["Setup", "SimulatedCsms", "as_toml", "features_of"]

UNDECODED = fault("identity-not-decoded", "It looks up a percent-encoded identity without decoding it.", "CSMS")
ANY_PASSWORD = fault("accepts-wrong-password", "It does not check the Basic authentication password.", "CSMS")
ANY_USER = fault("accepts-wrong-username", "It does not check the Basic authentication user name.", "CSMS")
DOWNGRADE = fault("allows-lower-profile", "An upgraded station can still use its old security profile.", "CSMS")
NO_ENTRY = fault("turns-stations-away", "It answers every upgrade request with HTTP 403.", "CSMS")
ANY_OWNER = fault("ignores-client-name", "It takes any station's valid client certificate for any other.", "CSMS")
LINGERS = fault("lingers-after-close", "For 3 s after a connection has closed, it turns its station away.", "CSMS")
NO_CREDENTIALS = fault("needs-no-credentials", "It lets in a station that sends no Authorization header.", "CSMS")
ANY_PROTOCOL = fault("takes-any-subprotocol", "It agrees to the first subprotocol that is offered.", "CSMS")
NO_DEFLATE = fault("lacks-compression", "It does not support permessage-deflate.", "CSMS")

_LINGERING = 3


def features_of(personality: Personality) -> dict[str, bool]:
    return {name: True for kind in PARTS for name in kind.features} | personality.features


def as_toml(section: Mapping[str, Any]) -> str:
    """The [csms] section that `start` returns."""
    tables = [("[csms]", section), *(("[[csms.other_stations]]", each) for each in section["other_stations"])]
    lines = []
    for title, table in tables:
        lines += [title, *(f"{key} = {json.dumps(value)}" for key, value in table.items() if key != "other_stations")]
    return "\n".join(lines)


def _url(scheme: str, host: str, port: int) -> str:
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}/ocpp"


class SimulatedCsms:
    subprotocol = Subprotocol("ocpp2.0.1")
    office_kind = BackOffice

    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._stations = stations_beside(setup.identity, setup.password, with_tls=setup.pki is not None)
        self._tasks = Tasks()
        self._offices: dict[str, BackOffice] = {}
        self._servers: list[Server] = []
        self._closed_at: dict[str, float] = {}

    def _has(self, bug: Fault) -> bool:
        return bug.name in self._setup.faults

    async def start(self, host: str, port: int) -> dict[str, Any]:
        """TLS is served on a free port. Returns the [csms] section of a harness that tests it, but for the password."""
        setup = self._setup
        name = "127.0.0.1" if host in ("0.0.0.0", "::") else host
        section: dict[str, Any] = {"url": _url("ws", name, await self._listen(host, port))}
        section["station_id"] = setup.identity
        secure = None
        if setup.pki:
            context = server_context(setup.pki, name, TLS_FAULTS.intersection(setup.faults))
            secure = section["upgrade_url"] = _url("wss", name, await self._listen(host, 0, ssl=context))
        section["other_stations"] = [
            {"station_id": each.identity}
            | ({"pending": True} if each.is_held else {"url": secure, "security_profile": each.security_profile})
            for each in self._stations.values()
            if each.identity != setup.identity
        ]
        return section

    async def _listen(self, host: str, port: int, **options: Any) -> int:
        options |= {"select_subprotocol": self._subprotocol, "process_request": self._screen, **SOCKET_OPTIONS}
        options["compression"] = None if self._has(NO_DEFLATE) else "deflate"
        self._servers.append(await serve(self._converse, host, port, **options))
        return int(next(iter(self._servers[-1].sockets)).getsockname()[1])

    def _subprotocol(self, connection: ServerConnection, offered: Sequence[Subprotocol]) -> Subprotocol | None:
        if self._has(ANY_PROTOCOL):
            return next(iter(offered), None)
        if self.subprotocol not in offered and self._setup.habits.omits_defaults:
            raise NegotiationError("no subprotocol in common")  # HTTP 400, as Part 6 has it
        return self.subprotocol if self.subprotocol in offered else None

    async def stop(self) -> None:
        for server in self._servers:
            server.close()
            await server.wait_closed()
        await self._tasks.cancel()

    def _identity(self, request: Request) -> str:
        last = request.path.rpartition("/")[2]
        return last if self._has(UNDECODED) else unquote(last)

    def _screen(self, connection: ServerConnection, request: Request) -> Response | None:
        station = self._stations.get(self._identity(request))
        if station is None:
            return connection.respond(HTTPStatus.NOT_FOUND, "Unknown station\n")
        if self._has(NO_ENTRY):
            return connection.respond(HTTPStatus.FORBIDDEN, "No entry\n")
        closed_at = self._closed_at.get(station.identity)
        if self._has(LINGERS) and closed_at is not None and seconds() < closed_at + _LINGERING:
            return connection.respond(HTTPStatus.CONFLICT, "Already connected\n")
        profile = self._proven_profile(station, connection, request)
        if not profile or profile not in (station.security_profile, station.offered_profile):
            return connection.respond(HTTPStatus.UNAUTHORIZED, "Wrong credentials\n")
        if not self._has(DOWNGRADE):
            station.security_profile = profile  # A05.FR.07
        return None

    def _proven_profile(self, station: Station, connection: ServerConnection, request: Request) -> int | None:
        """The security profile whose credentials the station has shown."""
        tls = connection.transport.get_extra_info("ssl_object")
        if self._has(NO_CREDENTIALS) and "Authorization" not in request.headers:
            return station.security_profile
        if tls and "Authorization" not in request.headers:
            owner = owner_of(tls)
            is_owner = owner == station.identity or (owner is not None and self._has(ANY_OWNER))
            return 3 if is_owner or self._has(ANY_CERTIFICATE) else None
        try:
            encoded = request.headers.get("Authorization", "").removeprefix("Basic ")
            user, _, password = base64.b64decode(encoded).decode(errors="surrogateescape").partition(":")
        except (ValueError, LookupError):
            return None
        is_user = user == station.identity or self._has(ANY_USER)
        is_password = password in (station.password, station.spare_password) or self._has(ANY_PASSWORD)
        return (2 if tls else 1) if not station.password or (is_user and is_password) else None

    async def _converse(self, connection: ServerConnection) -> None:
        assert connection.request
        if connection.subprotocol is None:
            return  # which closes it (Part 4, 3.2)
        setup, identity = self._setup, self._identity(connection.request)
        LOG.info("%s has connected", identity)
        office = self.office_kind(setup, self._stations[identity], self._tasks, self._offices.get(identity))
        office.rpc = Rpc(setup.wire.wrap(connection), office.handle, setup.habits, self._tasks)
        self._offices[identity] = office
        self._tasks.spawn(office.welcome_back())
        await office.rpc.serve()
        self._closed_at[identity] = seconds()

    async def operate(self, route: str, query: Mapping[str, str], body: Any = None) -> Any:
        """`{station_id}/call/{Action}` and `observe`. Raises LookupError for another route, or ValueError."""
        if route == "observe":
            return {"answer": self._shows(query)}
        identity, call, action = route.rpartition("/call/")
        if not call:
            raise LookupError(route)
        office = self._offices.get(identity)
        if office is None or not office.rpc.is_open or seconds() < office.registered_at:
            raise ValueError(f"{identity} is not connected")
        try:
            return await office.carry_out(action, body or {})
        except (NoAnswer, RpcError) as error:
            return {"error": str(error) or "no answer"}

    def _shows(self, query: Mapping[str, str]) -> bool:
        name = query["name"]
        shown = self._offices[query["station_id"]].methods(name) if name.startswith("csms_shows_") else []
        if not shown:
            raise LookupError(name)
        return bool(shown[0](query))
