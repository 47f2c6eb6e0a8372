"""The general rules on a recorded conversation."""

from collections.abc import Iterable

from octt.engine.general_rules import GeneralRules
from octt.protocol.shapes import dig
from octt.record.redaction import Redactor
from octt.record.results import Finding
from octt.record.trace import Entry


def inspect_trace(entries: Iterable[tuple[int, Entry]], rules: GeneralRules) -> list[Finding]:
    redactor = Redactor()
    findings: list[Finding] = []
    at, played = 0.0, None
    for line, entry in entries:
        played = played or entry.get("harness")
        sender, at = entry["from"], entry["t"]
        if sender == "operator":
            findings += [
                rules.finding(breach, "station", line) for breach in rules.operator_acted(entry["action"], at, line)
            ]
        elif sender == "link":
            findings += [rules.finding(breach, "station", line) for breach in rules.link_changed(entry, at, line)]
        else:
            redactor.frame(entry["frame"])
            judged = rules.recorded_frame(sender, entry["frame"], at, line, binary=dig(entry, "binary") is True)
            findings += [rules.finding(breach, sender, line) for breach in judged.breaches]
    findings += [rules.finding(breach, "station", None) for breach in rules.conclude(at)]
    # Scripts break rules on purpose, so in the trace of a case only the side under test is judged.
    findings = [each for each in findings if each.sender != played]
    return sorted((redactor.record(finding) for finding in findings), key=lambda finding: finding.line or 0)
