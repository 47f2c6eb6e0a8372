"""Serves a simulator's operator routes over HTTP."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from aiohttp import web

PREFIX = "/api/v1"
_TRIGGER_PREFIX = "/api/octt/{version}"  # where tzi-OCTT looks for the same route


class Operable(Protocol):
    async def operate(self, route: str, query: Mapping[str, str], body: Any = None) -> Any: ...

    async def stop(self) -> None: ...


async def serve_routes(simulator: Operable, host: str, port: int) -> "web.AppRunner":
    from aiohttp import web

    async def operate(request: web.Request) -> web.Response:
        try:
            body = await request.json() if request.can_read_body else None
            return web.json_response(await simulator.operate(request.match_info["route"], request.query, body) or {})
        except (KeyError, ValueError, TypeError) as error:
            return web.Response(status=400, text=f"{type(error).__name__}: {error}")
        except LookupError:
            return web.Response(status=404, text="There is no such route")

    app = web.Application()
    for prefix in (PREFIX, _TRIGGER_PREFIX):
        app.router.add_post(prefix + "/{route:.+}", operate)
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    try:
        await web.TCPSite(runner, host, port).start()
    except OSError:
        await runner.cleanup()
        raise
    return runner
