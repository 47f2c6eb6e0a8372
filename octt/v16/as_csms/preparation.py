"""Brings a charge point to the general preconditions of the test cases (1.3)."""

import re
from dataclasses import replace

from octt.common.as_csms.waiting import wait_for_station
from octt.engine.exchanges import ask
from octt.engine.scope import Scope
from octt.script import steps as s
from octt.v16.as_csms.booting import settle_after_boot
from octt.v16.as_csms.cleanup import Cleanup, clear_cache
from octt.v16.as_csms.configuring import configure, read_key
from octt.v16.as_csms.service import services_for
from octt.v16.as_csms.session import RunAsCsms
from octt.v16.keys import AUTHORIZATION_KEY, STANDARD_KEYS
from octt.v16.profiles import FEATURES
from octt.v16.rules.model.configuration import Key

_BOOT_FOLLOWS_WITHIN = 2.0  # seconds; a charge point that only reconnects sends no boot
_ALWAYS_READ = ("NumberOfConnectors", "SupportedFeatureProfiles", "LocalPreAuthorize", "MinimumStatusDuration")
_READ_IF_NAMED = {"ChargingScheduleAllowedChargingRateUnit": "rate_unit(", "SupportedFileTransferProtocols": "_url("}
_WORD = re.compile(r"(vendor:)?(\w+)")
# A tag that the charge point remembers would make the Authorize of most cases optional.
_PRESUMED = {"MinimumStatusDuration": 0, "LocalPreAuthorize": False}


async def meet_charge_point(run: RunAsCsms, scope: Scope) -> None:
    session, is_first_case = run.session, not run.session.has_met
    title = "Wait for the charge point, and read its configuration" if is_first_case else "Check the connection"
    await wait_for_station(run, session, run.begin(scope, title))
    if run.log.inbox["Connection"]:
        has_booted = await run.peer.until(lambda: run.log.inbox["BootNotification"], _BOOT_FOLLOWS_WITHIN)
        if not has_booted and session.boots.status is None:
            session.boots.status = "Accepted"  # by whoever it was connected to before
        await settle_after_boot(run)
    if is_first_case:
        await ask(run, "GetConfiguration", {})
    await _read_named_keys(run)
    if session.journal.owes:  # a killed run, or a clean-up without a connection
        if not session.is_embedded:
            session.say("Putting back what was changed on the charge point earlier.")
        await Cleanup(run, replace(scope, phase="cleanup"), services_for(run)).run(None)
    if timeout := session.configuration.number("MessageTimeout"):
        session.rules.learn_timeout("station", timeout - run.timeouts.tolerance)
    session.has_met = True


async def _read_named_keys(run: RunAsCsms) -> None:
    """The whole list may leave out a key that it still answers for, and the clean-up needs each first value."""
    session, configuration = run.session, run.session.configuration
    texts = [file.text for file in session.catalogue.with_states(run.file)]
    texts += [each.evidence or "" for each in FEATURES["CS"].values()]
    named = {name for text in texts for own, name in _WORD.findall(text) if own or name in STANDARD_KEYS}
    named |= {name for name, sign in _READ_IF_NAMED.items() if any(sign in text for text in texts)}
    for name in sorted(named.union(_ALWAYS_READ) - {AUTHORIZATION_KEY}):
        if configuration.key(name) is None and name.casefold() not in configuration.absent:
            await read_key(run, name)
    assert session.config.station
    for name, facts in session.config.station.variables.items():
        key = configuration.keys.setdefault(name.casefold(), Key(name, facts.value, None))
        key.is_read_only = facts.mutability == "ReadOnly" if facts.mutability else key.is_read_only


async def require_idle(run: RunAsCsms, scope: Scope) -> None:
    session, steps = run.session, list(run.steps())
    execution = run.begin(scope, "The general preconditions")
    if not any(isinstance(step, s.Manual | s.ExpectStatus | s.Use) for step in steps):
        return
    if session.connector not in session.connectors:
        problem = f"The charge point has {len(session.connectors)} connectors, and values.connector_id is above that."
        raise run.judge.give_up(execution, problem)
    everywhere = any(
        isinstance(step, s.ExpectStatus) and (step.expect_status.of != "connector" or step.expect_status.others)
        for step in steps
    )

    def busy() -> list[str]:
        statuses = {each: session.statuses.last.get(each, "Available") for each in session.connectors}
        found = [
            f"connector {each.connector_id} is {status}"
            for each, status in statuses.items()
            if status != "Available" and (everywhere or each == session.connector)
        ]
        return found + [f"transaction {each.id} is running" for each in session.transactions.ongoing()]

    if not await run.peer.until(lambda: not busy(), min(run.timeouts.message, 5)):
        raise run.judge.give_up(
            execution, f"The case needs an idle charge point, and {'; '.join(busy())}. Free it, and --rerun."
        )
    await clear_cache(run)
    settings = {name: s.Setting.model_validate({"value": value, "if": "writable"}) for name, value in _PRESUMED.items()}
    await configure(run, execution, settings)
