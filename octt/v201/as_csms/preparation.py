"""Brings a station to where Part 6 assumes it to be before a case (Part 6, 2.1)."""

import re
from dataclasses import replace

from octt.common.as_csms.waiting import wait_for_station
from octt.engine.exchanges import ask, settle
from octt.engine.messages import Message
from octt.engine.scope import Execution, Scope
from octt.engine.steps.expecting import MAX_PARTS
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.support.clock import seconds
from octt.v201.as_csms.cleanup import StationCleanup
from octt.v201.as_csms.security_cleanup import installed_roots
from octt.v201.as_csms.service import services_for
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variables import configure, read_variable
from octt.v201.device_model import Key
from octt.v201.profiles import FEATURES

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


async def meet_station(run: RunAsCsms, scope: Scope) -> None:
    session, is_first_case = run.session, not run.session.has_met
    execution = run.begin(
        scope, "Wait for the station, and read its device model" if is_first_case else "Check the connection"
    )
    await wait_for_station(run, session, execution)
    if run.log.inbox["Connection"]:
        await _let_it_boot(run)
    if is_first_case:
        await _read_inventory(run, execution)
    if session.journal.owes:
        await _restore(run, scope)
    await _read_named_variables(run, scope)
    _inform_rules(run, scope)
    session.has_met = True


async def _restore(run: RunAsCsms, scope: Scope) -> None:
    """A killed run, or a clean-up without a connection, has left changes behind."""

    async def no_steps() -> None:
        pass

    if not run.session.is_embedded:
        run.session.say("Putting back what was changed on the station earlier.")
    await StationCleanup(run, replace(scope, phase="cleanup"), services_for(run)).run(
        no_steps, run.session.listener.endpoint
    )


async def _let_it_boot(run: RunAsCsms) -> None:
    peer = run.peer
    if await peer.until(lambda: run.log.inbox["BootNotification"], _BOOT_FOLLOWS_WITHIN):
        await peer.until(lambda: run.session.statuses.last, min(run.timeouts.message, 5))
    elif run.session.rules.registration.status is None:
        run.session.rules.registration.status = "Accepted"  # by whoever it was connected to before
    await settle(run, probe=False)


async def _read_inventory(run: RunAsCsms, execution: Execution) -> None:
    parts = run.log.inbox["NotifyReport"]
    answer = await ask(run, "GetBaseReport", {"requestId": run.session.new_id(), "reportBase": "FullInventory"})
    for count in range(MAX_PARTS if dig(answer, "status") == "Accepted" else 0):
        if not await run.peer.until(lambda count=count: len(parts) > count, run.timeouts.message):  # type: ignore[misc]
            break
        if not parts[count].get("tbc"):
            run.device.is_complete = _is_whole(parts)
            break
    if not run.device.is_complete:
        message = "The station gave no complete FullInventory, so its variables are read one by one."
        run.judge.report(execution, message, severity="warning")


def _is_whole(parts: list[Message]) -> bool:
    """What a lost part held would be taken for absent, and cases would be excluded for it."""
    numbers = [part.get("seqNo") for part in parts]
    return numbers == list(range(len(parts))) and not any(part.is_refused for part in parts)


def _behind_features(text: str) -> set[str]:
    """The variables that settle the features which `text` names."""
    evidence = (FEATURES["CS"][name].evidence for name in set(_FEATURE.findall(text)) if name in FEATURES["CS"])
    return {name for each in evidence if each for name in {*_QUOTED_VARIABLE.findall(each), *_behind_features(each)}}


async def _read_named_variables(run: RunAsCsms, scope: Scope) -> None:
    """A report may leave out what GetVariables still answers, and the clean-up needs each first value."""
    device = run.device
    files = run.session.catalogue.with_states(run.file)
    named = {name for file in files for name in file.variables}
    named |= {name for name, calls in _READ_BY.items() if any(call in file.text for file in files for call in calls)}
    named |= {name for file in files for name in _behind_features(file.text)}
    for name in sorted(named.union(_ALWAYS_READ)):
        key = Key.named(name, scope.connector)
        known = device.lookup(key, scope.connector.evse_id)
        is_unread = known is None or (known.value is None and known.mutability != "WriteOnly")
        if (is_unread or name in _VOLATILE) and not device.is_known_absent(key):
            await read_variable(run, key)


def _inform_rules(run: RunAsCsms, scope: Scope) -> None:
    def value(name: str) -> str:
        variable = run.device.lookup(Key.named(name, scope.connector))
        return (variable and variable.value) or ""

    rules = run.session.rules
    rules.clock.station_follows_csms = value("ClockCtrlr.TimeSource").startswith("Heartbeat")
    if (timeout := value("OCPPCommCtrlr.MessageTimeout[Default]")).isdecimal() and len(timeout) < 7:
        rules.learn_timeout("station", int(timeout) - run.timeouts.tolerance)


async def require_idle(run: RunAsCsms, scope: Scope) -> None:
    session = run.session
    execution = run.begin(scope, "Part 6's general preconditions")
    steps = list(run.steps())
    everywhere = any(isinstance(step, s.ExpectStatus) and step.expect_status.of != "connector" for step in steps)
    uses_connector = everywhere or any(isinstance(step, s.Manual | s.ExpectStatus | s.Use) for step in steps)
    if uses_connector and session.connector not in session.connectors:
        known = "; ".join(map(str, session.connectors))
        raise run.judge.give_up(
            execution, f"The station has no {session.connector} (values.evse_id, connector_id). It has: {known}"
        )
    needed = session.connectors if everywhere else [session.connector] if uses_connector else []

    def busy() -> list[str]:
        statuses = session.statuses.last
        found = [f"{each} is {statuses[each]}" for each in needed if statuses.get(each, "Available") != "Available"]
        return found + [f"transaction {each.id} is running" for each in session.station.ongoing() if needed]

    if not await run.peer.until(lambda: not busy(), min(run.timeouts.message, 5)):
        raise run.judge.give_up(
            execution, f"The case needs an idle station, and {'; '.join(busy())}. Free it, and --rerun."
        )
    changes = session.station.changes
    changes.home = changes.home or session.listener.endpoint
    if any(isinstance(step, s.Send) and step.send in ("InstallCertificate", "DeleteCertificate") for step in steps):
        changes.roots_found = await installed_roots(run)
    setting = s.Setting.model_validate({"value": False, "if": "writable"})
    if uses_connector:
        await configure(run, execution, {"AuthCtrlr.LocalPreAuthorize": setting})
    run.session.rules.sequences.knows_history = not session.station.ongoing()
    run.session.rules.clock.begin_case(seconds())
