"""`expect_status`: connectors' statuses, in whichever kinds of message the station reports them."""

from bisect import bisect_right
from collections.abc import Collection, Iterator
from functools import partial
from itertools import takewhile

from octt.engine.judge import Evidence
from octt.engine.messages import Connector, StatusReport
from octt.engine.run import Run
from octt.engine.scope import Execution, Scope
from octt.engine.selection import start_of, what_came
from octt.engine.steps.taking import advance_past, check_after_answer, mark
from octt.protocol.shapes import path_text
from octt.script import steps as s
from octt.script.expressions import plain


def wanted_statuses(run: Run, scope: Scope, statuses: s.Statuses) -> dict[Connector, list[str]]:
    everything, own = run.session.connectors, scope.connector
    named = {
        "connector": [own],
        "evse": [each for each in everything if each.evse_id == own.evse_id],
        "all_connectors": everything,
        "other_connectors": [each for each in everything if each != own],
    }.get(statuses.of)
    if named is None:
        given = plain(run.render(scope, statuses.of))
        named = [Connector(**each) for each in (given if isinstance(given, list) else [given])]
    wanted = {each: _flat(run.render(scope, statuses.others)) for each in everything if statuses.others}
    return wanted | {each: _flat(run.render(scope, statuses.is_)) for each in named}


def _flat(values: list[str | list[str]]) -> list[str]:
    return [each for value in values for each in (value if isinstance(value, list) else [value])]


def reports_after(run: Run, line: int) -> Iterator[StatusReport]:
    statuses = run.log.statuses
    return iter(statuses[bisect_right(statuses, line, key=lambda report: report.message.line) :])


def next_report(
    run: Run, start: int, connector: Connector, allowed: list[str], past: Collection[str] = ()
) -> StatusReport | None:
    """A repeat of the status last reported is background, unless it is what the step waits for."""
    for report in reports_after(run, start):
        is_news = not report.is_repeat and report.status not in list(past)
        is_open = not (report.taken or report.is_passed_over)
        if report.connector == connector and is_open and (report.status in allowed or is_news):
            return report
    return None


def _pass_over(run: Run, start: int, found: StatusReport, past: list[str]) -> None:
    """A later step may look as far back where messages overtake, but a connector's statuses keep their order."""
    for report in takewhile(lambda each: each is not found, reports_after(run, start)):
        if report.connector == found.connector and report.status in past:
            report.is_passed_over = True


async def expect_status(run: Run, execution: Execution, step: s.ExpectStatus) -> None:
    run.pending.judge_arrived()
    wanted = wanted_statuses(run, execution.scope, step.expect_status)
    start = start_of(run, execution.scope, step, may_overtake=True)
    timeout = run.timeouts.message + run.seconds(execution.scope, step.within)
    past = _flat(run.render(execution.scope, step.expect_status.past))
    missing: list[tuple[Connector, list[str]]] = []
    for connector, allowed in wanted.items():
        report = await run.peer.until(
            partial(next_report, run, start, connector, allowed, past), 0 if missing else timeout
        )
        if report is None:
            missing.append((connector, allowed))
            continue
        _pass_over(run, start, report, past)
        _judge(run, execution, report, allowed)
        if step.after_answer:
            check_after_answer(run, execution, step, report.message)
        advance_past(run, report.message)
        mark(execution, start, report.message.at, report.message)
        run.pending.deferred.append(partial(_judge_twin, run, execution, report, allowed))
    if step.expect_status.ids_not_zero:
        run.pending.deferred.append(partial(_judge_ids, run, execution, start))
    if missing:
        connector, allowed = missing[0]
        repeat = next(
            (each for each in reports_after(run, start) if each.connector == connector and not each.taken), None
        )
        names = "; ".join(str(each) for each, _ in missing)
        run.judge.miss(
            execution,
            f"No new status came within {timeout:g} s for {names}. {what_came(run, start)}",
            expected=" or ".join(allowed),
            **(
                {"about": repeat.message, "path": path_text(repeat.location), "actual": repeat.status} if repeat else {}
            ),
        )


def _judge(run: Run, execution: Execution, report: StatusReport, allowed: list[str]) -> None:
    message = report.message
    report.taken = True
    run.judge.claim(execution, message)
    subject = f"{message.name} for {report.connector}"
    expected = " or ".join(allowed)
    run.judge.verdict(
        execution,
        report.status in allowed,
        subject,
        expected=expected,
        actual=report.status,
        path=path_text(report.location),
        about=message,
    )
    for location, wanted in report.required.items():
        actual, path = message.get(*location), path_text(location)
        run.judge.verdict(
            execution, actual == wanted, subject, expected=wanted, actual=actual, path=path, about=message
        )
    assert execution.step
    run.judge.evidence.append(
        Evidence(execution, "status", execution.step.line_of(execution.step.verb), [message], details=(report, allowed))
    )


def _judge_twin(run: Run, execution: Execution, first: StatusReport, allowed: list[str]) -> bool:
    """A station that also reports the change on the other channel must be right there too. False: it may yet come."""
    for report in reports_after(run, first.message.line):
        if report.connector != first.connector:
            continue
        if report.taken:
            if report.status != first.status:  # a later step has the next change
                return True
        elif report.message.action == first.message.action:
            if not report.is_repeat_on_channel:
                return True
        elif report.status in allowed or not report.is_repeat_on_channel:
            _judge(run, execution, report, allowed)
            return True
    return False


def _judge_ids(run: Run, execution: Execution, start: int) -> bool:
    for report in reports_after(run, start):
        for path, number in report.ids.items():
            if number == 0:
                run.judge.verdict(
                    execution, False, report.message.name, expected="not 0", actual=0, path=path, about=report.message
                )
    return True
