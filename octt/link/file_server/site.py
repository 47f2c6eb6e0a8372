"""What the file server offers and takes, whatever the protocol. No URL names a file on the disk."""

import asyncio
import re
import uuid
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from octt.record.results import Attachments

LOGS = "logs"
SLOW = "slow"
UNREACHABLE = "unreachable"
_MAX_UPLOADS = 50  # in one case
_SLOW_PIECES = 20  # a client that gives up on silence sees steady progress
_BLOCK = 2**16


class TooLarge(Exception):
    """The uploads of this case are over their limit."""


@dataclass(frozen=True)
class Place:
    """A path on the server: `[slow/ | unreachable/] folder / name`."""

    mode: str | None
    parts: tuple[str, ...]

    @classmethod
    def of(cls, segments: Iterable[str]) -> "Place":
        parts = tuple(filter(None, segments))  # a station may add a slash of its own before the file name
        return cls(parts[0], parts[1:]) if parts[:1] in ((SLOW,), (UNREACHABLE,)) else cls(None, parts)

    @property
    def is_for_logs(self) -> bool:
        return self.parts[:1] == (LOGS,) and len(self.parts) <= 2 and ".." not in self.parts


@dataclass(eq=False)
class Upload:
    name: str
    path: Path
    size: int = 0


def harmless_name(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9._-]", "_", name)[-80:].strip(".") or "log"


class Site:
    def __init__(self, max_upload_bytes: int, slow_seconds: float) -> None:
        self.downloads: dict[tuple[str, ...], bytes] = {}  # by folder and name
        self.uploads: list[Upload] = []  # complete or running
        self.was_reached = False
        self.expects_uploads = False  # the case has told the station where logs go
        self.on_too_large: Callable[[], None] = lambda: None
        self._kept: Attachments = {}
        self._folder: TemporaryDirectory[str] | None = None
        self._max_upload_bytes = max_upload_bytes
        self._slow_seconds = slow_seconds

    def begin_case(self, kept: Attachments) -> None:
        """Complete uploads go to `kept`, on a fresh allowance. Those of the case before are deleted."""
        self.discard_uploads()
        self.expects_uploads = False
        self.uploads, self._kept, self.was_reached = [], kept, False

    def discard_uploads(self) -> None:
        if self._folder:
            self._folder.cleanup()
        self._folder = None

    def takes_uploads(self, place: Place) -> bool:
        return self.expects_uploads and place.is_for_logs

    def visit(self, segments: Iterable[str]) -> Place:
        self.was_reached = True
        return Place.of(segments)

    def has_folder(self, place: Place) -> bool:
        return place.parts in ((), (LOGS,), *(key[:1] for key in self.downloads))

    async def pieces(self, place: Place, start: int = 0, stop: int | None = None) -> AsyncIterator[bytes]:
        content = memoryview(self.downloads[place.parts])[start:stop]
        size = min(len(content) // _SLOW_PIECES + 1, _BLOCK) if place.mode == SLOW else _BLOCK
        for offset in range(0, len(content), size):
            piece = content[offset : offset + size]
            await asyncio.sleep(self._slow_seconds * len(piece) / len(content) if place.mode == SLOW else 0)
            yield bytes(piece)

    async def linger(self, place: Place) -> None:
        """A small upload fits the socket's buffers, so it is made slow by taking it late."""
        if place.mode == SLOW:
            await asyncio.sleep(self._slow_seconds)

    @contextmanager
    def receiving(self, name: str) -> Iterator[Callable[[bytes], None]]:
        """Gives the function that takes each piece. An upload that breaks off is dropped."""
        uploads, kept = self.uploads, self._kept
        if len(uploads) >= _MAX_UPLOADS:
            raise TooLarge
        self._folder = self._folder or TemporaryDirectory(prefix="octt-", ignore_cleanup_errors=True)
        path = Path(self._folder.name) / uuid.uuid4().hex
        upload = Upload(harmless_name(name), path)

        def write(piece: bytes) -> None:
            if sum(each.size for each in uploads) + len(piece) > self._max_upload_bytes:
                self.on_too_large()
                raise TooLarge
            upload.size += file.write(piece)

        uploads.append(upload)
        try:
            with path.open("wb", buffering=0) as file:
                yield write
        except BaseException:
            uploads.remove(upload)
            path.unlink(missing_ok=True)
            raise
        kept[f"{len(kept) + 1}-{upload.name}"] = path
