"""Results by feature profile, for a version whose mandatory cases are not known."""

from collections import Counter

from octt.protocol.editions import EDITIONS
from octt.record.results import FEATURE_PROFILES, VERDICTS, RunResult


def profile_lines(run: RunResult) -> list[str]:
    """Where a profile was asked for, its cases that have no result are counted too."""
    if EDITIONS[run.ocpp].lists_mandatory_cases:
        return []
    counts: dict[tuple[str, str], Counter[str]] = {}
    for case in run.cases:
        counts.setdefault((case.system, case.block), Counter())[case.verdict] += 1
    judged = {case.id for case in run.cases}
    for each in run.required:
        if each.id not in judged:
            title = FEATURE_PROFILES.get(each.profiles[0], each.profiles[0])
            counts.setdefault((each.system, title), Counter())[
                "not run" if each.has_script else "without a script"
            ] += 1
    lines = []
    for (system, title), counted in sorted(counts.items()):
        kinds = (kind for kind in (*VERDICTS, "not run", "without a script") if counted[kind])
        figures = ", ".join(f"{counted[kind]} {kind.replace('_', ' ')}" for kind in kinds)
        lines.append(f"OCPP {run.ocpp} {title}, {'station' if system == 'CS' else 'CSMS'}: {figures}.")
    return lines
