"""`send` and `report_status`."""

from typing import Any

from octt.clock import seconds
from octt.engine.checking import Node
from octt.engine.errands import reconnect_timeout
from octt.engine.messages import Connector, Message
from octt.engine.payloads import on_the_wire
from octt.engine.run import Evidence, Run
from octt.engine.scope import Spot
from octt.engine.selection import what_came
from octt.engine.steps.statuses import wanted_statuses
from octt.engine.steps.taking import mark
from octt.protocol.shapes import ANYTHING
from octt.script import steps as s

CSMS_ROUTINE_FIELDS = {"RequestStartTransaction": ("remoteStartId",)}
_REFUSALS = ("Rejected", "InvalidCertificate", "RevokedCertificate", "NotImplemented", "NotSupported")


async def send(run: Run, spot: Spot, step: s.Send) -> None:
    payload = on_the_wire(run.render(spot.scope, step.with_), run.stage.schemas.request(step.send).shape)
    if step.save:
        spot.scope.names[step.save] = None
    try:
        answer = await _exchange(run, spot, step.send, payload, spot.scope.connector)
    finally:
        run.peer.release()
    if answer and answer.shape is not ANYTHING and not step.error:
        run.check(spot, step.check, Node.of(answer))
        if step.save:
            spot.scope.names[step.save] = answer
    if answer and spot.result.outcome == "failed" and (answer.error or answer.get("status") in _REFUSALS):
        run.refused_window = run.window


async def report_status(run: Run, spot: Spot, step: s.ReportStatus) -> None:
    for connector, (status, *_) in wanted_statuses(run, spot.scope, step.report_status).items():
        for action, payload in run.stage.played_station.status_requests(connector, status).items():
            await _exchange(run, spot, action, payload, connector)


async def _exchange(run: Run, spot: Spot, action: str, payload: Any, connector: Connector) -> Message | None:
    step, peer, stage = spot.step, run.peer, run.stage
    assert isinstance(step, s.Send | s.ReportStatus)
    if peer.tested == "station":
        await peer.until(lambda: peer.link.connected, reconnect_timeout(run))
        payload = {name: stage.new_id() for name in CSMS_ROUTINE_FIELDS.get(action, ())} | payload
    else:
        payload = stage.played_station.complete(action, payload, connector)
    if not peer.link.connected:
        run.miss(spot, f"{action}Request cannot be sent. {what_came(run, run.window)}")
    if action == "TransactionEvent":
        shape = stage.schemas.request(action).shape
        run.follow(Message(action, payload, shape, run.log.line + 1, seconds(), stage.clock.now()), connector.evse_id)
    timeout = run.timeouts.message + run.seconds(spot.scope, getattr(step, "within", None))
    began = seconds()
    answer = run.last_answer = await peer.call(action, payload, timeout)
    if answer is None:
        when = f"within {timeout:g} s" if seconds() - began > timeout - 0.01 else "before the connection closed"
        run.miss(spot, f"{action}Request was not answered {when}. {what_came(run, run.window)}")
        return None
    run.claim(spot, answer)
    mark(spot, run.window, answer.at)
    codes = [*step.error, *getattr(step, "or_error", ())]
    expected = " or ".join([*([] if step.error else ["a CALLRESULT"]), *(f"a CALLERROR {code}" for code in codes)])
    actual = f"a CALLERROR {answer.error.code}" if answer.error else "a CALLRESULT"
    ok = answer.error.code in codes if answer.error else not step.error
    problem = f"the answer is {actual}" + (
        f": {answer.error.description}" if answer.error and answer.error.description else ""
    )
    run.verdict(spot, ok, answer.name, expected=expected, actual=actual, about=answer, problem=problem)
    run.evidence.append(Evidence(spot, "answer", step.line_of(step.verb), [answer], details=codes))
    return answer
