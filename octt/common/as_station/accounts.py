"""Which station is played, and with which password."""

import asyncio
from collections.abc import Iterator

from octt.common.as_station.kept_passwords import KeptPasswords
from octt.engine.judge import Unreachable
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.script import steps as s
from octt.script.catalogue import ScriptFile
from octt.script.events import CONNECTION
from octt.script.model import Script
from octt.support.files import display

_SECOND_TRY = 2  # seconds; the CSMS may still count the last connection as open


def _stimuli(run: Run, file: ScriptFile[Script]) -> Iterator[s.Step]:
    for step in s.flattened(file.script.before + file.script.main):
        if isinstance(step, s.Use) and (state := run.session.catalogue.state_for(file, step.use)):
            yield from _stimuli(run, state)
        elif step.is_stimulus:
            yield step


def connects_by_itself(run: Run) -> bool:
    """Such a case has a connection attempt before it sends or asks for anything."""
    stimuli = _stimuli(run, run.file)
    first = next((each for each in stimuli if getattr(each, "link", None) != "drop"), None)
    return isinstance(first, s.LinkControl)


def keep_changed_password(run: Run, execution: Execution) -> None:
    session, account = run.session, run.session.dialer.account
    if session.is_embedded:
        return
    kept = session.resource(KeptPasswords)
    try:
        if account.password != account.configured_password or session.link.connected:
            kept.settle(account)
        where = f"It is in {display(kept.file(account))}."
    except OSError as error:
        where = f"It could not be written to {display(kept.file(account))}: {error.strerror}."
    if account.password == account.configured_password:
        return
    account.configured_password = account.password
    run.judge.report(execution, f"{account.identity} keeps the new password that the CSMS gave it. {where}")


async def connect_as_usual(run: Run, execution: Execution) -> None:
    dialer = run.session.dialer
    await dialer.connect(run.timeouts.connect)
    if any(each.get("refused") == "http" for each in run.log.inbox[CONNECTION]):
        await asyncio.sleep(_SECOND_TRY)
        await dialer.connect(run.timeouts.connect)
    if not dialer.connected:
        is_unknown = any(each.get("status") in (401, 403, 404) for each in run.log.inbox[CONNECTION])
        advice = f"it knows {dialer.identity}, with the password under [csms]" if is_unknown else "it runs at csms.url"
        run.judge.give_up(execution, f"No connection to {dialer.url()}: {run.peer.last_refusal}. Check that {advice}.")
        raise Unreachable


async def fall_back_on_old_password(run: Run) -> bool:
    """A CSMS that has turned the new password away may have kept the old one. Returns whether that got in."""
    dialer = run.session.dialer
    account = dialer.account
    if dialer.connected or account.password == account.configured_password:
        return False
    await dialer.connect(run.timeouts.connect, password=account.configured_password)
    if dialer.connected:
        account.password = account.configured_password
    return dialer.connected
