"""The general rules on a recorded conversation."""

from collections.abc import Iterable

from octt.engine.rules.referee import Referee
from octt.protocol.frames import Call
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import dig
from octt.record.redaction import Redactor
from octt.record.results import Finding
from octt.record.trace import Entry


def inspect_trace(entries: Iterable[tuple[int, Entry]], schemas: Schemas, tolerance: float = 4) -> list[Finding]:
    referee = Referee(schemas, tolerance)
    redactor = Redactor()
    findings: list[Finding] = []
    has_booted = False
    for line, entry in entries:
        sender = entry["from"]
        if sender == "operator":
            referee.registration.expect_reboot()  # other tools have names of their own for a reboot
        elif sender == "link":
            findings += [breach.finding("station", line) for breach in referee.link_changed(entry)]
        else:
            redactor.frame(entry["frame"])
            # A trace may begin in the middle of a transaction, and a queue may hold events from before the boot.
            referee.sequences.knows_history = has_booted and '"offline"' not in entry["frame"]
            ruling = referee.frame(sender, entry["frame"], entry["t"], line, binary=dig(entry, "binary") is True)
            has_booted |= isinstance(ruling.frame, Call) and ruling.frame.action == "BootNotification"
            findings += [breach.finding(sender, line) for breach in ruling.breaches]
    findings += [breach.finding("station", None) for breach in referee.sequences.conclude()]
    return sorted((redactor.record(finding) for finding in findings), key=lambda finding: finding.line or 0)
