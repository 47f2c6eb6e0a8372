"""`octt serve` as a user starts it, and a client for its routes."""

import http.client
import json
import re
from contextlib import ExitStack, closing

import pytest
from processes import read_until, started, wait_for


class Console:
    def __init__(self, process, folder):
        self.process, self.folder = process, folder
        found = re.search(r"http://127.0.0.1:(\d+)/\?token=(\S+)", read_until(process, "token="))
        self.url, self.port, self.token = found[0], int(found[1]), found[2]

    def raw(self, method, path, body=None, **headers):
        """The path goes as it is, and so does a missing token."""
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=100)) as connection:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return response.status, response.headers, response.read()

    def fetch(self, path, body=None, **headers):
        return self.raw("GET" if body is None else "POST", path, body, Authorization=f"Bearer {self.token}", **headers)

    def api(self, route, body=None, status=None):
        got, _, content = self.fetch(f"/api/{route}", None if body is None else json.dumps(body))
        assert got == status if status else got < 300, content
        return json.loads(content)

    def run(self, **request):
        self.api("run", request)
        return self.api("run?wait=90")

    def until(self, condition):
        states = []
        wait_for(lambda: states.append(self.api("state")) or condition(states[-1]))
        return states[-1]


@pytest.fixture
def serve(tmp_path):
    """Starts a console in `tmp_path`, once its configuration is written."""
    with ExitStack() as stack:
        arguments = ("octt", "serve", "--listen", "127.0.0.1:0")
        yield lambda: Console(stack.enter_context(started(*arguments, cwd=tmp_path)), tmp_path)


@pytest.fixture(scope="package")
def console(tmp_path_factory):
    """Without a configuration."""
    folder = tmp_path_factory.mktemp("console")
    with started("octt", "serve", "--listen", "127.0.0.1:0", cwd=folder) as process:
        yield Console(process, folder)
