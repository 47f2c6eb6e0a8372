"""Firmware and logs. A script that asks for a URL gets the file server started."""

import hashlib
from datetime import timedelta
from typing import TYPE_CHECKING, Any

from octt.common.file_server import FileServer
from octt.common.functions.certificates import pki_of
from octt.common.functions.registry import Here, function
from octt.link.file_server.site import LOGS, SLOW, UNREACHABLE, harmless_name

if TYPE_CHECKING:
    from octt.common.firmware_images import Image

_SHORTEST_PASSWORD = 16  # A00.FR.205; a shorter one could be in a log by chance
_MISSING = "_does_not_exist"
_MISSING_FOLDER = "does_not_exist_download"


def _server(here: Here) -> FileServer:
    return here.run.session.resource(FileServer)


def _is(option: str | None, only: str) -> bool:
    if option not in (None, only):
        raise ValueError(f"{option!r} is no option; there is only {only!r}")
    return option == only


def _image(here: Here, which: str | None) -> "Image":
    with pki_of(here):
        return _server(here).image(is_broken=_is(which, "broken"))


def _url(here: Here, how: str | None, folder: str, name: str) -> str:
    if how not in (None, "missing", SLOW, UNREACHABLE):
        raise ValueError(f"{how!r} is not one of slow, missing and unreachable")
    return _server(here).url(*([how] if how in (SLOW, UNREACHABLE) else []), folder, name)


@function()
def has_firmware(here: Here, image: str | None = None) -> bool:
    """Whether the firmware image, or the `broken` one, is there with a signature or a key."""
    session, files = here.run.session, here.run.session.config.files
    path, signature = (
        (files.broken_firmware, files.broken_signature) if _is(image, "broken") else (files.firmware, files.signature)
    )
    return session.is_embedded or bool(path and (signature or files.signing_key))


@function()
def firmware(here: Here, image: str | None = None, **fields: Any) -> dict[str, Any]:
    """The `firmware` of an overdue update, for the image or the `broken` one. Keywords replace its fields."""
    found, overdue = _image(here, image), here.run.session.clock.now() - timedelta(hours=2)
    return {
        "location": firmware_url(here, image=image),
        "retrieveDateTime": overdue,
        "installDateTime": overdue,
        "signingCertificate": found.certificate,
        "signature": found.signature,
    } | fields


@function()
def firmware_url(here: Here, how: str | None = None, image: str | None = None) -> str:
    """Where the image is. `how` makes it `slow`, `missing` or `unreachable`."""
    with pki_of(here):
        name, content = _server(here).file(is_broken=_is(image, "broken"))
    folder = image or "firmware"
    _server(here).site.downloads[folder, name] = content
    if how == "missing":
        return _url(here, how, f"{_MISSING_FOLDER}/{folder}", name + _MISSING)
    return _url(here, how, folder, name)


@function()
def firmware_checksum(here: Here) -> str:
    """The MD5 checksum of the firmware image, in hex."""
    return hashlib.md5(_image(here, None).content, usedforsecurity=False).hexdigest()


@function()
def firmware_certificate(here: Here, flaw: str | None = None) -> str:
    """The firmware signing certificate, or an `untrusted` one."""
    with pki_of(here) as pki:
        return pki.get("firmware-signing-unknown").pem if _is(flaw, "untrusted") else _image(here, None).certificate


@function()
def firmware_signature(here: Here, flaw: str | None = None) -> str:
    """The image's signature, or a well-formed one that is `invalid`."""
    image = _image(here, None)
    return image.invalid_signature if _is(flaw, "invalid") else image.signature


@function()
def log_url(here: Here, how: str | None = None) -> str:
    """The folder that takes logs. `how` makes it `slow`, `missing` or `unreachable`."""
    _server(here).site.expects_uploads = True
    return _url(here, how, LOGS + (_MISSING if how == "missing" else ""), "")


@function()
def uploads(here: Here) -> list[str]:
    """The names of the files that the file server has received in this case."""
    return [upload.name for upload in _server(here).site.uploads]


@function()
def was_uploaded_as(here: Here, filename: str) -> bool:
    """Whether the name of a file that the file server has received in this case holds this one, less its folders."""
    wanted = harmless_name(filename.rpartition("/")[2])
    return any(wanted in upload.name for upload in _server(here).site.uploads)


@function()
def file_server_was_reached(here: Here) -> bool:
    """Whether the file server has had any request in this case."""
    return _server(here).site.was_reached


@function()
def uploads_disclose_password(here: Here) -> bool:
    """Whether a file that was uploaded in this case holds the station's password, also inside gzip or ZIP."""
    from octt.support.archives import holds

    session = here.run.session
    passwords = {session.config.credentials.password or "", session.listener.latest_password or ""}
    secrets = [each.encode() for each in passwords if len(each) >= _SHORTEST_PASSWORD]
    for upload in _server(here).site.uploads:
        with upload.path.open("rb") as file:
            if holds(file, secrets):
                return True
    return False
