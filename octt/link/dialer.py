"""The harness as station: it connects to a CSMS."""

import base64
from typing import Any
from urllib.parse import quote

from websockets.asyncio.client import connect
from websockets.exceptions import InvalidStatus, WebSocketException
from websockets.typing import Subprotocol

from octt.config.systems import CsmsConfig
from octt.link.base import SOCKET_OPTIONS, Link
from octt.protocol.versions import Version


class _Connect(connect):
    def process_redirect(self, exc: Exception) -> Exception | str:
        return exc  # the configured CSMS is under test, and its password goes nowhere else


class Dialer(Link):
    side = "station"

    def __init__(self, config: CsmsConfig, version: Version) -> None:
        super().__init__()
        self._config = config
        self._subprotocol = Subprotocol(version.subprotocol)
        self.password = config.password

    def url(self, identity: str | None = None) -> str:
        return f"{self._config.url}/{quote(identity or self._config.station_id, safe='')}"

    async def connect(self, timeout: float, *, username: str | None = None, password: str | None = None) -> None:
        """One attempt. The observer learns how it went."""
        await self.drop()
        url = self.url()
        details: dict[str, Any] = {"url": url}
        headers = {}
        if password := password or self.password:
            credentials = f"{username or self._config.station_id}:{password}"
            headers["Authorization"] = f"Basic {base64.b64encode(credentials.encode()).decode()}"
        try:
            connection = await _Connect(
                url,
                subprotocols=[self._subprotocol],
                additional_headers=headers,
                compression=None,  # optional for a station (Part 4, 3.3)
                proxy=None,
                open_timeout=timeout,
                **SOCKET_OPTIONS,
            )
        except InvalidStatus as rejected:
            status = rejected.response.status_code
            self._refused("http", f"it answers the upgrade request with HTTP {status}", details | {"status": status})
        except (WebSocketException, EOFError) as error:
            self._refused("handshake", f"its handshake fails: {error}", details)
        except OSError as error:
            self._refused("unreachable", f"it cannot be reached: {error or 'no answer in time'}", details)
        else:
            if connection.subprotocol != self._subprotocol:
                await self._close(connection)
                self._refused("subprotocol", f"it does not agree to the subprotocol {self._subprotocol}", details)
                return
            self._adopt(connection, details | {"subprotocol": connection.subprotocol})
            self._spawn(self._converse(connection))

    def _refused(self, cause: str, reason: str, details: dict[str, Any]) -> None:
        self.observer.link_changed({"event": "close", "refused": cause, "reason": reason, "by": "csms", **details})
