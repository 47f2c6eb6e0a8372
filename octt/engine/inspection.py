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
    for line, entry in entries:
        sender = entry["from"]
        if sender == "operator":
            rules.expect_reboot()  # other tools have names of their own for a reboot
        elif sender == "link":
            findings += [rules.finding(breach, "station", line) for breach in rules.link_changed(entry)]
        else:
            redactor.frame(entry["frame"])
            judged = rules.recorded_frame(sender, entry["frame"], entry["t"], line, binary=dig(entry, "binary") is True)
            findings += [rules.finding(breach, sender, line) for breach in judged.breaches]
    findings += [rules.finding(breach, "station", None) for breach in rules.conclude()]
    return sorted((redactor.record(finding) for finding in findings), key=lambda finding: finding.line or 0)
