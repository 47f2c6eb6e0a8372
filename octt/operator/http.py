"""A bench that serves the manual actions over HTTP."""

import json
from http import HTTPStatus
from typing import Any
from urllib.parse import quote, urlencode

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question
from octt.config.model import OperatorConfig
from octt.operator.actions import REQUEST, query_of, route_of

DEFAULT_CSMS_ROUTE = "/{station_id}/call/{Action}"
_MAX_BODY = 4096
_NO_ROUTE = " (check operator.url; a bench hands what it cannot do to a person by answering 501)"
_METHODS = ("POST", "PUT", "PATCH", "DELETE")


class HttpOperator(Operator):
    def __init__(self, config: OperatorConfig) -> None:
        self._config = config

    async def perform(self, action: ManualAction) -> None:
        if action.name == REQUEST:
            method, route = self._csms_route(action)
            await self._call(route, action.args["payload"], method=method)
        else:
            route, query = route_of(action)
            await self._call(f"/{route}?{urlencode(query, quote_via=quote)}".removesuffix("?"))

    async def observe(self, question: Question) -> bool:
        route = f"/observe?{urlencode(query_of({'name': question.name, **question.args}), quote_via=quote)}"
        body = await self._call(route, may_be_unknown=True)
        try:
            answer = json.loads(body)["answer"]
        except (ValueError, KeyError, TypeError, RecursionError):
            answer = None
        if not isinstance(answer, bool):
            raise OperatorError(f'POST {route} must answer {{"answer": true}} or {{"answer": false}}')
        return answer

    def _csms_route(self, action: ManualAction) -> tuple[str, str]:
        """The method, which a template may begin with, and the route."""
        name: str = action.args["action"]
        routes = self._config.routes
        route = routes.get(name, routes.get("default", DEFAULT_CSMS_ROUTE))
        if not route:
            raise AskPerson
        method, _, rest = route.partition(" ")
        method, route = (method, rest.strip()) if method in _METHODS else ("POST", route)
        for placeholder, value in (
            ("{station_id}", quote(action.args["station_id"], safe="")),
            ("{Action}", name),
            ("{action}", name[0].lower() + name[1:]),
        ):
            route = route.replace(placeholder, value)
        return method, "/" + route.removeprefix("/")

    async def _call(
        self, route: str, payload: Any = None, *, method: str = "POST", may_be_unknown: bool = False
    ) -> str:
        import aiohttp
        from yarl import URL

        try:
            async with (
                aiohttp.ClientSession(headers=self._config.headers, timeout=aiohttp.ClientTimeout()) as session,
                session.request(
                    method, URL(f"{self._config.url}{route}", encoded=True), json=payload, allow_redirects=False
                ) as reply,
            ):
                body = (await reply.content.read(_MAX_BODY)).decode(errors="replace")
        except (aiohttp.ClientError, ValueError) as error:
            raise OperatorError(f"{method} {self._config.url}{route} failed: {error}") from None
        # Benches built for the Alliance's tool do not know the route for questions.
        if reply.status == HTTPStatus.NOT_IMPLEMENTED or (may_be_unknown and reply.status == HTTPStatus.NOT_FOUND):
            raise AskPerson
        if not 200 <= reply.status < 300:
            problem = f"{method} {self._config.url}{route} was answered HTTP {reply.status} {body[:200]}".strip()
            raise OperatorError(problem + (_NO_ROUTE if reply.status == HTTPStatus.NOT_FOUND else ""))
        return body
