"""Steps that act beside the protocol: manual actions, questions, and the link."""

import asyncio
import math
from collections.abc import Iterable
from typing import Any

from octt.api import ManualAction, OperatorError
from octt.clock import seconds
from octt.engine.errands import reconnect_timeout, settle
from octt.engine.lookahead import Ahead
from octt.engine.messages import Connector
from octt.engine.payloads import on_the_wire
from octt.engine.played_pauses import let_csms_catch_up
from octt.engine.run import Evidence, Run, Stop
from octt.engine.scope import Spot
from octt.engine.selection import Selector, what_came
from octt.engine.steps.statuses import next_report
from octt.engine.steps.taking import mark
from octt.link.dialer import CONNECT_OPTIONS
from octt.link.tls_server import Offer
from octt.operator.actions import STATION_ACTIONS, csms_request, question, station_action
from octt.operator.crew import NobodyThere
from octt.pki import PkiError
from octt.script import steps as s
from octt.script.events import DISCONNECTION
from octt.script.expressions import ExpressionError, Unknown, Unusable, plain

LINK_OPTIONS = {
    "connect": CONNECT_OPTIONS,
    "accept": ("security_profile", "root", "certificate", "tls_below_1_2"),
}
_DOOR_OPENS_EARLY = 0.5  # an attempt refused a moment too soon would double the station's back-off
_LONGEST_HOLD = 5.0


def _arguments(run: Run, connector: Connector, given: dict[str, Any]) -> dict[str, Any]:
    token = given.get("token") or run.values["valid_idtoken"]
    return {**connector.fields, "id": token["idToken"], "type": token["type"], **given}


async def manual(run: Run, spot: Spot, step: s.Manual, ahead: Iterable[Ahead]) -> None:
    arguments = _arguments(run, spot.scope.connector, plain(run.render(spot.scope, step.with_)))
    await act(run, spot, step.manual, arguments, ahead)


async def act(run: Run, spot: Spot, name: str, arguments: dict[str, Any], ahead: Iterable[Ahead] = ()) -> None:
    to_undo = run.stage.ledger.changes.undo_actions
    connector = Connector(arguments["evse_id"], arguments["connector_id"])
    owed_before = dict(to_undo)
    if undo := STATION_ACTIONS[name].undone_by:
        to_undo[undo, connector] = False
        run.stage.journal.update()
    if name == "reboot":
        run.peer.referee.registration.expect_reboot()
    try:
        await _perform(run, spot, station_action(name, arguments), ahead)
    except Stop as stop:
        if undo and isinstance(stop.__cause__, NobodyThere) and (undo, connector) not in owed_before:
            del to_undo[undo, connector]
        raise
    to_undo.pop((name, connector), None)


async def request(run: Run, spot: Spot, step: s.Request, ahead: Iterable[Ahead]) -> None:
    await let_csms_catch_up(run)
    payload = on_the_wire(run.render(spot.scope, step.with_), run.stage.schemas.request(step.request).shape)
    await _perform(run, spot, csms_request(run.stage.dialer.identity, step.request, payload), ahead)


async def _perform(run: Run, spot: Spot, action: ManualAction, ahead: Iterable[Ahead]) -> None:
    run.log.note("operator", action={"name": action.name, "args": dict(action.args)})
    awaited = [(step, scope) for step, scope in ahead if getattr(step, "optional", None) is None][:1]

    def effect_seen() -> bool:
        try:
            return any(
                Selector(run, scope, step).first()
                if isinstance(step, s.Expect)
                else next_report(run, run.window, scope.connector, [])
                for step, scope in awaited
            )
        except (ExpressionError, Unknown, Unusable):
            return False

    try:
        who = await run.stage.crew.perform(action, lambda: run.peer.until(effect_seen, 2 * run.timeouts.operator))
    except OperatorError as error:
        raise run.give_up(spot, f"The operator did not do this: {action.text} The reason: {error}") from error
    spot.result.note = f"{action.text} Done by {who}."
    mark(spot, run.window, seconds())


async def observe(run: Run, spot: Spot, step: s.Observe) -> None:
    asked = question(step.observe, _arguments(run, spot.scope.connector, plain(run.render(spot.scope, step.with_))))
    try:
        answer, who = await run.stage.crew.observe(asked)
    except OperatorError as error:
        raise run.give_up(spot, f"The operator did not answer this: {asked.text} The reason: {error}") from None
    run.log.note("operator", action={"name": f"observe {asked.name}", "args": {**asked.args, "answer": answer}})
    spot.result.note = f"Answered by {who}."
    expected, actual = ("yes" if each else "no" for each in (step.is_, answer))
    run.verdict(spot, answer == step.is_, asked.text, expected=expected, actual=actual, problem=f"{who} says {actual}")
    run.evidence.append(Evidence(spot, "off-wire", step.line_of("observe")))


async def control_link(run: Run, spot: Spot, step: s.LinkControl) -> None:
    stage, scope = run.stage, spot.scope
    endpoint = run.render(scope, step.endpoint)
    match step.link:
        case "drop" | "offline":
            await settle(run, probe=False)
            if step.link == "offline":
                stage.listener.refuse()
            await stage.link.drop()
            if closed := run.log.inbox[DISCONNECTION][-1:]:
                run.went_offline = closed[0]
                closed[0].taken = True
        case "refuse":
            stage.listener.refuse(endpoint, math.inf if step.attempts is None else run.seconds(scope, step.attempts))
        case "accept":
            _accept(run, endpoint, **plain(run.render(scope, step.with_)))
        case "online":
            await _online(run, spot, step)
        case "connect":
            await stage.dialer.connect(run.timeouts.connect, **plain(run.render(scope, step.with_)))
    mark(spot, run.window, seconds())


def _accept(run: Run, endpoint: str | None, **options: Any) -> None:
    """The options hold until the next `accept`."""
    offer = Offer(options.get("root"), flaw=options.get("certificate"), is_old=bool(options.get("tls_below_1_2")))
    try:
        run.stage.listener.present(endpoint, offer, options.get("security_profile"))
    except PkiError as error:
        raise Unknown(str(error)) from None
    run.stage.listener.accept(endpoint)


async def _online(run: Run, spot: Spot, step: s.LinkControl) -> None:
    peer = run.peer
    if step.after is not None and run.went_offline:
        opens = run.went_offline.at + run.seconds(spot.scope, step.after) - _DOOR_OPENS_EARLY
        await asyncio.sleep(max(opens - seconds(), 0))
    if step.hold:
        peer.hold(step.hold)
    run.stage.listener.accept()
    away = seconds() - run.went_offline.at if run.went_offline else 0
    timeout = reconnect_timeout(run) + away  # back-off doubles, so the next attempt is at most as far off again
    if not await peer.until(lambda: peer.link.connected, timeout):
        run.miss(spot, f"The station did not reconnect within {timeout:.0f} s. {what_came(run, run.window)}")
    if step.hold:
        asyncio.get_running_loop().call_later(min(_LONGEST_HOLD, run.timeouts.message / 2), _hold_ran_out, run)


def _hold_ran_out(run: Run) -> None:
    if run.peer.log is run.log and run.peer.release():
        run.doubt = "the station answered only after its own queued message was answered, so its queue had moved on"
