"""Everything that a script claims to check, found by reading it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from octt.campaign.versions import version_of
from octt.script import steps as s
from octt.script.catalogue import ScriptFile
from octt.script.checks import Checks, Matcher
from octt.script.events import CONNECTION
from octt.script.model import Script


@dataclass(frozen=True)
class Site:
    script: str
    line: int
    check: str
    ordinal: int  # tells apart those that share a line
    lines: tuple[int, ...]  # at which a finding shows that it was caught
    proved_by: str | None = None
    warns: bool = False


@cache
def sites_of(file: ScriptFile[Script]) -> dict[tuple[int, str], Site]:
    """By the identity of the step or matcher, and the kind of check."""
    sites: dict[tuple[int, str], Site] = {}
    steps = [step for phase, listed in file.script.phases.items() if phase != "cleanup" for step in s.flattened(listed)]
    choices = {
        id(branch[0]): step.line_of("one_of") for step in steps if isinstance(step, s.OneOf) for branch in step.one_of
    }
    for step in steps:
        own = step.line_of(step.verb)
        lines = (own, choices.get(id(step), own))
        proved_by = getattr(step, "proved_by", None)
        for kind, line, fault in _step_checks(step, file.system, version_of(file.ocpp).status_checks):
            warns = getattr(step, "warn", False)
            sites[id(step), kind] = Site(
                file.shown_path, line or own, kind, len(sites), (line, *lines), fault or proved_by, warns
            )
        for path, matcher, warns in _matchers(step):
            site = Site(
                file.shown_path, matcher.line, path, len(sites), (matcher.line, *lines), matcher.proved_by, warns
            )
            sites[id(matcher), "check"] = site
    return sites


def _step_checks(step: s.Step, system: str, status_checks: tuple[str, ...]) -> Iterator[tuple[str, int, str | None]]:
    if getattr(step, "after_answer", False):
        yield "after_answer", step.line_of("after_answer"), None
    if isinstance(step, s.Send | s.ReportStatus):
        yield "answer", 0, None
    elif isinstance(step, s.Expect):
        # The harness's own attempt to connect always has an outcome.
        if step.optional != "true" and not (system == "CSMS" and step.expect == CONNECTION):
            yield "message", 0, None
        if step.timing:
            yield "timing", step.timing.line, step.timing.proved_by
    elif isinstance(step, s.ExpectStatus):
        kinds = ("message", *status_checks, *(["ids_not_zero"] if step.expect_status.ids_not_zero else []))
        yield from ((kind, 0, None) for kind in kinds)
    elif isinstance(step, s.Absent | s.Assert | s.Observe):
        yield step.verb, 0, None


def _matchers(step: s.Step) -> Iterator[tuple[str, Matcher, bool]]:
    yield from _leaves(getattr(step, "check", {}), warns=False)
    if isinstance(step, s.Verify):
        for checks in step.some:
            yield from _leaves(checks, warns=False)
        for checks in step.none:
            path, matchers = next(iter(checks.items()))
            yield f"none with {path}", matchers[0], matchers[0].warn


def _leaves(checks: Checks, *, warns: bool) -> Iterator[tuple[str, Matcher, bool]]:
    for path, matchers in checks.items():
        for matcher in matchers:
            if matcher.each or matcher.some:
                yield from _leaves(matcher.each or matcher.some, warns=warns or matcher.warn)
            else:
                yield path, matcher, warns or matcher.warn
