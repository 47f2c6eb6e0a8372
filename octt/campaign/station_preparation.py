"""Brings a station to where Part 6 assumes it to be before a case (Part 6, 2.1)."""

import re
from dataclasses import replace

from octt.campaign.security_cleanup import installed_roots
from octt.campaign.station_cleanup import StationCleanup
from octt.clock import seconds
from octt.engine.device_model import Key
from octt.engine.errands import ask, configure, read_variable, reconnect_timeout, settle
from octt.engine.messages import Message
from octt.engine.run import Run, Stop
from octt.engine.scope import Scope, Spot
from octt.engine.steps.expecting import MAX_PARTS
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.features import FEATURES

_BOOT_FOLLOWS_WITHIN = 2.0  # seconds; a station that only reconnects sends no boot
_ALWAYS_READ = ("AuthCtrlr.LocalPreAuthorize", "TxCtrlr.TxStartPoint", "TxCtrlr.TxStopPoint")
# Variables that a script reads through these functions, without naming them.
_READ_BY = {
    "OCPPCommCtrlr.ActiveNetworkProfile": ("active_slot(", "spare_slot("),
    "OCPPCommCtrlr.NetworkConfigurationPriority": ("active_slot(", "spare_slot("),
    "SecurityCtrlr.AdditionalRootCertificateCheck": ("replaces_root(", "new_csms_root("),
}
_FEATURE = re.compile(r"""feature\(["']([^"']+)""")
_QUOTED_VARIABLE = re.compile(r'"(\w+\.\w+)"')
_VOLATILE = ("OCPPCommCtrlr.ActiveNetworkProfile", "SecurityCtrlr.CertificateEntries", "SecurityCtrlr.SecurityProfile")


class Unreachable(Stop):
    """The other side is not there."""


async def meet_station(run: Run, scope: Scope, *, is_first_case: bool) -> None:
    stage, peer = run.stage, run.peer
    spot = run.spot(
        scope, "Wait for the station, and read its device model" if is_first_case else "Check the connection"
    )
    if not await peer.until(lambda: peer.link.connected, 0.25):
        stage.say(f"Waiting for the station. Point it at {stage.listener.invitation()}")
        timeout = reconnect_timeout(run)
        if not await peer.until(lambda: peer.link.connected, timeout):
            refusal = f" One was turned away: {peer.last_refusal}." if peer.last_refusal else ""
            run.give_up(spot, f"No station connected to {stage.listener.invitation()} within {timeout:g} s.{refusal}")
            raise Unreachable
    if run.log.inbox["Connection"]:
        await _let_it_boot(run)
    if is_first_case:
        await _read_inventory(run, spot)
    if stage.journal.owes:
        await _restore(run, scope)
    await _read_named_variables(run, scope)
    _brief_referee(run, scope)


async def _restore(run: Run, scope: Scope) -> None:
    """A killed run, or a clean-up without a connection, has left changes behind."""

    async def no_steps() -> None:
        pass

    if not run.stage.is_embedded:
        run.stage.say("Putting back what was changed on the station earlier.")
    await StationCleanup(run, replace(scope, phase="cleanup")).run(no_steps, run.stage.listener.endpoint)


async def _let_it_boot(run: Run) -> None:
    peer, ledger = run.peer, run.stage.ledger
    if await peer.until(lambda: run.log.inbox["BootNotification"], _BOOT_FOLLOWS_WITHIN):
        await peer.until(lambda: ledger.statuses, min(run.timeouts.message, 5))
    elif peer.referee.registration.status is None:
        peer.referee.registration.status = "Accepted"  # by whoever it was connected to before
    await settle(run, probe=False)


async def _read_inventory(run: Run, spot: Spot) -> None:
    parts = run.log.inbox["NotifyReport"]
    run.log.is_lenient = True
    try:
        answer = await ask(run, "GetBaseReport", {"requestId": run.stage.new_id(), "reportBase": "FullInventory"})
        for count in range(MAX_PARTS if dig(answer, "status") == "Accepted" else 0):
            if not await run.peer.until(lambda count=count: len(parts) > count, run.timeouts.message):  # type: ignore[misc]
                break
            if not parts[count].get("tbc"):
                run.stage.device.is_complete = _is_whole(parts)
                break
    finally:
        run.log.is_lenient = False
    if not run.stage.device.is_complete:
        message = "The station gave no complete FullInventory, so its variables are read one by one."
        run.report(spot, message, severity="warning")


def _is_whole(parts: list[Message]) -> bool:
    """What a lost part held would be taken for absent, and cases would be excluded for it."""
    numbers = [part.get("seqNo") for part in parts]
    return numbers == list(range(len(parts))) and not any(part.is_refused for part in parts)


def _behind_features(text: str) -> set[str]:
    """The variables that settle the features which `text` names."""
    evidence = (FEATURES["CS"][name].evidence for name in set(_FEATURE.findall(text)) if name in FEATURES["CS"])
    return {name for each in evidence if each for name in {*_QUOTED_VARIABLE.findall(each), *_behind_features(each)}}


async def _read_named_variables(run: Run, scope: Scope) -> None:
    """A report may leave out what GetVariables still answers, and the clean-up needs each first value."""
    device = run.stage.device
    files = run.stage.catalogue.with_states(run.file)
    named = {name for file in files for name in file.variables}
    named |= {name for name, calls in _READ_BY.items() if any(call in file.text for file in files for call in calls)}
    named |= {name for file in files for name in _behind_features(file.text)}
    for name in sorted(named.union(_ALWAYS_READ)):
        key = Key.named(name, scope.connector)
        known = device.lookup(key, scope.connector.evse_id)
        is_unread = known is None or (known.value is None and known.mutability != "WriteOnly")
        if (is_unread or name in _VOLATILE) and not device.is_known_absent(key):
            await read_variable(run, key)


def _brief_referee(run: Run, scope: Scope) -> None:
    def value(name: str) -> str:
        variable = run.stage.device.lookup(Key.named(name, scope.connector))
        return (variable and variable.value) or ""

    referee = run.peer.referee
    referee.clock.station_follows_csms = value("ClockCtrlr.TimeSource").startswith("Heartbeat")
    if (timeout := value("OCPPCommCtrlr.MessageTimeout[Default]")).isdecimal() and len(timeout) < 7:
        referee.learn_timeout("station", int(timeout) - run.timeouts.tolerance)


async def require_idle(run: Run, scope: Scope) -> None:
    stage = run.stage
    spot = run.spot(scope, "Part 6's general preconditions")
    steps = [step for file in stage.catalogue.with_states(run.file) for step in file.script.all_steps()]
    everywhere = any(isinstance(step, s.ExpectStatus) and step.expect_status.of != "connector" for step in steps)
    uses_connector = everywhere or any(isinstance(step, s.Manual | s.ExpectStatus | s.Use) for step in steps)
    if uses_connector and stage.connector not in stage.connectors:
        known = "; ".join(map(str, stage.connectors))
        raise run.give_up(spot, f"The station has no {stage.connector} (values.evse_id, connector_id). It has: {known}")
    needed = stage.connectors if everywhere else [stage.connector] if uses_connector else []

    def busy() -> list[str]:
        statuses = stage.ledger.statuses
        found = [f"{each} is {statuses[each]}" for each in needed if statuses.get(each, "Available") != "Available"]
        return found + [f"transaction {each.id} is running" for each in stage.ledger.ongoing() if needed]

    if not await run.peer.until(lambda: not busy(), min(run.timeouts.message, 5)):
        raise run.give_up(spot, f"The case needs an idle station, and {'; '.join(busy())}.")
    changes = stage.ledger.changes
    changes.home = changes.home or stage.listener.endpoint
    if any(isinstance(step, s.Send) and step.send in ("InstallCertificate", "DeleteCertificate") for step in steps):
        changes.roots_found = await installed_roots(run)
    setting = s.Setting.model_validate({"value": False, "if": "writable"})
    if uses_connector:
        await configure(run, spot, {"AuthCtrlr.LocalPreAuthorize": setting})
    run.peer.referee.sequences.knows_history = not stage.ledger.ongoing()
    run.peer.referee.clock.begin_case(seconds())
