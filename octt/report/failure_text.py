"""A case's findings in the manner of a compiler: where, what was expected, what came."""

from collections.abc import Iterator, Mapping

from octt.record.results import CaseResult, Finding
from octt.record.trace import Entry
from octt.support.files import openable
from octt.support.text import printable, shown

_FINDINGS_SHOWN = 12
_FRAMES_SHOWN = 4
_WIDTH = 200


def place_of(finding: Finding) -> str:
    if finding.step is None:
        return ""
    place = finding.step if finding.step in ("before", "post", "cleanup") else f"step {finding.step}"
    if finding.state:
        place += f", state {finding.state}" + (f" step {finding.state_step}" if finding.state_step else "")
    return place


def basis_of(finding: Finding) -> str:
    named = "the specification" if finding.rule else finding.reference
    source = {
        "case": "the test case",
        "general": "the general rules of the test cases",
        "specification": f"{named} alone, which the lab may not check",
    }.get(finding.basis or "", "")
    return f"{source}; waived" if finding.waived else source


def finding_lines(finding: Finding, subject: str) -> Iterator[str]:
    place = place_of(finding)
    yield printable(f"{subject}{f' {place}' if place else ''}: {finding.severity}: {finding.message}", 3 * _WIDTH)
    if finding.script:
        yield printable(f"  --> {openable(finding.script)}:{finding.script_line}")
        yield printable(f"  {finding.script_line:>3} | {finding.script_text}", _WIDTH)
    if finding.rule:
        yield printable(f"  rule:     {finding.rule}{f' ({finding.reference})' if finding.reference else ''}")
    if finding.basis and finding.basis != "case":
        yield printable(f"  basis:    {basis_of(finding)}")
    if finding.path:
        yield printable(f"  field:    {finding.path}", _WIDTH)
    if finding.expected is not None or finding.actual is not None:
        yield printable(f"  expected: {shown(finding.expected)}", _WIDTH)
        yield printable(f"  actual:   {shown(finding.actual)}", 2 * _WIDTH)


def entry_content(entry: Entry) -> str:
    if "frame" in entry:
        return str(entry["frame"])
    if "action" in entry:
        return f"{entry['action'].get('name')} {shown(entry['action'].get('args'))}"
    return " ".join(str(entry[key]) for key in ("event", "reason") if key in entry)


def _entry_line(number: int, entry: Entry, is_marked: bool) -> str:
    place = f"  {'>' if is_marked else ' '} {number:>4} {entry['t']:>7.2f}s {entry['from']:<8}"
    return printable(f"{place} {entry_content(entry)}", _WIDTH)


def failure_text(case: CaseResult, trace: Mapping[int, Entry]) -> str:
    findings = sorted(case.findings, key=lambda finding: finding.severity == "warning")
    lines: list[str] = []
    for finding in findings[:_FINDINGS_SHOWN]:
        lines += finding_lines(finding, case.id)
        last = finding.line or finding.trace_length or 0
        recent = [number for number in range(last - _FRAMES_SHOWN + 1, last + 1) if number in trace]
        if recent and finding.severity != "warning":
            lines.append("  last frames:")
            lines += [_entry_line(number, trace[number], number == finding.line) for number in recent]
        lines.append("")
    if len(findings) > _FINDINGS_SHOWN:
        lines.append(f"... and {len(findings) - _FINDINGS_SHOWN} more findings in the report")
    return "\n".join(lines).rstrip()
