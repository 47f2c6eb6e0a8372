"""Starts the file server for a case that needs it, and waits for the charge point's transfers to end."""

from octt.common.as_csms.transfers import outwait_transfers
from octt.common.file_server import FileServer, protocol_among
from octt.engine.scope import Execution, Scope
from octt.v16.as_csms.service import Service
from octt.v16.rules.model.transfers import REPORTS, STAGES

_PROTOCOLS = "SupportedFileTransferProtocols"
_UNSTATED = "FTP"  # the key is optional, and chapter 8 recommends this


class FileTransfers(Service):
    async def before_case(self, scope: Scope) -> None:
        await self.run.session.resource(FileServer).before_case(self.run, scope, self._protocol)

    def _protocol(self) -> str:
        session = self.run.session
        key = session.configuration.key(_PROTOCOLS)
        return session.config.files.protocol or protocol_among((key and key.value) or _UNSTATED, _PROTOCOLS)

    async def after_case(self, execution: Execution) -> None:
        await outwait_transfers(self.run, execution, dict.fromkeys(REPORTS.values(), STAGES))
