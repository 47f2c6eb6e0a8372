"""Starts the file server for the first case whose script asks for one of its URLs."""

import re
from typing import TYPE_CHECKING, get_args

from octt.config.transfers import Protocol
from octt.config.types import Address
from octt.engine.services import Service
from octt.link.file_server.site import Site
from octt.link.listener import cannot_listen
from octt.link.tls_server import Offer
from octt.pki import PkiError
from octt.script.expressions import Unknown

if TYPE_CHECKING:
    from octt.engine.firmware_images import Image
    from octt.engine.run import Run
    from octt.engine.scope import Scope, Spot
    from octt.engine.stage import Stage
    from octt.link.file_server.ftp import FtpServer
    from octt.link.file_server.http import HttpServer

_ASKS_FOR_A_URL = re.compile(r"\b(firmware|firmware_url|log_url)\(")
_DOWNLOADING = ("DownloadScheduled", "Downloading", "DownloadPaused", "Downloaded", "SignatureVerified")
_UNFINISHED = {
    "LogStatusNotification": ("Uploading",),
    "FirmwareStatusNotification": (*_DOWNLOADING, "InstallScheduled", "Installing", "InstallRebooting"),
}
_FAILED = ("DownloadFailed", "UploadFailure", "BadMessage", "PermissionDenied", "NotSupportedOperation")
_PROTOCOLS = "OCPPCommCtrlr.FileTransferProtocols"


class FileServer(Service):
    def __init__(self, stage: "Stage") -> None:
        super().__init__(stage)
        self._config = stage.config.files
        self.site = Site(self._config.max_upload_mib * 2**20, self._config.slow_transfer)
        self._server: HttpServer | FtpServer | None = None
        self._started_for: tuple[str, str] | None = None  # the protocol and the CSMS root
        self._scheme = ""
        self._port = 0
        self._images: dict[bool, Image] = {}

    async def before_case(self, run: "Run", scope: "Scope") -> None:
        if not self._is_needed(run):
            self.site.begin_case({})
            return
        self.site.begin_case(run.log.attachments)
        spot = run.spot(scope, "Start the file server")
        try:
            wanted = (self._protocol(), self.stage.csms_root)
            if wanted != self._started_for:
                await self.close()
                await self._start(wanted[0])
                self._started_for = wanted
        except (Unknown, PkiError) as reason:
            raise run.give_up(spot, f"The file server cannot start: {reason}") from None
        spot.result.note = self.url()

    async def after_case(self, run: "Run", spot: "Spot") -> None:
        """A case that broke off may leave an upload or an update running, which would disturb the next."""
        from octt.engine.errands import settle  # it imports the stage, which imports this module

        def unfinished() -> list[str]:
            last = {action: run.log.inbox[action][-1].get("status") for action in _UNFINISHED if run.log.inbox[action]}
            return [status for action, status in last.items() if status in _UNFINISHED[action]]

        if not self._is_needed(run):
            return
        await settle(run)
        values = self.stage.config.values
        patience = values.transfer_time + (values.install_time if run.log.inbox["FirmwareStatusNotification"] else 0)
        if statuses := unfinished():
            self.stage.say(f"Waiting up to {patience} s for the station, whose last status is {statuses[0]}.")
            if not await run.peer.until(lambda: not unfinished(), patience):
                run.report(spot, f"The station's transfer has not ended: it is {unfinished()[0]}.", severity="warning")
            await settle(run)
        reported = [each.get("status") for action in _UNFINISHED for each in run.log.inbox[action]]
        if run.log.has_failed and not self.site.was_reached and any(each in _FAILED for each in reported):
            hint = "a firewall, station.host" + (", and the station's CSMS root" if self._scheme == "https" else "")
            run.report(spot, f"No request reached the file server at {self.url()}. Check {hint}.", severity="warning")

    def _is_needed(self, run: "Run") -> bool:
        return any(_ASKS_FOR_A_URL.search(file.text) for file in self.stage.catalogue.with_states(run.file))

    async def close(self) -> None:
        if self._server:
            await self._server.stop()
        self._server = self._started_for = None

    @property
    def _host(self) -> str:
        return self.stage.listener.host if self.stage.config.station else "127.0.0.1"

    def url(self, *segments: str) -> str:
        return "/".join([f"{self._scheme}://{Address(self._host, self._port)}", *segments])

    def image(self, *, is_broken: bool = False) -> "Image":
        """Only a real station needs a real image."""
        from octt.engine.firmware_images import configured_image, made_up_image

        if is_broken not in self._images:
            if self.stage.is_embedded or (self.stage.config.csms and not self._config.firmware):
                image = made_up_image(self.stage.pki.get("firmware-signing"), is_broken=is_broken)
            else:
                image = configured_image(self._config, is_broken=is_broken)
            self._images[is_broken] = image
        return self._images[is_broken]

    def _protocol(self) -> str:
        if self.stage.config.csms:
            return "HTTP"  # a CSMS only passes the URL on
        if self._config.protocol:
            return self._config.protocol
        variable = self.stage.device.find(_PROTOCOLS, self.stage.connector)
        if variable is None or not variable.value:
            raise Unknown(f"the station does not report {_PROTOCOLS}; set files.protocol")
        supported = [member.strip().upper() for member in variable.value.split(",")]
        chosen: str | None = next((each for each in get_args(Protocol) if each in supported), None)
        if chosen is None:
            raise Unknown(f"it speaks HTTP, HTTPS and FTP, and the station's {_PROTOCOLS} is {variable.value}")
        return chosen

    async def _start(self, protocol: str) -> None:
        server: HttpServer | FtpServer
        if protocol == "FTP":
            from octt.link.file_server import ftp

            server = ftp.FtpServer(self.site, self._config.ftp_data_ports)
        else:
            from octt.link.file_server import http

            # The CSMS's own certificate, as a station need trust no other chain (N01.FR.15).
            tls = self.stage.listener.contexts.make(self._host, Offer(), ()) if protocol == "HTTPS" else None
            server = http.HttpServer(self.site, tls)
        station = self.stage.config.station
        address = Address(station.listen.host if station else self._host, self._config.port)
        try:
            self._port = await server.start(address)
        except OSError as error:
            await server.stop()
            raise Unknown(cannot_listen(address, error)) from None
        self._server, self._scheme = server, protocol.lower()
