"""Nothing is served without the token, to another site, or from outside the reports folder."""

import re

import pytest
from processes import ENVIRONMENT, finished

from octt.console.access import Access
from octt.console.controller import Controller
from octt.console.routes import application


def every_route():
    routes = application(Controller(None), Access("t", "127.0.0.1")).router.routes()
    found = [(each.method, re.sub(r"{\w+}", "x", each.resource.canonical)) for each in routes]
    assert ("GET", "/static/console.js") in found
    return [*found, ("GET", "/favicon.ico"), ("OPTIONS", "/api/run")]


def test_every_route_needs_the_token(console):
    for method, path in every_route():
        assert console.raw(method, path)[0] == 401, path
        assert console.raw(method, f"{path}?token=%C3%A9")[0] == 401, path
        assert console.raw(method, path, Authorization=f"Bearer {console.token[:-1]}")[0] == 401, path
    assert console.raw("GET", f"/?token={console.token}")[0] == 200


def test_the_cookie_is_not_the_token_and_opens_no_json_route(console):
    cookie = console.fetch("/")[1]["Set-Cookie"]
    assert "HttpOnly" in cookie and "SameSite=Strict" in cookie and console.token not in cookie
    cookie = cookie.partition(";")[0]
    assert console.raw("GET", "/static/console.js", Cookie=cookie)[0] == 200
    for path in ("/", "/api/state", "/static/../api/state"):
        assert console.raw("GET", path, Cookie=cookie)[0] in (401, 404)


@pytest.mark.parametrize(
    "header", [{"Host": "other.example"}, {"Host": "["}, {"Origin": "http://127.0.0.1:1"}, {"Origin": "null"}]
)
def test_the_token_does_not_serve_another_host_or_origin(console, header):
    assert console.fetch("/api/state", **header)[0] == 403
    assert console.fetch("/api/state", Origin=f"http://127.0.0.1:{console.port}")[0] == 200


def test_no_path_leads_out_of_the_reports_and_a_devices_file_is_no_page(console):
    outside, run = console.folder / "outside", console.folder / "reports" / "planted"
    (run / "files").mkdir(parents=True)
    outside.mkdir()
    (outside / "results.json").write_text('{"format": 1, "cases": []}')
    (run / "files" / "index.html").write_text("<script></script>")
    (run.parent / "linked").symlink_to(outside)
    for name in ("../outside", "%2e%2e/outside", "..%2Foutside", "linked", outside, "%00"):
        assert console.fetch(f"/reports/{name}/results.json")[0] == 404, name
    for name in ("../outside", "linked", str(outside)):
        console.api("run", {"report": name, "resume": True}, status=404)
    assert "linked" not in [run["name"] for run in console.api("runs")]
    status, headers, _ = console.fetch("/reports/planted/files/index.html")
    assert (status, headers["Content-Type"]) == (200, "application/octet-stream")


def test_a_short_token_is_refused(tmp_path):
    ended = finished("octt", "serve", "--listen", "0", cwd=tmp_path, env=ENVIRONMENT | {"OCTT_TOKEN": "short"})
    assert (ended.returncode, "OCTT_TOKEN must be" in ended.stdout) == (2, True)
