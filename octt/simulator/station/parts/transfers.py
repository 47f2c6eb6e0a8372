"""File transfers for firmware and logs (Part 2, blocks L and N)."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, TypeVar

from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.trust_store import TrustStore
from octt.simulator.station.store import fixed

if TYPE_CHECKING:
    from octt.simulator.station.file_client import FileClient

T = TypeVar("T")
_PROTOCOLS = "OCPPCommCtrlr.FileTransferProtocols"


class Transfers(Part):
    variables = {_PROTOCOLS: fixed("HTTP,HTTPS,FTP", "MemberList", "FTP,HTTP,HTTPS")}

    async def with_retries(self, request: Payload, attempt: "Callable[[FileClient], Awaitable[T]]") -> T | None:
        from octt.simulator.station.file_client import FileClient

        client = FileClient(self.store.members(_PROTOCOLS), lambda: self.part(TrustStore).roots("CSMSRootCertificate"))
        return await client.with_retries(request, attempt)
