"""Starts the file server for a case that needs it, and waits for the station's transfers to end."""

from octt.common.file_server import FileServer, needs_files, protocol_among
from octt.engine.exchanges import settle
from octt.engine.scope import Execution, Scope
from octt.script.expressions import Unknown
from octt.v201.as_csms.service import Service
from octt.v201.rules.model.known_time import KnownTime

_DOWNLOADING = ("DownloadScheduled", "Downloading", "DownloadPaused", "Downloaded", "SignatureVerified")
_UNFINISHED = {
    "LogStatusNotification": ("Uploading",),
    "FirmwareStatusNotification": (*_DOWNLOADING, "InstallScheduled", "Installing", "InstallRebooting"),
}
_FAILED = ("DownloadFailed", "UploadFailure", "BadMessage", "PermissionDenied", "NotSupportedOperation")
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
        """A case that broke off may leave an upload or an update running, which would disturb the next."""
        run, server = self.run, self.run.session.resource(FileServer)

        def unfinished() -> list[str]:
            last = {action: run.log.inbox[action][-1].get("status") for action in _UNFINISHED if run.log.inbox[action]}
            return [status for action, status in last.items() if status in _UNFINISHED[action]]

        if not needs_files(run):
            return
        await settle(run)
        values = run.session.config.values
        patience = values.transfer_time + (values.install_time if run.log.inbox["FirmwareStatusNotification"] else 0)
        if statuses := unfinished():
            run.session.say(f"Waiting up to {patience} s for the station, whose last status is {statuses[0]}.")
            if not await run.peer.until(lambda: not unfinished(), patience):
                run.judge.report(
                    execution, f"The station's transfer has not ended: it is {unfinished()[0]}.", severity="warning"
                )
            await settle(run)
        reported = [each.get("status") for action in _UNFINISHED for each in run.log.inbox[action]]
        if run.log.has_failed and not server.site.was_reached and any(each in _FAILED for each in reported):
            hint = "a firewall, station.host" + (", and the station's CSMS root" if server.scheme == "https" else "")
            run.judge.report(
                execution, f"No request reached the file server at {server.url()}. Check {hint}.", severity="warning"
            )
