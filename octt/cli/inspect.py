"""`octt inspect`."""

from pathlib import Path

import click

from octt.campaign.inspecting import inspect_file, write_report
from octt.cli.options import PATH, json_option, lenient_option, ocpp_option
from octt.protocol.editions import Ocpp
from octt.record.results import to_json
from octt.report.failure_text import finding_lines
from octt.support.files import display
from octt.support.text import counted


@click.command()
@click.argument("log", type=PATH)
@click.option("--report-dir", type=PATH, help="Also draw the conversation, in a report there.")
@click.option("--ocpp-schemas", type=PATH, help="A folder of OCPP JSON Schemas to use.")
@lenient_option
@ocpp_option
@json_option
def inspect(
    log: Path, report_dir: Path | None, ocpp: Ocpp | None, ocpp_schemas: Path | None, lenient: bool, as_json: bool
) -> None:
    """Judge a trace, or another program's log, against the general rules."""
    inspection = inspect_file(log, ocpp, ocpp_schemas, is_lenient=lenient)
    page = write_report(inspection, log.name, report_dir) if report_dir else None
    findings = inspection.findings
    failures = sum(finding.severity == "fail" for finding in findings)
    if as_json:
        click.echo(to_json({"findings": findings, "cut_off": inspection.cut_off}))
        raise SystemExit(1 if failures else 0)
    for each in inspection.stations:
        for finding in each.findings:
            sender = " ".join(filter(None, [finding.sender, each.conversation.station]))
            click.echo("\n".join(finding_lines(finding, f"{display(log)}:{finding.line} ({sender})")))
    if cut_off := inspection.cut_off:
        click.echo(
            f"Not judged, as the log has cut them off: {counted(len(cut_off), 'frame')}, from line {cut_off[0]} on."
        )
    lines = sum(len(each.conversation.entries) for each in inspection.stations)
    counts = {"line": lines, "failure": failures, "warning": len(findings) - failures}
    click.echo(", ".join(counted(number, noun) for noun, number in counts.items()))
    if page:
        click.echo(f"Report: {display(page)}")
    raise SystemExit(1 if failures else 0)
