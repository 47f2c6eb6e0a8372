"""Searches a file that may be compressed, in bounded time and memory."""

import gzip
import zipfile
import zlib
from collections.abc import Collection
from typing import IO

_CHUNK = 2**20
_MAX_CHUNKS = 256  # in all, however far it inflates


def holds(file: IO[bytes], wanted: Collection[bytes]) -> bool:
    """Whether it holds one of these, as it is or inside gzip or ZIP. What cannot be unpacked does not count."""
    budget = iter(range(_MAX_CHUNKS))
    overlap = max(map(len, wanted), default=0)

    def search(stream: IO[bytes] | gzip.GzipFile) -> bool:
        tail = b""
        while next(budget, None) is not None and (chunk := stream.read(_CHUNK)):
            text = tail + chunk
            if any(each in text for each in wanted):
                return True
            tail = text[len(text) - overlap :]
        return False

    magic = file.read(2)
    file.seek(0)
    try:
        if magic == b"\x1f\x8b":
            return search(gzip.GzipFile(fileobj=file))
        if magic == b"PK":
            archive = zipfile.ZipFile(file)
            return any(search(archive.open(entry)) for entry in archive.infolist()[:_MAX_CHUNKS])
    except (OSError, EOFError, ValueError, RuntimeError, zlib.error, zipfile.BadZipFile):
        return False
    return search(file)
