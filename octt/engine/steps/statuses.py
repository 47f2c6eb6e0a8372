"""`expect_status`: connectors' statuses, by StatusNotification, by NotifyEvent, or by both."""

from bisect import bisect_right
from collections.abc import Collection, Iterator
from functools import partial

from octt.engine.messages import Connector, StatusReport
from octt.engine.run import Evidence, Run
from octt.engine.scope import Scope, Spot
from octt.engine.selection import start_of, what_came
from octt.engine.steps.taking import check_after_answer, mark, raise_floor
from octt.script import steps as s
from octt.script.expressions import plain


def wanted_statuses(run: Run, scope: Scope, statuses: s.Statuses) -> dict[Connector, list[str]]:
    everything, own = run.stage.connectors, scope.connector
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
        if report.connector == connector and not report.taken and (report.status in allowed or is_news):
            return report
    return None


async def expect_status(run: Run, spot: Spot, step: s.ExpectStatus) -> None:
    deferred, run.deferred = run.deferred, []
    for judgement in deferred:
        judgement()
    start = start_of(run, spot.scope, step, "StatusNotification")
    timeout = run.timeouts.message + run.seconds(spot.scope, step.within)
    past = _flat(run.render(spot.scope, step.expect_status.past))
    missing: list[tuple[Connector, list[str]]] = []
    for connector, allowed in wanted_statuses(run, spot.scope, step.expect_status).items():
        report = await run.peer.until(
            partial(next_report, run, start, connector, allowed, past), 0 if missing else timeout
        )
        if report is None:
            missing.append((connector, allowed))
            continue
        _judge(run, spot, report, allowed)
        if step.after_answer:
            check_after_answer(run, spot, step, report.message)
        raise_floor(run, report.message)
        mark(spot, start, report.message.at)
        run.deferred.append(partial(_judge_twin, run, spot, report, allowed))
    if step.expect_status.ids_not_zero:
        run.deferred.append(partial(_judge_ids, run, spot, start))
    if missing:
        connector, allowed = missing[0]
        repeat = next(
            (each for each in reports_after(run, start) if each.connector == connector and not each.taken), None
        )
        names = "; ".join(str(each) for each, _ in missing)
        run.miss(
            spot,
            f"No new status came within {timeout:g} s for {names}. {what_came(run, start)}",
            expected=" or ".join(allowed),
            **({"about": repeat.message, "path": _path(repeat), "actual": repeat.status} if repeat else {}),
        )


def _path(report: StatusReport, field: str = "actualValue") -> str:
    return "connectorStatus" if len(report.location) == 1 else f"eventData[{report.location[1]}].{field}"


def _judge(run: Run, spot: Spot, report: StatusReport, allowed: list[str]) -> None:
    message = report.message
    report.taken = True
    run.claim(spot, message)
    subject = f"{message.name} for {report.connector}"
    expected = " or ".join(allowed)
    run.verdict(
        spot,
        report.status in allowed,
        subject,
        expected=expected,
        actual=report.status,
        path=_path(report),
        about=message,
    )
    if message.action == "NotifyEvent":
        trigger = message.get(*report.location[:2], "trigger")
        run.verdict(
            spot,
            trigger == "Delta",
            subject,
            expected="Delta",
            actual=trigger,
            path=_path(report, "trigger"),
            about=message,
        )
    assert spot.step
    run.evidence.append(
        Evidence(spot, "status", spot.step.line_of(spot.step.verb), [message], details=(report, allowed))
    )


def _judge_twin(run: Run, spot: Spot, first: StatusReport, allowed: list[str]) -> None:
    """A station that also reports the change on the other channel must be right there too."""
    for report in reports_after(run, first.message.line):
        if report.connector != first.connector or report.taken:
            continue
        if report.message.action == first.message.action:
            if not report.is_repeat_on_channel:
                return
        elif report.status in allowed or not report.is_repeat_on_channel:
            _judge(run, spot, report, allowed)
            return


def _judge_ids(run: Run, spot: Spot, start: int) -> None:
    for report in reports_after(run, start):
        for path, number in (("evseId", report.connector.evse_id), ("connectorId", report.connector.connector_id)):
            if number == 0 and report.message.action == "StatusNotification":
                run.verdict(
                    spot, False, report.message.name, expected="not 0", actual=0, path=path, about=report.message
                )
