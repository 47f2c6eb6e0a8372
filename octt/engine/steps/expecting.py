"""`expect`, and the choice of a `one_of`."""

from collections.abc import Sequence

from octt.engine.exchanges import settle
from octt.engine.general_rules import Breach
from octt.engine.judge import Evidence, Stop
from octt.engine.messages import Message
from octt.engine.pending import PendingStep
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.selection import Selector, after, what_came
from octt.engine.steps.taking import mark, take
from octt.script import steps as s
from octt.script.events import CONNECTION, EVENT_SHAPES, request_name
from octt.support.clock import seconds

MAX_PARTS = 2000  # of a report, a queue, or anything else that goes on until the other side ends it
_NOTICING = 1.0  # seconds that a station may take to notice that the connection is gone or back


def timeout_of(run: Run, execution: Execution, step: s.Expect) -> float:
    waits_for_link = step.expect in (run.session.schemas.messages.boot, *EVENT_SHAPES) or not run.peer.link.connected
    usual = max(run.timeouts.connect, run.timeouts.message) if waits_for_link else run.timeouts.message
    # A download that was refused is not worth the minutes that it might have taken.
    return usual + (0 if run.position.was_refused else run.seconds(execution.scope, step.within))


async def expect(run: Run, execution: Execution, step: s.Expect) -> None:
    is_optional = step.optional is not None and run.is_true(execution.scope, step.optional)
    if step.save:
        execution.scope.names[step.save] = [] if step.collects else None
    if is_optional and not (step.collects or step.save or step.within is not None):
        execution.result.outcome = "skipped"
        run.pending.optionals.append(PendingStep(execution, Selector(run, execution.scope, step).start))
        return
    if is_optional or step.collects:
        await settle_optionals(run)
    start = run.went_offline.line if step.queue and run.went_offline and not step.since else None
    selector = Selector(run, execution.scope, step, start)
    if step.during is not None:
        taken = await _during(run, execution, step, selector, is_optional)
    else:
        first = await (_if_it_comes if is_optional else _required)(run, execution, step, selector)
        taken = await _with_the_rest(run, execution, step, selector, first) if first else []
    if not taken and execution.result.outcome == "done":
        execution.result.outcome = "skipped"
    if taken:
        mark(execution, selector.start, taken[-1].at, taken[-1])
        if not is_optional:
            run.judge.evidence.append(Evidence(execution, "message", step.line_of("expect"), taken))
        if step.save:
            execution.scope.names[step.save] = taken if step.collects else taken[0]


async def _required(run: Run, execution: Execution, step: s.Expect, selector: Selector) -> Message | None:
    timeout = timeout_of(run, execution, step)
    deadline = seconds() + timeout
    while True:
        lazy = _optional_selectors(run)
        everyone = [*lazy, selector]
        found = await run.peer.until(lambda everyone=everyone: _earliest(run, everyone), deadline - seconds())  # type: ignore[misc]
        found = found or _earliest(run, everyone, despite_gap=True)
        if found is None or found[0] == len(lazy):
            run.pending.optionals.clear()
            break
        _take_optional(run, *found)
        if not run.is_true(execution.scope, step.when):
            return None  # the optional message has done this step's work
    if found is None:
        _missed(run, execution, selector, timeout)
    return found and found[1]


def _awaited(selectors: Sequence[Selector]) -> str:
    wanted = dict.fromkeys(filter(None, (each.awaited() for each in selectors)))
    return f" (awaited: {'; or '.join(wanted)})" if wanted else ""


def _missed(run: Run, execution: Execution, selector: Selector, timeout: float, which: str = "") -> None:
    name, came = request_name(selector.action), what_came(run, run.position.stimulus)
    message = f"{which}{name} did not come within {timeout:g} s{_awaited([selector])}. {came}"
    run.judge.miss(execution, message, **selector.near_miss())


async def _if_it_comes(run: Run, execution: Execution, step: s.Expect, selector: Selector) -> Message | None:
    if step.within is not None:
        await run.peer.until(selector.first, run.seconds(execution.scope, step.within))
    elif not selector.first():
        await settle(run)
    return selector.first(despite_gap=True)


def _earliest(run: Run, selectors: Sequence[Selector], *, despite_gap: bool = False) -> tuple[int, Message] | None:
    """The first message for any of them, and whose it is. Where two want the same, the earlier step gets it."""
    found = [
        (index, message) for index, each in enumerate(selectors) if (message := each.first(despite_gap=despite_gap))
    ]
    if len({message.action for _, message in found}) == 1:
        return min(found, key=lambda pair: run.role.matching.order_of(pair[1]))
    return min(found, key=lambda pair: pair[1].line, default=None)


def _optional_selectors(run: Run) -> list[Selector]:
    return [
        Selector(run, pending.execution.scope, pending.execution.step, pending.after_line)
        for pending in run.pending.optionals
        if isinstance(pending.execution.step, s.Expect)
    ]


def _take_optional(run: Run, index: int, message: Message) -> None:
    pending = run.pending.optionals[index]
    step = pending.execution.step
    assert isinstance(step, s.Expect)
    # Its message has overtaken the optional steps of the same action before it, which now cannot come.
    passed = [
        each
        for each in run.pending.optionals[: index + 1]
        if getattr(each.execution.step, "expect", None) == step.expect
    ]
    run.pending.optionals = [each for each in run.pending.optionals if not any(each is other for other in passed)]
    pending.execution.result.outcome = "done"
    take(run, pending.execution, message)
    _check_timing(run, pending.execution, step, [message])
    mark(pending.execution, pending.after_line, message.at, message)
    run.pending.optionals = [
        each
        for each in run.pending.optionals
        if each.execution.step and run.is_true(each.execution.scope, each.execution.step.when)
    ]


async def settle_optionals(run: Run) -> None:
    """Optional steps wait for what comes next. Where nothing is due next, a probe settles them."""
    for has_settled in (False, True):
        while found := _earliest(run, _optional_selectors(run), despite_gap=has_settled):
            _take_optional(run, *found)
        if run.pending.optionals and not has_settled:
            await settle(run)
    run.pending.optionals.clear()


async def _with_the_rest(
    run: Run, execution: Execution, step: s.Expect, selector: Selector, first: Message
) -> list[Message]:
    taken: list[Message] = []
    times = int(run.seconds(execution.scope, step.times))
    message = await _queued(run, execution, selector, first, is_first=True) if step.queue else first
    while message:
        take(run, execution, message, len(taken))
        taken.append(message)
        _check_timing(run, execution, step, taken)
        if len(taken) >= MAX_PARTS:
            problem = f"{message.name} has come {MAX_PARTS} times, and there is no end to it"
            run.log.breach(Breach("limit", problem), run.peer.tested, message.line)
            raise Stop
        if step.queue:
            message = await _queued(run, execution, selector, None)
            continue
        names = {"message": message, "index": len(taken) - 1}
        if run.evaluator(execution.scope, names).value(step.until) if step.until else len(taken) >= times:
            break
        timeout = timeout_of(run, execution, step)
        message = await run.peer.until(selector.first, timeout) or selector.first(despite_gap=True)
        if message is None:
            _missed(run, execution, selector, timeout, f"After {len(taken)}, another ")
    return taken


async def _queued(
    run: Run, execution: Execution, selector: Selector, event: Message | None, *, is_first: bool = False
) -> Message | None:
    """The next event that was made while offline. What it says of that is under test, so its time counts too."""
    timeout, matching = run.timeouts.message, run.role.matching
    for _ in range(MAX_PARTS):
        event = event or selector.first()
        if event is None and not is_first and not await matching.has_queued() and not selector.first():
            await settle(run, probe=False)
            timeout = 0
        event = event or await run.peer.until(selector.first, timeout) or selector.first(despite_gap=True)
        if event is None or matching.says_offline(event):
            break
        made_at = matching.made_at(event)
        gone = run.went_offline
        if gone is None or not event.is_background or made_at > gone.time.timestamp() + _NOTICING / 2:
            back = [each for each in after(run.log.inbox[CONNECTION], gone.line if gone else 0) if each.get("accepted")]
            return event if is_first or (back and made_at < back[0].time.timestamp() - _NOTICING) else None
        event.taken, event = True, None  # made before the station could know that it was offline
    if event is None and is_first:
        _missed(run, execution, selector, timeout, "A queued ")
    return event


async def _during(
    run: Run, execution: Execution, step: s.Expect, selector: Selector, is_optional: bool
) -> list[Message]:
    duration = run.seconds(execution.scope, step.during)
    deadline = (execution.scope.marks[step.since].at if step.since in execution.scope.marks else seconds()) + duration
    taken: list[Message] = []
    while message := await run.peer.until(selector.first, deadline - seconds()) or selector.first(despite_gap=True):
        take(run, execution, message, len(taken))
        taken.append(message)
        _check_timing(run, execution, step, taken)
    if not taken and not is_optional:
        _missed(run, execution, selector, duration)
    return taken


def _check_timing(run: Run, execution: Execution, step: s.Expect, taken: list[Message]) -> None:
    timing, message = step.timing, taken[-1]
    if timing is None:
        return
    if timing.since:
        if timing.since not in execution.scope.marks:
            return
        waited = message.at - execution.scope.marks[timing.since].at
    elif len(taken) > 1:
        waited = message.at - taken[-2].at
    else:
        return
    low, high = (timing.about if bound is None else bound for bound in (timing.min, timing.max))
    low, high = (
        None if bound is None else run.seconds(execution.scope, bound, index=len(taken) - 1) for bound in (low, high)
    )
    tolerance = run.timeouts.tolerance
    ok = (low is None or waited >= low - tolerance) and (high is None or waited <= high + tolerance)
    bounds = [f"{word} {bound:g} s" for word, bound in (("at least", low), ("at most", high)) if bound is not None]
    expected = f"after {low:g} s" if low == high else f"after {' and '.join(bounds)}"
    run.judge.verdict(
        execution,
        ok,
        message.name,
        expected=f"{expected}, give or take {tolerance:g} s",
        actual=f"after {waited:.1f} s",
        about=message,
        script_line=timing.line,
        problem="it comes at the wrong time",
    )
    run.judge.evidence.append(Evidence(execution, "off-wire", timing.line))


async def choose(run: Run, execution: Execution, step: s.OneOf) -> list[s.AnyStep] | None:
    """The alternative whose message comes first."""
    scope = execution.scope
    heads = [(branch, branch[0]) for branch in step.one_of if run.is_true(scope, branch[0].when)]
    open_ = [(branch, head) for branch, head in heads if isinstance(head, s.Expect)]
    selectors = [Selector(run, scope, head) for _, head in open_]
    timeout = max((timeout_of(run, execution, head) for _, head in open_), default=0)
    found = await run.peer.until(lambda: _earliest(run, selectors), timeout) or _earliest(
        run, selectors, despite_gap=True
    )
    if found:
        return open_[found[0]][0]
    names = " or ".join(dict.fromkeys(request_name(each.action) for each in selectors))
    near = next(filter(None, (each.near_miss() for each in selectors)), {})
    run.judge.miss(
        execution,
        f"{names} did not come within {timeout:g} s{_awaited(selectors)}. {what_came(run, run.position.stimulus)}",
        **near,
    )
    return None
