"""The simulated CSMS's endpoint: who may connect, and the operator's route."""

import base64
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Any
from urllib.parse import unquote

from websockets.asyncio.server import Server, ServerConnection, serve
from websockets.http11 import Request, Response
from websockets.typing import Subprotocol

from octt.clock import Clock
from octt.simulator.csms.back_office import BackOffice
from octt.simulator.habits import Habits
from octt.simulator.personality import Personality
from octt.simulator.rpc import LOG, SOCKET_OPTIONS, NoAnswer, Rpc, RpcError, Tasks, Wire


@dataclass(frozen=True)
class Setup:
    personality: Personality
    stations: Mapping[str, str | None]  # the registry: each identity with its password
    faults: Collection[str] = ()
    habits: Habits = field(default_factory=Habits)
    clock: Clock = field(default_factory=Clock)
    wire: Wire = field(default_factory=Wire)


def features_of(personality: Personality) -> dict[str, bool]:
    return {"C-29.5": True} | personality.features


class SimulatedCsms:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._tasks = Tasks()
        self._offices: dict[str, BackOffice] = {}
        self._server: Server

    async def start(self, host: str, port: int) -> int:
        """Returns the port."""
        subprotocols = [Subprotocol("ocpp2.0.1")]
        self._server = await serve(
            self._converse, host, port, subprotocols=subprotocols, process_request=self._screen, **SOCKET_OPTIONS
        )
        return int(next(iter(self._server.sockets)).getsockname()[1])

    async def stop(self) -> None:
        self._server.close()
        await self._server.wait_closed()
        await self._tasks.cancel()

    @staticmethod
    def _identity(request: Request) -> str:
        return unquote(request.path.rpartition("/")[2])

    def _screen(self, connection: ServerConnection, request: Request) -> Response | None:
        identity = self._identity(request)
        if identity not in self._setup.stations:
            return connection.respond(HTTPStatus.NOT_FOUND, "Unknown station\n")
        password = self._setup.stations[identity]
        expected = f"Basic {base64.b64encode(f'{identity}:{password}'.encode()).decode()}"
        if password and request.headers.get("Authorization") != expected:
            return connection.respond(HTTPStatus.UNAUTHORIZED, "Wrong credentials\n")
        return None

    async def _converse(self, connection: ServerConnection) -> None:
        assert connection.request
        setup, identity = self._setup, self._identity(connection.request)
        LOG.info("%s has connected", identity)
        office = self._offices.setdefault(identity, BackOffice(setup.faults, setup.habits, setup.clock))
        office.rpc = Rpc(setup.wire.wrap(connection), office.handle, setup.habits, self._tasks)
        await office.rpc.serve()

    async def operate(self, route: str, query: Mapping[str, str], body: Any = None) -> Any:
        """`{station_id}/call/{Action}`. Raises LookupError for another route, and ValueError when it cannot be done."""
        identity, call, action = route.rpartition("/call/")
        if not call:
            raise LookupError(route)
        if identity not in self._offices:
            raise ValueError(f"{identity} is not connected")
        try:
            return await self._offices[identity].request(action, body or {})
        except (NoAnswer, RpcError) as error:
            return {"error": str(error) or "no answer"}
