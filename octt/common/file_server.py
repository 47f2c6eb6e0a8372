"""Starts the file server for the first case whose script asks for one of its URLs."""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING, get_args

from octt.config.transfers import Protocol
from octt.config.types import Address
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.engine.session import Session
from octt.link.file_server.site import Site
from octt.link.listener import cannot_listen
from octt.link.tls_server import Offer
from octt.pki import PkiError
from octt.script.expressions import Unknown
from octt.support.text import members

if TYPE_CHECKING:
    from octt.common.firmware_images import Image
    from octt.link.file_server.ftp import FtpServer
    from octt.link.file_server.http import HttpServer

_ASKS_FOR_A_URL = re.compile(r"\b(firmware|firmware_url|log_url)\(")


def needs_files(run: Run) -> bool:
    return any(_ASKS_FOR_A_URL.search(file.text) for file in run.session.catalogue.with_states(run.file))


def protocol_among(supported: str, name: str) -> str:
    """The protocol to serve, from the comma-separated value of the station's variable `name`."""
    chosen: str | None = next((each for each in get_args(Protocol) if each in members(supported.upper())), None)
    if chosen is None:
        raise Unknown(f"it speaks HTTP, HTTPS and FTP, and the station's {name} is {supported}")
    return chosen


class FileServer:
    def __init__(self, session: Session) -> None:
        self.session = session
        session.on_close.append(self._end)
        self._config = session.config.files
        with session.reads.unnoted():
            self.site = Site(self._config.max_upload_mib * 2**20, self._config.slow_transfer)
        self._server: HttpServer | FtpServer | None = None
        self._started_for: tuple[str, str] | None = None  # the protocol and the CSMS root
        self.scheme = ""
        self._port = 0
        self._images: dict[bool, Image] = {}

    async def before_case(self, run: Run, scope: Scope, protocol: Callable[[], str]) -> None:
        if not needs_files(run):
            self.site.begin_case({})
            return
        self.session.reads.note("files")
        self.site.begin_case(run.log.attachments)

        def blame_the_limit() -> None:
            run.judge.doubt = f"its upload was over {self._config.max_upload_mib} MiB; raise files.max_upload_mib"

        self.site.on_too_large = blame_the_limit
        execution = run.begin(scope, "Start the file server")
        try:
            wanted = (protocol(), self.session.csms_root)
            if wanted != self._started_for:
                await self.close()
                await self._start(wanted[0])
                self._started_for = wanted
        except (Unknown, PkiError) as reason:
            raise run.judge.give_up(execution, f"The file server cannot start: {reason}") from None
        execution.result.note = self.url()

    async def _end(self) -> None:
        await self.close()
        self.site.discard_uploads()

    async def close(self) -> None:
        if self._server:
            await self._server.stop()
        self._server = self._started_for = None

    @property
    def _host(self) -> str:
        return self.session.listener.host if self.session.config.station else "127.0.0.1"

    def url(self, *segments: str) -> str:
        return "/".join([f"{self.scheme}://{Address(self._host, self._port)}", *segments])

    @property
    def _makes_images_up(self) -> bool:
        return self.session.is_embedded or bool(self.session.config.csms and not self._config.firmware)

    def file(self, *, is_broken: bool) -> tuple[str, bytes]:
        """An image's name and content, whether or not it is signed."""
        from octt.common.firmware_images import configured_file

        if is_broken not in self._images and not self._makes_images_up:
            return configured_file(self._config, is_broken=is_broken)
        image = self.image(is_broken=is_broken)
        return image.name, image.content

    def image(self, *, is_broken: bool = False) -> "Image":
        """Only a real station needs a real image."""
        from octt.common.firmware_images import configured_image, made_up_image

        if is_broken not in self._images:
            if self._makes_images_up:
                image = made_up_image(self.session.pki.get("firmware-signing"), is_broken=is_broken)
            else:
                image = configured_image(self._config, is_broken=is_broken)
            self._images[is_broken] = image
        return self._images[is_broken]

    async def _start(self, protocol: str) -> None:
        server: HttpServer | FtpServer
        if protocol == "FTP":
            from octt.link.file_server import ftp

            server = ftp.FtpServer(self.site, self._config.ftp_data_ports)
        else:
            from octt.link.file_server import http

            # The CSMS's own certificate, as a station need trust no other chain (N01.FR.15).
            tls = self.session.listener.contexts.make(self._host, Offer(), ()) if protocol == "HTTPS" else None
            server = http.HttpServer(self.site, tls)
        station = self.session.config.station
        address = Address(station.listen.host if station else self._host, self._config.port)
        try:
            self._port = await server.start(address)
        except OSError as error:
            await server.stop()
            raise Unknown(cannot_listen(address, error)) from None
        self._server, self.scheme = server, protocol.lower()
