"""Starts the file server for a case that needs it, and waits for the station's transfers to end."""

from octt.common.as_csms.transfers import outwait_transfers
from octt.common.file_server import FileServer, protocol_among
from octt.engine.scope import Execution, Scope
from octt.script.expressions import Unknown
from octt.v201.as_csms.service import Service
from octt.v201.rules.model.known_time import KnownTime

_DOWNLOADING = ("DownloadScheduled", "Downloading", "DownloadPaused", "Downloaded", "SignatureVerified")
_UNFINISHED = {
    "LogStatusNotification": ("Uploading",),
    "FirmwareStatusNotification": (*_DOWNLOADING, "InstallScheduled", "Installing", "InstallRebooting"),
}
_PROTOCOLS = "OCPPCommCtrlr.FileTransferProtocols"


class FileTransfers(Service):
    async def before_case(self, scope: Scope) -> None:
        # By Part 6's general preconditions, no update or upload of an earlier run is still to come.
        self.run.session.rules.model.part(KnownTime).knows_history = True
        await self.run.session.resource(FileServer).before_case(self.run, scope, self._protocol)

    def _protocol(self) -> str:
        session = self.run.session
        if session.config.files.protocol:
            return session.config.files.protocol
        variable = self.run.device.find(_PROTOCOLS, session.connector)
        if variable is None or not variable.value:
            raise Unknown(f"the station does not report {_PROTOCOLS}; set files.protocol")
        return protocol_among(variable.value, _PROTOCOLS)

    async def after_case(self, execution: Execution) -> None:
        await outwait_transfers(self.run, execution, _UNFINISHED)
