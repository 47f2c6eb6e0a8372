"""The routes. docs/console.md describes them."""

import asyncio
import json
from pathlib import Path
from typing import Any

from aiohttp import web
from aiohttp.typedefs import Handler

from octt.config.loading import ConfigFile
from octt.console import history
from octt.console.access import Access, add_headers
from octt.console.bodies import AnswerBody, Choice, FeaturesBody, RunBody, StopBody, parsed
from octt.console.controller import Controller, ended
from octt.console.errors import Conflict, NotFound
from octt.console.features import features_view, save_features
from octt.console.offer import plan_view, setup_view, target_of
from octt.report.views import view_script, view_style
from octt.support.errors import UsageError

_STATIC = Path(__file__).parent / "static"
_SCRIPTS = ("base", "connection", "prompt", "choose", "run", "features", "history", "main")
_PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:"
_LONGEST_WAIT = 3600  # seconds


def _json(data: Any, status: int = 200) -> web.Response:
    try:
        return web.json_response(text=json.dumps(data, allow_nan=False), status=status)
    except ValueError:  # the other side sent a NaN, which no browser reads
        return _json(json.loads(json.dumps(data), parse_constant=str), status)


def _static(name: str) -> str:
    return (_STATIC / name).read_text(encoding="utf-8")


def _choice(request: web.Request) -> Choice:
    return parsed(Choice, {key: value for key, value in request.query.items() if key != "token"})


@web.middleware
async def _worded_errors(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except UsageError as error:
        return _json({"error": str(error)}, {NotFound: 404, Conflict: 409}.get(type(error), 400))
    except web.HTTPClientError as error:
        return _json({"error": f"{error.reason}."}, error.status)


class _Routes:
    """What reads files or scripts goes to a thread, so that a prompt can be answered meanwhile."""

    def __init__(self, controller: Controller) -> None:
        self._controller = controller
        self._config = controller.config

    async def page(self, _: web.Request) -> web.Response:
        headers = {"Content-Security-Policy": _PAGE_POLICY}
        return web.Response(text=_static("index.html"), content_type="text/html", headers=headers)

    async def script(self, _: web.Request) -> web.Response:
        # In a block, so that no name of the page replaces one of the views.
        parts = [view_script(), "{", *(_static(f"{name}.js") for name in _SCRIPTS), "}"]
        return web.Response(text="\n".join(parts), content_type="text/javascript")

    async def style(self, _: web.Request) -> web.Response:
        return web.Response(text=f"{view_style()}\n{_static('console.css')}", content_type="text/css")

    async def report_file(self, request: web.Request) -> web.Response:
        """Only a run's own page is shown. Any other file may be the device's, and is only ever downloaded."""
        name = request.match_info["name"]
        content = await asyncio.to_thread(history.file_of(name).read_bytes)
        if name.partition("/")[2] == "index.html":
            headers = {"Content-Security-Policy": "connect-src 'none'; form-action 'none'"}
            return web.Response(body=content, content_type="text/html", charset="utf-8", headers=headers)
        headers = {"Content-Disposition": "attachment", "Content-Security-Policy": "sandbox"}
        return web.Response(body=content, content_type="application/octet-stream", headers=headers)

    async def setup(self, request: web.Request) -> web.Response:
        return _json(await asyncio.to_thread(setup_view, self._config, _choice(request)))

    async def state(self, _: web.Request) -> web.Response:
        return _json(self._controller.view())

    async def plan(self, request: web.Request) -> web.Response:
        return _json(await asyncio.to_thread(plan_view, self._config, parsed(RunBody, await request.read())))

    async def start(self, request: web.Request) -> web.Response:
        await self._controller.start_run(parsed(RunBody, await request.read()))
        return _json(self._controller.view(), 202)

    async def run(self, request: web.Request) -> web.Response:
        job, wait = self._controller.run, request.query.get("wait", "0")
        if not (wait.isdecimal() and len(wait) < 5 and int(wait) <= _LONGEST_WAIT):
            raise UsageError(f"wait: must be whole seconds, up to {_LONGEST_WAIT}.")
        if job is None:
            raise NotFound("No run has been started.")
        waiting = asyncio.ensure_future(ended(job))
        await asyncio.wait([waiting], timeout=int(wait))
        waiting.cancel()
        return _json(job.view())

    async def running_case(self, _: web.Request) -> web.Response:
        job = self._controller.run
        return _json(job and await asyncio.to_thread(job.case_view))

    async def stop(self, request: web.Request) -> web.Response:
        at_once = parsed(StopBody, await request.read()).at_once
        self._controller.running().stop(at_once=at_once)
        return _json(self._controller.view(), 202)

    async def skip(self, _: web.Request) -> web.Response:
        self._controller.running().skip()
        return _json(self._controller.view(), 202)

    async def answer(self, request: web.Request) -> web.Response:
        body = parsed(AnswerBody, await request.read())
        if (job := self._controller.active) is None:
            raise Conflict("That prompt is over.")
        job.person.answer(body.prompt, body.answer)
        job.is_stopping |= body.answer == "stop"
        return _json(self._controller.view())

    async def connect(self, request: web.Request) -> web.Response:
        await self._controller.connect(parsed(Choice, await request.read()))
        return _json(self._controller.view(), 202)

    async def disconnect(self, _: web.Request) -> web.Response:
        await self._controller.disconnect()
        return _json(self._controller.view())

    def _features(self, choice: Choice) -> dict[str, Any]:
        target, contact = target_of(self._config, choice), self._controller.contact
        is_same = contact and isinstance(target, ConfigFile) and contact.bench_name == target.bench
        return features_view(target, contact.reported if contact and is_same else None)

    async def features(self, request: web.Request) -> web.Response:
        return _json(await asyncio.to_thread(self._features, _choice(request)))

    async def declare(self, request: web.Request) -> web.Response:
        body = parsed(FeaturesBody, await request.read())
        choice = Choice(bench=body.bench)
        target = await asyncio.to_thread(target_of, self._config, choice)
        if not isinstance(target, ConfigFile):
            raise Conflict("There is no configuration to save to. `octt init` writes one.")
        await asyncio.to_thread(save_features, target, body.features)
        return _json(await asyncio.to_thread(self._features, choice))

    async def runs(self, _: web.Request) -> web.Response:
        return _json(await asyncio.to_thread(history.runs_view))

    async def finished_case(self, request: web.Request) -> web.Response:
        named = request.match_info
        return _json(await asyncio.to_thread(history.finished_case_view, named["run"], named["case"]))

    async def difference(self, request: web.Request) -> web.Response:
        named = request.match_info
        return _json(await asyncio.to_thread(history.difference_view, named["run"], named["later"]))


def application(controller: Controller, access: Access) -> web.Application:
    app, routes = web.Application(middlewares=[access.guard, _worded_errors]), _Routes(controller)
    app.on_response_prepare.append(add_headers)
    app.add_routes(
        [
            web.get("/", routes.page),
            web.get("/static/console.js", routes.script),
            web.get("/static/console.css", routes.style),
            web.get("/reports/{name:.+}", routes.report_file),
            web.get("/api/setup", routes.setup),
            web.get("/api/state", routes.state),
            web.post("/api/plan", routes.plan),
            web.post("/api/run", routes.start),
            web.get("/api/run", routes.run),
            web.get("/api/run/case", routes.running_case),
            web.post("/api/run/stop", routes.stop),
            web.post("/api/run/skip", routes.skip),
            web.post("/api/answer", routes.answer),
            web.post("/api/connect", routes.connect),
            web.post("/api/disconnect", routes.disconnect),
            web.get("/api/features", routes.features),
            web.post("/api/features", routes.declare),
            web.get("/api/runs", routes.runs),
            web.get("/api/runs/{run}/cases/{case}", routes.finished_case),
            web.get("/api/runs/{run}/diff/{later}", routes.difference),
        ]
    )
    return app
