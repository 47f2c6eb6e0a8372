"""Learns who a station is from its first attempt to connect, with or without TLS."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from typing import TYPE_CHECKING

from websockets.http11 import Request

from octt.config.systems import StationConfig
from octt.link.admission import Refusal, basic_credentials, offered_subprotocols, split_path
from octt.link.incoming import Incoming
from octt.link.listener import Listener
from octt.protocol.message_set import MessageSet

if TYPE_CHECKING:
    from octt.pki.authority import Pki

_COME_BACK = Refusal("door", "it is asked to come back", HTTPStatus.SERVICE_UNAVAILABLE)


@dataclass(frozen=True)
class Heard:
    identity: str
    password: str | None
    subprotocols: list[str]
    security_profile: int


class Discovery(Listener):
    """Admits nobody. Unless the configuration names a security profile, it listens for all three."""

    def __init__(
        self, config: StationConfig, messages: MessageSet, pki: Callable[[], "Pki"], say: Callable[[str], None]
    ) -> None:
        super().__init__(config, messages, pki)
        self.other_profiles = set() if "security_profile" in config.model_fields_set else {2, 3}
        self.has_seen_tls = False
        self._say = say
        self._wanted: str | None = None
        self._heard: asyncio.Future[Heard]
        self._reasons: set[str] = set()

    async def first_station(self, wanted: str | None, timeout: float) -> Heard | None:
        self._wanted, self._heard = wanted, asyncio.get_running_loop().create_future()
        await self.start()
        try:
            other = ", or with wss:// on security profile 2 or 3" if self.other_profiles else ""
            address = f" Put this machine's address for {self.host}." if self.host in ("0.0.0.0", "::") else ""
            self._say(
                f"Waiting for a station. Point it at {self.url('first')}/{wanted or '<its identity>'}{other}.{address}"
            )
            with suppress(TimeoutError):
                return await asyncio.wait_for(self._heard, timeout)
            return None
        finally:
            await self.stop()

    def _refusal_of(self, incoming: Incoming, request: Request) -> Refusal:
        identity, profile = split_path(request.path)[1], self._profile_of(incoming)
        if profile not in self._profiles(incoming):
            reason = f"it speaks plain ws://, and security profile {self.security_profile} needs wss://"
            return Refusal("tls", reason, HTTPStatus.BAD_REQUEST)
        if not identity or self._wanted not in (None, identity) or "Upgrade" not in request.headers:
            return Refusal("identity", f"its URL ends in {identity!r}", HTTPStatus.SERVICE_UNAVAILABLE)
        if not self._heard.done():
            basic = basic_credentials(request.headers)
            self._heard.set_result(Heard(identity, basic and basic[1], offered_subprotocols(request.headers), profile))
        return _COME_BACK

    def _tell_of(self, incoming: Incoming, refusal: Refusal) -> None:
        self.has_seen_tls |= incoming.hello is not None
        if refusal.cause != "door" and refusal.reason not in self._reasons:
            self._reasons.add(refusal.reason)
            self._say(f"A connection was turned away: {refusal.reason}.")
