"""OCPP's own rule for the name in a server's certificate."""

import ssl
from typing import Any

from websockets.asyncio.client import ClientConnection


def server_certificate(socket: ClientConnection) -> str:
    return ssl.DER_cert_to_PEM_cert(socket.transport.get_extra_info("ssl_object").getpeercert(binary_form=True))


class _Verified(ClientConnection):
    """Sends nothing to a server whose certificate has another commonName than these (A00.FR.309)."""

    names: list[str]

    async def handshake(self, *args: Any, **kwargs: Any) -> None:
        from octt.simulator.station import x509

        if (name := x509.common_name(server_certificate(self))).lower() not in self.names:
            raise ssl.SSLCertVerificationError(f"the certificate is for {name}")
        await super().handshake(*args, **kwargs)


def verifying(host: str, *, allows_wildcard: bool) -> type[ClientConnection]:
    names = [host, f"*.{host.partition('.')[2]}"] if allows_wildcard else [host]
    return type("Verified", (_Verified,), {"names": names})
