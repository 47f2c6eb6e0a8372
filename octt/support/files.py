"""Reading text files as people save them, and writing files so that a kill leaves them whole."""

import codecs
import os
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from octt.support.errors import UsageError

if TYPE_CHECKING:
    from filelock import BaseFileLock

_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.6, 1.0)  # seconds
_PACKAGE = Path(__file__).parents[1]
_COMMENT = re.compile(rb"""^((?:[^\r\n#"']|"(?:[^\r\n"\\]|\\.)*+"|'[^\r\n']*+')*+(?<!\S))(#[^\r\n]*)""", re.MULTILINE)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@cache
def shipped(folder: str) -> Path:
    """`testcases` or `schemas`: inside the package in a wheel, beside it in a checkout."""
    packaged = _PACKAGE / "data" / folder
    return packaged if packaged.is_dir() else _PACKAGE.parent / folder


def display(path: Path) -> str:
    """The path as a user would type it from here."""
    try:
        return path.resolve().relative_to(Path.cwd().resolve()).as_posix()
    except ValueError:
        return str(path)


def openable(script: str) -> str:
    """A finding names a shipped script by its place in the catalogue. This is where it lies on this machine."""
    path = shipped("testcases") / script.removeprefix("testcases/")
    return display(path) if script.startswith("testcases/") and os.path.isfile(path) else script  # noqa: PTH113


def read_text(path: Path, *, is_log: bool = False) -> str:
    """The file's text with LF line ends. UTF-8, or the UTF-16 or UTF-32 that its first bytes show.

    A log may have any bytes between what matters in it.
    """
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise UsageError(f"{display(path)}: cannot be read: {error.strerror}") from None
    encoding = _encoding(raw)
    if encoding == "utf-8-sig" and not is_log and not raw.isascii():
        raw = _COMMENT.sub(_readable_comment, raw)
    try:
        text = raw.decode(encoding, "replace" if is_log else "strict")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise UsageError(
            f"{display(path)}:{line}: byte 0x{error.object[error.start]:02X} is not valid "
            f"{encoding.removesuffix('-sig').upper()}. Save the file as UTF-8."
        ) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _readable_comment(line: re.Match[bytes]) -> bytes:
    """A comment that was typed in another code page means nothing else for it."""
    return line[1] + line[2].decode(errors="replace").encode()


def _encoding(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    # Our formats start with an ASCII character, so a zero byte beside it means UTF-16 without a mark.
    if len(raw) >= 2 and (raw[0] == 0) != (raw[1] == 0):
        return "utf-16-be" if raw[0] == 0 else "utf-16-le"
    return "utf-8-sig"


class CannotWrite(UsageError):
    """The disk is full, or the place is read-only."""


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CannotWrite(f"{display(path)}: cannot be written: {error.strerror or error}.") from None


def write_atomically(path: Path, text: str, *, durable: bool = False, private: bool = False) -> None:
    """Replace the file in one move. `durable` also survives a power cut; `private` is for its owner only."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        descriptor = os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600 if private else 0o666)
        with os.fdopen(descriptor, "w", encoding="utf-8", errors="backslashreplace", newline="\n") as file:
            file.write(text)
            if durable:
                file.flush()
                os.fsync(descriptor)
        patiently(lambda: partial.replace(path))
    except BaseException:
        with suppress(OSError):
            partial.unlink()
        raise


def patiently(change: Callable[[], object]) -> None:
    """Windows refuses to replace or delete a file that a virus scanner, an editor or a browser has open."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            change()
            return
        time.sleep(pause)
    change()


def try_lock(path: Path) -> "BaseFileLock | None":
    """None when another run holds it. The system frees it however its process ends."""
    from filelock import FileLock, Timeout

    lock = FileLock(path, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        return None
    return lock
