"""File transfers for firmware and logs (Part 2, blocks L and N)."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, TypeVar

from octt.simulator.rpc import LOG, Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.trust_store import TrustStore
from octt.simulator.station.store import fixed

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

T = TypeVar("T")
_PROTOCOLS = "OCPPCommCtrlr.FileTransferProtocols"
_OWN_RETRIES = 1  # where the CSMS leaves it open
_OWN_INTERVAL = 1  # seconds


class Transfers(Part):
    variables = {_PROTOCOLS: fixed("HTTP,HTTPS,FTP", "MemberList", "FTP,HTTP,HTTPS")}

    async def with_retries(self, request: Payload, attempt: "Callable[[FileClient], Awaitable[T]]") -> T | None:
        """Keeps to the request's `retries` and `retryInterval`. None when every attempt has failed."""
        from octt.simulator.station.file_client import FileClient, TransferFailed

        client = FileClient(self.store.members(_PROTOCOLS), lambda: self.part(TrustStore).roots("CSMSRootCertificate"))
        for number in range(request.get("retries", _OWN_RETRIES) + 1):
            if number:
                await asyncio.sleep(request.get("retryInterval", _OWN_INTERVAL))
            try:
                return await attempt(client)
            except TransferFailed as error:
                LOG.info("a transfer failed: %s", error)
        return None
