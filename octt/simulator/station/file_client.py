"""Downloads and uploads over HTTP, HTTPS and FTP. A simulator has no business on the network, so loopback only."""

import asyncio
import base64
import http.client
import io
import ipaddress
import secrets
import ssl
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Any, TypeVar
from urllib.parse import SplitResult, unquote, urlsplit

from octt.simulator.rpc import LOG, Payload

T = TypeVar("T")
_OWN_RETRIES = 1  # where the CSMS leaves it open
_OWN_INTERVAL = 1  # seconds
_TIMEOUT = 120  # seconds for one attempt


class TransferFailed(Exception):
    pass


class _Received(io.BytesIO):
    """A whole response, as the socket that `http.client` parses."""

    def makefile(self, mode: str) -> io.BytesIO:
        return self


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class FileClient:
    def __init__(self, protocols: list[str], trusted_roots: Callable[[], list[str]]) -> None:
        self._protocols = protocols
        self._trusted_roots = trusted_roots

    async def with_retries(self, request: Payload, attempt: "Callable[[FileClient], Awaitable[T]]") -> T | None:
        """Keeps to the request's `retries` and `retryInterval`. None when every attempt has failed."""
        for number in range(request.get("retries", _OWN_RETRIES) + 1):
            if number:
                await asyncio.sleep(request.get("retryInterval", _OWN_INTERVAL))
            try:
                return await attempt(self)
            except TransferFailed as error:
                LOG.info("a transfer failed: %s", error)
        return None

    async def download(self, url: str) -> bytes:
        async with self._attempt(url) as target:
            if target.scheme != "ftp":
                return await self._request("GET", target)
            async with self._ftp(target) as client, client.download_stream(unquote(target.path)) as stream:
                return bytes(await stream.read())

    async def upload(self, url: str, name: str, content: bytes, *, as_form: bool) -> None:
        """`url` is a folder. Over HTTP the file goes by PUT, or by POST as a form (N01.FR.19)."""
        async with self._attempt(url) as folder:
            target = folder._replace(path=f"{folder.path.rstrip('/')}/{name}")
            if target.scheme == "ftp":
                async with self._ftp(target) as client, client.upload_stream(unquote(target.path)) as stream:
                    await stream.write(content)
            elif as_form:
                boundary = secrets.token_hex(16)
                head = f'--{boundary}\r\nContent-Disposition: form-data; name="uploadfile"; filename="{name}"\r\n'
                head += "Content-Type: application/octet-stream\r\n\r\n"
                body = head.encode() + content + f"\r\n--{boundary}--\r\n".encode()
                await self._request("POST", folder, body, f"multipart/form-data; boundary={boundary}")
            else:
                await self._request("PUT", target, content)

    @asynccontextmanager
    async def _attempt(self, url: str) -> AsyncIterator[SplitResult]:
        try:
            target = urlsplit(url)
            if target.scheme.upper() not in self._protocols or not _is_loopback(target.hostname or ""):
                raise TransferFailed(f"{url} is not a loopback URL of {', '.join(self._protocols)}")
            async with asyncio.timeout(_TIMEOUT):
                yield target
        except (OSError, ValueError, http.client.HTTPException) as error:
            raise TransferFailed(f"{url}: {error!r}") from None

    async def _request(
        self, method: str, target: SplitResult, body: bytes = b"", kind: str = "application/octet-stream"
    ) -> bytes:
        # On plain streams, because the HTTP client libraries open sockets that a virtual loop cannot serve.
        tls = ssl.create_default_context(cadata="".join(self._trusted_roots())) if target.scheme == "https" else None
        headers = {"Host": target.netloc.rpartition("@")[2], "Connection": "close"}
        if target.username:
            secret = unquote(f"{target.username}:{target.password or ''}")
            headers["Authorization"] = f"Basic {base64.b64encode(secret.encode()).decode()}"
        if method != "GET":
            headers |= {"Content-Type": kind, "Content-Length": str(len(body))}
        path = (target.path or "/") + (f"?{target.query}" if target.query else "")
        head = [f"{method} {path} HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items()), "", ""]
        reader, writer = await asyncio.open_connection(target.hostname, target.port or (443 if tls else 80), ssl=tls)
        try:
            writer.write("\r\n".join(head).encode() + body)
            response = http.client.HTTPResponse(_Received(await reader.read()))  # type: ignore[arg-type]
        finally:
            writer.transport.abort()
        response.begin()
        if not 200 <= response.status < 300:
            raise TransferFailed(f"{method} {path}: {response.status} {response.reason}")
        return response.read()

    @asynccontextmanager
    async def _ftp(self, target: SplitResult) -> AsyncIterator[Any]:
        import aioftp

        client = aioftp.Client(passive_commands=("epsv",))  # its answer cannot name another host
        try:
            await client.connect(target.hostname or "", target.port or 21)
            await client.login(unquote(target.username or "anonymous"), unquote(target.password or "anonymous"))
            yield client
        except aioftp.StatusCodeError as error:
            raise TransferFailed(f"{target.path}: {error}") from None
        finally:
            client.close()
