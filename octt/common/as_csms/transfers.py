"""Waiting for a station's uploads and updates to end."""

from collections.abc import Collection, Mapping

from octt.common.file_server import FileServer, needs_files
from octt.engine.exchanges import settle
from octt.engine.run import Run
from octt.engine.scope import Execution

_FAILED = ("DownloadFailed", "UploadFailed", "UploadFailure", "BadMessage", "PermissionDenied", "NotSupportedOperation")


async def outwait_transfers(run: Run, execution: Execution, under_way: Mapping[str, Collection[str]]) -> None:
    """A case that broke off may leave an upload or an update running, which would disturb the next."""
    server = run.session.resource(FileServer)

    def unfinished() -> list[str]:
        last = {action: run.log.inbox[action][-1].get("status") for action in under_way if run.log.inbox[action]}
        return [status for action, status in last.items() if status in under_way[action]]

    if not needs_files(run):
        return
    await settle(run)
    values = run.session.config.values
    is_update = any(run.log.inbox[action] for action in under_way if "Firmware" in action)
    patience = values.transfer_time + (values.install_time if is_update else 0)
    if statuses := unfinished():
        run.session.say(f"Waiting up to {patience} s for the station, whose last status is {statuses[0]}.")
        if not await run.peer.until(lambda: not unfinished(), patience):
            run.judge.report(
                execution, f"The station's transfer has not ended: it is {unfinished()[0]}.", severity="warning"
            )
        await settle(run)
    reported = [each.get("status") for action in under_way for each in run.log.inbox[action]]
    if run.log.has_failed and not server.site.was_reached and any(each in _FAILED for each in reported):
        hint = "a firewall, station.host" + (", and the station's CSMS root" if server.scheme == "https" else "")
        run.judge.report(
            execution, f"No request reached the file server at {server.url()}. Check {hint}.", severity="warning"
        )
