"""Who may use the console: whoever has the token, under one of this machine's names, and no other site's page."""

import hmac
import ipaddress
import secrets
import socket
from urllib.parse import urlsplit

from aiohttp import web
from aiohttp.typedefs import Handler

# What a browser fetches without a header of ours. A cookie also goes to a host's other ports, so it opens no more.
_BY_COOKIE = ("/static/", "/reports/")
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def _same(given: str | None, secret: str) -> bool:
    return hmac.compare_digest((given or "").encode(errors="replace"), secret.encode())


class Access:
    def __init__(self, token: str, listen_host: str) -> None:
        self._token = token
        self._listen_host = listen_host.lower()
        self._cookie_name, self._cookie = f"octt-{secrets.token_hex(4)}", secrets.token_urlsafe(24)

    def _is_our_name(self, header: str) -> bool:
        """A foreign name could have been pointed at this machine by its owner. The port is free, for a tunnel."""
        try:
            host = urlsplit(f"//{header}").hostname or ""
        except ValueError:
            return False
        if is_loopback(host) or is_loopback(self._listen_host):
            return is_loopback(host)
        own = socket.gethostname().lower()
        return _address(host) is not None or host in (self._listen_host, own, f"{own}.local")

    def _has_token(self, request: web.Request) -> bool:
        scheme, _, bearer = request.headers.get("Authorization", "").partition(" ")
        return _same(bearer if scheme.lower() == "bearer" else request.query.get("token"), self._token)

    def _has_cookie(self, request: web.Request) -> bool:
        return request.path.startswith(_BY_COOKIE) and _same(request.cookies.get(self._cookie_name), self._cookie)

    @web.middleware
    async def guard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        if not self._is_our_name(host):
            return web.json_response({"error": "Use this machine's address, or the name in --listen."}, status=403)
        if origin is not None and origin not in (f"http://{host}", f"https://{host}"):
            return web.json_response({"error": "Another site's page may not use the console."}, status=403)
        has_token = self._has_token(request)
        if not has_token and not self._has_cookie(request):
            refusal = {"error": "Open the URL that `octt serve` printed, with its token."}
            return web.json_response(refusal, status=401, headers={"WWW-Authenticate": "Bearer"})
        response = await handler(request)
        if has_token:
            response.set_cookie(self._cookie_name, self._cookie, httponly=True, samesite="Strict")
        return response


async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)
