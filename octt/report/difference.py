"""What changed between two runs."""

from dataclasses import dataclass, field

from octt.record.results import RunResult, Verdict

_TROUBLE: dict[Verdict, int] = {"pass": 0, "not_applicable": 0, "inconclusive": 1, "error": 1, "fail": 2}


@dataclass
class Change:
    id: str
    before: Verdict | None
    after: Verdict | None
    message: str | None = None  # the first finding of the later run


@dataclass
class Difference:
    regressions: list[Change] = field(default_factory=list)
    fixes: list[Change] = field(default_factory=list)
    other: list[Change] = field(default_factory=list)  # such as a case that only one of the runs has


def difference(earlier: RunResult, later: RunResult) -> Difference:
    before, after = ({case.id: case for case in run.cases} for run in (earlier, later))
    found = Difference()
    for name in sorted(before.keys() | after.keys()):
        old, new = before.get(name), after.get(name)
        change = Change(name, old.verdict if old else None, new.verdict if new else None)
        if new:
            change.message = next((each.message for each in new.findings if each.severity != "warning"), new.reason)
        if change.before == change.after:
            continue
        if old and new and _TROUBLE[new.verdict] > _TROUBLE[old.verdict]:
            found.regressions.append(change)
        elif old and old.is_troubled and change.after == "pass":
            found.fixes.append(change)
        else:
            found.other.append(change)
    return found
