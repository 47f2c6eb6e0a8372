"""What a TLS client offers, which `ssl` does not tell: read from its ClientHello (RFC 8446, 4.1.2)."""

from dataclasses import dataclass

HANDSHAKE = b"\x16"  # the first byte of a TLS connection
LONGEST = 2**17
_SERVER_NAME, _SUPPORTED_GROUPS = 0, 10
_SECP224R1 = 21
# Those of A00.FR.318. Any other goes by its number.
_SUITES = {
    0xC02B: "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256",
    0xC02C: "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384",
    0x009C: "TLS_RSA_WITH_AES_128_GCM_SHA256",
    0x009D: "TLS_RSA_WITH_AES_256_GCM_SHA384",
}


@dataclass(frozen=True)
class Hello:
    suites: tuple[str, ...]
    server_name: str | None
    offers_compression: bool = False
    offers_p224: bool = False


class _Reader:
    """Past the end it reads nothing. OpenSSL refuses a malformed hello, and says why."""

    def __init__(self, data: bytes) -> None:
        self.left = data

    def take(self, count: int) -> bytes:
        taken, self.left = self.left[:count], self.left[count:]
        return taken

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size))

    def vector(self, length_size: int) -> "_Reader":
        return _Reader(self.take(self.number(length_size)))


def read_hello(data: bytes) -> Hello | None:
    """None until all of it has come. It may be spread over several records."""
    records, message = _Reader(data), b""
    while len(message) < 4 or len(message) < 4 + int.from_bytes(message[1:4]):
        if not records.left:
            return None
        records.take(3)
        message += records.vector(2).left
    hello = _Reader(message[4:])
    hello.take(2 + 32)  # the version and the random
    hello.vector(1)  # the session
    listed = hello.vector(2)
    numbers = [listed.number(2) for _ in range(len(listed.left) // 2)]
    offers_compression = any(hello.vector(1).left)
    extensions, name, offers_p224 = hello.vector(2), None, False
    while extensions.left:
        kind, body = extensions.number(2), extensions.vector(2)
        if kind == _SERVER_NAME:
            body.take(3)
            name = body.vector(2).left.decode("ascii", "replace")
        elif kind == _SUPPORTED_GROUPS:
            groups = body.vector(2)
            offers_p224 = _SECP224R1 in [groups.number(2) for _ in range(len(groups.left) // 2)]
    suites = tuple(_SUITES.get(number, f"0x{number:04X}") for number in numbers)
    return Hello(suites, name, offers_compression, offers_p224)
