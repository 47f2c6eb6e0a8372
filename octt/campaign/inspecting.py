"""Judges a recorded file: a trace of this tool, or another program's log."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from octt.campaign.versions import ocpp_of_trace, version_of
from octt.config.model import Timeouts
from octt.engine.inspection import inspect_trace
from octt.engine.waivers import Waivers
from octt.protocol.editions import Ocpp
from octt.record.conversations import Conversation, conversations
from octt.record.logs import LAYOUTS, Logged, frames_in
from octt.record.redaction import Redactor
from octt.record.results import CaseResult, Finding, Finished, RunResult, verdict_of
from octt.record.trace import Entry, is_trace, read_trace, trace_text
from octt.report.folder import ReportFolder
from octt.support.errors import UsageError
from octt.support.files import display, read_text

_PACES = (0.001, 3600)  # seconds between the frames of a log without times


@dataclass
class Inspected:
    conversation: Conversation
    findings: list[Finding]  # their lines are the file's own


@dataclass
class Inspection:
    ocpp: Ocpp
    stations: list[Inspected]
    cut_off: list[int]  # the lines of frames that the log has not kept whole

    @property
    def findings(self) -> list[Finding]:
        return sorted((finding for each in self.stations for finding in each.findings), key=lambda each: each.line or 0)


def inspect_file(path: Path, ocpp: Ocpp | None, schema_folder: Path | None, *, is_lenient: bool) -> Inspection:
    text = read_text(path, is_log=True)
    logged: list[Logged] = []
    if is_trace(text):
        found = [Conversation("", list(read_trace(path, text)))]
        ocpp = ocpp or ocpp_of_trace(entry for _, entry in found[0].entries)
    else:
        logged = list(frames_in(text))
        if not any(each.text for each in logged):
            raise UsageError(f"{display(path)}: holds no OCPP frame. `octt inspect` reads {LAYOUTS}.")
        ocpp = ocpp or ocpp_of_trace({"from": "station", "frame": each.text} for each in logged if each.text)
    version = version_of(ocpp)
    schemas = version.schemas(schema_folder)
    if logged:
        found = conversations(logged, version.messages, schemas.actions)

    def judged(entries: Iterable[tuple[int, Entry]]) -> list[Finding]:
        rules = version.general_rules(schemas, Timeouts().tolerance)
        rules.waivers = Waivers(is_lenient)
        return inspect_trace(entries, rules)

    def whatever_the_pace(entries: list[tuple[int, Entry]]) -> list[Finding]:
        quick, slow = (
            judged((line, entry | {"t": index * pace}) for index, (line, entry) in enumerate(entries))
            for pace in _PACES
        )
        also_slow = {(each.rule, each.line) for each in slow}
        return [each for each in quick if (each.rule, each.line) in also_slow]

    stations = [Inspected(each, (judged if each.has_times else whatever_the_pace)(each.entries)) for each in found]
    return Inspection(ocpp, stations, [each.line for each in logged if each.text is None])


def write_report(inspection: Inspection, name: str, folder: Path) -> Path:
    """Each station's conversation stands in the report as a case does."""
    report = ReportFolder(folder, RunResult(ocpp=inspection.ocpp), {})
    for number, each in enumerate(inspection.stations, 1):
        redactor, numbered = Redactor(), each.conversation.entries
        entries = [
            entry | {"frame": redactor.frame(entry["frame"])} if "frame" in entry else entry for _, entry in numbered
        ]
        entries = [
            redactor.data(entry) | {"log_line": line} for entry, (line, _) in zip(entries, numbered, strict=True)
        ]
        places = {line: index for index, (line, _) in enumerate(numbered, 1)}
        findings = [
            replace(
                finding, line=places.get(finding.line or 0), message=f"{finding.message} ({name}, line {finding.line})"
            )
            for finding in each.findings
        ]
        result = CaseResult(
            id=f"log-{number}",
            name=each.conversation.station or name,
            block="log",
            verdict=verdict_of(findings),
            findings=findings,
        )
        result.purpose = f"The general rules on {name}."
        result.duration = max((entry["t"] for _, entry in numbered), default=0)
        report.add(Finished(result, trace_text(entries), None))
    return report.finish()
