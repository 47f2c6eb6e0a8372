"""Exchanges that the harness has for its own ends: probes, settings, reboots."""

import math
from typing import Any

from octt.clock import seconds
from octt.engine.device_model import Key, Variable
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.engine.scope import Scope, Spot
from octt.engine.selection import what_came
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.expressions import Unknown, as_text, plain

_PROBED = Key("OCPPCommCtrlr", None, None, None, "OfflineThreshold", None)
_REPLY_IN_FLIGHT = 2.0  # seconds


async def ask(run: Run, action: str, payload: Any) -> Any:
    """The payload of the answer; None for silence or a CALLERROR."""
    answer = await run.peer.call(action, payload, run.timeouts.message)
    return answer.fields if answer and not answer.error else None


async def _round_trip(run: Run) -> None:
    peer = run.peer
    if peer.link.connected and peer.referee.registration.status == "Accepted":
        if peer.tested == "station":
            await ask(run, "GetVariables", {"getVariableData": [_PROBED.reference()]})
        else:
            await ask(run, "Heartbeat", {})


async def let_replies_arrive(run: Run) -> None:
    """An automated operator is quicker than firmware, which must have worked off our last reply before it acts.

    A probe alone does not show that: firmware may answer requests in one thread and take replies in another.
    """
    if seconds() - run.peer.last_activity < _REPLY_IN_FLIGHT:
        await settle(run, counts_past_silence=True)


async def let_reports_come_true(run: Run) -> None:
    """Firmware may report a change just before it has made it, such as an Ended event before the EVSE is free.

    Not while a reply is held: that request is meant to cross the station's own.
    """
    if run.peer.tested == "station" and not run.peer.is_holding:
        await settle(run, probe=False, counts_past_silence=True)


async def let_twins_arrive(run: Run) -> None:
    """A station that reports each status twice may still owe the second report, which is judged with the first."""
    if run.deferred and run.stage.ledger.reports_twice:
        await settle(run, probe=False, counts_past_silence=True)


async def settle(run: Run, *, probe: bool = True, counts_past_silence: bool = False) -> None:
    """Returns when the other side has worked off what it was told, and has fallen silent."""
    peer, began = run.peer, seconds()
    if probe:
        await _round_trip(run)
    elif run.log.settled_at == run.log.line:
        return
    answered = seconds()
    silence = run.timeouts.settle + min(2 * (answered - began), run.timeouts.message / 4)  # a slow side gets longer
    limit, earliest = answered + run.timeouts.message, -math.inf if counts_past_silence else answered
    while (left := min(max(peer.last_activity, earliest) + silence, limit) - seconds()) > 1e-3:
        await peer.until(lambda: False, left)
    run.log.time.settling += min(silence, seconds() - answered)
    if not counts_past_silence:
        run.log.settled_at = run.log.line


def reconnect_timeout(run: Run) -> float:
    """A station that was refused waits longer before each new attempt."""
    back_off = run.stage.device.lookup(_PROBED._replace(variable="RetryBackOffWaitMinimum"))
    wait = back_off and back_off.typed(back_off.value)
    return run.timeouts.connect + (min(2 * wait, 3600) if isinstance(wait, int) and wait > 0 else 0)


async def wait_for_boot(run: Run, boots_before: int) -> bool:
    """Waits for a boot to be accepted, and for the connectors to be reported after it."""
    peer, ledger = run.peer, run.stage.ledger

    def is_accepted() -> bool:
        return ledger.boots > boots_before and peer.link.connected and peer.referee.registration.status == "Accepted"

    if not await peer.until(is_accepted, run.timeouts.connect):
        return False
    await peer.until(lambda: set(run.stage.connectors) <= set(ledger.statuses), run.timeouts.message)
    await settle(run, probe=False)
    return True


async def reset(run: Run) -> bool:
    boots = run.stage.ledger.boots
    answer = await ask(run, "Reset", {"type": "Immediate"})
    is_rebooting = answer is None and (not run.peer.link.connected or run.stage.ledger.boots > boots)
    return (is_rebooting or dig(answer, "status") in ("Accepted", "Scheduled")) and await wait_for_boot(run, boots)


async def read_variable(run: Run, key: Key) -> None:
    await ask(run, "GetVariables", {"getVariableData": [key.reference()]})


async def set_variable(run: Run, key: Key, value: str) -> tuple[str, Message | None]:
    """One variable a request, which no ItemsPerMessage forbids. Returns the status in words, and the answer."""
    payload = {"setVariableData": [key.reference() | {"attributeValue": value}]}
    answer = await run.peer.call("SetVariables", payload, run.timeouts.message)
    if answer is None or answer.error:
        return f"a CALLERROR {answer.error.code}" if answer and answer.error else "no answer", answer
    return str(answer.get("setVariableResult", 0, "attributeStatus")), answer


async def configure(run: Run, spot: Spot, settings: s.Settings) -> None:
    needs_reboot = False
    for name, setting in settings.items():
        if not run.is_true(spot.scope, setting.when):
            continue
        try:
            variable = run.stage.device.find(name, spot.scope.connector)
        except Unknown:
            variable = None
        is_fixed = variable is not None and variable.mutability == "ReadOnly"
        if setting.if_ and (variable is None or (setting.if_ == "writable" and is_fixed)):
            continue
        value, is_right = _wanted(run, spot.scope, setting, variable)
        if is_right:
            spot.result.note = " ".join(filter(None, [spot.result.note, f"{name} was right already."]))
            continue
        if variable and is_fixed:
            raise run.give_up(spot, f"the case needs {name} to be {value}, and it is read-only: {variable.value}")
        status, answer = await set_variable(
            run, variable.key if variable else Key.named(name, spot.scope.connector), value
        )
        needs_reboot |= status == "RebootRequired"
        if status not in ("Accepted", "RebootRequired"):
            info = answer and not answer.error and answer.get("setVariableResult", 0, "attributeStatusInfo")
            why = ": ".join(str(text) for key in ("reasonCode", "additionalInfo") if (text := dig(info, key)))
            message = f"the preparation was refused: setting {name} to {value or 'an empty text'} got {status}"
            message += f" ({why})" if why else ""
            run.report(spot, message, severity="inconclusive", about=answer)
            run.is_hopeless = True
    if needs_reboot and not run.is_hopeless and not await reset(run):
        raise run.give_up(
            spot, f"a setting needs a reboot, and the station did not come back. {what_came(run, run.window)}"
        )


def _wanted(run: Run, scope: Scope, setting: s.Setting, variable: Variable | None) -> tuple[str, bool]:
    """The value to set, and whether the variable will do as it is."""
    if setting.contains is None:
        value = as_text(plain(run.render(scope, setting.value)))
        return value, variable is not None and variable.has_value(value)
    choices = plain(run.render(scope, setting.contains))
    choices = choices if isinstance(choices, list) else [choices]
    if variable is None:
        return choices[0], False
    current = variable.typed(variable.value) or []
    if variable.mutability == "ReadOnly":
        return " or ".join(choices), any(choice in current for choice in choices)
    value = next((choice for choice in choices if choice in (variable.allowed or choices)), choices[0])
    return value, variable.has_value(value)
